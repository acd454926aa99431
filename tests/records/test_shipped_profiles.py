"""The ISBD and swissbib profiles, through `validate` and through other people's tools."""

import re

import pyshacl
import pytest
import rdflib

from termpress.records.profile_validation import validate_against_profile
from tests.project import read_graph
from tests.records.reader import ISBD, PREFIXES, Reader

AREA_0 = ":P1001 cf:T1009; :P1003 mt:T1010"
IMPRINT = ':P1016 "P"; :P1017 "N"; :P1018 "1995"'
WHOLE = f'ex:1 {AREA_0}; :P1004 "T"; {IMPRINT}'
STATEMENTS = f'ex:1 {AREA_0}; :P1004 "T"; :P1162 [{IMPRINT}], [{IMPRINT}]'
ISBD_CASES = [
    (WHOLE, []),
    (WHOLE.replace(" :P", " u:P"), []),
    (STATEMENTS.replace(":P101", "u:P101"), []),
    (f'ex:1 {AREA_0}; {IMPRINT}; :P1159 [u:P1170 [u:P1171 [u:P1137 "Acta"; u:P1139 "A"]]]', []),
    (f'ex:1 {AREA_0}; {IMPRINT}; :P1117 "One", "Two"', []),
    ('ex:1 :P1185 "Text : unmediated"; :P1159 "T / A"; :P1162 "P : N, 1995"', []),
    (f'{WHOLE}; :P1154 "ISBN 1"; :P1077 "pbk"', []),
    (f"ex:1 {AREA_0}; {IMPRINT}", ["missing-value P1004"]),
    (f'ex:1 {AREA_0}; {IMPRINT}; :P1005 "PT"; :P1006 "sub"', ["missing-value P1004"]),
    (f'ex:1 {AREA_0}; {IMPRINT}; :P1159 [u:P1007 "A"]', ["missing-value P1004"]),
    (f'ex:1 u:P1004 "T"; {IMPRINT}'.replace(" :P", " u:P"), ["missing-value P1001", "missing-value P1003"]),
    ("ex:1 a :C2001", [f"missing-value P10{number}" for number in ("01", "03", "04", "16", "17", "18")]),
    (f'{WHOLE}; :P1010 "revised by A"', ["missing-value P1008"]),
    (f'{WHOLE}; :P1031 "50"', ["missing-value P1026"]),
    (f'{WHOLE}; u:P1004 "Another"', ["repeated-value P1004"]),
    (f'{WHOLE}; :P1160 [u:P1008 "1st", "2nd"]', ["repeated-value P1008"]),
    (f"{WHOLE}; :P1164 [u:P1026 ex:series]", ["wrong-value P1026"]),
    (f'{WHOLE}; :P1002 "visual"', ["wrong-vocabulary P1002"]),
]
SWISSBIB = """ex:1 a dct:BibliographicResource, <http://purl.org/ontology/bibo/Book>;
    dct:title "T"; dct:issued "1975";
    dct:language <http://lexvo.org/id/iso639-3/deu>; rdfs:isDefinedBy ex:about;
    <http://rdaregistry.info/Elements/u/P60163> <http://sws.geonames.org/2921044/>"""


@pytest.fixture(scope="module")
def reader(isbd, tmp_path_factory):
    return Reader(isbd.load(), tmp_path_factory.mktemp("records"))


@pytest.fixture(scope="module")
def shapes(isbd_site):
    return {name: read_graph(isbd_site / f"profiles/{name}.ttl") for name in ("isbd", "swissbib")}


def problems(reader, source, name):
    (profile,) = (each for each in reader.registry.profiles if each.name == name)
    return validate_against_profile(*reader.read(source), profile)[0]


def conforms(turtle, shapes):
    return pyshacl.validate(rdflib.Graph().parse(data=f"{PREFIXES} {turtle}"), shacl_graph=shapes)[0]


@pytest.mark.parametrize(("turtle", "expected"), ISBD_CASES)
def test_the_isbd_profile_holds_however_a_record_is_built(reader, shapes, turtle, expected):
    found = problems(reader, f"{turtle} .", "isbd")
    assert [f"{p.code} {re.search('P1[0-9]{3}', p.message)[0]}" for p in found] == expected
    assert conforms(f"{turtle} .", shapes["isbd"]) == (not expected)


@pytest.mark.parametrize("turtle", [STATEMENTS, f"{WHOLE}; :P1002 mt:T1010"])
def test_the_shapes_alone_catch_what_validate_reports_without_a_profile(reader, shapes, turtle):
    assert reader.problems(f"{turtle} .")
    assert problems(reader, f"{turtle} .", "isbd") == []
    assert not conforms(f"{turtle} .", shapes["isbd"])


@pytest.mark.parametrize("name", ["1a", "1b", "1c", "2", "3a", "4", "5"])
def test_the_examples_satisfy_the_isbd_profile(reader, shapes, isbd, name):
    path = isbd.root / f"registry/examples/example-{name}.ttl"
    assert reader.problems(path) == problems(reader, path, "isbd") == []
    assert conforms(path.read_text("utf-8"), shapes["isbd"])


