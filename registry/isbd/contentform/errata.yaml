# Statements of ISBD Release 1 that this registry does not publish as they stand.

- term: T1001
  field: label
  language: es
  begins: Ejemplos son los datos
  reason: The Spanish scope note is repeated upstream as a second preferred label, beside "conjunto de datos".

- term: T1006
  field: label
  language: es
  begins: Como ejemplos se incluyen
  reason: The Spanish scope note is repeated upstream as a second preferred label, beside "programa".

- term: T1007
  field: label
  language: ru
  begins: эвуки
  replace: {"эвуки": "звуки"}
  reason: The Russian label begins with э in place of з. Its own definition spells the word "звуки".
