# Bulgarian labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: аудио

T1002:
  label: електронен

T1003:
  label: микроформа

T1004:
  label: микроскопски

T1005:
  label: проекционен

T1006:
  label: стереографски

T1007:
  label: видео

T1008:
  label: различни средства

T1009:
  label: други средства

T1010:
  label: без устройство
