# Area 4: Publication, production, distribution, etc., area.

P1162:
  label: has publication, production, distribution, etc area
  name: hasPublicationProductionDistributionEtcArea
  summary: 'The whole imprint as one punctuated string, as in "London : Faber and Faber, 1954".'
  domain: C2001
  range: C2007
  status: published
  area: 4
  section: 4
  see_also: [P1016, P1017, P1018, P1167]
  guidance: |
    Use this for the whole imprint as one string. It is the simplest way to keep each place with its own publisher. It can stand beside the separate [place](isbd:P1016), [name](isbd:P1017) and [date](isbd:P1018), which are better for searching; make sure that they agree.
  stipulations:
    - text: "Put ` : ` before each publisher, ` ; ` before each further place, and a comma before the date. (ISBD 4 B, 4 C, 4 E)"
      examples:
        - values:
            P1162: "London : Faber and Faber, 1954"
        - values:
            P1162: "London : Routledge ; Paris : Unesco, 1995"
    - text: Put printing details last, in parentheses. (ISBD 4 G)
      examples:
        - values:
            P1162: "London : Penguin Books, 1998 (Bungay : Clays)"

P1168:
  label: has place of publication, production, distribution statement
  name: hasPlaceOfPublicationProductionDistributionStatement
  summary: All the places that go with one publisher, as one string such as "Oxford ; New York".
  domain: C2001
  range: C2018
  status: published
  area: 4
  section: 4.1
  see_also: [P1016, P1144, P1145, P1169]
  guidance: |
    This statement sits between the single [place](isbd:P1016) and the [whole area](isbd:P1162). It gathers the places of one publisher into a string, and so fixes their order. Leave the publisher's name out of it.
  stipulations:
    - text: Put ` ; ` between different places, and ` = ` between forms of the same place in different languages. (ISBD 4 B, 4 D)
      examples:
        - values:
            P1168: Oxford ; New York
        - values:
            P1168: Bruxelles = Brussel

P1016:
  label: has place of publication, production, distribution
  name: hasPlaceOfPublicationProductionDistribution
  summary: The town or city that the resource gives for its publisher or distributor, as in "London".
  domain: C2001
  status: published
  area: 4
  section: 4.1
  see_also: [P1017, P1144, P1145, P1168]
  guidance: |
    Give the place as text, in the form that the resource uses: "Wien" stays "Wien" in an English catalogue. For a link to a gazetteer, add a property from another vocabulary.

    Triples have no order and no grouping. If several publishers each have their own place, put each pair on a separate node with the unconstrained properties.
  stipulations:
    - text: Give the most prominent place, or else the first. Further places are optional, except in an early book. Give each as a separate value; a display joins them with ` ; `. (ISBD 4.1.3, 4.1.4)
      examples:
        - values:
            P1016: [Oxford, New York]
            P1017: Oxford University Press
    - text: When the name could be mistaken for another place, give the state or country as an [addition](isbd:P1144). (ISBD 4.1.9)
      examples:
        - values:
            P1016: Cambridge
            P1144: Mass.
            P1017: MIT Press
    - text: Put a place that you supply in square brackets, with a question mark if unsure. If you cannot tell the town, give the state or country, and failing that "[S.l.]". (ISBD 4.1.12 to 4.1.14)
      examples:
        - values:
            P1016: "[Edinburgh?]"

P1144:
  label: has addition to place of publication
  name: hasAdditionToPlaceOfPublication
  summary: 'A country, state or address added to make clear which place is meant: "Mass." after "Cambridge".'
  domain: C2001
  status: published
  area: 4
  section: 4.1.9
  stipulations:
    - text: A state or country taken from a prescribed source is given plain, and a display puts a comma before it. One from any other source has its own square brackets. (ISBD 4.1.9)
      examples:
        - values:
            P1016: Cambridge
            P1144: Mass.
          note: Displayed as "Cambridge, Mass.".
        - values:
            P1016: Santiago
            P1144: "[Chile]"
          note: Displayed as "Santiago [Chile]".
    - text: An address has its own parentheses, or square brackets if it is not from a prescribed source. (ISBD 4.1.9)
      examples:
        - values:
            P1016: Vancouver
            P1144: (571 Howe Street)

P1145:
  label: has parallel place of publication, production, distribution
  name: hasParallelPlaceOfPublicationProductionDistribution
  summary: The place of publication where it is printed in more than one language or script, such as "Brussel" beside "Bruxelles".
  domain: C2001
  status: published
  area: 4
  section: 4.1.11

P1151:
  label: has addition to parallel place of publication
  name: hasAdditionToParallelPlaceOfPublication
  summary: 'A country, region or address added to the other-language form of a place: "België" after "Brussel".'
  domain: C2001
  status: published
  area: 4
  section: None. A.3.1 lists it with no number; 4.1.9 and 4.1.11 apply.

P1169:
  label: has name of publisher, producer, distributor statement
  name: hasNameOfPublisherProducerDistributorStatement
  summary: A publisher's name with its forms in other languages, as one string such as "Council of Europe = Conseil de l'Europe".
  domain: C2001
  range: C2019
  status: published
  area: 4
  section: 4.2

