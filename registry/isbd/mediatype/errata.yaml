- term: T1005
  field: scope_note
  language: en
  begins: 包括设计用于
  retag: zh
  reason: Release 1 tags the Chinese scope note as English.
