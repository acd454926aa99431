# Croatian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  alt_label: [kartografska, kartografski]

T1002:
  alt_label: [notirana, notirani]

T1003:
  alt_label: [izvedbena, izvedbeni]
