# Spanish labels from ISBD Release 1, © 2020 IFLA (iflastandards), MIT licence.

(area 0):
  label: Área de forma del contenido y de tipo de medio

(area 1):
  label: Área de título y mención de responsabilidad

(area 2):
  label: Área de edición

(area 3):
  label: Área específica de material o tipo de recurso

(area 4):
  label: Área de publicación, producción, distribución, etc.

(area 5):
  label: Área de descripción del material

(area 6):
  label: Área de serie y recurso monográfico multiparte

(area 7):
  label: Área de notas

(area 8):
  label: Área de identificador del recurso y condiciones de disponibilidad

C2001:
  label: Recurso

C2002:
  label: Esquema de codificación de sintaxis ISBD

C2003:
  label: Esquema de codificación del área de forma del contenido y de tipo de medio

C2004:
  label: Esquema de codificación del área de título y mención de responsabilidad

C2005:
  label: Esquema de codificación del área de edición

C2006:
  label: Esquema de codificación del área del material o tipo específico de recurso

C2007:
  label: Esquema de codificación del área de publicación, producción, distribución, etc.

C2008:
  label: Esquema de codificación del área de descripción material

C2009:
  label: Esquema de codificación del área de serie y recurso monográfico multiparte

C2010:
  label: Esquema de codificación del área de notas

C2011:
  label: Esquema de codificación del área de identificador del recurso y condiciones de disponibilidad

C2012:
  label: Esquema de codificación del área de datos matemáticos

C2013:
  label: Esquema de codificación del área de mención de formato musical

C2014:
  label: Esquema de codificación del área de numeración

C2015:
  label: Esquema de codificación de designación específica del material y extensión

C2016:
  label: Esquema de codificación de otros detalles físicos

C2017:
  label: Esquema de codificación de la mención de coordenadas y equinoccio

C2018:
  label: Esquema de codificación de mención de lugar de publicación, producción o distribución

C2019:
  label: Esquema de codificación de mención del nombre del editor, productor o distribuidor

C2020:
  label: Esquema de codificación de mención de impresión o fabricación

C2021:
  label: Esquema de codificación del título compuesto de título propiamente dicho

C2022:
  label: Esquema de codificación del título propiamente dicho (compuesto) de serie

C2024:
  label: Esquema de codificación del título paralelo (compuesto) de serie o recurso monográfico multiparte

C2025:
  label: Esquema de codificación del título compuesto de título paralelo

C2026:
  label: Esquema de codificación de mención de forma del contenido y de tipo de medio

P1001:
  label: tiene forma del contenido

P1002:
  label: tiene aclaración de contenido

P1003:
  label: tiene tipo de medio

P1004:
  label: tiene título propiamente dicho

P1005:
  label: tiene título paralelo

P1006:
  label: tiene información complementaria del título

P1007:
  label: tiene mención de responsabilidad relativa al título

P1008:
  label: tiene mención de edición

P1009:
  label: tiene mención de edición paralela

P1010:
  label: tiene mención de responsabilidad relativa a edición

P1011:
  label: tiene mención de edición adicional

P1012:
  label: tiene título

P1013:
  label: tiene área de datos matemáticos

P1014:
  label: tiene mención de formato musical

P1015:
  label: tiene área de numeración

P1016:
  label: tiene lugar de publicación, producción, distribución

P1017:
  label: tiene nombre de editor, productor, distribuidor

P1018:
  label: tiene fecha de publicación, producción, distribución

P1019:
  label: tiene lugar de impresión o fabricación

P1020:
  label: tiene nombre de impresor o fabricante

P1021:
  label: tiene fecha de impresión o fabricación

P1022:
  label: tiene designación específica del material y extensión

P1023:
  label: tiene otros detalles físicos

P1024:
  label: tiene dimensiones

P1025:
  label: tiene mención de material anejo

P1026:
  label: tiene título propiamente dicho de serie o recurso monográfico multiparte

P1027:
  label: tiene título paralelo de serie o recurso monográfico multiparte

P1028:
  label: tiene información complementaria del título de serie o recurso monográfico multiparte

P1029:
  label: tiene mención de responsabilidad de serie o recurso monográfico multiparte

P1030:
  label: tiene número normalizado internacional de serie o recurso monográfico multiparte

P1031:
  label: tiene numeración de serie o recurso monográfico multiparte

P1032:
  label: tiene identificador del recurso

P1033:
  label: tiene título clave

P1034:
  label: tiene condiciones de disponibilidad

P1037:
  label: tiene nota sobre el área de edición e historia bibliográfica

P1038:
  label: tiene nota sobre tipo de material o tipo específico de recurso

P1039:
  label: tiene nota sobre publicación, producción, distribución, etc.

P1040:
  label: tiene nota sobre descripción del material

P1041:
  label: tiene nota de serie o recurso monográfico multiparte

P1042:
  label: tiene nota sobre el contenido

P1044:
  label: tiene nota sobre base de descripción

P1045:
  label: tiene nota

P1046:
  label: tiene nota sobre el ejemplar que se describe

P1047:
  label: tiene mención de escala

P1048:
  label: tiene mención de proyección

P1049:
  label: tiene mención de coordenadas y equinoccio

P1050:
  label: tiene coordenadas

P1051:
  label: tiene ascensión recta y declinación

P1052:
  label: tiene equinoccio

P1053:
  label: tiene extensión

P1054:
  label: tiene paginación

P1055:
  label: tiene duración

P1056:
  label: tiene composición de material

P1057:
  label: tiene presencia de ilustraciones

P1058:
  label: tiene mención de responsabilidad paralela relativa a una mención de edición adicional

P1059:
  label: tiene mención de responsabilidad relativa a una mención de edición adicional

