"""This repository's own registry."""

from collections import Counter

import pytest
from rdflib import RDFS, SKOS, Namespace

from termpress.model import fields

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
