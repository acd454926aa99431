# Notes: what the cataloguer adds in free text.

P1200:
  label: has note on manifestation statement
  summary: A comment on any wording copied from the resource, such as where it was found or what is wrong with it.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1207
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1200.html

P1201:
  label: has note on manifestation statement of edition
  summary: A comment on the wording copied about the edition or version.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1200
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1201.html

P1202:
  label: has note on manifestation statement of identifier and terms of availability
  summary: A comment on the numbers or price copied from the resource, such as that an ISBN is misprinted.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1200
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1202.html

P1203:
  label: has note on manifestation statement of publication, production, manufacture, or distribution
  summary: A comment on the imprint as copied, such as that it is false.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1200
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1203.html

P1204:
  label: has note on manifestation statement of issue or iteration
  summary: A comment on the numbering or series wording copied from the resource.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1200
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1204.html

P1205:
  label: has note on manifestation statement of category
  summary: A comment on the wording by which the resource says what kind of thing it is.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1200
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1205.html

P1206:
  label: has note on manifestation statement of title and responsibility
  summary: A comment on the title and credits as copied, such as where they were taken from.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1200
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1206.html

P1207:
  label: has note on manifestation
  summary: Anything else worth telling the reader, in the cataloguer's words; use it when no sub-type fits.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1207.html

P1219:
  label: has note on category of manifestation
  summary: More about what kind of resource this is than the fixed lists can say.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1207
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1219.html

P1265:
  label: has note on entity associated with manifestation
  summary: A remark on anything connected with the resource, when no sub-type names what it is.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1207
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1265.html

P1266:
  label: has note on agent associated with manifestation
  summary: A remark on a person or group connected with the resource, such as the part that they played.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1265
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1266.html

P1267:
  label: has note on expression associated with manifestation
  summary: A remark on a version of the content, such as its language or that it is abridged.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1265
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1267.html

P1268:
  label: has note on item associated with manifestation
  summary: A remark on one particular copy.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1265
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1268.html

P1269:
  label: has note on manifestation associated with manifestation
  summary: A remark on another publication connected with this one, such as an earlier edition.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1265
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1269.html

P1270:
  label: has note on work associated with manifestation
  summary: A remark on the underlying creation, such as what it is based on or how often it is issued.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1265
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1270.html

P1271:
  label: has note on place associated with manifestation
  summary: A remark on a place connected with the resource, such as that the place of printing is doubtful.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1265
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1271.html

P1272:
  label: has note on time-span associated with manifestation
  summary: A remark on a date connected with the resource, such as why it is an estimate.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1265
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1272.html

P1273:
  label: has note on nomen associated with manifestation
  summary: A remark on a title, heading or number by which the resource is known.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1265
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1273.html

P1282:
  label: has note on manifestation statement of extent
  summary: A comment on the wording by which the resource gives its own size or length.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1200
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1282.html

P1284:
  label: has note on physical characteristic
  summary: More about how the thing is made than the attributes can say.
  type: [property, owl:DatatypeProperty]
  domain: lrmer:E4
  range: rdfs:Literal
  subproperty_of: P1207
  status: published
  section: Notes
  page: https://www.iflastandards.info/ISBDM/docs/notes/1284.html
