"""Errata that refile a text, mend a misprint or only note a doubt."""

import pytest
from rdflib import RDFS, SKOS, Literal, Namespace

EX = Namespace("http://example.org/ns/ex/")
REG = Namespace("http://metadataregistry.org/uri/profile/regap/")
UPSTREAM = """
    @prefix : <http://example.org/ns/ex/> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    :p a <http://www.w3.org/1999/02/22-rdf-syntax-ns#Property> ; rdfs:range :C ;
        rdfs:label "has titel"@en, "Nennt ein Ding."@de ;
        <http://metadataregistry.org/uri/profile/regap/name> "hasTitel"@en .
    :C a rdfs:Class ; rdfs:label "C"@en .
"""
SETTINGS = "upstream: {file: upstream.ttl}\nunconstrained: {prefix: exu, namespace: http://example.org/unc/}"
MOVE = "field: label, language: de, begins: Nennt, move_to: definition"
MEND = "field: label, language: en, begins: has, replace: {titel: title}"


@pytest.fixture
def with_errata(project):
    def write(*errata):
        project.vocabulary(settings=SETTINGS)
        project.write("registry/ex/upstream.ttl", UPSTREAM)
        project.write("registry/ex/errata.yaml", "".join(f"- {{term: p, reason: R, {e}}}\n" for e in errata))
        return project

    return write


def test_a_text_is_refiled_and_a_misprint_mended(with_errata):
    project = with_errata(MOVE, MEND).build()
    graph = project.graph("ns/ex.ttl")
    assert list(graph.objects(EX.p, RDFS.label)) == [Literal("has title", "en")]
    assert list(graph.objects(EX.p, SKOS.definition)) == [Literal("Nennt ein Ding.", "de")]
    marks = [mark.text for mark in project.page("ns/ex/p").select("#errata .mark")]
    assert marks == ["Moved: Definition", "Corrected: titel title"]


def test_a_mended_name_keeps_the_lexical_alias_that_upstream_published(with_errata):
    registry = with_errata("field: name, language: en, begins: has, replace: {Titel: Title}").load()
    graph = registry["exu"].graph()
    assert [str(name) for name in graph.objects(None, REG.name)] == ["hasTitle"]
    assert [str(iri) for iri in graph.objects(None, REG.lexicalAlias)] == [
        "http://example.org/unc/hasTitel.en"
    ]


def test_a_doubt_changes_nothing(with_errata):
    project = with_errata(MOVE, "field: range, begins: C, doubt: true", "field: domain, doubt: true")
    assert project.problems() == []
    assert project.load()["ex"].graph().value(EX.p, RDFS.range) == EX.C


@pytest.mark.parametrize(
    ("erratum", "code"),
    [
        (MEND.replace("titel", "tittel"), "unused-erratum"),
        (MEND.replace("titel", "t"), "unused-erratum"),
        (f"{MEND}, doubt: true", "bad-value"),
        ("field: range, begins: C, move_to: definition", "bad-value"),
        ("field: label, language: en, begins: has, move_to: range", "bad-value"),
        ("field: label, language: en", "missing-key"),
    ],
)
def test_a_faulty_erratum_is_reported(with_errata, erratum, code):
    assert [p["code"] for p in with_errata(MOVE, erratum).problems() if p["line"] == 2] == [code]
