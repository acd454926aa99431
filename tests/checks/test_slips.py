"""Slips that still make valid RDF get a warning, and what portals would miss gets a note."""

import json

import pytest
import rdflib

from termpress.checks.standard_terms import STANDARD_TERMS


def warnings(project):
    problems = project.problems()
    assert {problem["severity"] for problem in problems} <= {"warning"}
    return [(problem["line"], problem["code"], problem["fix"]) for problem in problems]


@pytest.mark.parametrize(
    ("said", "meant"),
    [
        ("skos:altlabel: x", "skos:altLabel"),
        ("skos:broaderMatch: {iri: foaf:Agent}", "skos:broadMatch"),
        ("skos:partialMatch: {iri: foaf:Agent}", "Match"),
        ("rdf:label: x", "rdfs:label"),
        ("dc:created: x", "dct:created"),
        ("dct:type: {iri: owl:thing}", "owl:Thing"),
        ("dct:created: {text: '2020', datatype: xsd:gyear}", "xsd:gYear"),
        ("https://www.w3.org/2004/02/skos/core#note: x", "skos:note"),
        ("dct:relation: {iri: 'http://example.org/ns/ex#shelf'}", "ex:shelf"),
        ("dct:relation: {iri: 'https://example.org/ns/ex/shelf'}", "ex:shelf"),
        ("ex:shelff: x", "shelf"),
        ("dct:relation: {statements: {owl:unionof: x}}", "owl:unionOf"),
    ],
)
def test_an_iri_that_just_misses_a_known_one_gets_a_suggestion(project, said, meant):
    project.vocabulary(f"shelf:\n  label: has shelf\n  statements:\n    {said}\n")
    ((line, code, fix),) = warnings(project)
    assert (line, code) == (4, "near-miss") and fix.startswith("Did you mean") and meant in fix


def test_known_and_unrelated_iris_pass(project):
    project.vocabulary(
        """
        shelf:
          label: has shelf
          see_also: https://example.org/ns/ex/shelf
          statements:
            rdf:_2: x
            ex:shelf: x
            dct:conformsTo: [{iri: "skos:"}, {iri: "https://other.example/shelf"}]
        """
    )
    assert warnings(project) == []


@pytest.mark.parametrize("name", ["RDF", "RDFS", "OWL", "SKOS", "DC", "DCTERMS", "FOAF", "VANN"])
def test_the_standard_terms_include_all_that_rdflib_knows(name):
    theirs = getattr(rdflib.namespace, name)
    assert set(map(str, dir(theirs))) <= {f"{theirs}{term}" for term in STANDARD_TERMS[str(theirs)]}


@pytest.mark.parametrize(
    "said",
    ["domain: {text: Kiln}", "range: {text: Kiln, language: en}", "statements: {owl:sameAs: foaf:name}"],
)
def test_text_where_a_reference_belongs_is_a_problem(project, said):
    project.vocabulary(f"heat:\n  label: has heat\n  {said}\n")
    assert [found[:2] for found in warnings(project)] == [(3, "text-for-reference")]


def test_a_replaced_term_is_deprecated_and_has_another_successor(project):
    project.vocabulary(
        """
        a: {label: a, status: deprecated, replaced_by: a}
        b: {label: b, replaced_by: live}
        c: {label: c, status: deprecated, replaced_by: d}
        d: {label: d, status: deprecated, replaced_by: c}
        e: {label: e, status: deprecated, replaced_by: live}
        live: {label: live}
        """,
        kind="concepts",
    )
    itself = "replaced-by-itself"
    assert [w[:2] for w in warnings(project)] == [
        (1, itself),
        (2, "replaced-but-live"),
        (3, itself),
        (4, itself),
    ]


@pytest.mark.parametrize(
    ("terms", "warned"),
    [
        ("Publisher: {label: Publisher}\ntitle: {label: has title}", True),
        ("Éditeur: {label: Éditeur}", True),
        ("c1: {label: Publisher, subclass_of: foaf:Agent}", True),
        ("Publisher: {label: Publisher, type: property}", False),
        ("P1001: {label: has publisher}\nISBN: {label: ISBN}", False),
        ("Publisher: {label: Publisher}\nTitle: {label: Title, domain: foaf:Document}", False),
    ],
)
def test_what_looks_like_a_class_is_asked_for_its_type(project, terms, warned):
    assert ['"type: class"' in fix for *_, fix in warnings(project.vocabulary(terms))] == [True] * warned


def notes(project):
    return {p["code"] for p in json.loads(project.succeed("check", "--all", "--format", "json").stdout)}


def test_what_portals_would_miss_is_advice_that_fails_nothing(project):
    head = "kind: concepts\nprefix: ex\nnamespace: http://example.org/ex/\n"
    stated = "statements:\n  vann:preferredNamespaceUri: {iri: 'http://example.org/ex/'}\n"
    project.vocabulary("a: {label: a}").write("registry/ex/vocabulary.yaml", head + stated + "untagged: true")
    assert notes(project) == {"portal-title", "portal-license", "portal-namespace", "portal-labels"}
    result = project.succeed("check", "--strict")
    assert "note: ex has no licence" in result.stderr and result.stderr.endswith("No problems.\n")
    assert (result.stdout, project.problems()) == ("", [])
    project.write("registry/ex/vocabulary.yaml", head + "title: Ex\nlicense: http://example.org/licence\n")
    assert notes(project) == set()
