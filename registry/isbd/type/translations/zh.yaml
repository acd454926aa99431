# Chinese labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: 地图型

T1002:
  label: 记谱型

T1003:
  label: 表演型
