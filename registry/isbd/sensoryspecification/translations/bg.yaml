# Bulgarian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: слухов

T1002:
  label: вкусов

T1003:
  label: обонятелен

T1004:
  label: тактилен

T1005:
  label: визуален
