# What each aggregated statement is made of, with ISBD's prescribed punctuation. docs/records.md explains the keys.
#
# The components are those of the description set profile of the IFLA ISBD/XML Study Group (working draft, 2012).
# Marks, order, obligation and repeatability follow the 2021 Update to the 2011 Consolidated Edition: A.3, and the
# lettered rules that open each area, cited here as "1 J". The groups and the examples are model-written.

C2001:
  keep_both: "."  # A.3.2.7
  space_between: ["... .", "… .", "... ,", "… ,", "- )"]  # A.3.2.7, A.3.2.8 b, and an example of 4.6.1
  components:
    - {element: P1158, required: true, per_language: true, repeat: " + ", translated: true}
    - {element: P1159, before: ". — ", required: true, per_language: true, repeat: ". "}
    - {element: P1160, before: ". — ", conditional: true, per_language: true}
    # Numbering comes after what concerns the content.
    - {element: P1161, before: ". — ", conditional: true, repeatable: true, order: [P1013, P1166]}
    - {element: P1162, before: ". — ", required: true, repeatable: true, repeat: " ; "}
    - {element: P1163, before: ". — ", repeatable: true, translated: true}
    - {element: P1164, before: ". — ", conditional: true, repeatable: true, repeat: " ", enclose: "()", enclose_each: true}
    - {element: P1107, before: ". — ", repeatable: true}
    - {element: P1165, before: ". — ", conditional: true, repeatable: true}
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
    # Several content forms may share a media type (0 F).
    - required: true
      repeatable: true
      repeat: ". "
      group:
        - {element: P1001, required: true, capital: true}
        - element: P1002
          before: " "
          enclose: "()"
          conditional: true
          repeatable: true
          repeat: " ; "
          order: ["isbdcqt:", "isbdcqm:", "isbdcqd:", "isbdcqss:"]  # As in 0.1.1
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
    - {element: P1007, before: " / ", conditional: true, repeatable: true, repeat: " ; ", shared: true}  # 1.4.5.11.1
    - {element: P1141, before: " = ", repeatable: true, parallel_to: P1007, whole_or_last: true}  # 1.4.5.10.2
  example:
    P1004: Middlemarch
    P1006: a study of provincial life
    P1007: [by George Eliot, edited by Rosemary Ashton]

P1170:
  components:
    - {element: P1004, required: true, otherwise: P1012}
    - {element: P1171, before: ". ", alternative: true}
    - element: P1117
      before: ". "
      alternative: true
      conditional: true
      repeatable: true
      repeat: " ; "
      interrupted_by: [P1172, P1006, P1140]  # 1.2.5.4, 1.3.4.5.1
    - {element: P1118, before: ". ", alternative: true, conditional: true, repeatable: true}
  example:
    P1117: [Northanger Abbey, Persuasion]

