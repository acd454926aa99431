# Latvian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: divdimensiju

T1002:
  label: trīsdimensiju
