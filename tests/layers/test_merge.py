"""The published graph is upstream, minus errata, plus local statements."""

import pytest
from rdflib import RDFS, SKOS, Literal, Namespace

EX = Namespace("http://example.org/ns/ex/")
UPSTREAM = """
    @prefix : <http://example.org/ns/ex/> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
    :p rdfs:label "has title "@en ; skos:definition "Relates a thing to its name."@en, "Nennt ein Ding."@en .
    :q rdfs:label "has date"@en .
"""
RETAG = "- {term: p, field: definition, language: en, begins: Nennt ein, retag: de, reason: It is German.}\n"


@pytest.fixture
def layered(project):
    def write(terms, errata=RETAG):
        project.vocabulary(terms, settings="upstream: {file: upstream.ttl}")
        project.write("registry/ex/upstream.ttl", UPSTREAM)
        project.write("registry/ex/errata.yaml", errata)
        return project

    return write


def test_white_space_at_the_ends_is_no_disagreement_and_upstreams_triple_is_kept(layered):
    project = layered("p:\n  label: has title\n")
    assert project.problems() == []
    assert set(project.load()["ex"].graph().objects(EX.p, RDFS.label)) == {Literal("has title ", "en")}


def test_the_local_value_wins_with_a_warning_until_an_erratum_explains(layered):
    project = layered("q:\n  label: has year\n")
    assert [(p["code"], p["line"], p["severity"]) for p in project.problems()] == [
        ("disagrees", 2, "warning")
    ]
    assert set(project.load()["ex"].graph().objects(EX.q, RDFS.label)) == {Literal("has year", "en")}
    erratum = "- {term: q, field: label, language: en, begins: has date, reason: It holds only years.}\n"
    assert layered("q:\n  label: has year\n", RETAG + erratum).problems() == []


def test_an_erratum_retags_a_statement_and_shows_on_the_page(layered):
    project = layered("").build()
    assert Literal("Nennt ein Ding.", "de") in project.graph("ns/ex.ttl").objects(EX.p, SKOS.definition)
    assert "It is German." in project.page("ns/ex/p").select_one("#errata").text


def test_an_erratum_that_names_nothing_is_a_warning(layered):
    codes = [p["code"] for p in layered("", RETAG.replace("Nennt", "Sagt")).problems()]
    assert codes == ["unused-erratum"]


def test_a_summary_is_a_comment_only_while_there_is_no_definition(layered):
    graph = layered("p:\n  summary: Its name.\nq:\n  summary: Its year.\n").load()["ex"].graph()
    assert (graph.value(EX.p, RDFS.comment), graph.value(EX.q, RDFS.comment)) == (
        None,
        Literal("Its year.", "en"),
    )
    assert graph.value(EX.q, SKOS.definition) is None


def test_the_unconstrained_set_keeps_text_and_hierarchy_but_no_domain_or_range(project):
    project.vocabulary(
        "C:\n  type: class\n  label: Thing\np:\n  label: has name\n  domain: C\n  range: C\n"
        "q:\n  label: has nickname\n  subproperty_of: [p, foaf:nick]\n",
        settings="unconstrained: {prefix: exu, namespace: 'http://example.org/ns/exu/'}",
        fr="p:\n  label: a un nom\n",
    )
    registry, exu = project.load(), Namespace("http://example.org/ns/exu/")
    twins = registry["exu"].graph()
    assert list(registry["exu"].terms) == ["p", "q"]
    assert not {RDFS.domain, RDFS.range} & set(twins.predicates())
    assert set(twins.objects(exu.p, RDFS.label)) == {Literal("has name", "en"), Literal("a un nom", "fr")}
    assert set(twins.objects(exu.q, RDFS.subPropertyOf)) == {exu.p}
    assert (EX.p, RDFS.subPropertyOf, exu.p) in registry["ex"].graph()


def test_a_term_that_upstream_lacks_is_a_warning_unless_deprecated(layered):
    assert [p["code"] for p in layered("r:\n  label: has colour\n").problems()] == ["not-upstream"]
    assert layered("r:\n  label: has colour\n  status: deprecated\n").problems() == []


def test_a_pure_mirror_keeps_upstreams_spelling_of_the_schemes_iri(project):
    project.vocabulary(kind="concepts", settings="upstream: {file: upstream.ttl}")
    project.write("registry/ex/upstream.ttl", f"{UPSTREAM} : a skos:ConceptScheme .")
    assert list(project.load()["ex"].graph().subjects(None, SKOS.ConceptScheme)) == [EX[""]]
    project.write("registry/ex/terms/terms.yaml", "q:\n  summary: Its year.\n")
    assert 'Add a line "iri: http://example.org/ns/ex/".' in [p["fix"] for p in project.problems()]
