# Statements of ISBD Release 1 that this registry does not publish as they stand.

- term: T1002
  field: label
  language: en
  begins: Image content that
  reason: The English definition is repeated upstream as a second preferred label, beside "still".
