# Statements of ISBD Release 1 that this registry does not publish as they stand.

- term: T1001
  field: label
  language: es
  begins: Ejemplos son los datos
  reason: The Spanish scope note is filed upstream as a second preferred label, beside "conjunto de datos".

- term: T1006
  field: label
  language: es
  begins: Como ejemplos se incluyen
  reason: The Spanish scope note is filed upstream as a second preferred label, beside "programa".
