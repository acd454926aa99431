# Model-translated for this registry's pages. These are not IFLA's titles, and no dump has them.
model_translated: true
title: ISBD 词表
description: 《国际标准书目著录》的元素和受控术语，可供阅读、检索，并可作为关联数据使用。

vocabularies:
  isbd:
    title: ISBD 元素
    summary: 图书馆目录记录的各个部分，从题名到 ISBN，均表示为所著录资源的属性。
  isbdu:
    title: ISBD 元素（无约束）
    summary: 同样的属性，但没有定义域和值域，用于嵌套的说明以及不遵循 ISBD 模型的数据。
  isbdcf:
    title: ISBD 内容形式
    summary: 资源基本上由什么构成：文本、图像、音乐等。
  isbdcfb:
    title: ISBD 基本限定内容形式
    summary: 内容形式与其限定词的常见组合，每种组合为一个概念，可供其他词表映射。
  isbdcqd:
    title: ISBD 内容限定：维度
    summary: 说明图像看起来是平面的还是有纵深的。
  isbdcqm:
    title: ISBD 内容限定：运动
    summary: 说明图像是活动的还是静止的。
  isbdcqss:
    title: ISBD 内容限定：感官
    summary: 说明内容面向五种感官中的哪一种。
  isbdcqt:
    title: ISBD 内容限定：类型
    summary: 标明内容是地图、书面记谱还是表演。
  isbdmt:
    title: ISBD 媒介类型
    summary: 获取内容是否需要设备，需要何种设备。
  isbdm:
    title: ISBD 载体表现元素
    summary: 在 IFLA 图书馆参考模型基础上重建的 ISBD，包含著录载体表现所用的说明、附注、属性和关系。
  isbdmea:
    title: ISBDM 集合内容的数量
    summary: 用于计量资源所汇集的各项内容的词语。
  isbdmbi:
    title: ISBDM 装订
    summary: 将一册书的书页固定在一起的方式。
  isbdmcc:
    title: ISBDM 载体类别
    summary: 资源可以采用的实体或联机形式。
  isbdmco:
    title: ISBDM 内容类别
    summary: 内容被表达和感知的形式。
  isbdmbf:
    title: ISBDM 书目开本
    summary: 手工印刷图书的开本，按每张纸的折叠方式区分。
  isbdmla:
    title: ISBDM 所体现内容的版式
    summary: 表示内容编排方式的词语，如页或栏。
  isbdmmp:
    title: ISBDM 制作工艺
    summary: 制作复本所用的工艺。
  isbdmmt:
    title: ISBDM 媒介类型
    summary: 使用资源所需设备的大类。
  isbdmre:
    title: ISBDM 区域编码
    summary: 限制光盘或游戏可在何处播放的代码。
  isbdmsc:
    title: ISBDM 声道标识
    summary: 表示录音声道数量的名称。
  isbdmeu:
    title: ISBDM 单元结构的数量
    summary: 没有合适的载体类别时，用于计量资源单元的词语。
  isbdmus:
    title: ISBDM 单元结构
    summary: 资源由一个单元还是多个单元组成。
  lrmer:
    title: IFLA 图书馆参考模型 (LRMer)
    summary: 现行编目标准所依据的概念模型，包括作品、内容表达、载体表现和单件，以及相关的行为者和名称。
