# Russian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: электронные данные

T1002:
  label: изображение

T1003:
  label: движение

T1004:
  label: музыка

T1005:
  label: объект

T1006:
  label: программа

T1007:
  label: звуки

T1008:
  label: устная речь

T1009:
  label: текст

T1010:
  label: разные формы содержания

T1011:
  label: другая форма содержания
