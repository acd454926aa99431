# Chinese labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: 运动

T1002:
  label: 静止