P1060:
  label: tiene presencia de color

P1061:
  label: tiene proporción de reducción

P1062:
  label: tiene presencia o ausencia de sonido

P1063:
  label: tiene alineación de los fotogramas

P1064:
  label: tiene nota de referencia bibliográfica

P1065:
  label: tiene nota de frecuencia

P1066:
  label: tiene nota de requisitos mínimos del sistema

P1067:
  label: tiene nota sobre modo de acceso

P1068:
  label: tiene nota sobre título propiamente dicho

P1073:
  label: tiene nota sobre naturaleza, alcance, forma, propósito o lengua

P1075:
  label: tiene identificador tipográfico

P1076:
  label: tiene nombre comercial y número de catálogo

P1077:
  label: tiene aclaración para el identificador

P1078:
  label: tiene nota sobre la encuadernación

P1079:
  label: tiene nota sobre identificador del recurso y condición de disponibilidad

P1086:
  label: tiene nota sobre títulos paralelos e información complementaria del título paralelo

P1087:
  label: tiene nota sobre mención de responsabilidad

P1090:
  label: tiene nota de provisión de sumario

P1091:
  label: tiene nota de uso o destinatario

P1092:
  label: tiene nota relativa a números

P1094:
  label: tiene nota de cambio en edición

P1095:
  label: tiene nota de historia bibliográfica

P1096:
  label: tiene nota de traducciones

P1097:
  label: tiene nota de diferentes ediciones

P1098:
  label: tiene nota de reproducción

P1099:
  label: tiene nota de relación con otros recursos

P1100:
  label: tiene nota de suplementos, insertos, etc.

P1101:
  label: tiene nota de relación entre recursos continuados

P1107:
  label: tiene área de notas

P1116:
  label: tiene sistema paralelo de numeración

P1117:
  label: tiene título de obra individual del mismo autor

P1118:
  label: tiene título de obra individual de diferente autor

P1119:
  label: tiene mención de formato musical paralela

P1120:
  label: tiene sistema sucesivo de numeración

P1121:
  label: tiene nombre paralelo de editor, productor, distribuidor

P1122:
  label: tiene formato bibliográfico de recurso monográfico antiguo

P1123:
  label: tiene nota de suplemento a o de insertado en

P1124:
  label: tiene nota de otras relaciones

P1126:
  label: tiene proceso o método de reproducción de imagen fija

P1127:
  label: tiene velocidad de reproducción

P1128:
  label: tiene método de grabación

P1129:
  label: tiene dirección del surco

P1130:
  label: tiene tamaño del surco

P1131:
  label: tiene número de pistas

P1132:
  label: tiene configuración de pistas

P1133:
  label: tiene número de canales de sonido

P1134:
  label: tiene ecualización

P1135:
  label: tiene reducción de ruido

P1136:
  label: tiene nota sobre forma del contenido y tipo de medio

P1137:
  label: tiene título común de título propiamente dicho

P1138:
  label: tiene título dependiente de título propiamente dicho

P1139:
  label: tiene designación de título dependiente de título propiamente dicho

P1140:
  label: tiene información complementaria del título paralela

P1141:
  label: tiene mención de responsabilidad paralela al título

P1142:
  label: tiene mención de responsabilidad paralela relativa a edición

P1143:
  label: tiene mención de edición adicional paralela

P1144:
  label: tiene adición al lugar de publicación

P1145:
  label: tiene lugar paralelo de publicación, producción, distribución

P1146:
  label: tiene designación específica del material

P1147:
  label: tiene título común de serie o recurso monográfico multiparte

P1148:
  label: tiene título dependiente de serie o recurso monográfico multiparte

P1149:
  label: tiene designación de título dependiente de serie o recurso monográfico multiparte

P1150:
  label: tiene aclaración a condición de disponibilidad

P1151:
  label: tiene adición al lugar de publicación paralelo

P1152:
  label: tiene información complementaria del título paralela de serie o de recurso monográfico multiparte

P1153:
  label: tiene mención de responsabilidad paralela de serie o recurso monográfico multiparte

P1154:
  label: tiene identificador normalizado

P1155:
  label: tiene longitud y latitud

P1156:
  label: tiene designación numérica

P1157:
  label: tiene designación cronológica

P1158:
  label: tiene área de forma del contenido y de tipo de medio

P1159:
  label: tiene área de título y mención de responsabilidad

P1160:
  label: tiene área de edición

P1161:
  label: tiene área específica de material o tipo de recurso

P1162:
  label: tiene área de publicación, producción, distribución, etc.

P1163:
  label: tiene área de descripción del material

P1164:
  label: tiene área de serie y recurso monográfico multiparte

P1165:
  label: tiene área de identificador del recurso y condiciones de disponibilidad

P1166:
  label: tiene área de mención de formato musical

P1167:
  label: tiene mención de impresión o fabricación

P1168:
  label: tiene mención de lugar de publicación, producción o distribución

P1169:
  label: tiene mención del nombre del editor, productor o distribuidor

P1171:
  label: tiene título compuesto de título propiamente dicho

P1177:
  label: tiene título paralelo (compuesto) de serie o recurso monográfico multiparte

P1178:
  label: tiene título común paralelo de serie o recurso monográfico multiparte

P1179:
  label: tiene título dependiente paralelo de serie o recurso monográfico multiparte

P1180:
  label: tiene designación de título dependiente paralelo de serie o recurso monográfico multiparte

P1181:
  label: tiene título compuesto de título paralelo

P1182:
  label: tiene título común de título paralelo

P1183:
  label: tiene título dependiente de título paralelo

P1184:
  label: tiene designación de título dependiente de título paralelo

P1185:
  label: tiene mención de forma del contenido y de tipo de medio
