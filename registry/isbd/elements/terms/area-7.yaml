# Area 7: Note area.

P1107:
  label: has note area
  name: hasNoteArea
  domain: C2001
  range: C2010
  status: published
  area: 7

P1045:
  label: has note
  name: hasNote
  domain: C2001
  status: published
  area: 7
  section: 7

P1136:
  label: has note on content form and media type
  name: hasNoteOnContentFormAndMediaType
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.0.1

P1064:
  label: has note on bibliographic reference
  name: hasNoteOnBibliographicReference
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.0.2

P1065:
  label: has note on frequency
  name: hasNoteOnFrequency
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.0.3

P1066:
  label: has note on system requirements
  name: hasNoteOnSystemRequirements
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.0.4

P1067:
  label: has note on mode of access
  name: hasNoteOnModeOfAccess
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.0.5

P1068:
  label: has note on title proper
  name: hasNoteOnTitleProper
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.1.1

P1073:
  label: has note on nature, scope, form, purpose or language
  name: hasNoteOnNatureScopeFormPurposeOrLanguage
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.1.2

P1086:
  label: has note on parallel titles and parallel other title information
  name: hasNoteOnParallelTitlesAndParallelOtherTitleInformation
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.1.3

P1087:
  label: has note on statement of responsibility
  name: hasNoteOnStatementOfResponsibility
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.1.4

P1037:
  label: has note on edition area and bibliographic history
  name: hasNoteOnEditionAreaAndBibliographicHistory
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2

P1094:
  label: has note on change to edition
  name: hasNoteOnChangeToEdition
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.2

P1095:
  label: has note on bibliographic history
  name: hasNoteOnBibliographicHistory
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.3

P1099:
  label: has note on relationship to other resources
  name: hasNoteOnRelationshipToOtherResources
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4

P1096:
  label: has note on translations
  name: hasNoteOnTranslations
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.1

P1098:
  label: has note on reproduction
  name: hasNoteOnReproduction
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.2

P1097:
  label: has note on different editions
  name: hasNoteOnDifferentEditions
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.3

P1100:
  label: has note on supplements, inserts, etc.
  name: hasNoteOnSupplementsInsertsEtc
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.4

P1123:
  label: has note on supplement to or insert in
  name: hasNoteOnSupplementToOrInsertIn
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.5

P1124:
  label: has note on other relationships
  name: hasNoteOnOtherRelationships
  domain: C2001
  status: published
  area: 7
  section: 7.2.4.6

P1101:
  label: has note on relationship between continuing resources
  name: hasNoteOnRelationshipBetweenContinuingResources
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.2.4.7

P1038:
  label: has note on material type or resource specific type
  name: hasNoteOnMaterialTypeOrResourceSpecificType
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.3

P1039:
  label: has note on publication, production, distribution, etc.
  name: hasNoteOnPublicationProductionDistributionEtc
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.4

P1040:
  label: has note on material description
  name: hasNoteOnMaterialDescription
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.5

P1041:
  label: has note on series and multipart monographic resources
  name: hasNoteOnSeriesAndMultipartMonographicResources
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.6

P1042:
  label: has note on contents
  name: hasNoteOnContents
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.7

P1079:
  label: has note on resource identifier and terms of availability
  name: hasNoteOnResourceIdentifierAndTermsOfAvailability
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.8

P1078:
  label: has note on binding
  name: hasNoteOnBinding
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.8.2

P1044:
  label: has note on basis of description
  name: hasNoteOnBasisOfDescription
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.9

P1090:
  label: has note providing a summary
  name: hasNoteProvidingASummary
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.10.2

P1091:
  label: has note on use or audience
  name: hasNoteOnUseOrAudience
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.10.3

P1092:
  label: has note on numbers
  name: hasNoteOnNumbers
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.10.4

P1046:
  label: has note on copy in hand
  name: hasNoteOnCopyInHand
  domain: C2001
  subproperty_of: P1045
  status: published
  area: 7
  section: 7.11
