# Serbian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: audio

T1002:
  label: elektronski

T1003:
  label: mikrooblik

T1004:
  label: mikroskopski

T1005:
  label: projektovan

T1006:
  label: stereografski

T1007:
  label: video

T1008:
  label: viševrsni oblik

T1009:
  label: drugi medij
