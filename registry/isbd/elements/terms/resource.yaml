# The thing described, and its links to the work, expression, manifestation and item of FRBR.

C2001:
  type: class
  label: Resource
  name: Resource
  summary: "Whatever one catalogue record describes: a book, a journal, a map, a recording, a website."
  status: published

P1193:
  label: has work aspect
  name: hasWorkAspect
  summary: "Links the resource to the underlying creation in FRBR's sense: from a paperback Hamlet to the play itself."
  domain: C2001
  range: frbrer:C1001
  inverse_of: P1197
  status: published
  section: None. This link to FRBR belongs to the element set, and the standard has no such element.

P1197:
  label: is work reflected in
  name: isWorkReflectedIn
  summary: Leads from a FRBR work, such as the play Hamlet, to a catalogued resource that embodies it.
  domain: frbrer:C1001
  range: C2001
  inverse_of: P1193
  status: published
  section: None. This link to FRBR belongs to the element set, and the standard has no such element.

P1190:
  label: has expression aspect
  name: hasExpressionAspect
  summary: Links the resource to the particular text or performance it carries, such as one French translation of Hamlet.
  domain: C2001
  range: frbrer:C1002
  inverse_of: P1194
  status: published
  section: None. This link to FRBR belongs to the element set, and the standard has no such element.

P1194:
  label: is expression reflected in
  name: isExpressionReflectedIn
  summary: Leads from a FRBR expression, such as one translation or recorded performance, to a catalogued resource that carries it.
  domain: frbrer:C1002
  range: C2001
  inverse_of: P1190
  status: published
  section: None. This link to FRBR belongs to the element set, and the standard has no such element.

P1192:
  label: has manifestation aspect
  name: hasManifestationAspect
  summary: "Links the resource to the published product in FRBR's sense: all the copies with the same publisher, date and format."
  domain: C2001
  range: frbrer:C1003
  inverse_of: P1196
  status: published
  section: None. This link to FRBR belongs to the element set, and the standard has no such element.

P1196:
  label: is manifestation reflected in
  name: isManifestationReflectedIn
  summary: Leads from a FRBR manifestation, such as a publisher's 2003 paperback, to the ISBD resource that describes the same publication.
  domain: frbrer:C1003
  range: C2001
  inverse_of: P1192
  status: published
  section: None. This link to FRBR belongs to the element set, and the standard has no such element.

P1191:
  label: has item aspect
  name: hasItemAspect
  summary: Links the resource to one actual copy, such as the volume on your library's shelf.
  domain: C2001
  range: frbrer:C1004
  inverse_of: P1195
  status: published
  section: None. This link to FRBR belongs to the element set, and the standard has no such element.

P1195:
  label: is item reflected in
  name: isItemReflectedIn
  summary: Leads from a FRBR item, a single copy that you could borrow, to the catalogued resource that it is a copy of.
  domain: frbrer:C1004
  range: C2001
  inverse_of: P1191
  status: published
  section: None. This link to FRBR belongs to the element set, and the standard has no such element.
