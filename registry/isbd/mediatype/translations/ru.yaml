# Russian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: аудио

T1002:
  label: электронный

T1003:
  label: микроформа

T1004:
  label: микроскопический

T1005:
  label: проекционный

T1006:
  label: стереографический

T1007:
  label: видео

T1008:
  label: разные средства

T1009:
  label: другое средство
