# Chinese labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: 听觉

T1002:
  label: 味觉

T1003:
  label: 嗅觉

T1004:
  label: 触觉

T1005:
  label: 视觉
