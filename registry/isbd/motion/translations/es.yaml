# Spanish labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: en movimiento

T1002:
  label: fija
