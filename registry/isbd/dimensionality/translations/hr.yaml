# Croatian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: dvodimenzionalna

T1002:
  label: trodimenzionalna
