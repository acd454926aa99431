# Area 0: Content form and media type area.

P1158:
  label: has content form and media type area
  name: hasContentFormAndMediaTypeArea
  summary: 'All of Area 0 as one ready-to-display string, as in "Text (visual) : unmediated".'
  domain: C2001
  range: C2003
  status: published
  area: 0
  section: 0
  see_also: [P1185, P1001, P1002, P1003]
  guidance: |
    Use this for Area 0 as finished text. The string is in one language, so give it a language tag, and give one value for each language of display. Where you can, also give the [content form](isbd:P1001), [qualification](isbd:P1002) and [media type](isbd:P1003) as concepts, which software can filter on and translate.
  stipulations:
    - text: Begin each statement with a capital letter, and join statements for different media with ` + `. (ISBD A.7, 0 G)
      examples:
        - values:
            P1158: "Text (visual) : unmediated + Spoken word : audio"
          note: A language course made up of a book and a set of CDs.

P1185:
  label: has content form and media type statement
  name: hasContentFormAndMediaTypeStatement
  summary: 'One kind of content together with the medium that carries it, as in "Music (performed) : audio"; a kit may need several.'
  domain: C2001
  range: C2026
  status: published
  area: 0
  section: 0
  see_also: [P1158, P1001, P1002, P1003]
  guidance: |
    One statement ties a [content form](isbd:P1001) and its [qualifications](isbd:P1002) to the [media type](isbd:P1003) that carries them. It matters most when a resource has several media, because separate elements would not show which content is on which.

    Records made before 2011 often have a general material designation, such as "[Texto impreso]" or "Texte imprimé". That is not a value for this property: it comes from a different list and does not follow the [pattern](isbd:C2026). Convert it to Area 0 terms, and keep the old wording in a local property if you need it.
  stipulations:
    - text: "Give the content form, any qualifications in parentheses, and then the media type after ` : `. (ISBD 0 A, 0 E)"
      examples:
        - values:
            P1185: "Image (cartographic ; still ; 2-dimensional ; visual) : unmediated"
          note: A printed sheet map.
    - text: Make a separate statement for each media type. Content forms that share one stand in the same statement, with a full stop between them. (ISBD 0 F, 0 G)
      examples:
        - values:
            P1185: ["Music (notated ; visual) : unmediated", "Music (performed) : audio"]
          note: A score issued with a recording of equal importance.
    - text: A production process may stand between the content form and the media type, which then follows ` ; `. The element set has no property for it, so give the whole statement as a string. (ISBD 0 C, 0 E, 0.2.1)
      examples:
        - values:
            P1185: "Text (visual) : handwriting (unpublished) ; unmediated"

P1001:
  label: has content form
  name: hasContentForm
  summary: 'What the resource basically consists of, picked from a fixed list: "text" for a novel, "image" for a map or a film.'
  domain: C2001
  status: published
  area: 0
  section: 0.1
  value_vocabulary: [isbdcf]
  see_also: [P1002, P1003, P1185]
  guidance: |
    Ask what the content is, whatever it is stored on: a novel is [text](isbdcf:T1009) in print, on microfilm and as an e-book, but [spoken word](isbdcf:T1008) when read aloud on a recording. In linked data, give the concept's IRI rather than its label, so that a display can choose the language.
  stipulations:
    - text: When one kind of content predominates, its term is enough. You may leave out what is minor or incidental, such as a few illustrations in a novel. (ISBD 0.1)
      examples:
        - values:
            P1001: text
          note: A novel with a frontispiece.
    - text: When no form predominates, give every term that applies, in alphabetical order. (ISBD 0.1)
      examples:
        - values:
            P1001: [image, text]
          note: An exhibition catalogue in which plates and essays carry equal weight.
    - text: As an exception, mixed content with three or more forms may be given as [multiple content forms](isbdcf:T1010). (ISBD 0.1)

P1002:
  label: has content qualification
  name: hasContentQualification
  summary: A term that narrows the content form, such as "notated" for sheet music or "tactile" for braille.
  domain: C2001
  status: published
  area: 0
  section: 0.1.1
  value_vocabulary: [isbdcqt, isbdcqm, isbdcqd, isbdcqss]
  see_also: [P1001, P1003]
  guidance: |
    A qualification separates resources that share a [content form](isbd:P1001), such as a score and a recording, or print and braille. The terms come from four lists: type, motion, dimensionality and sense. Give every term that applies, each as a separate value. A display puts them in parentheses after the content form, with ` ; ` between them.
  stipulations:
    - text: For music, say whether it is [notated](isbdcqt:T1002) or [performed](isbdcqt:T1003). (ISBD 0.1.1.1, 0.1.1.2)
      examples:
        - values:
            P1001: music
            P1002: performed
            P1003: audio
          note: A symphony on compact disc.
    - text: Use the terms for motion and dimensionality only with [image](isbdcf:T1002). (ISBD 0.1.1.3, 0.1.1.4)
      examples:
        - values:
            P1001: image
            P1002: [moving, 2-dimensional]
            P1003: video
          note: A feature film on DVD.
    - text: Name the sense whenever the content form allows more than one, as text does. (ISBD 0.1.1.1, 0.1.1.5)
      examples:
        - values:
            P1001: text
            P1002: tactile
            P1003: unmediated
          note: A book in braille.

P1003:
  label: has media type
  name: hasMediaType
  summary: 'The kind of equipment needed to use the resource: "audio" for a CD, "unmediated" for a printed book.'
  domain: C2001
  status: published
  area: 0
  section: 0.2.2
  value_vocabulary: [isbdmt]
  see_also: [P1001, P1146, P1185]
  guidance: |
    The media type warns the reader that equipment is needed, and of what general kind. The exact carrier, such as a cassette or a disc, goes in the [specific material designation](isbd:P1146). As with the content form, give the concept's IRI in linked data.
  stipulations:
    - text: Choose by the device that the carrier was made for, not by the content. (ISBD 0.2.2)
      examples:
        - values:
            P1001: text
            P1003: microform
          note: A newspaper on microfilm.
        - values:
            P1001: text
            P1003: electronic
          note: The same newspaper online.
    - text: When no device is needed, say so with [unmediated](isbdmt:T1010) rather than leaving the element out. (ISBD 0.2.2)
    - text: When no medium predominates, give every type that applies; otherwise you may leave out the minor ones. As an exception, three or more types may be given as [multiple media](isbdmt:T1008). (ISBD 0.2.2)
