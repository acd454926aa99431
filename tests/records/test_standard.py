"""Descriptions against ISBD itself: the text of its examples, and its patterns."""

import re
from collections import Counter
from pathlib import Path

import pytest

from termpress.records.marks import as_text

LINES = [
    line
    for line in Path(__file__).with_name("standard_records.txt").read_text("utf-8").splitlines()
    if line and not line.startswith("#")
]
RECORDS = [
    (*record.split(" ", 1), *result.split(" ", 1))
    for record, result in zip(LINES[::2], LINES[1::2], strict=True)
]

# The standard's patterns and rules, with a letter in place of each element.
PATTERNS = """
1 J | :P1137 "C"; :P1006 "a"; :P1138 "D"; :P1006 "b" | =? C : a. D : b
1 J | :P1137 "C"; :P1138 "D"; :P1006 "a", "b" | =? C. D : a : b
1 J | :P1159 [u:P1137 "C"; u:P1006 "a"], [u:P1138 "D"; u:P1006 "b"] | => C : a. D : b
1 J | :P1171 [u:P1137 "C"; u:P1006 "a"], [u:P1139 "2"; u:P1138 "D"]; :P1007 "R" | => C : a. 2, D / R
1 | :P1117 "T"; :P1006 "a"; :P1117 "U"; :P1006 "b"; :P1007 "R" | =? T : a ; U : b / R
1 | :P1159 [u:P1170 [u:P1117 "T"; u:P1006 "a"], [u:P1117 "U"]; u:P1007 "R"] | => T : a ; U / R
1 | :P1117 "T"; :P1007 "R"; :P1117 "U"; :P1007 "S" | =? T / R. U / S
1 | :P1137 "C"; :P1138 "D"; :P1006 "a"; :P1007 "R"; :P1182 "K"; :P1183 "E"; \
:P1140 "b"; :P1141 "S" | => C. D : a / R = K. E : b / S
1 | :P1004 "T"; :P1005 "F"@fr, "G"@de; :P1007 "R"; :P1141 "S"@fr | => T = F = G / R = S
1 | :P1004 "T"; :P1007 "R"; :P1141 "Q"; :P1007 "S" | =? T / R = Q ; S
2 | :P1008 "E"; :P1010 "R"; :P1011 "A"; :P1059 "S" | => E / R, A / S
2 D | :P1008 "E"; :P1010 "R", "S", "T" | => E / R ; S ; T
A.3.2.9 | :P1008 "E"; :P1009 "F"; :P1011 "A"; :P1143 "B" | => E, A = F, B
3.1 | :P1047 "S"; :P1048 "p"; :P1050 "c"; :P1052 "epoch", "equinox" | => S ; p (c ; epoch, equinox)
3.1 | :P1013 [u:P1047 "S"; u:P1155 "c"], [u:P1047 "T"; u:P1155 "d"] | => S (c). — T (d)
3.3 B | :P1156 "N", "m"; :P1157 "1990" | =? N (1990)-m (1990)
3.3 B | :P1156 ("N" "m"); :P1157 ("1990" "1990") | => N (1990)-m (1990)
3.3 B | :P1015 [u:P1156 "N"; u:P1157 "1990"], [u:P1156 "m"; u:P1157 "1990"] | => N (1990)-m (1990)
3.3 B | :P1156 "N"; :P1157 "1990–"; :P1016 "P" | => N (1990)-. — P
3.3 B | :P1161 [u:P1156 "N"; u:P1157 "1990"], [u:P1156 "m"; u:P1157 "1991"] | => N (1990)-m (1991)
3.3 B | :P1156 "N"; :P1157 "1990", "1995" | =? N (1990)-1995
3.3 D | :P1156 "N", "m"; :P1116 "A", "b" | => N-m = A-b
3.3 E | :P1156 "N", "m"; :P1120 "n.s., A", "b" | => N-m ; n.s., A-b
4 | :P1016 "P"; :P1145 "Q"; :P1017 "N"; :P1121 "M"; :P1018 "d" | => P : N = Q : M, d
4 | :P1016 "P"; :P1017 "N"; :P1121 "M"; :P1018 "d" | => P : N = M, d
4 | :P1016 "P"; :P1144 "a"; :P1145 "Q"; :P1151 "[b]"; :P1017 "N"; :P1121 "M" | => P, a : N = Q [b] : M
4 | :P1016 "P"; :P1017 "N"; :P1145 "F"@fr, "I"@it; :P1121 "i"@it, "f"@fr | => P : N = F : f = I : i
4 G | :P1018 "d"; :P1019 "P", "Q"; :P1020 "N"; :P1021 "e" | => d (P ; Q : N, e)
5 | :P1146 "1 S"; :P1053 "9 p."; :P1024 "d" | => 1 S (9 p.) ; d
5 | :P1022 "1 S (9 p.)"; :P1146 "S"; :P1054 "9 p." | => 1 S (9 p.)
5.3.2.1 | :P1054 "9 p."; :P1024 "d"; :P1122 "4°" | => 9 p. ; 4° (d)
6 | :P1026 "T"; :P1030 "ISSN"; :P1031 "n"@en, "m"@fr | => (T, ISSN ; n = m)
6 | :P1026 "T"@en; :P1030 "ISSN"; :P1027 "F"@fr; :P1031 "m"@fr, "n"@en | => (T, ISSN ; n = F ; m)
6 | :P1164 [u:P1026 "T"; u:P1031 "7"], [u:P1027 "F"; u:P1031 "7"] | => (T ; 7 = F ; 7)
6 | :P1026 "T"; :P1027 "F"; :P1031 "n", "m" | =? (T = F ; n, m)
6 E | :P1026 "T"; :P1028 "a", "b"; :P1029 "R"; :P1031 "n" | => (T : a : b / R ; n)
7.0.3 | :P1045 "N"; :P1067 "Mode"; u:P1066 "System" | => System. — Mode. — N
8 | :P1154 "I"; :P1077 "q"; :P1154 "J"; :P1077 "q" | =? I (q). — J (q)
8 | :P1154 "I", "J"; :P1077 "q" | =? I. — J (q)
8 | :P1125 [u:P1154 "I"; u:P1077 "q"], [u:P1154 "J"; u:P1077 "q"] | => I (q). — J (q)
8 | :P1125 [u:P1154 "I"; u:P1077 "q"; u:P1034 "t"], [u:P1154 "J"] | => I (q) : t. — J
8 | :P1165 [u:P1154 "I"], [u:P1154 "J"]; :P1034 "t" | =? I. — J : t
8 | :P1154 "I"; :P1033 "K"; :P1034 "t"; :P1150 "q" | => I = K : t (q)
A.3.2.7 | :P1004 "T"; :P1008 "3rd ed."; :P1016 "P" | => T. — 3rd ed.. — P
"""


