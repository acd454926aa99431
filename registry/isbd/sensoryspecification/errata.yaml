# Statements of ISBD Release 1 that this registry does not publish as they stand.

- term: T1003
  field: label
  language: en
  begins: Content that is intended
  move_to: definition
  reason: The English definition is filed upstream as a second preferred label, beside "olfactory".
