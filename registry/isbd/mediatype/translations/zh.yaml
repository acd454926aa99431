# Chinese labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: 音频

T1002:
  label: 电子

T1003:
  label: 缩微

T1004:
  label: 显微

T1005:
  label: 投影

T1006:
  label: 立体

T1007:
  label: 视频

T1008:
  label: 多载体

T1009:
  label: 其他载体
