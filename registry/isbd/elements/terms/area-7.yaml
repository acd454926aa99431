# Area 7: Note area.
#
# For P1064 to P1067, the list in A.3.1 still has the numbers of 2011. Those here are the sections' own.

P1107:
  label: has note area
  name: hasNoteArea
  summary: All the notes of a description run together as one string, as in "Text in French. — Includes index".
  domain: C2001
  range: C2010
  status: published
  area: 7
  section: 7

P1045:
  label: has note
  name: hasNote
  summary: Any useful remark that fits nowhere else in the record; use it when no more specific kind of note applies.
  domain: C2001
  status: published
  area: 7
  section: 7
  see_also: [P1042, P1073, P1046, P1107]
  guidance: |
    This is the general note. Use it when no specific kind fits, or when the source data does not say what kind of note it is. Nearly all the specific notes are its sub-properties, so choosing one of them loses nothing for software that follows the hierarchy.
  stipulations:
    - text: Give each note as a separate value. Related notes may be combined into one. (ISBD 7)
      examples:
        - values:
            P1045: [Published to mark the society's centenary, Errata slip inserted]
    - text: When a note cites another resource, say enough to identify it, preferably with the punctuation of Areas 1 to 6. A full stop and a space separate its areas. (ISBD 7)
      examples:
        - values:
            P1045: "Based on: Kidnapped / by Robert Louis Stevenson. London : Cassell, 1886"

P1136:
  label: has note on content form and media type
  name: hasNoteOnContentFormAndMediaType
  summary: Explains content or media that the fixed terms of Area 0 cannot convey, as in "Includes scented panels".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.0.1

P1064:
  label: has note on bibliographic reference
  name: hasNoteOnBibliographicReference
  summary: Cites a standard bibliography in which an early printed book is described, as in "STC 22273".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.11.2

P1065:
  label: has note on frequency
  name: hasNoteOnFrequency
  summary: How often a serial appears or a website or loose-leaf is updated, as in "Quarterly".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.0.2

P1066:
  label: has note on system requirements
  name: hasNoteOnSystemRequirements
  summary: 'The hardware and software needed to run a disc or cartridge, as in "System requirements: Windows 95; CD-ROM drive".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.0.3

P1067:
  label: has note on mode of access
  name: hasNoteOnModeOfAccess
  summary: 'How to reach an online resource, as in "Mode of access: World Wide Web".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.0.4

P1068:
  label: has note on title proper
  name: hasNoteOnTitleProper
  summary: Where the title was found or how it varies, as in "Title from cover".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.1.1

P1073:
  label: has note on nature, scope, form, purpose or language
  name: hasNoteOnNatureScopeFormPurposeOrLanguage
  summary: What kind of work this is or what language it is in, when the title does not say, as in "Play in 3 acts" or "Text in Welsh".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.1.2
  see_also: [P1096, P1090, P1091]
  guidance: |
    Add this note when the rest of the description would leave a reader guessing what the resource is, or whether they can read it. It is free text; for filtering by language, add a coded value with a property such as `dct:language`.
  stipulations:
    - text: You may name the genre or form when the rest of the description does not reveal it. (ISBD 7.1.2.1)
      examples:
        - values:
            P1004: The cherry orchard
            P1073: Play in 4 acts
    - text: Name the language only when it matters to the content and the rest of the description does not reveal it. (ISBD 7.1.2.2)
      examples:
        - values:
            P1004: Beowulf
            P1073: Old English text with facing modern English translation

P1086:
  label: has note on parallel titles and parallel other title information
  name: hasNoteOnParallelTitlesAndParallelOtherTitleInformation
  summary: Titles or subtitles in other languages that were left out of Area 1, as in "Title also in Japanese on back cover".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.1.3

P1087:
  label: has note on statement of responsibility
  name: hasNoteOnStatementOfResponsibility
  summary: Credits that did not go in Area 1, or doubts about those that did, as in "Attributed to Daniel Defoe".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.1.4

P1037:
  label: has note on edition area and bibliographic history
  name: hasNoteOnEditionAreaAndBibliographicHistory
  summary: 'The general note for anything about this edition or how the work came to be published, as in "Previous ed.: 1987".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2

P1094:
  label: has note on change to edition
  name: hasNoteOnChangeToEdition
  summary: Reports that the edition wording changed from one issue, volume or update to another, as in "Vol. 3 is 2nd ed.".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.2

P1095:
  label: has note on bibliographic history
  name: hasNoteOnBibliographicHistory
  summary: Tells of the work's earlier life in print, as in "First published in monthly parts, 1836-1837".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.3

P1099:
  label: has note on relationship to other resources
  name: hasNoteOnRelationshipToOtherResources
  summary: 'Points the reader to a connected publication, as in "Sequel to: Little women".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4

P1096:
  label: has note on translations
  name: hasNoteOnTranslations
  summary: 'Gives the original title of a translated work, as in "Translation of: Der Process".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.1

P1098:
  label: has note on reproduction
  name: hasNoteOnReproduction
  summary: 'Identifies the original that a facsimile, microfilm or scan copies, as in "Facsimile of: London : John Murray, 1859".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.2

P1097:
  label: has note on different editions
  name: hasNoteOnDifferentEditions
  summary: 'Names versions issued alongside this one for another language or market, as in "Also published in French as: Le Courrier de l''Unesco".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.3

P1100:
  label: has note on supplements, inserts, etc.
  name: hasNoteOnSupplementsInsertsEtc
  summary: 'Names the extras that this resource has, as in "Supplement: The Times literary supplement".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.4

P1123:
  label: has note on supplement to or insert in
  name: hasNoteOnSupplementToOrInsertIn
  summary: 'Names the main publication that this one comes with, as in "Supplement to: The Times".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.5

P1124:
  label: has note on other relationships
  name: hasNoteOnOtherRelationships
  summary: 'Records a tie to another publication that no more specific note covers, as in "Issued with: Annual report".'
  domain: C2001
  status: published
  area: 7
  section: 7.2.4.6

P1101:
  label: has note on relationship between continuing resources
  name: hasNoteOnRelationshipBetweenContinuingResources
  summary: 'Traces a serial through its title changes, mergers and splits, as in "Continues: The Manchester guardian".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.7

P1038:
  label: has note on material type or resource specific type
  name: hasNoteOnMaterialTypeOrResourceSpecificType
  summary: Adds to what Area 3 says about scale, music layout or numbering, as in "Publication suspended 1940-1945".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.3

P1039:
  label: has note on publication, production, distribution, etc.
  name: hasNoteOnPublicationProductionDistributionEtc
  summary: Adds to or corrects the imprint, as in "Imprint from label" or "Publisher varies".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.4

P1040:
  label: has note on material description
  name: hasNoteOnMaterialDescription
  summary: Physical peculiarities that all copies share and Area 5 has no room for, as in "Printed on one side of the leaf only".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.5

P1041:
  label: has note on series and multipart monographic resources
  name: hasNoteOnSeriesAndMultipartMonographicResources
  summary: 'More about the series or set than Area 6 holds, as in "Originally issued in the series: Everyman''s library".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.6

P1042:
  label: has note on contents
  name: hasNoteOnContents
  summary: Lists what is inside or points out useful parts, as in "Includes bibliography and index".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.7
  see_also: [P1090, P1045]
  guidance: |
    A contents note lets readers find a play or story inside a collection, and tells them about aids such as a bibliography or index. To say what the resource is about, use a [summary](isbd:P1090) instead.
  stipulations:
    - text: You may list the works in a resource that has a collective title. (ISBD 7.7.2)
      examples:
        - values:
            P1004: The Oresteia
            P1042: "Contents: Agamemnon ; The libation bearers ; The Eumenides"
    - text: Mention a bibliography, index or similar aid if it matters to your users. (ISBD 7.7.3)
      examples:
        - values:
            P1042: ["Bibliography: p. 301-315", Includes glossary]

P1079:
  label: has note on resource identifier and terms of availability
  name: hasNoteOnResourceIdentifierAndTermsOfAvailability
  summary: Remarks on the identifier, the price or who can obtain the resource, as in "Limited ed. of 500 copies".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.8

P1078:
  label: has note on binding
  name: hasNoteOnBinding
  summary: How the publisher bound the edition, as opposed to a later owner's binding, as in "Spiral bound".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.8.2

P1044:
  label: has note on basis of description
  name: hasNoteOnBasisOfDescription
  summary: 'Which issue, volume or version the cataloguer looked at, as in "Description based on: Vol. 3, no. 2 (1995)".'
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.9

P1090:
  label: has note providing a summary
  name: hasNoteProvidingASummary
  summary: A short, neutral account of what the resource is about, as in "Follows a colony of penguins through one winter".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.10.2

P1091:
  label: has note on use or audience
  name: hasNoteOnUseOrAudience
  summary: Who the resource is meant for or how it may be used, as in "For ages 8-12".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.10.3

P1092:
  label: has note on numbers
  name: hasNoteOnNumbers
  summary: Other numbers on the resource that do not belong in Area 8, as in "Contract no. 85-1042".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.10.4

P1046:
  label: has note on copy in hand
  name: hasNoteOnCopyInHand
  summary: Facts true only of the library's own copy, as in "Signed by the author" or "Lacks p. 15-16".
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.11