def test_the_isbd_profile_has_a_rule_for_every_element_of_the_schemes(reader):
    (profile,) = (each for each in reader.registry.profiles if each.name == "isbd")
    elements = {slot.element for slot in reader.tree.root.below if slot.element}
    assert elements <= {rule.iri for rule in profile.shapes[0].properties}


@pytest.mark.parametrize(
    ("turtle", "expected"),
    [
        (SWISSBIB, []),
        (SWISSBIB.replace('dct:issued "1975";', ""), ["missing-value"]),
        (SWISSBIB.replace("dct:BibliographicResource,", ""), ["missing-class"]),
        (f'{SWISSBIB}; dct:contributor "Austen"', ["wrong-value"]),
        (f"{SWISSBIB}; dct:subject ex:cats", ["wrong-vocabulary"]),
    ],
)
def test_the_swissbib_profile(reader, shapes, turtle, expected):
    assert [problem.code for problem in problems(reader, f"{turtle} .", "swissbib")] == expected
    assert conforms(f"{turtle} .", shapes["swissbib"]) == (not expected)


def test_the_swissbib_profile_has_the_rows_of_its_source(reader, reference):
    (profile,) = (each for each in reader.registry.profiles if each.name == "swissbib")
    text = (reference / "swissbib-profile.txt").read_text("utf-8")
    rows = re.findall(r"^(\S+:\S+) \| (.*?) \| (URI|string) \|", text, re.M)
    shorten, (shape,) = profile.prefixes.shorten, profile.shapes
    assert [(shorten(r.iri), r.obligation == "mandatory", r.value == "iri") for r in shape.properties] == [
        (name, use.startswith("every"), kind == "URI") for name, use, kind in rows
    ]
    assert [shorten(rule.iri) for rule in shape.classes] == re.findall(r"^(\S+:\S+) \| for ", text, re.M)


@pytest.mark.parametrize(
    ("name", "element", "stems"),
    [
        ("isbd", f"{ISBD}elements/P1003", [f"{ISBD}terms/mediatype/"]),
        (
            "swissbib",
            "http://purl.org/dc/terms/language",
            ["http://lexvo.org/id/", "http://www.lexvo.org/id/"],
        ),
    ],
)
def test_dctap_reads_the_tap_without_a_warning(isbd_site, name, element, stems):
    csvreader = pytest.importorskip("dctap.csvreader").csvreader
    config = pytest.importorskip("dctap.config").get_config()
    with (isbd_site / f"profiles/{name}.csv").open(encoding="utf-8") as file:
        tap = csvreader(open_csvfile_obj=file, config_dict=config)
    assert not any(tap["warnings"].values())
    (shape,) = tap["shapes"]
    (row,) = (row for row in shape["statement_templates"] if row["propertyID"] == element)
    assert (row["mandatory"], row["valueConstraint"]) == ("true", stems)


@pytest.fixture(scope="module")
def rules(reader):
    (profile,) = (each for each in reader.registry.profiles if each.name == "isbd")
    return {rule.iri.rpartition("/")[2]: rule for rule in profile.shapes[0].properties}


def test_what_the_standard_requires_if_available_is_not_optional(rules):
    """The rows marked MA in the outline of A.3.1."""
    marked = "02 04 07 08 10 11 59 13 47 49 14 15 16 17 26 30 31 32 33"
    elements = [*(f"P10{number}" for number in marked.split()), "P1117", "P1118", "P1156", "P1157", "P1120"]
    assert [each for each in elements if rules[each].obligation == "optional"] == []


def test_what_the_standard_lets_repeat_is_repeatable_in_its_scheme(reader):
    """The rows marked R in the outline of A.3.1, and the rules 6.6.3 and 8 D."""
    marked = "1002 1005 1006 1007 1117 1118 1010 1011 1059 1161 1013 1047 1016 1017 1019 1020 1163 1025 1164"
    marked += " 1028 1029 1107 1165 1093 1031 1077 1150"
    slots = {number: reader.tree.slot(f"{ISBD}elements/P{number}") for number in marked.split()}
    assert [number for number, slot in slots.items() if not slot.component.repeatable] == []


def test_the_profile_and_the_schemes_agree(reader, rules):
    for slot in (slot for slot in reader.tree.root.below if slot.element):
        rule, component = rules[slot.element.rpartition("/")[2]], slot.component
        # What a statement requires, a record requires if it has the statement.
        always = all(each.component.required for each in slot.path)
        sometimes = component.required or component.conditional
        expected = "mandatory" if always else "conditional" if sometimes else "optional"
        assert rule.obligation == expected, rule.iri
        assert (rule.repeatable == "per language") == component.per_language, rule.iri
        assert rule.repeatable == "true" or not component.repeatable, rule.iri
