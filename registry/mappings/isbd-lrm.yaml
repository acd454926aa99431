title: ISBD to IFLA LRM
summary: What each ISBD element corresponds to in the Library Reference Model. It compares meanings, and cannot convert data.
credit: Indicators from Mapping from ISBD to IFLA LRM, IFLA, 2017, amended 2018. They were model-read from the text of its table, and the notes are this registry's.
justification: ManualMappingCuration

# The table's indicators: < is broad_match (LRM's term is the broader), > is narrow_match, = is exact_match.
mappings:
  # Resource
  isbd:C2001:  # Resource
    broad_match: lrmer:E1
  isbd:C2002:  # ISBD Syntax Encoding Scheme
    broad_match: lrmer:E1

  # Area 0
  isbd:P1158:  # has content form and media type area
    broad_match: lrmer:E4A4
  isbd:C2003:  # Content Form And Media Type Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:C2026:  # Content Form And Media Type Statement Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1001:  # has content form
    broad_match: lrmer:E3A1
  isbd:P1002:  # has content qualification
    broad_match: lrmer:E3A1
  isbd:P1003:  # has media type
    narrow_match: lrmer:E4A1

  # Area 1
  isbd:P1159:  # has title and statement of responsibility area
    broad_match: lrmer:E4A4
  isbd:C2004:  # Title And Statement Of Responsibility Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:C2021:  # Compound Title Of Title Proper Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1012:  # has title
    broad_match: lrmer:E4A4
  isbd:P1004:  # has title proper
    broad_match: lrmer:E4A4
  isbd:P1137:  # has common title of title proper
    broad_match: [lrmer:E4A4, lrmer:R26]
  isbd:P1138:  # has dependent title of title proper
    broad_match: [lrmer:E4A4, lrmer:R26]
  isbd:P1139:  # has dependent title designation of title proper
    broad_match: [lrmer:E4A4, lrmer:R26]
  isbd:P1117:  # has title of individual work by same author
    broad_match: lrmer:E4A4
  isbd:P1118:  # has title of individual work by different author
    broad_match: lrmer:E4A4
  isbd:C2025:  # Compound Title Of Parallel Title Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1005:  # has parallel title
    broad_match: lrmer:E4A4
  isbd:P1182:  # has common title of parallel title
    broad_match: [lrmer:E4A4, lrmer:R26]
    note: The table gives the identifier P1181 beside this element's name.
  isbd:P1183:  # has dependent title of parallel title
    broad_match: [lrmer:E4A4, lrmer:R26]
  isbd:P1184:  # has dependent title designation of parallel title
    broad_match: [lrmer:E4A4, lrmer:R26]
  isbd:P1006:  # has other title information
    broad_match: lrmer:E4A4
  isbd:P1140:  # has parallel other title information
    broad_match: lrmer:E4A4
  isbd:P1007:  # has statement of responsibility relating to title
    broad_match: lrmer:E4A4
  isbd:P1141:  # has parallel statement of responsibility relating to title
    broad_match: lrmer:E4A4

  # Area 2
  isbd:P1160:  # has edition area
    broad_match: lrmer:E4A4
  isbd:C2005:  # Edition Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1008:  # has edition statement
    broad_match: lrmer:E4A4
  isbd:P1009:  # has parallel edition statement
    broad_match: lrmer:E4A4
  isbd:P1010:  # has statement of responsibility relating to edition
    broad_match: lrmer:E4A4
  isbd:P1142:  # has parallel statement of responsibility relating to edition
    broad_match: lrmer:E4A4
  isbd:P1011:  # has additional edition statement
    broad_match: lrmer:E4A4
  isbd:P1143:  # has parallel additional edition statement
    broad_match: lrmer:E4A4
  isbd:P1059:  # has statement of responsibility relating to an additional edition statement
    broad_match: lrmer:E4A4
  isbd:P1058:  # has parallel statement of responsibility relating to an additional edition statement
    broad_match: lrmer:E4A4

  # Area 3
  isbd:P1161:  # has material or type of resource specific area
    broad_match: lrmer:E4A4
  isbd:C2006:  # Material Or Type Of Resource Specific Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1013:  # has mathematical data area
    broad_match: lrmer:E4A4
  isbd:C2012:  # Mathematical Data Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1047:  # has statement of scale
    exact_match: lrmer:E3A5
    broad_match: lrmer:E4A4
  isbd:P1048:  # has statement of projection
    broad_match: lrmer:E4A4
  isbd:C2017:  # Statement Of Coordinates And Equinox Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1050:  # has coordinates
    broad_match: lrmer:E4A4
  isbd:P1155:  # has longitude and latitude
    broad_match: lrmer:E4A4
  isbd:P1051:  # has right ascension and declination
    broad_match: lrmer:E4A4
  isbd:P1052:  # has equinox
    broad_match: lrmer:E4A4
  isbd:P1166:  # has music format statement area
    broad_match: lrmer:E4A4
  isbd:C2013:  # Music Format Statement Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1014:  # has music format statement
    broad_match: lrmer:E4A4
  isbd:P1119:  # has parallel music format statement
    broad_match: lrmer:E4A4
  isbd:P1015:  # has numbering area
    broad_match: lrmer:E4A4
  isbd:C2014:  # Numbering Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1156:  # has numeric designation
    broad_match: lrmer:E4A4
  isbd:P1157:  # has chronological designation
    broad_match: lrmer:E4A4
  isbd:P1116:  # has parallel numbering system
    broad_match: lrmer:E4A4
  isbd:P1120:  # has subsequent numbering system
    broad_match: lrmer:E4A4

  # Area 4
  isbd:P1162:  # has publication, production, distribution, etc area
    broad_match: lrmer:E4A4
  isbd:C2007:  # Publication, Production, Distribution, Etc Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:C2018:  # Place Of Publication, Production, Distribution Statement Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1016:  # has place of publication, production, distribution
    broad_match: lrmer:E4A4
  isbd:P1144:  # has addition to place of publication
    broad_match: lrmer:E4A4
    note: The table gives the identifier P1151 beside this element's name.
  isbd:P1145:  # has parallel place of publication, production, distribution
    broad_match: lrmer:E4A4
  isbd:P1151:  # has addition to parallel place of publication
    broad_match: lrmer:E4A4
  isbd:C2019:  # Name Of Publisher, Producer, Distributor Statement Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1017:  # has name of publisher, producer, distributor
    broad_match: lrmer:E4A4
  isbd:P1121:  # has parallel name of publisher, producer, distributor
    broad_match: lrmer:E4A4
  isbd:P1018:  # has date of publication, production, distribution
    broad_match: lrmer:E4A4
  isbd:C2020:  # Statement Of Printing Or Manufacture Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1019:  # has place of printing or manufacture
    broad_match: lrmer:E4A4
  isbd:P1020:  # has name of printer or manufacturer
    broad_match: lrmer:E4A4
  isbd:P1021:  # has date of printing or manufacture
    broad_match: lrmer:E4A4

  # Area 5
  isbd:P1163:  # has material description area
    broad_match: lrmer:E4A4
  isbd:C2008:  # Material Description Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:C2015:  # Specific Material Designation And Extent Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1053:  # has extent
    broad_match: lrmer:E4A2
  isbd:P1146:  # has specific material designation
    broad_match: lrmer:E4A1
  isbd:P1054:  # has pagination
    broad_match:
      - lrmer:E4A2
      - term: lrmer:E4A4
        note: Read with doubt. In the table's text it stands between the mappings of pagination and of playing time.
  isbd:P1055:  # has playing time
    broad_match: [lrmer:E3A2, lrmer:E4A4]
  isbd:C2016:  # Other Physical Details Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1056:  # has composition of material
    broad_match: lrmer:E4A1
  isbd:P1057:  # has presence of illustrations
    broad_match: [lrmer:E3A1, lrmer:R25]
  isbd:P1060:  # has presence of colour
    broad_match: lrmer:E3A1
  isbd:P1061:  # has reduction ratio
    broad_match: [lrmer:E4A4, lrmer:E4A1]
  isbd:P1062:  # has presence or absence of sound
    broad_match: [lrmer:E3A1, lrmer:R25]
  isbd:P1063:  # has frame alignment
    broad_match: lrmer:E4A1
  isbd:P1126:  # has process or method of reproduction of still image
    broad_match: [lrmer:E3A1, lrmer:E4A1]
  isbd:P1127:  # has playing speed
    broad_match:
      - lrmer:E4A4
      - term: lrmer:E4A1
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
  isbd:P1128:  # has recording method
    broad_match: [lrmer:E4A4, lrmer:E3A1]
    note: Read with doubt. The table's text lists six elements, P1128 to P1133, apart from their mappings, which are dealt out in order, two to each.
  isbd:P1129:  # has groove direction
    broad_match: [lrmer:E4A4, lrmer:E4A1]
    note: Read with doubt. The table's text lists six elements, P1128 to P1133, apart from their mappings, which are dealt out in order, two to each.
  isbd:P1130:  # has groove size
    broad_match: [lrmer:E4A4, lrmer:E4A1]
    note: Read with doubt. The table's text lists six elements, P1128 to P1133, apart from their mappings, which are dealt out in order, two to each.
  isbd:P1131:  # has number of tape tracks
    broad_match: [lrmer:E4A4, lrmer:E3A1]
    note: Read with doubt. The table's text lists six elements, P1128 to P1133, apart from their mappings, which are dealt out in order, two to each.
  isbd:P1132:  # has track configuration
    broad_match: [lrmer:E4A4, lrmer:E4A1]
    note: Read with doubt. The table's text lists six elements, P1128 to P1133, apart from their mappings, which are dealt out in order, two to each.
  isbd:P1133:  # has number of sound channels
    broad_match: [lrmer:E4A4, lrmer:E3A1]
    note: Read with doubt. The table's text lists six elements, P1128 to P1133, apart from their mappings, which are dealt out in order, two to each.
  isbd:P1134:  # has equalization
    broad_match: [lrmer:E4A4, lrmer:E3A1]
  isbd:P1135:  # has noise reduction
    broad_match: [lrmer:E4A4, lrmer:E3A1]
  isbd:P1024:  # has dimensions
    broad_match: lrmer:E4A2
  isbd:P1122:  # has bibliographic format of older monographic resource
    broad_match: lrmer:E4A1
  isbd:P1025:  # has accompanying material statement
    broad_match: [lrmer:R20, lrmer:R25, lrmer:R26]

  # Area 6
  isbd:P1164:  # has series and multipart monographic resource area
    broad_match: lrmer:E4A4
  isbd:C2009:  # Series And Multipart Monographic Resource Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1026:  # has title proper of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:C2022:  # Title Proper (Compound) Of Series Or Multipart Monographic Resource Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1147:  # has common title of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:P1148:  # has dependent title of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:P1149:  # has dependent title designation of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:C2024:  # Parallel Title (Compound) Of Series Or Multipart Monographic Resource Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1027:  # has parallel title of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:P1178:  # has parallel common title of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:P1179:  # has parallel dependent title of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:P1180:  # has parallel dependent title designation of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:P1028:  # has other title information of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:P1152:  # has parallel other title information of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:P1029:  # has statement of responsibility of series or multipart monographic resource
    broad_match: lrmer:E4A4
  isbd:P1153:  # has parallel statement of responsibility of series or multipart monographic resource
    broad_match: lrmer:E4A4
  isbd:P1030:  # has international standard number of series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R13]
  isbd:P1031:  # has numbering within series or multipart monographic resource
    broad_match: [lrmer:E4A4, lrmer:R18, lrmer:R25, lrmer:R26]

  # Area 7
  isbd:P1107:  # has note area
    exact_match: lrmer:E1A2
  isbd:C2010:  # Note Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1045:  # has note
    exact_match: lrmer:E1A2
    broad_match: lrmer:R1
  isbd:P1136:  # has note on content form and media type
    broad_match: [lrmer:E1A2, lrmer:E3A1, lrmer:E4A1]
  isbd:P1064:  # has note on bibliographic reference
    broad_match: [lrmer:E1A2, lrmer:R1, lrmer:R13]
  isbd:P1065:  # has note on frequency
    broad_match: lrmer:E1A2
  isbd:P1066:  # has note on system requirements
    broad_match: [lrmer:E1A2, lrmer:E4A5]
  isbd:P1067:  # has note on mode of access
    broad_match: [lrmer:E1A2, lrmer:E4A5]
  isbd:P1068:  # has note on title proper
    broad_match: lrmer:E1A2
  isbd:P1073:  # has note on nature, scope, form, purpose or language
    broad_match: [lrmer:E1A2, lrmer:E2A1, lrmer:E3A1, lrmer:E3A6]
  isbd:P1086:  # has note on parallel titles and parallel other title information
    broad_match: lrmer:E1A2
  isbd:P1087:  # has note on statement of responsibility
    broad_match: [lrmer:E1A2, lrmer:E4A4]
  isbd:P1037:  # has note on edition area and bibliographic history
    broad_match: lrmer:E1A2
  isbd:P1094:  # has note on change to edition
    broad_match: [lrmer:E1A2, lrmer:E4A4]
  isbd:P1095:  # has note on bibliographic history
    broad_match: lrmer:E1A2
  isbd:P1099:  # has note on relationship to other resources
    broad_match: [lrmer:E1A2, lrmer:R1]
  isbd:P1096:  # has note on translations
    broad_match: lrmer:E1A2
    narrow_match: lrmer:R24
  isbd:P1098:  # has note on reproduction
    broad_match: lrmer:E1A2
    narrow_match: [lrmer:R27, lrmer:R28]
  isbd:P1097:  # has note on different editions
    broad_match: [lrmer:E1A2, lrmer:R1]
  isbd:P1100:  # has note on supplements, inserts, etc.
    broad_match: [lrmer:E1A2, lrmer:R20]
  isbd:P1123:  # has note on supplement to or insert in
    broad_match: [lrmer:E1A2, lrmer:R18, lrmer:R20]
  isbd:P1124:  # has note on other relationships
    broad_match: [lrmer:E1A2, lrmer:R1]
    narrow_match:
      - lrmer:R19
      - lrmer:R21
      - lrmer:R22
      - term: lrmer:R23
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
  isbd:P1101:  # has note on relationship between continuing resources
    broad_match: lrmer:E1A2
    narrow_match: [lrmer:R18, lrmer:R19, lrmer:R22]
  isbd:P1038:  # has note on material type or resource specific type
    broad_match: [lrmer:E1A2, lrmer:E4A4]
    narrow_match: lrmer:E3A5
  isbd:P1039:  # has note on publication, production, distribution, etc.
    broad_match: [lrmer:E1A2, lrmer:E4A4]
    narrow_match:
      - lrmer:R7
      - term: lrmer:R8
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
      - term: lrmer:R9
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
      - term: lrmer:R33
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
      - term: lrmer:R35
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
  isbd:P1040:  # has note on material description
    broad_match: [lrmer:E1A2, lrmer:E4A4]
    narrow_match: [lrmer:E4A1, lrmer:E4A2, lrmer:R29]
  isbd:P1041:  # has note on series and multipart monographic resources
    broad_match: [lrmer:E1A2, lrmer:E4A4]
    narrow_match:
      - lrmer:R18
      - term: lrmer:R23
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
      - term: lrmer:R25
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
      - term: lrmer:R26
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
  isbd:P1042:  # has note on contents
    broad_match: [lrmer:E1A2, lrmer:E4A4]
    narrow_match: [lrmer:R12, lrmer:R18, lrmer:R23, lrmer:R25, lrmer:R26]
  isbd:P1079:  # has note on resource identifier and terms of availability
    broad_match: [lrmer:E1A2, lrmer:E4A4]
    narrow_match:
      - lrmer:E4A5
      - term: lrmer:R13
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
  isbd:P1078:  # has note on binding
    broad_match: [lrmer:E1A2, lrmer:E4A4]
  isbd:P1044:  # has note on basis of description
    broad_match: lrmer:E1A2
  isbd:P1090:  # has note providing a summary
    broad_match: lrmer:E1A2
    narrow_match: lrmer:R12
  isbd:P1091:  # has note on use or audience
    broad_match: lrmer:E1A2
    narrow_match: [lrmer:E3A3, lrmer:E4A3, lrmer:E3A4, lrmer:E4A6, lrmer:E5A2]
  isbd:P1092:  # has note on numbers
    broad_match:
      - lrmer:E1A2
      - term: lrmer:E4A4
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
    narrow_match:
      - term: lrmer:R13
        note: Read with doubt. It opens a page of the table with no element beside it, and is taken to continue the last row of the page before.
  isbd:P1046:  # has note on copy in hand
    broad_match: lrmer:E1A2
    narrow_match: [lrmer:R1, lrmer:R4, lrmer:R10, lrmer:R11, lrmer:R13, lrmer:R35]

  # Area 8
  isbd:P1165:  # has resource identifier and terms of availability area
    broad_match: lrmer:E4A4
    narrow_match: lrmer:R13
  isbd:C2011:  # Resource Identifier And Terms Of Availability Area Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1032:  # has resource identifier
    broad_match: [lrmer:E4A4, lrmer:R13]
  isbd:C2028:  # Resource Identifier Statement Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1154:  # has standard identifier
    broad_match: [lrmer:E4A4, lrmer:R13]
  isbd:P1077:  # has qualification to identifier
    broad_match: lrmer:E4A4
  isbd:P1076:  # has label name and catalogue number
    broad_match: [lrmer:E4A4, lrmer:R13]
  isbd:P1075:  # has fingerprint
    broad_match: [lrmer:E4A4, lrmer:R13]
  isbd:P1033:  # has key title
    broad_match: [lrmer:E4A4, lrmer:R13]
  isbd:P1034:  # has terms of availability
    exact_match: lrmer:E4A5
  isbd:C2027:  # Terms Of Availability Statement Encoding Scheme
    broad_match: lrmer:E1
  isbd:P1150:  # has qualification to terms of availability
    broad_match: lrmer:E4A5
