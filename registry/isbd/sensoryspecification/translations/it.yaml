# Italian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: uditivo

T1002:
  label: gustativo

T1003:
  label: olfattivo

T1004:
  label: tattile

T1005:
  label: visivo
