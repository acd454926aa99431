# Area 1: Title and statement of responsibility area.

P1159:
  label: has title and statement of responsibility area
  name: hasTitleAndStatementOfResponsibilityArea
  domain: C2001
  range: C2004
  status: published
  area: 1

P1012:
  label: has title
  name: hasTitle
  domain: C2001
  status: published
  area: 1

P1170:
  label: has title statement
  name: hasTitleStatement
  domain: C2001
  status: published
  area: 1

P1004:
  label: has title proper
  name: hasTitleProper
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.1

P1171:
  label: has compound title of title proper
  name: hasCompoundTitleOfTitlePrope
  domain: C2001
  range: C2021
  status: published
  area: 1

P1137:
  label: has common title of title proper
  name: hasCommonTitleOfTitleProper
  domain: C2001
  status: published
  area: 1
  section: 1.1.3.7

P1139:
  label: has dependent title designation of title proper
  name: hasDependentTitleDesignationOfTitleProper
  domain: C2001
  status: published
  area: 1
  section: 1.1.3.7

P1138:
  label: has dependent title of title proper
  name: hasDependentTitleOfTitleProper
  domain: C2001
  status: published
  area: 1
  section: 1.1.3.7

P1117:
  label: has title of individual work by same author
  name: hasTitleOfIndividualWorkBySameAuthor
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.1.5.2

P1118:
  label: has title of individual work by different author
  name: hasTitleOfIndividualWorkByDifferentAuthor
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.4.5.11.2

P1172:
  label: has parallel title statement
  name: hasParallelTitleStatement
  domain: C2001
  status: published
  area: 1

P1005:
  label: has parallel title
  name: hasParallelTitle
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.2

P1181:
  label: has compound title of parallel title
  name: hasCompoundTitleOfParallelTitle
  domain: C2001
  range: C2025
  status: published
  area: 1

P1182:
  label: has common title of parallel title
  name: hasCommonTitleOfParallelTitle
  domain: C2001
  status: published
  area: 1
  section: 1.2.5.5

P1184:
  label: has dependent title designation of parallel title
  name: hasDependentTitleDesignationOfParallelTitle
  domain: C2001
  status: published
  area: 1
  section: 1.2.5.5

P1183:
  label: has dependent title of parallel title
  name: hasDependentTitleOfParallelTitle
  domain: C2001
  status: published
  area: 1
  section: 1.2.5.5

P1006:
  label: has other title information
  name: hasOtherTitleInformation
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.3

P1140:
  label: has parallel other title information
  name: hasParallelOtherTitleInformation
  domain: C2001
  subproperty_of: P1012
  status: published
  area: 1
  section: 1.3.4.7

P1007:
  label: has statement of responsibility relating to title
  name: hasStatementOfResponsibilityRelatingToTitle
  domain: C2001
  status: published
  area: 1
  section: 1.4

P1141:
  label: has parallel statement of responsibility relating to title
  name: hasParallelStatementOfResponsibilityRelatingToTitle
  domain: C2001
  status: published
  area: 1
  section: 1.4.5.10
