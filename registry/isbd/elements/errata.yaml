# Statements of ISBD Release 1 that this registry does not publish as they stand.

- term: P1022
  field: definition
  language: en
  begins: Relaciona un recurso
  retag: es
  reason: The Spanish definition is tagged as English upstream, which gives the element two English definitions and none in Spanish.

- term: P1046
  field: label
  language: es
  begins: Incluye notas relativas
  reason: The Spanish scope note is filed upstream as a second label.

- term: P1058
  field: label
  language: es
  begins: tiene tipo específico de ilustraciones
  reason: This second Spanish label is about types of illustration, and has nothing to do with an edition statement.

- term: P1059
  field: label
  language: es
  begins: tiene número de ilustraciones
  reason: This second Spanish label is about the number of illustrations, and has nothing to do with an edition statement.

- term: P1150
  field: label
  language: es
  begins: tiene designación de título dependiente
  reason: This extra Spanish label names a part of a series title (Area 6), not a qualification to the terms of availability.

- term: P1150
  field: label
  language: es
  begins: tiene título propiamente dicho
  reason: This extra Spanish label names the title proper of a series (Area 6), not a qualification to the terms of availability.

- term: P1151
  field: label
  language: es
  begins: tíene título propiamente dicho
  reason: This second Spanish label names the title proper of a multipart monograph (Area 6), not an addition to a place.

- term: P1161
  field: range
  begins: C2005
  reason: Upstream gives the encoding scheme of the edition area (C2005) as the range. This element is Area 3, whose scheme is C2006.
