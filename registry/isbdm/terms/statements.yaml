# Statements: what a manifestation says about itself, transcribed.

P1025:
  label: has manifestation statement
  summary: Any wording that the resource bears about itself, copied as it stands; use it when no sub-type fits.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  status: published
  section: Statements
  page: https://www.iflastandards.info/ISBDM/docs/statements/1025.html

P1028:
  label: has manifestation statement of title and responsibility
  summary: The title and credits, copied as the resource gives them.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1025
  status: published
  section: Statements
  page: https://www.iflastandards.info/ISBDM/docs/statements/1028.html

P1029:
  label: has manifestation statement of edition
  summary: The wording that marks this as a particular version, as in "Second edition", copied with any credits for it.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1025
  status: published
  section: Statements
  page: https://www.iflastandards.info/ISBDM/docs/statements/1029.html

P1030:
  label: has manifestation statement of publication, production, manufacture, or distribution
  summary: "The imprint, copied as it stands: who issued, made or supplied the resource, where and when."
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1025
  status: published
  section: Statements
  page: https://www.iflastandards.info/ISBDM/docs/statements/1030.html

P1031:
  label: has manifestation statement of issue or iteration
  summary: The wording that places the resource in a serial or series, copied as it stands.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1025
  status: published
  section: Statements
  page: https://www.iflastandards.info/ISBDM/docs/statements/1031.html

P1032:
  label: has manifestation statement of category
  summary: The wording by which the resource says what kind of thing it is, copied as it stands.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1025
  status: published
  section: Statements
  page: https://www.iflastandards.info/ISBDM/docs/statements/1032.html

P1034:
  label: has manifestation statement of identifier and terms of availability
  summary: The ISBN or other number, with any price or limit on sale, copied as the resource gives them.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1025
  status: published
  section: Statements
  page: https://www.iflastandards.info/ISBDM/docs/statements/1034.html

P1280:
  label: has manifestation statement of extent
  summary: The wording by which the resource gives its own size or length, copied as it stands.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1025
  status: published
  section: Statements
  page: https://www.iflastandards.info/ISBDM/docs/statements/1280.html
