# What each aggregated statement is made of, with ISBD's prescribed punctuation. docs/records.md explains the keys.
#
# Components, `required` and `repeatable` follow the description set profile of the IFLA ISBD/XML Study Group
# (working draft, 2012), except where a comment says otherwise. The groups and the examples are model-written.

C2001:
  components:
    - {element: P1158, required: true, repeat: " + ", translated: true}
    - {element: P1159, before: ". — ", required: true, repeat: ". "}
    - {element: P1160, before: ". — "}
    - {element: P1161, before: ". — ", repeatable: true}
    - {element: P1162, before: ". — ", required: true, repeat: " ; "}
    - {element: P1163, before: ". — ", repeatable: true, translated: true}
    - {element: P1164, before: ". — ", repeatable: true, repeat: " ", enclose: "()", enclose_each: true}
    - {element: P1107, before: ". — ", repeatable: true}
    - {element: P1165, before: ". — ", repeatable: true}
  example:
    P1001: isbdcf:T1009
    P1002: isbdcqss:T1005
    P1003: isbdmt:T1010
    P1004: The elements of style
    P1007: by William Strunk, Jr.
    P1008: 3rd ed.
    P1016: New York
    P1017: Macmillan
    P1018: 1979
    P1054: xvii, 85 p.
    P1024: 21 cm

# Area 0

C2003:
  components:
    - {element: P1185, required: true, repeatable: true, repeat: " + "}
  example:
    P1001: [isbdcf:T1009, isbdcf:T1008]
    P1002: [isbdcqss:T1005, isbdcqss:T1001]
    P1003: [isbdmt:T1010, isbdmt:T1001]

C2026:
  components:
    # The draft has one content form; ISBD lets several share a media type.
    - required: true
      repeatable: true
      repeat: ". "
      group:
        - {element: P1001, required: true, capital: true}
        - element: P1002
          before: " "
          enclose: "()"
          repeatable: true
          repeat: " ; "
          # Where a qualifier has two labels, the feminine one follows a feminine content form.
          agreement:
            es: {ending: a, after: [isbdcf:T1002, isbdcf:T1004, isbdcf:T1008, isbdcf:T1010, isbdcf:T1011]}
            fr: {ending: e, after: [isbdcf:T1001, isbdcf:T1002, isbdcf:T1004, isbdcf:T1008, isbdcf:T1011]}
            hr: {ending: a, after: [isbdcf:T1002, isbdcf:T1004, isbdcf:T1008]}
    - {element: P1003, before: " : ", required: true}
  example:
    P1001: isbdcf:T1004
    P1002: [isbdcqt:T1002, isbdcqss:T1005]
    P1003: isbdmt:T1010

# Area 1

C2004:
  components:
    - {element: P1170, required: true, repeatable: true, heading: true}
    - {element: P1172, before: " = ", repeatable: true, parallel_to: P1170}
    - {element: P1006, before: " : ", repeatable: true}
    - {element: P1140, before: " = ", repeatable: true, parallel_to: P1006}
    - {element: P1007, before: " / ", repeatable: true, repeat: " ; "}
    - {element: P1141, before: " = ", repeatable: true, parallel_to: P1007}
  example:
    P1004: Middlemarch
    P1006: a study of provincial life
    P1007: [by George Eliot, edited by Rosemary Ashton]

P1170:
  components:
    - {element: P1004, otherwise: P1012}
    - {element: P1171, before: ". ", alternative: true}
    # The draft has one of each; a resource with no collective title has at least two.
    - {element: P1117, before: ". ", alternative: true, repeatable: true, repeat: " ; "}
    - {element: P1118, before: ". ", alternative: true, repeatable: true}
  example:
    P1117: [Northanger Abbey, Persuasion]

C2021:
  components:
    - {element: P1137, required: true}
    # The draft requires a designation, here and in Area 6; ISBD does not.
    - before: ". "
      repeatable: true
      group:
        - P1139
        - {element: P1138, before: ", ", repeat: ". "}
  example: {P1137: Physical review, P1139: D, P1138: Particles and fields}