def assert_described(reader, turtle, sign, expected):
    description = reader.description(f"ex:1 {turtle} .")
    assert as_text(description.paragraph) == expected
    assert {warning.code for warning in description.warnings} == {"=>": set(), "=?": {"guessed-place"}}[sign]


@pytest.mark.parametrize(
    ("section", "turtle", "sign", "expected"), RECORDS, ids=[each[0] for each in RECORDS]
)
def test_an_example_comes_out_as_the_standard_prints_it(reader, section, turtle, sign, expected):
    assert_described(reader, turtle, sign, expected)


@pytest.mark.parametrize(
    "line", PATTERNS.strip().splitlines(), ids=lambda line: line.partition(" |")[0].strip()
)
def test_a_pattern_is_followed(reader, line):
    _, turtle, result = map(str.strip, line.split("|"))
    assert_described(reader, turtle, *result.split(" ", 1))


def test_the_records_cover_every_area():
    texts = Counter(section[0] for section, _ in {(each[0], each[3]) for each in RECORDS})
    assert all(texts[area] >= 4 for area in "012345678A")
    assert texts.total() >= 60


def test_every_expected_text_is_printed_in_the_standard(reference):
    """Line breaks in the text of a PDF prove nothing, and its dashes vary. All else must agree."""

    def squeezed(text):
        return re.sub(r"\s+", " ", text.replace("\N{EN DASH}", "-")).replace(" . — ", ". — ")

    text = (reference / "isbd-2021-update.txt").read_text("utf-8")
    standard = squeezed(re.sub(r"(?m)^ +\d+\n.*ISBD 2011 . Update 2021.*$", "", text))
    assert [expected for *_, expected in RECORDS if squeezed(expected) not in standard] == []
