# Italian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: dataset

T1002:
  label: immagine

T1003:
  label: movimento

T1004:
  label: musica

T1005:
  label: oggetto

T1006:
  label: programma

T1007:
  label: suoni

T1008:
  label: parlato

T1009:
  label: testo

T1010:
  label: forme di contenuto multiple

T1011:
  label: altra forma di contenuto
