# French labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  alt_label: [auditif, auditive]

T1002:
  alt_label: [gustatif, gustative]

T1003:
  alt_label: [olfactif, olfactive]

T1004:
  label: tactile

T1005:
  alt_label: [visuel, visuelle]
