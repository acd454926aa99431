# Spanish labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  alt_label: [cartográfica, cartográfico]

T1002:
  alt_label: [notada, notado]

T1003:
  alt_label: [interpretada, interpretado]
