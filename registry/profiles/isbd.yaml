title: ISBD description
summary: What a complete ISBD record must have and what it may repeat, whether it is given element by element, as nested statements or as punctuated strings.
note: |
  IFLA's draft profile asks for every level of aggregation, from the area down. Here the finest elements
  are enough, as in Example 1a of the linked data guidelines, and so is the string of any statement that holds them.
  Each property stands for its unconstrained twin as well. The parts of each statement, and which of them
  repeat inside it, are on the pages of the encoding schemes, starting from [Resource](isbd:C2001).

  Two rules are looser than the draft's. The [publication area](isbd:P1162) may be repeated, as in
  section 5.1 of the guidelines, and with it the details of printing. Areas 0 to 2 may be given once in each
  language, as in Example 1b. One is stricter: a record has a single [title proper](isbd:P1004).
credit: Elements and cardinalities after the description set profile of the IFLA ISBD/XML Study Group (working draft, 2012). The notes are model-written.

shapes:
  Resource:
    note: Anything that a library describes. A record need not state its class.
    scheme: isbd:C2001
    classes:
      isbd:C2001: {obligation: recommended, note: The constrained properties imply it; the unconstrained ones do not.}
    properties:
      # Area 0
      isbd:P1158:
        repeatable: per language
        note: Every record has this area, either here or through its mandatory elements.
      isbd:P1185: {}
      isbd:P1001: {obligation: mandatory, vocabulary: isbdcf}
      isbd:P1002: {obligation: conditional, vocabulary: [isbdcqt, isbdcqm, isbdcqd, isbdcqss]}
      isbd:P1003: {obligation: mandatory, vocabulary: isbdmt}

      # Area 1
      isbd:P1159:
        repeatable: per language
        note: Every record has this area, either here or through its mandatory elements.
      isbd:P1170: {}
      isbd:P1004:
        obligation: mandatory
        or: [isbd:P1170, isbd:P1171, isbd:P1117, isbd:P1118]
        repeatable: false
        value: text
        note: A resource with no collective title gives the titles of its works instead.
      isbd:P1171: {}
      isbd:P1137: {value: text}
      isbd:P1139: {value: text}
      isbd:P1138: {value: text}
      isbd:P1117: {value: text}
      isbd:P1118: {value: text}
      isbd:P1172: {}
      isbd:P1005: {value: text}
      isbd:P1181: {}
      isbd:P1182: {value: text}
      isbd:P1184: {value: text}
      isbd:P1183: {value: text}
      isbd:P1006: {value: text}
      isbd:P1140: {value: text}
      isbd:P1007: {value: text}
      isbd:P1141: {value: text}

      # Area 2
      isbd:P1160: {repeatable: per language}
      isbd:P1008: {when: isbd:P1160, repeatable: false, value: text}
      isbd:P1009: {value: text}
      isbd:P1010: {value: text}
      isbd:P1142: {value: text}
      isbd:P1011: {value: text}
      isbd:P1143: {value: text}
      isbd:P1059: {value: text}
      isbd:P1058: {value: text}

      # Area 3
      isbd:P1161: {}
      isbd:P1013: {}
      isbd:P1047: {value: text}
      isbd:P1048: {value: text}
      isbd:P1049: {}
      isbd:P1050: {value: text}
      isbd:P1051: {value: text}
      isbd:P1155: {value: text}
      isbd:P1052: {value: text}
      isbd:P1166: {}
      isbd:P1014: {value: text}
      isbd:P1119: {value: text}
      isbd:P1015: {}
      isbd:P1156: {value: text}
      isbd:P1157: {value: text}
      isbd:P1116: {value: text}
      isbd:P1120: {value: text}

      # Area 4
      isbd:P1162:
        note: Every record has this area, either here or through its mandatory elements. Repeat it to keep each publisher with its own place and date.
      isbd:P1168: {}
      isbd:P1016: {obligation: mandatory, value: text, note: "If it is not known, give [S.l.]."}
      isbd:P1145: {value: text}
      isbd:P1144: {value: text}
      isbd:P1151: {value: text}
      isbd:P1169: {}
      isbd:P1017: {obligation: mandatory, value: text, note: "If it is not known, give [s.n.]."}
      isbd:P1121: {value: text}
      isbd:P1018: {obligation: mandatory, value: text, note: "If it is not known, give an estimate in square brackets."}
      isbd:P1167: {}
      isbd:P1019: {value: text}
      isbd:P1020: {value: text}
      isbd:P1021: {value: text}

      # Area 5
      isbd:P1163: {}
      isbd:P1022: {}
      isbd:P1053: {value: text}
      isbd:P1146: {value: text}
      isbd:P1054: {value: text}
      isbd:P1055: {value: text}
      isbd:P1023: {}
      isbd:P1056: {value: text}
      isbd:P1057: {value: text}
      isbd:P1060: {value: text}
      isbd:P1061: {value: text}
      isbd:P1062: {value: text}
      isbd:P1063: {value: text}
      isbd:P1126: {value: text}
      isbd:P1127: {value: text}
      isbd:P1128: {value: text}
      isbd:P1129: {value: text}
      isbd:P1130: {value: text}
      isbd:P1131: {value: text}
      isbd:P1132: {value: text}
      isbd:P1133: {value: text}
      isbd:P1134: {value: text}
      isbd:P1135: {value: text}
      isbd:P1024: {value: text}
      isbd:P1122: {value: text}
      isbd:P1025: {value: text}

      # Area 6
      isbd:P1164: {}
      isbd:P1173: {}
      isbd:P1026: {when: isbd:P1164, or: [isbd:P1173, isbd:P1186], value: text}
      isbd:P1186: {}
      isbd:P1147: {value: text}
      isbd:P1149: {value: text}
      isbd:P1148: {value: text}
      isbd:P1174: {}
      isbd:P1027: {value: text}
      isbd:P1177: {}
      isbd:P1178: {value: text}
      isbd:P1180: {value: text}
      isbd:P1179: {value: text}
      isbd:P1028: {value: text}
      isbd:P1152: {value: text}
      isbd:P1029: {value: text}
      isbd:P1153: {value: text}
      isbd:P1030: {value: text}
      isbd:P1031: {value: text}

      # Area 7
      isbd:P1107: {}
      isbd:P1045: {value: text}
      isbd:P1124: {value: text}
      isbd:P1037: {value: text}
      isbd:P1038: {value: text}
      isbd:P1039: {value: text}
      isbd:P1040: {value: text}
      isbd:P1041: {value: text}
      isbd:P1042: {value: text}
      isbd:P1044: {value: text}
      isbd:P1046: {value: text}
      isbd:P1064: {value: text}
      isbd:P1065: {value: text}
      isbd:P1066: {value: text}
      isbd:P1067: {value: text}
      isbd:P1068: {value: text}
      isbd:P1073: {value: text}
      isbd:P1078: {value: text}
      isbd:P1079: {value: text}
      isbd:P1086: {value: text}
      isbd:P1087: {value: text}
      isbd:P1090: {value: text}
      isbd:P1091: {value: text}
      isbd:P1092: {value: text}
      isbd:P1094: {value: text}
      isbd:P1095: {value: text}
      isbd:P1096: {value: text}
      isbd:P1097: {value: text}
      isbd:P1098: {value: text}
      isbd:P1099: {value: text}
      isbd:P1100: {value: text}
      isbd:P1101: {value: text}
      isbd:P1123: {value: text}
      isbd:P1136: {value: text}

      # Area 8
      isbd:P1165: {}
      isbd:P1125: {}
      isbd:P1032: {when: isbd:P1125, value: text}
      isbd:P1075: {value: text}
      isbd:P1076: {value: text}
      isbd:P1154: {value: text}
      isbd:P1077: {value: text}
      isbd:P1033: {value: text}
      isbd:P1093: {}
      isbd:P1034: {when: isbd:P1093, value: text}
      isbd:P1150: {value: text}
