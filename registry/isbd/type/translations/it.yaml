# Italian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: cartografico

T1002:
  label: notato

T1003:
  label: eseguito
