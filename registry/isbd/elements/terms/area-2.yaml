# Area 2: Edition area.

P1160:
  label: has edition area
  name: hasEditionArea
  domain: C2001
  range: C2005
  status: published
  area: 2

P1008:
  label: has edition statement
  name: hasEditionStatement
  domain: C2001
  status: published
  area: 2
  section: 2.1

P1009:
  label: has parallel edition statement
  name: hasParallelEditionStatement
  domain: C2001
  status: published
  area: 2
  section: 2.2

P1010:
  label: has statement of responsibility relating to edition
  name: hasStatementOfResponsibilityRelatingToEdition
  domain: C2001
  status: published
  area: 2
  section: 2.3

P1142:
  label: has parallel statement of responsibility relating to edition
  name: hasParallelStatementOfResponsibilityRelatingToEdition
  domain: C2001
  status: published
  area: 2
  section: 2.3.4

P1011:
  label: has additional edition statement
  name: hasAdditionalEditionStatement
  domain: C2001
  status: published
  area: 2
  section: 2.4

P1143:
  label: has parallel additional edition statement
  name: hasParallelAdditionalEditionStatement
  domain: C2001
  status: published
  area: 2
  section: 2.4.4

P1059:
  label: has statement of responsibility relating to an additional edition statement
  name: hasStatementOfResponsibilityRelatingToAnAdditionalEditionStatement
  domain: C2001
  status: published
  area: 2
  section: 2.5

P1058:
  label: has parallel statement of responsibility relating to an additional edition statement
  name: hasParallelStatementOfResponsibilityRelatingToAnAdditionalEditionStatement
  domain: C2001
  status: published
  area: 2
  section: 2.5.2
