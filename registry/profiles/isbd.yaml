title: ISBD description
summary: What a complete ISBD record must have and what it may repeat, whether it is given element by element, as nested statements or as punctuated strings.
note: |
  IFLA's draft profile asks for every level of aggregation, from the area down. Here the finest elements
  are enough, as in Example 1a of the linked data guidelines, and so is the string of any statement that holds them.
  Each property stands for its unconstrained twin as well.

  "If applicable" stands for the standard's "mandatory if available" and "mandatory if applicable". Only a person
  with the resource in hand can tell, so `validate` does not enforce it. The parts of a statement are marked in
  the same way when the statement cannot do without them.

  "Repeatable" is said here of the whole record. The pages of the encoding schemes, starting from
  [Resource](isbd:C2001), say what may repeat inside one statement. Areas 0 to 2 may be given once in each
  language, as in Example 1b of the guidelines.
credit: Obligation and repeatability after ISBD, 2021 Update to the 2011 Consolidated Edition (A.3.1 and the sections named in the notes). Elements after the description set profile of the IFLA ISBD/XML Study Group (working draft, 2012). The notes are model-written.

shapes:
  Resource:
    note: Anything that a library describes. A record need not state its class.
    scheme: isbd:C2001
    classes:
      isbd:C2001: {obligation: recommended, note: The constrained properties imply it; the unconstrained ones do not.}
    properties:
      # Area 0
      isbd:P1158:
        obligation: mandatory
        repeatable: per language
        note: Every record has this area, either here or through its mandatory elements.
      isbd:P1185: {obligation: mandatory, note: "Met by its parts."}
      isbd:P1001: {obligation: mandatory, vocabulary: isbdcf}
      isbd:P1002: {obligation: conditional, vocabulary: [isbdcqt, isbdcqm, isbdcqd, isbdcqss]}
      isbd:P1003: {obligation: mandatory, vocabulary: isbdmt}

      # Area 1
      isbd:P1159:
        obligation: mandatory
        repeatable: per language
        note: Every record has this area, either here or through its mandatory elements.
      isbd:P1170: {obligation: mandatory, note: "Met by its parts."}
      isbd:P1004:
        obligation: mandatory
        or: [isbd:P1170, isbd:P1171, isbd:P1117, isbd:P1118]
        repeatable: false
        value: text
        note: A resource with no collective title gives the titles of its works instead. One with no title at all is given a devised one (1.1.4.5).
      isbd:P1171: {}
      isbd:P1137: {obligation: conditional, value: text, note: "In a title with a dependent part."}
      isbd:P1139: {value: text}
      isbd:P1138: {value: text}
      isbd:P1117: {obligation: conditional, value: text}
      isbd:P1118: {obligation: conditional, value: text}
      isbd:P1172: {}
      isbd:P1005: {value: text}
      isbd:P1181: {}
      isbd:P1182: {obligation: conditional, value: text, note: "In a parallel title with a dependent part."}
      isbd:P1184: {value: text}
      isbd:P1183: {value: text}
      isbd:P1006: {value: text}
      isbd:P1140: {value: text}
      isbd:P1007: {obligation: conditional, value: text, note: "Only those with principal responsibility must be named (1.4.1)."}
      isbd:P1141: {value: text}

      # Area 2
      isbd:P1160: {obligation: conditional, repeatable: per language}
      isbd:P1008: {when: isbd:P1160, repeatable: false, value: text}
      isbd:P1009: {value: text}
      isbd:P1010: {obligation: conditional, value: text}
      isbd:P1142: {value: text}
      isbd:P1011: {obligation: conditional, value: text}
      isbd:P1143: {value: text}
      isbd:P1059: {obligation: conditional, value: text}
      isbd:P1058: {value: text}

      # Area 3
      isbd:P1161: {obligation: conditional}
      isbd:P1013: {obligation: conditional}
      isbd:P1047: {obligation: conditional, value: text}
      isbd:P1048: {obligation: conditional, value: text, note: "Required if available by 3.1.2, although the outline in A.3.1 does not mark it."}
      isbd:P1049: {obligation: conditional}
      isbd:P1050: {obligation: conditional, value: text}
      isbd:P1051: {obligation: conditional, value: text}
      isbd:P1155: {obligation: conditional, value: text}
      isbd:P1052: {value: text}
      isbd:P1166: {obligation: conditional}
      isbd:P1014: {obligation: conditional, value: text}
      isbd:P1119: {value: text}
      isbd:P1015: {obligation: conditional}
      isbd:P1156: {obligation: conditional, value: text}
      isbd:P1157: {obligation: conditional, value: text}
      isbd:P1116: {obligation: conditional, value: text, note: "A second system of numbering must be given (3.3.6); the same numbering in another language need not (3.3.5)."}
      isbd:P1120: {obligation: conditional, value: text}

      # Area 4
      isbd:P1162:
        obligation: mandatory
        note: Every record has this area, either here or through its mandatory elements. Repeat it to keep each publisher with its own place and date.
      isbd:P1168: {obligation: mandatory, note: "Met by its parts."}
      isbd:P1016: {obligation: mandatory, value: text, note: "If it is not known, give [S.l.] (4.1.14)."}
      isbd:P1145: {value: text}
      isbd:P1144: {value: text}
      isbd:P1151: {value: text}
      isbd:P1169: {obligation: mandatory, note: "Met by its parts."}
      isbd:P1017: {obligation: mandatory, value: text, note: "If it is not known, give [s.n.] (4.2.12). The standard exempts most manuscripts, which this profile cannot tell apart."}
      isbd:P1121: {value: text}
      isbd:P1018: {obligation: mandatory, value: text, note: "If it is not known, give an estimate in square brackets (4.3.8)."}
      isbd:P1167: {}
      isbd:P1019: {value: text, note: "Needed when neither the place of publication nor the publisher is known (4.4.1)."}
      isbd:P1020: {value: text, note: "Needed when neither the place of publication nor the publisher is known (4.5.1)."}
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
      isbd:P1025: {note: "Text, or a node with the item's name as rdf:value and its own extent and dimensions (5.4.2)."}

      # Area 6
      isbd:P1164: {obligation: conditional}
      isbd:P1173: {obligation: conditional}
      isbd:P1026: {when: isbd:P1164, or: [isbd:P1173, isbd:P1186], value: text}
      isbd:P1186: {}
      isbd:P1147: {obligation: conditional, value: text, note: "In a series title with a dependent part."}
      isbd:P1149: {value: text}
      isbd:P1148: {value: text}
      isbd:P1174: {}
      isbd:P1027: {value: text}
      isbd:P1177: {}
      isbd:P1178: {obligation: conditional, value: text, note: "In a parallel series title with a dependent part."}
      isbd:P1180: {value: text}
      isbd:P1179: {value: text}
      isbd:P1028: {value: text}
      isbd:P1152: {value: text}
      isbd:P1029: {value: text, note: "Needed when the series title is generic (6.4.1)."}
      isbd:P1153: {value: text}
      isbd:P1030: {obligation: conditional, value: text}
      isbd:P1031: {obligation: conditional, value: text}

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
      isbd:P1044: {obligation: conditional, value: text, note: "When the first issue or part was not seen, and for an online resource (7.9)."}
      isbd:P1046: {value: text}
      isbd:P1064: {obligation: conditional, value: text, note: "For older books and manuscripts (7.11.2)."}
      isbd:P1065: {obligation: conditional, value: text, note: "Unless Area 1 states the frequency (7.0.2)."}
      isbd:P1066: {obligation: conditional, value: text, note: "For an electronic resource on a carrier (7.0.3)."}
      isbd:P1067: {obligation: conditional, value: text, note: "For an online resource (7.0.4)."}
      isbd:P1068: {obligation: conditional, value: text, note: "For a title from an unusual source, and for every electronic resource (7.1.1.1)."}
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
      isbd:P1096: {obligation: conditional, value: text, note: "For a known translation (7.2.4.1)."}
      isbd:P1097: {obligation: conditional, value: text, note: "For editions that appear at the same time (7.2.4.3)."}
      isbd:P1098: {obligation: conditional, value: text, note: "For an exact reproduction (7.2.4.2)."}
      isbd:P1099: {value: text}
      isbd:P1100: {value: text}
      isbd:P1101: {obligation: conditional, value: text, note: "For a continuation, merger, split or absorption (7.2.4.7)."}
      isbd:P1123: {obligation: conditional, value: text, note: "For a supplement or insert (7.2.4.5)."}
      isbd:P1136: {value: text}

      # Area 8
      isbd:P1165: {obligation: conditional}
      isbd:P1125: {obligation: conditional}
      isbd:P1032: {obligation: conditional, value: text}
      isbd:P1075: {value: text}
      isbd:P1076: {obligation: conditional, value: text, note: "For a commercial recording (8.1.4.1)."}
      isbd:P1154: {obligation: conditional, value: text, note: "As for any resource identifier (8.1)."}
      isbd:P1077: {value: text}
      isbd:P1033: {obligation: conditional, value: text}
      isbd:P1093: {}
      isbd:P1034: {when: isbd:P1093, value: text}
      isbd:P1150: {value: text}
