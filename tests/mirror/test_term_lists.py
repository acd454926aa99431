"""One page that lists all the terms of a vocabulary."""

import pytest
from rdflib import DCTERMS, SKOS, Literal, Namespace, URIRef

EX = Namespace("http://example.org/ns/ex/")
SETTINGS = """
upstream:
  url: https://example.org/glazes.html
  pages:
    content: article
    terms: tbody tr
    fields: {label: th, definition: td:nth-child(2), scope_note: td:nth-child(3)}
    about: {description: p, source: p a}
    ignore: thead
"""
HEAD = "<table><thead><tr><th>Name</thead>"
ROWS = "<tr><th>Ash<td>From wood.<td><tr><th>salt\n glaze<td>From brine.<td>Fumes."


@pytest.fixture
def mirror(project, publish):
    project.vocabulary("ash: {label: Ash}\nsalt: {label: salt glaze}", kind="concepts", settings=SETTINGS)

    def run(rows):
        page = f"<article><p>After <a href=/old>Leach</a>.{HEAD}<tbody>{rows}</table>"
        return project.run("mirror", "--from", publish("glazes.html", page))

    return run


def test_each_row_goes_to_the_term_that_has_its_label(project, mirror):
    assert mirror(ROWS).stdout == "ex: mirrored, 2 terms\n"
    assert project.problems() == []
    graph = project.build().graph("ns/ex.ttl")
    assert set(graph.subject_objects(SKOS.definition)) == {
        (EX.ash, Literal("From wood.", "en")),
        (EX.salt, Literal("From brine.", "en")),
    }
    assert list(graph.subject_objects(SKOS.scopeNote)) == [(EX.salt, Literal("Fumes.", "en"))]
    assert list(graph.objects(None, DCTERMS.description)) == [Literal("After Leach.", "en")]
    assert URIRef("https://example.org/old") in graph.objects(None, DCTERMS.source)


def test_a_new_row_is_named_and_is_taken_once_the_sources_have_its_term(project, mirror):
    assert (
        'upstream lists "tin", which is the label of no term' in mirror(f"{ROWS}<tr><th>tin<td>White.").stderr
    )
    project.vocabulary(
        "ash: {label: Ash}\nsalt: {label: salt glaze}\ntin: {label: tin}", kind="concepts", settings=SETTINGS
    )
    assert project.load()["ex"]["tin"].definition().text == "White."


def test_a_row_that_has_gone_is_refused(project, mirror):
    mirror(ROWS)
    assert "lacks 1 of the 2 terms in the old one: ash." in mirror(ROWS.replace("Ash", "Ashes")).stderr
    assert project.load()["ex"]["ash"].definition().text == "From wood."
