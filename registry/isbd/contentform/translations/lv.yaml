# Latvian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: datu kopa

T1002:
  label: attēls

T1003:
  label: kustība

T1004:
  label: mūzika

T1005:
  label: objekts

T1006:
  label: programma

T1007:
  label: skaņas

T1008:
  label: mutvārdi

T1009:
  label: teksts

T1010:
  label: salikta satura formas

T1011:
  label: satura cita forma
