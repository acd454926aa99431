# Italian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: audio

T1002:
  label: elettronico

T1003:
  label: microforma

T1004:
  label: microscopico

T1005:
  label: proiettato

T1006:
  label: stereografico

T1007:
  label: video

T1008:
  label: supporti multipli

T1009:
  label: altri supporti

T1010:
  label: senza mediazione
