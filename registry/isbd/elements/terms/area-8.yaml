# Area 8: Resource identifier and terms of availability area.

P1165:
  label: has resource identifier and terms of availability area
  name: hasResourceIdentifierAndTermsOfAvailabilityArea
  domain: C2001
  range: C2011
  status: published
  area: 8

P1125:
  label: has resource identifier statement
  name: hasResourceIdentifierStatement
  domain: C2001
  range: C2028
  status: published
  area: 8

P1032:
  label: has resource identifier
  name: hasResourceIdentifier
  domain: C2001
  status: published
  area: 8
  section: 8.1

P1154:
  label: has standard identifier
  name: hasStandardIdentifier
  domain: C2001
  subproperty_of: P1032
  status: published
  area: 8
  section: 8.1.2

P1077:
  label: has qualification to identifier
  name: hasQualificationToIdentifier
  domain: C2001
  status: published
  area: 8
  section: 8.1.3

P1076:
  label: has label name and catalogue number
  name: hasLabelNameAndCatalogueNumber
  domain: C2001
  subproperty_of: P1032
  status: published
  area: 8
  section: 8.1.4

P1075:
  label: has fingerprint
  name: hasFingerprint
  domain: C2001
  subproperty_of: P1032
  status: published
  area: 8
  section: 8.1.5

P1033:
  label: has key title
  name: hasKeyTitle
  domain: C2001
  status: published
  area: 8
  section: 8.2

P1093:
  label: has terms of availability statement
  name: hasTermsOfAvailabilityStatement
  domain: C2001
  range: C2027
  status: published
  area: 8

P1034:
  label: has terms of availability
  name: hasTermsOfAvailability
  domain: C2001
  status: published
  area: 8
  section: 8.3

P1150:
  label: has qualification to terms of availability
  name: hasQualificationToTermsOfAvailability
  domain: C2001
  status: published
  area: 8
  section: 8.3.2
