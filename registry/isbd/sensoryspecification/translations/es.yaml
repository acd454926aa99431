# Spanish labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  alt_label: [auditiva, auditivo]

T1002:
  alt_label: [gustativa, gustativo]

T1003:
  alt_label: [olfativa, olfativo]

T1004:
  label: táctil

T1005:
  label: visual
