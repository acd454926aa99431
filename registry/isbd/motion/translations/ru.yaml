# Russian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: движущееся

T1002:
  label: неподвижное
