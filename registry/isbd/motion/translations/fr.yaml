# French labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: animée

T1002:
  label: fixe
