# Spanish labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: audio

T1002:
  label: electrónico

T1003:
  label: microforma

T1004:
  label: microscópico

T1005:
  label: proyectado

T1006:
  label: estereográfico

T1007:
  label: vídeo

T1008:
  label: múltiples medios

T1009:
  label: otros medios

T1010:
  label: sin mediación
