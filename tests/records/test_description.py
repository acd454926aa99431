"""Expected strings follow the punctuation patterns of the ISBD consolidated edition."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from termpress import InputError
from termpress.records.description import worked_example
from termpress.records.marks import as_text
from termpress.records.scheme_tree import SchemeTree
from tests.records.reader import ISBD, Reader

WORKED_EXAMPLES = {
    "C2001": "Text (visual) : unmediated. — The elements of style / by William Strunk, Jr.. — 3rd ed.. — "
    "New York : Macmillan, 1979. — xvii, 85 p. ; 21 cm",
    "C2003": "Text (visual) : unmediated + Spoken word (aural) : audio",
    "C2026": "Music (notated ; visual) : unmediated",
    "C2004": "Middlemarch : a study of provincial life / by George Eliot ; edited by Rosemary Ashton",
    "P1170": "Northanger Abbey ; Persuasion",
    "C2021": "Physical review. D, Particles and fields",
    "P1172": "Annuaire statistique = Statistisches Jahrbuch",
    "C2025": "Journal officiel de l'Union européenne. L, Législation",
    "C2005": "2nd ed. / revised by Sir Ernest Gowers, reprinted with corrections",
    "C2006": "Scale 1:250 000. — No. 1 (1970)-",
    "C2012": "Scale 1:50 000 ; Mercator proj. (W 5°–W 4°/N 51°–N 50°)",
    "C2017": "RA 16 h/Decl. -23° ; equinox 1950",
    "C2013": "Partitur = Score",
    "C2014": "Vol. 1, no. 1 (Jan. 1990)-vol. 9, no. 4 (Oct. 1998)",
    "C2007": "Berlin ; Boston : De Gruyter Saur, cop. 2011",
    "C2018": "Bruxelles, Belgique = Brussel, België",
    "C2019": "Council of Europe = Conseil de l'Europe",
    "C2020": "Bungay : Clays, 1998",
    "C2008": "320 p. : ill. ; 24 cm + 1 map",
    "C2015": "1 videodisc (95 min)",
    "C2016": "parchment, col. ill.",
    "C2009": "IFLA series on bibliographic control, ISSN 1868-8438 ; v. 44",
    "P1173": "El libro universitario. Ensayo",
    "C2022": "NATO ASI series. Series B, Physics",
    "P1174": "Série des traités européens = Sammlung europäischer Verträge",
    "C2024": "Études et documents. Série A, Histoire",
    "C2010": "Text in French. — Includes index",
    "C2011": "ISSN 0028-0836 = Nature (London) : GBP 10",
    "C2028": "ISBN 978-0-14-143951-8 (paperback)",
    "C2027": "EUR 20 (members only)",
}

# Each line is a record, as elements and values in the order of its file, and the one area that it gives.
# After "=?" the area rests on that order, which RDF does not keep, so there is a warning.
FLAT = """
1004 T | 1005 PT | 1007 A                                 => T = PT / A
1004 T | 1005 PT | 1006 sub                               => T = PT : sub
1004 T | 1005 PT | 1006 sub | 1140 psub | 1007 A          => T : sub = PT : psub / A
1004 T | 1005 PT | 1007 A | 1141 PA                       => T / A = PT / PA
1004 T | 1005 PT | 1006 sub | 1007 A | 1140 psub | 1141 PA => T : sub / A = PT : psub / PA
1004 T | 1006 sub | 1140 psub | 1007 A | 1141 PA          => T : sub / A = psub / PA
1004 T | 1007 A | 1007 B | 1141 PA | 1141 PB              => T / A ; B = PA ; PB
1004 T | 1006 s | 1005 F | 1140 fs | 1005 G | 1140 gs     =? T : s = F : fs = G : gs
1004 T | 1005 F | 1005 G | 1006 s | 1140 fs | 1140 gs     =? T : s = F : fs = G : gs
1007 B | 1007 A | 1006 z | 1006 a | 1004 T                => T : z : a / B ; A
1117 One | 1117 Two | 1007 A                              => One ; Two / A
1118 One | 1007 A | 1118 Two | 1007 B                     =? One / A. Two / B
1118 One | 1118 Two | 1007 A | 1007 B                     =? One / A. Two / B
1137 Acta | 1138 Physics                                  => Acta. Physics
1137 Acta | 1139 A | 1138 Physics | 1139 2 | 1138 Optics  =? Acta. A, Physics. 2, Optics
1137 Acta | 1139 A | 1182 Annals | 1184 B                 => Acta. A = Annals. B
1004 Acta. Physics | 1137 Acta | 1138 Physics             => Acta. Physics
1004 Acta | 1137 Acta | 1138 Physics                      => Acta. Physics
1137 Phys. rev. | 1138 Optics                             => Phys. rev.. Optics
1012 T | 1007 A                                           => T / A
1007 A                                                    => A
1008 2nd ed. | 1009 2e éd. | 1010 by A                    => 2nd ed. = 2e éd. / by A
1008 2nd ed. | 1009 2e éd. | 1010 by A | 1142 par A       => 2nd ed. / by A = 2e éd. / par A
1008 2nd ed. | 1011 repr. | 1059 with B | 1011 3rd impr.  =? 2nd ed., repr. / with B, 3rd impr.
1047 1:25000 | 1047 1:5000                                => 1:25000. — 1:5000
1047 Scale varies | 1051 RA 16 h | 1052 eq. 1950          => Scale varies (RA 16 h ; eq. 1950)
1156 Vol. 1- | 1157 1990-                                 => Vol. 1 (1990)-
1156 Vol. 1- | 1157 1990 | 1156 vol. 9 | 1157 1998        =? Vol. 1 (1990)-vol. 9 (1998)
1157 1990 | 1157 1998                                     => 1990-1998
1156 Vol. 1- | 1116 Bd. 1- | 1120 n.s., vol. 1-           => Vol. 1- = Bd. 1- ; n.s., vol. 1-
1016 P | 1017 N | 1016 Q | 1017 M | 1018 1995             =? P : N ; Q : M, 1995
1017 N | 1016 P | 1017 M | 1016 Q | 1018 1995             =? P : N ; Q : M, 1995
1016 P | 1016 Q | 1017 N | 1016 R | 1017 M                =? P ; Q : N ; R : M
1016 P | 1017 N | 1017 M | 1018 1995                      => P : N : M, 1995
1018 1995 | 1016 P | 1017 N | 1016 Q                      => P ; Q : N, 1995
1016 P | 1017 N | 1018 1990 | 1016 Q | 1017 M | 1018 1995 =? P : N, 1990 ; Q : M, 1995
1016 Cambridge | 1144 Mass. | 1016 London | 1017 MIT      =? Cambridge, Mass. ; London : MIT
1016 Cambridge | 1144 [Mass.]                             => Cambridge [Mass.]
1016 Bern | 1145 Berne | 1017 Kanzlei | 1018 1974         => Bern = Berne : Kanzlei, 1974
1017 N | 1018 1995                                        => N, 1995
1016 P | 1018 1995                                        => P, 1995
1016 Madrid : | 1017 Espasa, | 1018 2012                  => Madrid : Espasa, 2012
1018 1995 | 1020 Clays | 1021 1998                        => 1995 (Clays, 1998)
1016 P | 1019 X | 1020 A | 1019 Y | 1020 B                =? P (X : A ; Y : B)
1146 1 score | 1054 48 p. | 1024 31 cm                    => 1 score (48 p.) ; 31 cm
1053 1 score | 1146 score                                 => 1 score
1022 96 p. | 1023 ill. | 1025 1 CD | 1025 1 map           => 96 p. : ill. + 1 CD + 1 map
1022 96 p. | 1024 23 cm | 1122 8°                         => 96 p. ; 8° (23 cm)
1022 96 p. | 1122 8°                                      => 96 p. ; 8°
1022 96 p. | 1024 23 cm | 1022 1 disc | 1024 12 cm        =? 96 p. ; 23 cm. — 1 disc ; 12 cm
1026 A | 1031 1 | 1026 B | 1031 2                         =? (A ; 1) (B ; 2)
1026 A | 1026 B | 1031 1 | 1031 2                         =? (A ; 1) (B ; 2)
1026 A | 1031 1 | 1026 B                                  =? (A ; 1) (B)
1026 A | 1027 PA | 1028 s | 1029 by X | 1030 ISSN 1 | 1031 2 => (A = PA : s / by X, ISSN 1 ; 2)
1026 A | 1148 Sub | 1031 1 | 1026 B | 1031 2              =? (A. Sub ; 1) (B ; 2)
1164 (A ; 1) | 1164 B (new series)                        => (A ; 1) (B (new series))
1042 Index. | 1124 Issued with X | 1045 Why? | 1090 Plot  => Index.. — Issued with X. — Why?. — Plot
1154 ISBN 1 | 1077 hbk | 1034 £9 | 1154 ISBN 2 | 1034 £5  =? ISBN 1 (hbk) : £9. — ISBN 2 : £5
1154 ISBN 1 | 1154 ISBN 2 | 1077 hbk | 1077 pbk           =? ISBN 1 (hbk). — ISBN 2 (pbk)
1034 Free                                                 => Free
1162 P : N, 1995 | 1016 P | 1017 N | 1018 1995            => P : N, 1995
1162 P : N | 1018 1995 | 1019 X                           => P : N, 1995 (X)
1162 Bern | 1145 Berne                                    => Bern = Berne
1162 P | 1017 N                                           => P : N
1162 P : N ; Q : M | 1016 P | 1016 Q | 1017 N | 1017 M | 1018 1995 => P : N ; Q : M, 1995
1168 P ; Q | 1016 P | 1016 Q | 1017 N                     => P ; Q : N
1168 New York | 1016 York | 1017 N                        => New York ; York : N
1159 T / by A | 1004 T | 1007 A                           => T / by A
1159 T / A | 1004 T | 1006 sub | 1007 A                   => T : sub / A
1164 Studies in art | 1026 Studies | 1031 2               => (Studies in art) (Studies ; 2)
1107 One. — Two | 1045 Two | 1045 Three                   => One. — Two. — Three
1032 ISBN 1 | 1154 ISBN 1                                 => ISBN 1
"""


def flat_cases():
    for line in FLAT.strip().splitlines():
        values, sign, expected = re.split(r" (=[>?]) ", line)
        elements = [value.strip().split(" ", 1) for value in values.split("|")]
        yield pytest.param(elements, expected, {"guessed-place"} if sign == "=?" else set(), id=expected)


@pytest.mark.parametrize("identifier", WORKED_EXAMPLES)
def test_each_scheme_punctuates_its_example(isbd_registry, identifier):
    (scheme,) = (s for s in isbd_registry.schemes if s.iri == f"{ISBD}elements/{identifier}")
    assert as_text(worked_example(SchemeTree(isbd_registry), scheme, "en")) == WORKED_EXAMPLES[identifier]


def test_every_ses_class_has_a_scheme_and_a_test(isbd_registry):
    classes = {identifier for identifier in isbd_registry["isbd"].terms if identifier.startswith("C")}
    assert classes - {"C2002"} <= set(WORKED_EXAMPLES)


@pytest.mark.parametrize("prefix", [":", "u:"])
@pytest.mark.parametrize(("values", "expected", "codes"), list(flat_cases()))
def test_flat_elements_are_punctuated(reader, prefix, values, expected, codes):
    description = reader.description("ex:1 " + " ; ".join(f'{prefix}P{n} "{t}"' for n, t in values) + " .")
    assert [area.text for area in description.areas] == [expected]
    assert {warning.code for warning in description.warnings} == codes


@pytest.mark.parametrize(
    ("turtle", "expected"),
    [
        (
            ':P1162 [u:P1018 "1990"; u:P1017 "N"; u:P1016 "P"], [u:P1016 "Q"; u:P1017 "M"; u:P1018 "1995"]',
            ["P : N, 1990 ; Q : M, 1995"],
        ),
        (
            ':P1162 [u:P1168 [u:P1016 "P", "Q"]; u:P1169 [u:P1017 "N"; u:P1121 "PN"]; u:P1018 "1995"]',
            ["P ; Q : N = PN, 1995"],
        ),
        (':P1018 "1995"; :P1162 [u:P1016 "P"; u:P1017 "N"], [u:P1016 "Q"]', ["P : N ; Q, 1995"]),
        (':P1162 [u:P1016 "P"; u:P1017 "N"], [u:P1016 "P"; u:P1017 "M"]', ["P : N ; P : M"]),
        (
            ':P1016 "Q", "P"; :P1018 "1995"; ex:local [u:P1016 "P"; u:P1017 "N"], [u:P1016 "Q"; u:P1017 "M"]',
            ["P : N ; Q : M, 1995"],
        ),
        (
            ':P1016 "Q", "P"; :P1017 "M", "N"; :P1018 "1995"; ex:local [u:P1016 "P"; u:P1017 "N"], '
            '[u:P1016 "Q"; u:P1017 "M"]',
            ["P : N ; Q : M, 1995"],
        ),
        (':P1016 "P"; :P1162 [u:P1017 "N"; u:P1018 "1995"]', ["P : N, 1995"]),
        (':P1162 "P : N", [u:P1016 "P"; u:P1017 "N"]', ["P : N"]),
        (':P1162 [rdf:value "P : N"]', ["P : N"]),
        (':P1162 [u:P1016 "P"; u:P1045 "A note"]', ["P", "A note"]),
        (':P1164 [u:P1026 "A"; u:P1031 "1"], [u:P1031 "1"; u:P1026 "B"]', ["(A ; 1) (B ; 1)"]),
        (
            ':P1159 [u:P1170 [u:P1171 [u:P1137 "Acta"; u:P1138 "Physics"]]; u:P1007 "A"]',
            ["Acta. Physics / A"],
        ),
        (':P1159 [u:P1007 "A"]; :P1004 "T"', ["T / A"]),
        (':P1165 [u:P1125 [u:P1154 "ISBN 1"; u:P1077 "pbk"]; u:P1093 [u:P1034 "£5"]]', ["ISBN 1 (pbk) : £5"]),
        (':P1016 ("Q" "P"); :P1007 [a rdf:Seq; rdf:_2 "B"; rdf:_1 "A"]', ["A ; B", "Q ; P"]),
        (r':P1004 "\u0098Der\u009c Prozess"', ["Der Prozess"]),
        (':P1017 ex:n . ex:n rdfs:label "N"', ["N"]),
        (':P1004 "T"; u:P1004 "T"; :P1012 "T", "sub"; :P1006 "sub"', ["T : sub"]),
        ('ex:mine "Signed" . ex:mine rdfs:subPropertyOf u:P1045', ["Signed"]),
        (':P1004 """Two\n   lines """', ["Two lines"]),
        (
            ':P1004 "T"; :P1005 "F"@fr, "G"@de; :P1006 "s"; :P1140 "gs"@de, "fs"@fr',
            ["T : s = F : fs = G : gs"],
        ),
    ],
)
def test_nested_and_indirect_values_are_punctuated(reader, turtle, expected):
    description = reader.description(f"ex:1 {turtle} .")
    assert [area.text for area in description.areas] == expected
    assert description.warnings == []


@pytest.mark.parametrize(
    ("turtle", "language", "expected"),
    [
        (":P1001 cf:T1004; :P1002 type:T1002; :P1003 mt:T1010", "es", "Música (notada) : sin mediación"),
        (":P1001 cf:T1003; :P1002 type:T1002", "es", "Movimiento (notado)"),
        (":P1001 cf:T1004; :P1002 type:T1002, sense:T1005", "fr", "Musique (notée ; visuelle)"),
        (":P1001 cf:T1009; :P1002 sense:T1005", "fr-CA", "Texte (visuel)"),
        (":P1001 cf:T1004; :P1002 type:T1002", "hr", "Glazba (notirana)"),
        (
            ":P1185 [u:P1001 cf:T1002; u:P1002 motion:T1002], [u:P1001 cf:T1009]; :P1003 mt:T1010",
            "en",
            "Image (still). Text : unmediated",
        ),
        (":P1001 cf:T1009; :P1003 mt:T1010, mt:T1002", "en", "Text : unmediated + Text : electronic"),
        (
            ":P1185 [u:P1001 cf:T1009; u:P1003 mt:T1010], [u:P1001 cf:T1004; u:P1003 mt:T1001]",
            "en",
            "Text : unmediated + Music : audio",
        ),
        (':P1158 "Text : unmediated"@en; :P1001 cf:T1009; :P1003 mt:T1010', "es", "Texto : sin mediación"),
        (':P1001 cf:T1009 . cf:T1009 skos:prefLabel "tekst"@nl', "nl", "Tekst"),
    ],
)
def test_area_0_comes_in_the_language_asked_for(reader, turtle, language, expected):
    description = reader.description(f"ex:1 {turtle} .", language)
    assert [area.text for area in description.areas] == [expected]
    assert description.warnings == []


def test_a_full_stop_that_ends_a_value_is_kept_beside_the_prescribed_one(reader):
    description = reader.description(
        'ex:1 :P1004 "And so..."; :P1008 "2nd ed."; :P1018 "1990"; :P1022 "9 p." .'
    )
    assert as_text(description.paragraph) == "And so... . — 2nd ed.. — 1990. — 9 p."


@pytest.mark.parametrize(
    ("turtle", "code", "words"),
    [
        ('dct:title "Other"', "not-shown", '"Other" in dct:title'),
        ('u:P10004 "Typo"', "not-shown", "Did you mean isbdu:P1004 (has title proper)?"),
        (':P1012 "Variant"', "not-shown", '"Variant"'),
        (':P1006 " "', "not-shown", "empty"),
        (":P1162 []", "not-shown", "no text"),
        (':P1162 [u:P1016 "P"; ex:role "printer"]', "not-shown", '"printer"'),
        (':P1162 ex:a . ex:a u:P1016 "P"; u:P1162 ex:a', "not-shown", "leads back"),
        (':P1022 "9 p."@en, "9 S."@de', "not-shown", '"9 S."'),
        (":P1017 ex:nameless", "no-label", "ex:nameless"),
        (':P1026 "A", "B"; :P1031 "7"', "guessed-place", '"7"'),
        (':P1159 "Another / A"', "guessed-place", '"T"'),
    ],
)
def test_what_is_left_out_or_guessed_is_named(reader, turtle, code, words):
    (warning,) = reader.description(f'ex:1 :P1004 "T" ;\n{turtle} .').warnings
    assert warning.code == code
    assert words in warning.advice


def test_a_missing_translation_is_named(reader):
    description = reader.description("ex:1 :P1001 cf:T1009 .", "nl")
    assert (description.areas[0].text, description.warnings[0].code) == ("Text", "no-label")


def test_a_linked_resource_is_a_record_of_its_own(reader):
    turtle = """ex:1 :P1004 "Part"; ex:in ex:2; dct:hasFormat ex:3 .
        ex:2 :P1004 "Whole" . ex:3 :P1154 "ISBN 1" ."""
    assert [d.areas[0].text for d in reader.descriptions(turtle)] == ["Part", "Whole", "ISBN 1"]


def test_nodes_that_only_hold_each_other_are_still_shown(reader):
    turtle = 'ex:a u:P1016 "P"; u:P1162 ex:b . ex:b u:P1017 "N"; u:P1162 ex:a .'
    assert reader.areas(turtle) == ["P : N"]


def test_nesting_past_the_limit_is_cut_short_with_a_warning(reader):
    levels = " ".join(
        f"ex:{side}{n} u:P1162 ex:a{n + 1}, ex:b{n + 1} ." for n in range(2000) for side in "ab"
    )
    description = reader.description(f'ex:1 :P1004 "T"; :P1162 ex:a0, ex:b0 . {levels}')
    assert description.areas[0].text == "T"
    assert any("past the limit" in warning.message for warning in description.warnings)


def test_a_record_past_the_limit_is_refused(reader):
    notes = ", ".join(f'"{number}"' for number in range(2001))
    with pytest.raises(InputError, match="past the limit of 2,000 values"):
        reader.description(f"ex:1 :P1045 {notes} .")


@given(data=st.data())
def test_no_value_of_any_record_is_lost(isbd_registry, tmp_path_factory, data):
    reader = Reader(isbd_registry, tmp_path_factory.getbasetemp())
    area = data.draw(st.sampled_from(reader.tree.root.children))
    slots = [slot for slot in area.below if slot.element]
    aggregates = st.sampled_from([slot.element for slot in slots if slot.children])
    leaf = st.sampled_from([slot.element for slot in slots]).map(lambda iri: f'<{iri}> "#"')
    node = st.recursive(
        leaf,
        lambda inner: st.builds("<{}> [{}]".format, aggregates, st.lists(inner, min_size=1).map(";".join)),
    )
    numbers = iter(range(10_000))
    body = " ; ".join(data.draw(st.lists(node, min_size=1, max_size=12)))
    turtle = re.sub('"#"', lambda _: f'"V{next(numbers)}x"', f"ex:1 {body} .")
    text = as_text(reader.description(turtle).paragraph)
    assert set(re.findall(r"V\d+x", text)) == set(re.findall(r"V\d+x", turtle))
    assert "xV" not in text


@pytest.mark.parametrize(
    ("turtle", "doubtful"),
    [
        (':P1016 "P", "Q"; :P1017 "N", "M"', '"N"'),
        (':P1117 "Emma"; :P1006 "a novel"; :P1117 "Persuasion"', '"a novel"'),
        (':P1164 [u:P1147 "Main"; u:P1031 "5"; u:P1148 "Sub"; u:P1031 "2"]', '"5"'),
    ],
)
def test_a_value_that_may_belong_to_one_part_of_a_statement_is_called_a_guess(reader, turtle, doubtful):
    (problem,) = reader.description(f"ex:1 {turtle} .").warnings
    assert problem.code == "guessed-place"
    assert doubtful in problem.message
