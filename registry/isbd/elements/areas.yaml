# The nine areas of an ISBD description, in the order in which they are displayed.

0:
  label: Content form and media type area
  summary: Tells a reader at a glance what kind of content this is and what equipment it needs, in terms from fixed lists.
  guidance: |
    Area 0 opens the description and answers two questions: what sort of content is this, and what do I need in order to use it? Its values are chosen from fixed lists, never copied from the resource, so they can be shown in the reader's language.

    Give at least one [content form](isbd:P1001) and one [media type](isbd:P1003), and the [qualifications](isbd:P1002) that apply. They display as `Content form (qualification ; qualification) : media type`. When a resource comes on different media, each gets its own [statement](isbd:P1185), and a plus sign joins them.

    This area replaced the general material designation, the bracketed term that older records have after the title. The 2021 Update adds an optional production process, such as "handwriting", for which the element set has no property.

1:
  label: Title and statement of responsibility area
  summary: What the resource is called and who is credited with it, copied from the resource itself.
  guidance: |
    Area 1 shows how the resource presents itself. Copy the wording from the preferred source, which for a book is the title page, and put square brackets round anything that you supply.

    Start with the [title proper](isbd:P1004). In a display, ` = ` introduces a [parallel title](isbd:P1005), ` : ` introduces [other title information](isbd:P1006), ` / ` the first [statement of responsibility](isbd:P1007) and ` ; ` each later one. Leave those marks out of the values of the separate elements.

    Names here are transcribed text. To link the resource to an author as a person, add a property from another vocabulary.

2:
  label: Edition area
  summary: Which version this is, such as a second or revised edition, and who prepared that version.
  guidance: |
    Use Area 2 when the resource says that it is a particular version: numbered, revised, abridged, in large print. Many first editions say nothing, and then the area is left out. Since the 2021 Update it also holds the draft or version of an unpublished resource.

    The [edition statement](isbd:P1008) comes first. A [credit for this edition](isbd:P1010) follows ` / `, and an [additional edition statement](isbd:P1011) follows a comma. People responsible for every edition of the work belong in Area 1.

3:
  label: Material or type of resource specific area
  summary: "Details that only some materials have: the scale of a map, the layout of printed music, the numbering of a serial."
  guidance: |
    Only a few kinds of resource use Area 3, so an ordinary book has none.

    - Maps and charts have [mathematical data](isbd:P1013): scale, projection and coordinates.
    - Notated music has a [music format statement](isbd:P1014), such as "Full score".
    - Serials have [numbering](isbd:P1015), which names the first issue and, once publication has ceased, the last.
    - Since the 2021 Update, an unpublished resource may have a statement such as "[Manuscript]". It has no property of its own, so give it as the [whole area](isbd:P1161).

    Repeat the area for each scale, and when more than one kind applies, as for a map published as a serial; numbering then comes last. A volume's number within a series goes in Area 6 instead.

4:
  label: Publication, production, distribution, etc., area
  summary: Where, by whom and when the resource was issued, and where, by whom and when it was printed or made.
  guidance: |
    Area 4 is the imprint. It displays as `Place : Publisher, date`, from the [place](isbd:P1016), [name](isbd:P1017) and [date](isbd:P1018) of publication. [Printing details](isbd:P1167) may follow in parentheses.

    With a single publisher, put these elements directly on the resource. With two publishers in different places, a flat list no longer says which place goes with which name. Give each pair a node of its own, and use the unconstrained properties on those nodes.

5:
  label: Material description area
  summary: "The resource as a physical thing: how many pages or discs, whether illustrated, how big, and what comes with it."
  guidance: |
    Area 5 lets a reader picture the item and a librarian shelve it. The values come from examining the resource, and are written in the language of the catalogue.

    The order is [extent](isbd:P1022), then [other physical details](isbd:P1023) after ` : `, [dimensions](isbd:P1024) after ` ; ` and [accompanying material](isbd:P1025) after ` + `, as in `320 p. : ill. ; 24 cm + 1 map`.

    Describe the resource as it left the publisher. Damage or rebinding goes in a [note on the copy in hand](isbd:P1046).

6:
  label: Series and multipart monographic resource area
  summary: The series or multi-volume set that the resource belongs to, and its number there.
  guidance: |
    Use Area 6 when the resource is one part of something larger that has its own title: an open-ended series, or a set complete in a fixed number of volumes. The elements are properties of the volume being described, although their values name the larger whole.

    Each statement displays in parentheses, as `(Series title, ISSN ; number)`, from the [series title](isbd:P1026), its [standard number](isbd:P1030) and the [numbering](isbd:P1031). A resource in two series has two statements; keep each number with its own title.

7:
  label: Note area
  summary: Anything else worth telling the reader, mostly in the cataloguer's own words.
  guidance: |
    Notes hold what the other areas have no place for: the language of the text, an original title, a list of contents, the source of a doubtful date. Keep them brief and factual, write them in the language of the catalogue, and tag them with that language.

    Choose the most specific property that fits, such as [has note on contents](isbd:P1042), and fall back on [has note](isbd:P1045). Give each note as a separate value. Their order is free, except that [system requirements](isbd:P1066) come first, and then the [mode of access](isbd:P1067).

8:
  label: Resource identifier and terms of availability area
  summary: Numbers that single the resource out, such as its ISBN, and what it costs.
  guidance: |
    Area 8 holds what someone needs to match or order the resource. Use [has standard identifier](isbd:P1154) for an ISBN, ISSN or ISMN, and [has resource identifier](isbd:P1032) for other numbers.

    In a display, a [qualification](isbd:P1077) follows the identifier in parentheses, a serial's [key title](isbd:P1033) follows ` = `, and the [price](isbd:P1034) follows ` : `. The area is repeated for each identifier, so a hardback and a paperback can each have their own number and price.
