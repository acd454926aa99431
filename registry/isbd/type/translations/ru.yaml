# Russian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: картографический

T1002:
  label: знаковый

T1003:
  label: исполнительский