P1017:
  label: has name of publisher, producer, distributor
  name: hasNameOfPublisherProducerDistributor
  summary: The firm, body or person that issued or distributes the resource, as in "Penguin Books".
  domain: C2001
  status: published
  area: 4
  section: 4.2
  see_also: [P1016, P1121, P1020, P1169]
  guidance: |
    Name whoever issued the resource, as the resource names them or in a shorter form that is still clear. A firm that only printed it goes in [name of printer or manufacturer](isbd:P1020), except in an early book, where a printer named in the imprint is given here. A display puts ` : ` between the [place](isbd:P1016) and the name.
  stipulations:
    - text: Give the most prominent publisher, or else the first. Further names are optional, though an early book normally has them all. Give each as a separate value. (ISBD 4.2.3)
      examples:
        - values:
            P1016: London
            P1017: [British Library, Folio Society]
    - text: Keep words that state a role other than publishing. When only a distributor is named, the role must be given; if the wording lacks it, add it in square brackets. (ISBD 4.2.5)
      examples:
        - values:
            P1017: Turnaround [distributor]
    - text: Use "[s.n.]" only when no name can be found, on the resource or elsewhere. A name known from elsewhere goes in square brackets. (ISBD 4.2.9, 4.2.12)
      examples:
        - values:
            P1016: Dublin
            P1017: "[s.n.]"
            P1018: 1978

P1121:
  label: has parallel name of publisher, producer, distributor
  name: hasParallelNameOfPublisherProducerDistributor
  summary: The publisher's name where it is printed in more than one language or script, such as "Nations Unies" beside "United Nations".
  domain: C2001
  status: published
  area: 4
  section: 4.2.10

P1018:
  label: has date of publication, production, distribution
  name: hasDateOfPublicationProductionDistribution
  summary: 'When this edition came out, normally just the year: "1954", or "[1954?]" if the cataloguer had to estimate it.'
  domain: C2001
  status: published
  area: 4
  section: 4.3
  see_also: [P1021, P1039]
  guidance: |
    Give the date of this edition, not of the work's first appearance. The value is text, since it may hold brackets, a question mark or a range; for sorting and arithmetic, add a typed date with a property such as `dct:issued`.
  stipulations:
    - text: Give a year of the Gregorian calendar in arabic numerals. Give a date of another calendar as it appears, with the Gregorian year in square brackets. (ISBD 4.3.4)
      examples:
        - values:
            P1018: 1902
          note: The title page has MCMII.
        - values:
            P1018: an IX [1801]
    - text: If there is no date of publication, give the date of copyright, legal deposit or printing, and say which it is. (ISBD 4.3.7)
      examples:
        - values:
            P1018: cop. 1987
    - text: If there is no date at all, estimate one in square brackets. (ISBD 4.3.8)
      examples:
        - values:
            P1018: "[ca 1920]"
    - text: For a resource issued over several years, give the first and last in one value. Leave the end open while it continues. (ISBD 4.3.10)
      examples:
        - values:
            P1018: 1954-1955
        - values:
            P1018: 2004-
    - text: In an early book, copy the date as printed. Roman numerals stay, and the year follows in square brackets. (ISBD 4.3.4)
      examples:
        - values:
            P1018: M.DC.IIII. [1604]

P1167:
  label: has statement of printing or manufacture
  name: hasStatementOfPrintingOrManufacture
  summary: 'Where, by whom and when the resource was physically made, as one string such as "Bungay : Clays, 1998".'
  domain: C2001
  range: C2020
  status: published
  area: 4
  section: 4.4 to 4.6

P1019:
  label: has place of printing or manufacture
  name: hasPlaceOfPrintingOrManufacture
  summary: Where the copies were physically made, which is often not where they were published, as in "Bungay".
  domain: C2001
  status: published
  area: 4
  section: 4.4
  see_also: [P1020, P1021, P1167, P1016]
  guidance: |
    The place of printing matters most for a resource that names no publisher. In modern books, look on the back of the title page or on the last leaf. It displays in parentheses after the date of publication.
  stipulations:
    - text: If the place of publication and the publisher are both unknown, give the place of printing that the resource names. It does not stand in for the [place of publication](isbd:P1016), except in an early book. (ISBD 4.4.1, 4.2.11)
      examples:
        - values:
            P1016: "[S.l.]"
            P1017: "[s.n.]"
            P1018: 1960
            P1019: Leeds
            P1020: Inchbold
    - text: Otherwise it is optional. Give just the name of the place, which may be a country. (ISBD 4.4.2)
      examples:
        - values:
            P1019: Italy

P1020:
  label: has name of printer or manufacturer
  name: hasNameOfPrinterOrManufacturer
  summary: The firm or person that printed, pressed or otherwise made the copies, as in "Clays".
  domain: C2001
  status: published
  area: 4
  section: 4.5
  see_also: [P1019, P1021, P1167, P1017]
  guidance: |
    Name the firm or person that physically made the copies, as the resource names them. A display puts it after the [place of printing](isbd:P1019), following ` : `, inside the same parentheses.
  stipulations:
    - text: Name the printer if the place of publication and the [publisher](isbd:P1017) are both unknown. Otherwise it is optional. (ISBD 4.5.1, 4.5.2)
      examples:
        - values:
            P1016: London
            P1017: Penguin Books
            P1019: Bungay
            P1020: Clays
    - text: When one firm both published and printed the resource, or its role is uncertain, name it as the publisher. (ISBD 4.2.11)

P1021:
  label: has date of printing or manufacture
  name: hasDateOfPrintingOrManufacture
  summary: When the copies were made, which can be years after publication, as in "1998 printing".
  domain: C2001
  status: published
  area: 4
  section: 4.6
