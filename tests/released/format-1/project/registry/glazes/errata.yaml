- term: g1
  field: definition
  language: en
  begins: Eine Glasur
  retag: de
  reason: The text is German.
- term: g2
  field: scope_note
  language: en
  begins: Withdrawn
  reason: The note was withdrawn.
