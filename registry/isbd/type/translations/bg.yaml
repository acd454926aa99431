# Bulgarian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: картографски

T1002:
  label: нотиран

T1003:
  label: изпълнителски
