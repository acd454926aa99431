# Chinese labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: 2维

T1002:
  label: 3维
