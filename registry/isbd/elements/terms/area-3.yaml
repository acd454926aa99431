# Area 3: Material or type of resource specific area.

P1161:
  label: has material or type of resource specific area
  name: hasMaterialOrTypeOfResourceSpecificArea
  domain: C2001
  range: C2006
  status: published
  area: 3

P1013:
  label: has mathematical data area
  name: hasMathematicalDataArea
  domain: C2001
  range: C2012
  status: published
  area: 3

P1047:
  label: has statement of scale
  name: hasStatementOfScale
  domain: C2001
  status: published
  area: 3
  section: 3.1.1

P1048:
  label: has statement of projection
  name: hasStatementOfProjection
  domain: C2001
  status: published
  area: 3
  section: 3.1.2

P1049:
  label: has statement of coordinates and equinox
  name: hasStatementOfCoordinatesAndEquinox
  domain: C2001
  range: C2017
  status: published
  area: 3

P1050:
  label: has coordinates
  name: hasCoordinates
  domain: C2001
  status: published
  area: 3
  section: 3.1.3.1

P1155:
  label: has longitude and latitude
  name: hasLongitudeAndLatitude
  domain: C2001
  subproperty_of: P1050
  status: published
  area: 3
  section: 3.1.3.2

P1051:
  label: has right ascension and declination
  name: hasRightAscensionAndDeclination
  domain: C2001
  subproperty_of: P1050
  status: published
  area: 3
  section: 3.1.3.3

P1052:
  label: has equinox
  name: hasEquinox
  domain: C2001
  status: published
  area: 3
  section: 3.1.3.4

P1166:
  label: has music format statement area
  name: hasMusicFormatStatementArea
  domain: C2001
  range: C2013
  status: published
  area: 3

P1014:
  label: has music format statement
  name: hasMusicFormatStatement
  domain: C2001
  status: published
  area: 3
  section: 3.2.1

P1119:
  label: has parallel music format statement
  name: hasParallelMusicFormatStatement
  domain: C2001
  status: published
  area: 3
  section: 3.2.2

P1015:
  label: has numbering area
  name: hasNumberingArea
  domain: C2001
  range: C2014
  status: published
  area: 3

P1156:
  label: has numeric designation
  name: hasNumericDesignation
  domain: C2001
  status: published
  area: 3
  section: 3.3.2

P1157:
  label: has chronological designation
  name: hasChronologicalDesignation
  domain: C2001
  status: published
  area: 3
  section: 3.3.3

P1116:
  label: has parallel numbering system
  name: hasParallelNumberingSystem
  domain: C2001
  status: published
  area: 3
  section: 3.3.5

P1120:
  label: has subsequent numbering system
  name: hasSubsequentNumberingSystem
  domain: C2001
  status: published
  area: 3
  section: 3.3.7