P1172:
  components:
    - {element: P1005, repeatable: true}
    - {element: P1181, before: ". ", alternative: true, repeatable: true}
  example:
    P1005: [Annuaire statistique, Statistisches Jahrbuch]

C2025:
  components:
    - {element: P1182, required: true}
    - before: ". "
      repeatable: true
      group:
        - P1184
        - {element: P1183, before: ", ", repeat: ". "}
  example: {P1182: Journal officiel de l'Union européenne, P1184: L, P1183: Législation}

# Area 2

C2005:
  components:
    - {element: P1008, required: true}
    - {element: P1009, before: " = ", repeatable: true, parallel_to: P1008}
    - {element: P1010, before: " / ", repeatable: true, repeat: " ; "}
    - {element: P1142, before: " = ", repeatable: true, parallel_to: P1010}
    - before: ", "
      repeatable: true
      group:
        - {element: P1011, repeatable: true}
        - {element: P1143, before: " = ", repeatable: true, parallel_to: P1011}
        - {element: P1059, before: " / ", repeatable: true, repeat: " ; "}
        - {element: P1058, before: " = ", repeatable: true, parallel_to: P1059}
  example: {P1008: 2nd ed., P1010: revised by Sir Ernest Gowers, P1011: reprinted with corrections}

# Area 3

C2006:
  components:
    - P1013
    - {element: P1166, before: ". — ", alternative: true}
    - {element: P1015, before: ". — ", alternative: true}
  example: {P1047: "Scale 1:250 000", P1156: No. 1-}

C2012:
  components:
    - P1047
    - {element: P1048, before: " ; "}
    - {element: P1049, before: " ", enclose: "()", repeat: " ; "}
  example: {P1047: "Scale 1:50 000", P1048: Mercator proj., P1050: W 5°-W 4°/N 51°-N 50°}

C2017:
  components:
    - P1050
    - {element: P1052, before: " ; "}
  example: {P1050: RA 16 h/Decl. -23°, P1052: eq. 1950}

C2013:
  components:
    - P1014
    - {element: P1119, before: " = ", repeatable: true, parallel_to: P1014}
  example: {P1014: Partitur, P1119: Score}

C2014:
  components:
    # The first issue, and then the last.
    - repeatable: true
      repeat: "-"
      group:
        - P1156
        - {element: P1157, before: " ", enclose: "()", bare_if_first: true, repeat: "-"}
    - {element: P1116, before: " = ", repeatable: true}
    - {element: P1120, before: " ; "}
  example:
    P1156: ["Vol. 1, no. 1", "vol. 9, no. 4"]
    P1157: [Jan. 1990, Oct. 1998]

# Area 4

C2007:
  components:
    - required: true
      repeatable: true
      repeat: " ; "
      group:
        - {element: P1168, required: true, repeatable: true, repeat: " ; "}
        - {element: P1169, before: " : ", required: true, repeatable: true}
    - {element: P1018, before: ", ", required: true, repeatable: true}
    - {element: P1167, before: " ", enclose: "()", repeat: " ; "}
  example:
    P1016: [Berlin, Boston]
    P1017: De Gruyter Saur
    P1018: cop. 2011

C2018:
  components:
    - {element: P1016, required: true, repeatable: true}
    - {element: P1145, before: " = ", repeatable: true, parallel_to: P1016}
    - {element: P1144, before: " ", enclose: "[]", repeatable: true, repeat: ", "}
    - {element: P1151, before: " = ", repeatable: true, parallel_to: P1144}
  example: {P1016: Bruxelles, P1144: Belgique, P1145: Brussel, P1151: België}

C2019:
  components:
    - {element: P1017, required: true, repeatable: true}
    - {element: P1121, before: " = ", repeatable: true, parallel_to: P1017}
  example: {P1017: Council of Europe, P1121: Conseil de l'Europe}

C2020:
  components:
    - repeatable: true
      repeat: " ; "
      group:
        - {element: P1019, repeat: " ; "}
        - {element: P1020, before: " : "}
    - {element: P1021, before: ", "}
  example: {P1019: Bungay, P1020: Clays, P1021: 1998}

# Area 5

C2008:
  components:
    - P1022
    - {element: P1023, before: " : ", repeat: ", "}
    - before: " ; "
      repeat: ", "
      group:
        - P1024
        - {element: P1122, before: " ", enclose: "()", bare_if_first: true, repeat: ", "}
    - {element: P1025, before: " + "}
  example: {P1054: 320 p., P1057: ill., P1024: 24 cm, P1025: 1 map}

C2015:
  components:
    - P1053
    - {element: P1146, before: " ", repeat: ", "}
    - before: " "
      enclose: "()"
      bare_if_first: true
      repeat: ", "
      group:
        - P1054
        - {element: P1055, before: ", "}
  example: {P1053: 1, P1146: videodisc, P1055: 95 min}

C2016:
  # Release 1 gives this element no range.
  element: P1023
  components:
    - {element: P1056, repeat: ", "}
    - {element: P1057, before: ", "}
    - {element: P1060, before: ", "}
    - {element: P1061, before: ", "}
    - {element: P1062, before: ", "}
    - {element: P1063, before: ", "}
    - {element: P1126, before: ", "}
    - {element: P1127, before: ", "}
    - {element: P1128, before: ", "}
    - {element: P1129, before: ", "}
    - {element: P1130, before: ", "}
    - {element: P1131, before: ", "}
    - {element: P1132, before: ", "}
    - {element: P1133, before: ", "}
    - {element: P1134, before: ", "}
    - {element: P1135, before: ", "}
  example: {P1056: vinyl, P1127: 33 1/3 rpm, P1133: stereo}

# Area 6

C2009:
  components:
    - {element: P1173, required: true}
    - {element: P1174, before: " = ", repeatable: true, parallel_to: P1173}
    - {element: P1028, before: " : "}
    - {element: P1152, before: " = ", repeatable: true, parallel_to: P1028}
    - {element: P1029, before: " / ", repeatable: true, repeat: " ; "}
    - {element: P1153, before: " = ", repeatable: true, parallel_to: P1029}
    - {element: P1030, before: ", "}
    - {element: P1031, before: " ; ", repeat: ", "}
  example: {P1026: IFLA series on bibliographic control, P1030: ISSN 1868-8438, P1031: v. 44}

P1173:
  components:
    - P1026
    - {element: P1186, before: ". ", alternative: true}
  example: {P1026: El libro universitario, P1148: Ensayo}

C2022:
  components:
    - {element: P1147, required: true}
    - before: ". "
      repeatable: true
      group:
        - P1149
        - {element: P1148, before: ", ", repeat: ". "}
  example: {P1147: NATO ASI series, P1149: Series B, P1148: Physics}

P1174:
  components:
    - {element: P1027, repeatable: true}
    - {element: P1177, before: ". ", alternative: true, repeatable: true}
  example:
    P1027: [Série des traités européens, Sammlung europäischer Verträge]

C2024:
  components:
    - {element: P1178, required: true}
    - before: ". "
      repeatable: true
      group:
        - P1180
        - {element: P1179, before: ", ", repeat: ". "}
  example: {P1178: Études et documents, P1180: Série A, P1179: Histoire}

# Area 7

C2010:
  components:
    # Release 1 makes every specific note but P1124 a sub-property of this one.
    - {element: P1045, repeatable: true, repeat: ". — ", also: P1124}
  example:
    P1045: [Text in French., Includes index]

# Area 8

C2011:
  components:
    - {element: P1125, repeatable: true}
    - {element: P1033, before: " = "}
    - {element: P1093, before: " : ", repeatable: true}
  example: {P1032: ISSN 0028-0836, P1033: Nature (London), P1034: GBP 10}

C2028:
  components:
    - {element: P1032, required: true}
    - {element: P1077, before: " ", enclose: "()", repeat: " ; "}
  example: {P1032: ISBN 978-0-14-143951-8, P1077: paperback}

C2027:
  components:
    - {element: P1034, required: true}
    - {element: P1150, before: " ", enclose: "()", repeat: " ; "}
  example: {P1034: EUR 20, P1150: members only}
