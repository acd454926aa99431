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
  move_to: scope_note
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

- term: P1007
  field: label
  language: es
  begins: tienen mención
  replace: {"tienen": "tiene"}
  reason: The verb is plural, where every other Spanish label has "tiene".

- term: P1156
  field: label
  language: es
  begins: tiene designación
  replace: {"designación  numérica": "designación numérica"}
  reason: The Spanish label has two spaces between its last words.

- term: P1171
  field: label
  language: es
  begins: tiene título compueso
  replace: {"compueso de": "compuesto de título"}
  reason: The Spanish label misspells "compuesto" and lacks the second "título". The label of its encoding scheme, C2021, has both.

- term: C2006
  field: definition
  language: es
  begins: Esquema de codificación
  replace: {"Área 2": "Área 3"}
  reason: The Spanish definition names Area 2. This is the scheme of Area 3, as the English one says.

- term: P1145
  field: name
  language: en
  begins: hasParallelPace
  replace: {"Pace": "Place"}
  reason: The name has "Pace" for the "place" of the label. The unconstrained twin's lexical alias is an IRI, and keeps the published spelling.

- term: P1149
  field: name
  language: en
  begins: hasDependentTitleDesignation
  replace: {"Monogaphic": "Monographic"}
  reason: The name misspells "monographic". The unconstrained twin's lexical alias is an IRI, and keeps the published spelling.

- term: P1171
  field: name
  language: en
  begins: hasCompoundTitle
  replace: {"TitlePrope": "TitleProper"}
  reason: The name lacks its last letter. The unconstrained twin's lexical alias is an IRI, and keeps the published spelling.

- term: P1124
  field: subproperty_of
  doubt: true
  reason: Every other specific note is a sub-property of "has note" (P1045), and this one has no parent. That looks like an omission, but its section, 7.2.4.6, would also put it under P1099, so nothing is added.

# Misprints that a spelling checker finds in the definitions and scope notes.

- term: P1004
  field: scope_note
  language: es
  begins: El título propiamente
  replace: {títulopropiamente: título propiamente}
  reason: The Spanish scope note misprints "título propiamente".

- term: P1006
  field: definition
  language: es
  begins: Relaciona un recurso
  replace: {oexpresión: o expresión}
  reason: The Spanish definition misprints "o expresión".

- term: P1007
  field: scope_note
  language: es
  begins: No se construye
  replace: {patrocinion: patrocinio, compañias: compañías}
  reason: The Spanish scope note misprints "patrocinio" and "compañías".

- term: P1015
  field: scope_note
  language: es
  begins: Puede incluir un
  replace: {volúmen: volumen}
  reason: The Spanish scope note misprints "volumen".

- term: P1023
  field: definition
  language: es
  begins: Relaciona un recurso
  replace: {carácterística: característica}
  reason: The Spanish definition misprints "característica".

- term: P1024
  field: scope_note
  language: es
  begins: Incluye una o
  replace: {paralelelamente: paralelamente}
  reason: The Spanish scope note misprints "paralelamente".

- term: P1025
  field: definition
  language: es
  begins: Relaciona un recurso
  replace: {mencion: mención}
  reason: The Spanish definition misprints "mención".

- term: P1027
  field: definition
  language: es
  begins: Relaciona un recurso
  replace: {monografico: monográfico}
  reason: The Spanish definition misprints "monográfico".

- term: P1037
  field: definition
  language: es
  begins: Relaciona un recurso
  replace: {area: área}
  reason: The Spanish definition misprints "área".

- term: P1042
  field: scope_note
  language: en
  begins: Includes the list
  replace: {otherinclusions: other inclusions}
  reason: The English scope note misprints "other inclusions".

- term: P1045
  field: scope_note
  language: en
  begins: Notes qualify and
  replace: {theresource: the resource}
  reason: The English scope note misprints "the resource".

- term: P1045
  field: scope_note
  language: es
  begins: Las notas califican
  replace: {amplian: amplían}
  reason: The Spanish scope note misprints "amplían".

- term: P1052
  field: definition
  language: es
  begins: Relaciona un recurso
  replace: {interesección: intersección}
  reason: The Spanish definition misprints "intersección".

- term: P1067
  field: definition
  language: es
  begins: Relaciona un recurso
  replace: {remotocon: remoto con}
  reason: The Spanish definition misprints "remoto con".

- term: P1151
  field: definition
  language: es
  begins: Relaciona un recurso
  replace: {páis: país}
  reason: The Spanish definition misprints "país".

- term: P1156
  field: scope_note
  language: es
  begins: Una designación numérica
  replace: {textualente: textualmente, order: orden}
  reason: The Spanish scope note misprints "textualmente" and "orden".

- term: P1164
  field: definition
  language: es
  begins: Relaciona un recurso
  replace: {resposabilidad relativa: responsabilidad relativa, resposabilidad paralela: responsabilidad paralela}
  reason: The Spanish definition misprints "responsabilidad".
