# Bulgarian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: набор от данни

T1002:
  label: изображение

T1003:
  label: движение

T1004:
  label: музика

T1005:
  label: предмет

T1006:
  label: програма

T1007:
  label: звуци

T1008:
  label: говор

T1009:
  label: текст

T1010:
  label: различни форми на съдържанието

T1011:
  label: друга форма на съдържанието
