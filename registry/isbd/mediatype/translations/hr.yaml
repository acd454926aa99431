# Croatian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: audio

T1002:
  label: elektronički

T1003:
  label: mikrooblik

T1004:
  label: mikroskopski

T1005:
  label: projiciran

T1006:
  label: stereografski

T1007:
  label: video

T1008:
  label: viševrsni mediji

T1009:
  label: drugi mediji

T1010:
  label: neposredovan
