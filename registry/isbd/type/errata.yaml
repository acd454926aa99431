# Statements of ISBD Release 1 that this registry does not publish as they stand.

- term: T1001
  field: label
  language: es
  begins: Contenido que representa
  move_to: definition
  reason: The Spanish definition is filed upstream as the only preferred label. The Spanish term is "cartográfico" or "cartográfica", according to the gender of the content form.
