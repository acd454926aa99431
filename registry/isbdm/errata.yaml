- term: P1235
  field: range
  begins: lrmer:E10
  reason: The element page gives Place as the range. The element's own definition, its super-type and its three sub-types all have a time-span.
