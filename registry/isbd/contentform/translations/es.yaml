# Spanish labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: conjunto de datos

T1002:
  label: imagen

T1003:
  label: movimiento

T1004:
  label: música

T1005:
  label: objeto

T1006:
  label: programa

T1007:
  label: sonidos

T1008:
  label: palabra hablada

T1009:
  label: texto

T1010:
  label: múltiples formas del contenido

T1011:
  label: otra forma del contenido