C2021:
  components:
    - {element: P1137, required: true}
    - before: ". "
      repeatable: true
      group:
        # Either may follow the other title information of the common title (1 J).
        - {element: P1139, interrupted_by: P1006}
        - {element: P1138, before: ", ", repeatable: true, repeat: ". ", interrupted_by: P1006}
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
        - {element: P1183, before: ", ", repeatable: true, repeat: ". "}
  example: {P1182: Journal officiel de l'Union européenne, P1184: L, P1183: Législation}

# Area 2

C2005:
  components:
    - {element: P1008, required: true}
    - {element: P1009, before: " = ", repeatable: true, parallel_to: P1008}
    - {element: P1010, before: " / ", conditional: true, repeatable: true, repeat: " ; "}
    - {element: P1142, before: " = ", repeatable: true, parallel_to: P1010}
    - before: ", "
      conditional: true
      repeatable: true
      group:
        - {element: P1011, conditional: true, repeatable: true}
        - {element: P1143, before: " = ", repeatable: true, parallel_to: P1011}
        - {element: P1059, before: " / ", conditional: true, repeatable: true, repeat: " ; "}
        - {element: P1058, before: " = ", repeatable: true, parallel_to: P1059}
  example: {P1008: 2nd ed., P1010: revised by Sir Ernest Gowers, P1011: reprinted with corrections}

# Area 3

C2006:
  components:
    - {element: P1013, conditional: true, repeatable: true}
    - {element: P1166, before: ". — ", alternative: true, conditional: true}
    - {element: P1015, before: ". — ", alternative: true, conditional: true, repeat: " ; "}
  example: {P1047: "Scale 1:250 000", P1156: No. 1, P1157: 1970}

C2012:
  components:
    # Each scale begins the area again.
    - {element: P1047, conditional: true, repeatable: true}
    - {element: P1048, before: " ; ", conditional: true}
    - {element: P1049, before: " ", enclose: "()", conditional: true, repeat: " ; "}
  example: {P1047: "Scale 1:50 000", P1048: Mercator proj., P1050: W 5°–W 4°/N 51°–N 50°}

C2017:
  components:
    - {element: P1050, conditional: true}
    # An epoch has no element, and may be given as a first value here (3.1.4.2).
    - {element: P1052, before: " ; ", repeat: ", "}
  example: {P1050: RA 16 h/Decl. -23°, P1052: equinox 1950}

C2013:
  components:
    - {element: P1014, conditional: true}
    - {element: P1119, before: " = ", repeatable: true, parallel_to: P1014}
  example: {P1014: Partitur, P1119: Score}

C2014:
  components:
    # The first issue and then the last (3.3 B). A third begins a new sequence (3.3 E).
    - before: " ; "
      conditional: true
      repeatable: true
      repeat: "-"
      open_end: "-"
      group:
        - {element: P1156, conditional: true}
        - {element: P1157, before: " ", enclose: "()", conditional: true, bare_if_first: true, for_each: true}
    - {element: P1116, before: " = ", conditional: true, repeatable: true, open_end: "-", shared: true}
    - {element: P1120, before: " ; ", conditional: true, repeatable: true, open_end: "-", shared: true}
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
    - {element: P1018, before: ", ", required: true, repeatable: true, shared: true}  # 4.3.2
    - {element: P1167, before: " ", enclose: "()", repeat: " ; ", shared: true}
  example:
    P1016: [Berlin, Boston]
    P1017: De Gruyter Saur
    P1018: cop. 2011

C2018:
  components:
    - {element: P1016, required: true, repeatable: true}
    - {element: P1145, before: " = ", repeatable: true, parallel_to: P1016}
    # A supplied addition, or an address, has its own brackets in place of the comma (4.1.9).
    - {element: P1144, before: ", ", repeatable: true, unless: {matches: '[(\[]', before: " "}}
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
        - {element: P1019, repeatable: true, repeat: " ; "}
        - {element: P1020, before: " : ", repeatable: true}
    - {element: P1021, before: ", ", shared: true}
  example: {P1019: Bungay, P1020: Clays, P1021: 1998}

# Area 5

C2008:
  components:
    # The components of a kit are named in succession, or each has an area of its own (5.1.2).
    - {element: P1022, repeat: ", "}
    - {element: P1023, before: " : ", repeat: ", "}
    # 5.3.2.1
    - before: " ; "
      repeat: ", "
      group:
        - P1122
        - {element: P1024, before: " ", enclose: "()", bare_if_first: true, repeat: ", "}
    - {element: P1025, before: " + ", repeatable: true, details: "()"}  # 5 D, 5 E
  example: {P1054: 320 p., P1057: ill., P1024: 24 cm, P1025: 1 map}

C2015:
  components:
    - P1146
    # A bare count of units goes in front of the designation (5.1.2), and subunits go after it (5.1.3).
    - element: P1053
      before: " "
      enclose: "()"
      bare_if_first: true
      repeat: ", "
      unless: {matches: '\d+$', insert_after: ^}
    - before: " "
      enclose: "()"
      bare_if_first: true
      repeat: ", "
      group:
        - P1054
        - {element: P1055, before: ", "}
  example: {P1146: 1 videodisc, P1055: 95 min}

C2016:
  # Release 1 gives this element no range.
  element: P1023
  components:
    - {element: P1056, repeatable: true, repeat: ", "}
    # Colour qualifies the illustrations: "col. ill.", "31 col. maps", "ill. (some col.)" (5.2.4.1).
    - before: ", "
      repeatable: true
      group:
        - {element: P1057, repeatable: true}
        - element: P1060
          before: " "
          repeat: ", "
          bare_if_first: true
          insert_after: '((\d+|all|chiefly) )?'
          unless: {matches: '\(|some ', enclose: "()"}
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
  example: {P1056: parchment, P1057: ill., P1060: col.}

# Area 6

C2009:
  components:
    - {element: P1173, required: true}
    - {element: P1174, before: " = ", repeatable: true, parallel_to: P1173}
    - {element: P1028, before: " : ", repeatable: true}
    - {element: P1152, before: " = ", repeatable: true, parallel_to: P1028}
    - {element: P1029, before: " / ", repeatable: true, repeat: " ; "}
    - {element: P1153, before: " = ", repeatable: true, parallel_to: P1029, whole_or_last: true}
    - {element: P1030, before: ", ", conditional: true}
    - {element: P1031, before: " ; ", conditional: true, repeatable: true, repeat: ", ", parallel_mark: " = "}  # 6.6.3, 6.6.4
  example: {P1026: IFLA series on bibliographic control, P1030: ISSN 1868-8438, P1031: v. 44}

P1173:
  components:
    - {element: P1026, required: true}
    - {element: P1186, before: ". ", alternative: true}
  example: {P1026: El libro universitario, P1148: Ensayo}

C2022:
  components:
    - {element: P1147, required: true}
    - before: ". "
      repeatable: true
      group:
        - P1149
        - {element: P1148, before: ", ", repeatable: true, repeat: ". "}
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
        - {element: P1179, before: ", ", repeatable: true, repeat: ". "}
  example: {P1178: Études et documents, P1180: Série A, P1179: Histoire}

# Area 7

C2010:
  components:
    # Release 1 makes every specific note but P1124 a sub-property of this one.
    # System requirements come first, and then the mode of access (7.0.3, 7.0.4).
    - {element: P1045, repeatable: true, repeat: ". — ", also: P1124, order: [P1066, P1067]}
  example:
    P1045: [Text in French, Includes index]

# Area 8

C2011:
  components:
    - {element: P1125, conditional: true}
    - {element: P1033, before: " = ", conditional: true}
    - {element: P1093, before: " : ", repeatable: true}
  example: {P1032: ISSN 0028-0836, P1033: Nature (London), P1034: GBP 10}

C2028:
  components:
    # A binding may be named where there is no identifier (8.1.3).
    - {element: P1032, conditional: true}
    - {element: P1077, before: " ", enclose: "()", repeatable: true, repeat: " ; "}
  example: {P1032: ISBN 978-0-14-143951-8, P1077: paperback}

C2027:
  components:
    - {element: P1034, required: true}
    - {element: P1150, before: " ", enclose: "()", repeatable: true, repeat: " ; "}
  example: {P1034: EUR 20, P1150: members only}
