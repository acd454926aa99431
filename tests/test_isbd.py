"""This repository's own registry."""

import re
from collections import Counter

import pyshacl
import pytest
from rdflib import RDFS, SKOS, Graph, Namespace

from termpress.model import fields
from tests.project import read_graph, read_page

ISBD = Namespace("http://iflastandards.info/ns/isbd/elements/")
CONCEPTS = {
    "isbdcf": 11,
    "isbdmt": 10,
    "isbdcqt": 3,
    "isbdcqm": 2,
    "isbdcqd": 2,
    "isbdcqss": 5,
    "isbdcfb": 13,
}


@pytest.fixture(scope="module")
def registry(isbd):
    return isbd.load()


def test_it_passes_the_strict_check_with_nothing_mirrored(isbd):
    assert isbd.problems() == []


def test_all_of_release_1_is_here(registry):
    assert Counter(term.kind for term in registry["isbd"].terms.values()) == {"class": 27, "property": 163}
    assert len(registry["isbdu"].terms) == 163
    assert {prefix: len(registry[prefix].terms) for prefix in CONCEPTS} == CONCEPTS
    assert set(registry.languages) == {"en", "bg", "es", "fr", "hr", "it", "lv", "ru", "sr", "zh"}


def test_every_term_has_a_summary_of_its_own(registry):
    terms = [term for prefix in ("isbd", *CONCEPTS) for term in registry[prefix].terms.values()]
    summaries = [term.code(fields.SUMMARY) for term in terms]
    assert all(summaries)
    assert len(set(summaries)) == len(terms)


def test_offline_there_is_no_definition_and_the_summary_is_a_comment(registry):
    graph = registry["isbd"].graph()
    assert (None, SKOS.definition, None) not in graph
    assert graph.value(ISBD.P1004, RDFS.comment)


def test_each_known_error_of_release_1_has_an_erratum(registry):
    wrong = "isbdcf:T1001 isbdcf:T1006 isbdcqm:T1002 isbdcqss:T1003 isbdcqt:T1001 isbd:P1046 isbd:P1058"
    wrong += " isbd:P1059 isbd:P1150 isbd:P1151 isbd:P1022 isbd:P1161"
    assert [curie for curie in wrong.split() if not registry.term(curie).errata] == []
    assert registry.term("isbd:P1161").references(fields.RANGE) == [str(ISBD.C2006)]


def test_the_nine_areas_and_every_element_of_the_examples_have_guidance(registry):
    used = {registry.terms.get(s.predicate) for record in registry.examples for s in record.statements}
    entries = [*registry["isbd"].areas.values(), *(t for t in used if t and t.prefix in ("isbd", "isbdu"))]
    assert len(registry["isbd"].areas) == 9 < len(entries)
    assert [entry for entry in entries if not entry.values(fields.GUIDANCE)] == []


def citations(text):
    """The sections and lettered rules in a text, such as 4.1.9 and 4 G."""
    return re.findall(r"\b[0-8] [A-K]\b|\b[0-8A](?:\.\d+)+|^[0-8]$|^[0-8](?=,)", text)


def stipulations(registry):
    return [s.text for term in registry["isbd"].terms.values() for s in term.values(fields.STIPULATIONS)]


def test_every_property_has_a_section_or_a_reason_for_none(registry):
    sections = {id: t.code(fields.SECTION) for id, t in registry["isbd"].terms.items() if id.startswith("P")}
    assert [id for id, text in sections.items() if not re.match(r"[0-8]\b|None\. \w+", text)] == []
    renumbered = {"P1003": "0.2.2", "P1051": "3.1.3.1.3", "P1052": "3.1.4.2", "P1155": "3.1.3.1.1"}
    renumbered |= {"P1064": "7.11.2", "P1065": "7.0.2", "P1066": "7.0.3", "P1067": "7.0.4"}
    assert {id: sections[id] for id in renumbered} == renumbered


def test_every_stipulation_cites_its_section(registry):
    assert stipulations(registry)
    assert [text for text in stipulations(registry) if not re.search(r" \(ISBD [0-8A][^()]*\)$", text)] == []


def test_every_section_and_rule_that_is_cited_is_in_the_standard(registry, reference):
    text = (reference / "isbd-2021-update.txt").read_text("utf-8")
    known = set(re.findall(r"(?m)^([0-8A](?:\.\d+)*)\.?(?: +\S|$)", text))
    for area, rules in re.findall(r"(?ms)^([0-8]) +[A-Z ,.]{9,}$(.*?)^Prescribed source", text):
        known |= {f"{area} {letter}" for letter in re.findall(r"(?m)^ *([A-K])\. ", rules)}
    texts = [term.code(fields.SECTION) for term in registry["isbd"].terms.values()]
    texts += [
        each.rpartition("(ISBD ")[2].rstrip(")").replace("3.3 B", "3.3") for each in stipulations(registry)
    ]
    cited = {citation for each in texts for citation in citations(each)}
    assert len(cited) > 200
    assert cited - known == set()


@pytest.mark.parametrize("path", ["elements/P1003", "unc/elements/P1003"])
def test_a_page_names_the_edition_of_its_section_number(isbd_site, path):
    assert "0.2.2 · ISBD, 2021 Update" in " ".join(read_page(isbd_site / "ns/isbd" / path).text.split())


@pytest.fixture(scope="module")
def mirrored(isbd_mirrored):
    return isbd_mirrored.load()


@pytest.mark.parametrize(
    ("curie", "key", "language", "word"),
    [
        ("isbdcqss:T1003", "definition", "en", "smell"),
        ("isbdcqt:T1001", "definition", "es", "Tierra"),
        ("isbd:P1046", "scope_note", "es", "ejemplar"),
        ("isbdcf:T1007", "label", "ru", "звуки"),
        ("isbd:P1007", "label", "es", "tiene mención"),
        ("isbd:P1156", "label", "es", "designación numérica"),
        ("isbd:P1171", "label", "es", "compuesto de título"),
        ("isbd:C2006", "definition", "es", "Área 3"),
        ("isbd:P1145", "name", "en", "ParallelPlace"),
        ("isbd:P1149", "name", "en", "Monographic"),
        ("isbdu:P1171", "name", "en", "TitleProper"),
    ],
)
def test_errata_refile_and_mend_upstream_s_texts(mirrored, curie, key, language, word):
    term = mirrored.term(curie)
    (text,) = term.texts(fields.BY_KEY[key], language)
    assert word in text
    assert term.errata


def test_a_doubt_changes_nothing_and_a_published_alias_keeps_its_spelling(mirrored):
    assert mirrored.term("isbd:P1124").errata
    assert str(ISBD.P1045) not in mirrored.term("isbd:P1124").references(fields.SUBPROPERTY_OF)
    (alias,) = mirrored.term("isbdu:P1171").references(fields.LEXICAL_ALIAS)
    assert alias.endswith("/hasCompoundTitleOfTitlePrope.en")


@pytest.mark.slow
@pytest.mark.parametrize("site", ["isbd_site", "isbd_mirrored_site"])
def test_the_area_0_dumps_pass_skohub_s_shapes(request, reference, site):
    shapes = Graph().parse(reference / "skohub.shacl.ttl")
    dumps = sorted((request.getfixturevalue(site) / "ns/isbd/terms").rglob("*.ttl"))
    schemes = [graph for graph in map(read_graph, dumps) if (None, SKOS.hasTopConcept, None) in graph]
    assert len(schemes) == len(CONCEPTS)
    for graph in schemes:
        conforms, _, report = pyshacl.validate(graph, shacl_graph=shapes)
        assert conforms, report
