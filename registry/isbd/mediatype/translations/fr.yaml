# French labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: audio

T1002:
  label: électronique

T1003:
  label: microforme

T1004:
  label: microscopique

T1006:
  label: stéréoscopique

T1007:
  label: vidéo

T1008:
  label: multisupport

T1009:
  label: type de médiation non défini
