# Russian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: слуховой

T1002:
  label: вкусовой

T1003:
  label: обонятельный

T1004:
  label: тактильный

T1005:
  label: визуальный
