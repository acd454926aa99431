# Latvian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: audio

T1002:
  label: elektronisks

T1003:
  label: mikroforma

T1004:
  label: mikroskopisks

T1005:
  label: projicējams

T1006:
  label: stereogrāfisks

T1007:
  label: video
