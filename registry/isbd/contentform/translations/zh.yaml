# Chinese labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

T1001:
  label: 数据集

T1002:
  label: 图像

T1003:
  label: 运动

T1004:
  label: 音乐

T1005:
  label: 实物

T1006:
  label: 程序

T1007:
  label: 声音

T1008:
  label: 言谈

T1009:
  label: 文字资料

T1010:
  label: 多内容形式

T1011:
  label: 其他内容形式
