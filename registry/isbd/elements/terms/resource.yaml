# The thing described, and its links to the work, expression, manifestation and item of FRBR.

C2001:
  type: class
  label: Resource
  name: Resource
  status: published

P1193:
  label: has work aspect
  name: hasWorkAspect
  domain: C2001
  range: frbrer:C1001
  inverse_of: P1197
  status: published

P1197:
  label: is work reflected in
  name: isWorkReflectedIn
  domain: frbrer:C1001
  range: C2001
  inverse_of: P1193
  status: published

P1190:
  label: has expression aspect
  name: hasExpressionAspect
  domain: C2001
  range: frbrer:C1002
  inverse_of: P1194
  status: published

P1194:
  label: is expression reflected in
  name: isExpressionReflectedIn
  domain: frbrer:C1002
  range: C2001
  inverse_of: P1190
  status: published

P1192:
  label: has manifestation aspect
  name: hasManifestationAspect
  domain: C2001
  range: frbrer:C1003
  inverse_of: P1196
  status: published

P1196:
  label: is manifestation reflected in
  name: isManifestationReflectedIn
  domain: frbrer:C1003
  range: C2001
  inverse_of: P1192
  status: published

P1191:
  label: has item aspect
  name: hasItemAspect
  domain: C2001
  range: frbrer:C1004
  inverse_of: P1195
  status: published

P1195:
  label: is item reflected in
  name: isItemReflectedIn
  domain: frbrer:C1004
  range: C2001
  inverse_of: P1191
  status: published
