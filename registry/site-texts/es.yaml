# Model-translated for this registry's pages. These are not IFLA's titles, and no dump has them.
model_translated: true
title: Vocabularios de la ISBD
description: Los elementos y términos controlados de la Descripción Bibliográfica Internacional Normalizada, para leerlos, buscarlos y usarlos como datos enlazados.

vocabularies:
  isbd:
    title: Elementos de la ISBD
    summary: Las partes de un registro de catálogo, del título al ISBN, como propiedades del recurso descrito.
  isbdu:
    title: Elementos de la ISBD (sin restricciones)
    summary: Las mismas propiedades sin dominio ni rango, para menciones anidadas y para datos que no siguen el modelo de la ISBD.
  isbdcf:
    title: "ISBD: forma del contenido"
    summary: "En qué consiste básicamente un recurso: texto, imagen, música, etc."
  isbdcfb:
    title: "ISBD: formas del contenido calificadas básicas"
    summary: Combinaciones habituales de una forma del contenido y sus calificadores, cada una como un concepto con el que pueden alinearse otros vocabularios.
  isbdcqd:
    title: "ISBD: calificación del contenido por dimensionalidad"
    summary: Indica si una imagen se ve plana o tiene profundidad.
  isbdcqm:
    title: "ISBD: calificación del contenido por movimiento"
    summary: Indica si una imagen se mueve o permanece fija.
  isbdcqss:
    title: "ISBD: calificación del contenido por especificación sensorial"
    summary: Indica a cuál de los cinco sentidos se dirige el contenido.
  isbdcqt:
    title: "ISBD: calificación del contenido por tipo"
    summary: Señala que el contenido es un mapa, una notación escrita o una interpretación.
  isbdmt:
    title: "ISBD: tipo de medio"
    summary: Qué clase de equipo hace falta, si hace falta alguno, para acceder al contenido.
  isbdm:
    title: Elementos de la ISBD para la manifestación
    summary: La ISBD reconstruida sobre el modelo IFLA LRM, con menciones, notas, atributos y relaciones para describir una manifestación.
  isbdmea:
    title: "ISBDM: extensión del contenido agregado"
    summary: Palabras para contar las piezas de contenido que reúne un recurso.
  isbdmbi:
    title: "ISBDM: encuadernación"
    summary: Las maneras en que se mantienen unidas las hojas de un volumen.
  isbdmcc:
    title: "ISBDM: categoría de soporte"
    summary: Las formas, físicas o en línea, en que puede presentarse un recurso.
  isbdmco:
    title: "ISBDM: categoría de contenido"
    summary: Las formas en que se expresa y se percibe el contenido.
  isbdmbf:
    title: "ISBDM: formato bibliográfico"
    summary: Los formatos de los libros de imprenta manual, según cómo se dobló cada pliego.
  isbdmla:
    title: "ISBDM: disposición del contenido materializado"
    summary: Palabras para la disposición del contenido, como páginas o columnas.
  isbdmmp:
    title: "ISBDM: proceso de fabricación"
    summary: Los procesos con los que se hacen los ejemplares.
  isbdmmt:
    title: "ISBDM: tipo de medio"
    summary: Las grandes clases de equipo que hacen falta para usar un recurso.
  isbdmre:
    title: "ISBDM: codificación regional"
    summary: Los códigos que limitan dónde puede reproducirse un disco o un juego.
  isbdmsc:
    title: "ISBDM: designación de los canales de sonido"
    summary: Nombres para el número de canales de una grabación sonora.
  isbdmeu:
    title: "ISBDM: extensión de la estructura unitaria"
    summary: Palabras para contar las unidades de un recurso cuando no conviene ninguna categoría de soporte.
  isbdmus:
    title: "ISBDM: estructura unitaria"
    summary: Indica si un recurso es una sola unidad o varias.
  lrmer:
    title: Modelo de Referencia Bibliotecaria de la IFLA (LRMer)
    summary: El modelo conceptual en que se basan las normas de catalogación actuales, con obras, expresiones, manifestaciones y ejemplares, sus agentes y sus nombres.
