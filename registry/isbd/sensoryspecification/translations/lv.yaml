# Latvian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: dzirdes

T1002:
  label: garšas

T1003:
  label: ožas

T1004:
  label: taustes

T1005:
  label: redzes
