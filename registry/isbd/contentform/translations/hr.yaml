# Croatian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: skup podataka

T1002:
  label: slika

T1003:
  label: pokret

T1004:
  label: glazba

T1005:
  label: objekt

T1006:
  label: program

T1007:
  label: zvukovi

T1008:
  label: izgovorena riječ

T1009:
  label: tekst

T1010:
  label: viševrsni oblici sadržaja

T1011:
  label: drugi oblik sadržaja
