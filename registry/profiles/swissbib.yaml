title: swissbib bibliographic resource
summary: How linked.swissbib.ch described a book, an article or a journal, with Dublin Core, BIBO and unconstrained RDA.
note: |
  swissbib does not say whether a property may be repeated, so here all may. It also allows exceptions to
  what it expects of every resource, which `validate` reports all the same. Its own table has the
  descriptions of the two ISBN properties the wrong way round.
credit: Classes, properties, obligations and value types from swissbib's documentation of its entity bibliographicResource. The notes are model-written.
source: http://data.swissbib.ch/bibliographicResource

prefixes:
  bf: http://bibframe.org/vocab/
  bibo: http://purl.org/ontology/bibo/
  dbo: http://dbpedia.org/ontology/
  rdau: http://rdaregistry.info/Elements/u/

shapes:
  bibliographicResource:
    label: Bibliographic resource
    note: One publication as a catalogue records it, at the level that FRBR calls a manifestation.
    iri_pattern: http://data.swissbib.ch/bibliographicResource/[ID]
    classes:
      dct:BibliographicResource: {obligation: mandatory, note: "Always given, alongside any of the classes below."}
      bibo:Article: {obligation: conditional, note: A paper that appeared in a journal.}
      bibo:Book: {obligation: conditional, note: A monograph.}
      bibo:Manuscript: {obligation: conditional, note: A handwritten or unpublished text.}
      bibo:Periodical: {obligation: conditional, note: A journal or magazine as a whole.}
      bibo:Proceedings: {obligation: conditional, note: The papers of a conference.}
      bibo:Series: {obligation: conditional, note: A run of volumes under one collective title.}
      bibo:Thesis: {obligation: conditional, note: A work submitted for a degree.}
      bibo:Website: {obligation: conditional, note: A site on the web.}
    properties:
      bf:instanceOf:
        obligation: recommended
        value: iri
        note: Links to swissbib's record for each work that the publication embodies.
      bibo:edition:
        obligation: recommended
        value: text
        note: Which edition this is, and who prepared it.
      bibo:isbn10:
        obligation: recommended
        value: text
        note: The older, ten-character form of the ISBN.
      bibo:isbn13:
        obligation: recommended
        value: text
        note: The current, thirteen-digit form of the ISBN.
      bibo:issn:
        obligation: recommended
        value: text
        note: The standard number of a serial.
      dbo:originalLanguage:
        obligation: recommended
        vocabulary: [http://lexvo.org/id/, http://www.lexvo.org/id/]
        note: For a translation, the language that it was made from.
      dc:format:
        obligation: recommended
        value: text
        note: Pages, illustrations, size and anything issued with it, in one string like ISBD's Area 5.
      dct:alternative:
        obligation: recommended
        value: text
        note: Another title that it goes by, with the numbering and title of any part.
      dct:bibliographicCitation:
        obligation: recommended
        value: text
        note: Names the series that it belongs to, or the publication that contains it.
      dct:contributor:
        obligation: recommended
        value: iri
        note: Links to swissbib's record for each person or body responsible, whatever their role.
      dct:hasPart:
        obligation: recommended
        value: text
        note: One entry from its contents, which may include a number and an author.
      dct:isPartOf:
        obligation: recommended
        value: iri
        note: Links to the record of the containing publication, typically from an article to its journal.
      dct:issued:
        obligation: mandatory
        value: text
        note: When it was published, as one date or a span.
      dct:language:
        obligation: mandatory
        vocabulary: [http://lexvo.org/id/, http://www.lexvo.org/id/]
        note: Each language that its content is in.
      dct:subject:
        obligation: recommended
        vocabulary: [http://d-nb.info/gnd/, https://d-nb.info/gnd/]
        note: What it is about, from the Gemeinsame Normdatei.
      dct:title:
        obligation: mandatory
        value: text
        note: The whole title in one string, with any subtitle and part.
      rdau:P60049:
        obligation: recommended
        vocabulary: [http://rdaregistry.info/termList/RDAContentType/, http://rdvocab.info/termList/RDAContentType/]
        note: The form of its content, such as text or performed music.
      rdau:P60050:
        obligation: recommended
        vocabulary: [http://rdaregistry.info/termList/RDAMediaType/, http://rdvocab.info/termList/RDAMediaType/]
        note: The kind of device needed to use it, if any.
      rdau:P60051:
        obligation: conditional
        value: iri
        note: Given when it is a serial or is updated in place, to say which.
      rdau:P60163:
        obligation: mandatory
        vocabulary: [http://sws.geonames.org/, https://sws.geonames.org/]
        note: The country where it was published, and sometimes the canton too.
      rdau:P60333:
        obligation: recommended
        value: text
        note: Where, by whom and when it was published, in one string like ISBD's Area 4.
      rdau:P60339:
        obligation: recommended
        value: text
        note: The credit to its authors, as printed.
      rdau:P60470:
        obligation: recommended
        value: text
        note: Any remark that has no property of its own.
      rdau:P60489:
        obligation: recommended
        value: text
        note: For a thesis, the degree, the university and the year.
      rdfs:isDefinedBy:
        obligation: mandatory
        value: iri
        note: Links to swissbib's data about the record itself.
