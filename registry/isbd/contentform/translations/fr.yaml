# French labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: données

T1002:
  label: image

T1003:
  label: mouvement

T1004:
  label: musique

T1005:
  label: objet

T1006:
  label: programme

T1007:
  label: son

T1008:
  label: parole énoncée

T1009:
  label: texte

T1010:
  label: multimédia

T1011:
  label: forme du contenu non définie
