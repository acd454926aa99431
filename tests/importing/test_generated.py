"""Generated graphs come through import whole, and mangled sheets get a result or a diagnostic."""

import tempfile

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from rdflib import DC, DCTERMS, OWL, RDF, RDFS, SKOS, BNode, Graph, Literal, Namespace, URIRef
from rdflib.collection import Collection

from termpress.model.fields import FIELDS, UNPUBLISHED
from termpress.website.addresses import Addresses
from tests.importing.graphs import BOTH_WAYS, assert_holds, published
from tests.project import Project

XSD = Namespace("http://www.w3.org/2001/XMLSchema#")
NAMESPACES = ["http://example.org/ns/g/", "https://example.org/g#", "urn:example:g:", "http://example.org/G_"]
NAMES = [
    "a",
    "A",
    "b",
    "no",
    "1.10",
    "010",
    "ä",
    "a/b",
    "x:y",
    "a.ttl",
    "index.html",
    "(vocabulary)",
    "~",
    "_:b",
]
TRICKY = [
    "",
    " ",
    "no",
    "~",
    "a: b",
    "- a",
    "a #b",
    "[a]",
    " a ",
    "a\n",
    "a\n\n b",
    "a\r\nb",
    "a\tb",
    "'",
    '"',
]
TRICKY += [
    "\\n",
    "a\u2028b",
    "\x85",
    "\ufeff",
    "ex:a",
    "_:b",
    "---",
    "*a",
    "<<",
    "=",
    "a\n# b",
    "😀",
    "a\n---\nb",
]
PREDICATES = [URIRef(field.predicate) for field in FIELDS if not field.predicate.startswith(UNPUBLISHED)]
PREDICATES += [RDF.first, RDF.rest, SKOS.hasTopConcept, OWL.deprecated, URIRef("http://other.example/p")]
COMMON = [RDF.type, RDFS.label, SKOS.prefLabel, SKOS.broader, SKOS.inScheme, DC.title, DCTERMS.title]
TYPES = [SKOS.Concept, SKOS.Collection, SKOS.ConceptScheme, OWL.Class, OWL.Ontology, RDF.Property, RDFS.Class]

texts = st.sampled_from(TRICKY) | st.text(st.characters(codec="utf-8"), max_size=12)
literals = st.one_of(
    st.builds(Literal, texts, lang=st.sampled_from([None, "en", "en", "fr", "no", "pt-BR", "qq", "x-mine"])),
    st.builds(Literal, texts, datatype=st.sampled_from([XSD.string, URIRef("http://other.example/type")])),
    st.builds(
        Literal, st.sampled_from(["01", "+1", "1"]), datatype=st.sampled_from([XSD.integer, XSD.decimal])
    ),
)


@st.composite
def graphs(draw):
    namespace = draw(st.sampled_from(NAMESPACES))
    terms = [
        URIRef(namespace + name) for name in draw(st.lists(st.sampled_from(NAMES), min_size=1, max_size=4))
    ]
    others = [URIRef(namespace), URIRef(namespace[:-1]), URIRef("http://other.example/x"), URIRef("tel:1")]
    subjects = st.sampled_from(terms) | st.sampled_from([*others, BNode("p"), BNode("q"), BNode("r")])
    predicates = st.sampled_from(COMMON) | st.sampled_from(PREDICATES)
    values = literals | subjects | st.sampled_from([*TYPES, RDF.nil])
    graph = Graph()
    graph += ((term, RDF.type, draw(st.sampled_from(TYPES[:1] + TYPES[3:4]))) for term in terms)
    graph += draw(st.lists(st.tuples(subjects, predicates, values), min_size=4, max_size=25))
    for number, members in enumerate(draw(st.lists(st.lists(values, min_size=1, max_size=3), max_size=2))):
        graph.add((draw(subjects), draw(predicates), Collection(graph, BNode(f"list{number}"), members).uri))
    return graph


def imported(folder, graph, flags):
    project = Project(folder)
    # rdflib's own order changes from run to run.
    lines = sorted(graph.serialize(format="nt", encoding="utf-8").split(b"\n"))
    project.succeed("import", project.write("source.nt", b"\n".join(lines)), "--prefix", "g", *flags)
    return project


@pytest.mark.parametrize(**BOTH_WAYS)
@settings(max_examples=80)
@given(graphs())
def test_the_published_graph_holds_the_source(flags, graph):
    with tempfile.TemporaryDirectory() as folder:
        assert_holds(published(imported(folder, graph, flags).load()), graph)


@pytest.mark.parametrize(**BOTH_WAYS)
@settings(max_examples=6, phases=[Phase.generate])  # Shrinking would take hundreds of builds.
@given(graphs())
def test_the_built_dump_holds_the_source_and_every_term_has_a_page(flags, graph):
    with tempfile.TemporaryDirectory() as folder:
        project = imported(folder, graph, flags).build()
        registry = project.load()
        addresses = Addresses(registry)
        for extension in ("ttl", "nt"):
            assert_holds(project.graph(f"{addresses.path(registry['g'])}.{extension}"), graph)
        for term in registry.terms.values():
            assert term.iri in project.page(addresses.term(term)).get_text()


HEADINGS = [
    "uri",
    "label",
    "label@fr",
    "Label (German)",
    "broader",
    "type",
    "status",
    "domain",
    "area",
    "?",
    "",
]
HEADINGS += ["ex:p", "skos:note@x[1]", "owl:deprecated^^xsd:boolean", "guidance", "summary", "title", "a:b c"]
HEADINGS += ["vann:preferredNamespaceUri", "vann:preferredNamespacePrefix", "value_vocabulary", "a^^b", "@"]
CELLS = [
    "a",
    "b",
    "a; b",
    "class",
    "skos:Concept",
    "http://example.org/g/a",
    "http://[",
    "ex:a",
    "<a>",
    "a b",
]


@settings(max_examples=100)
@given(
    st.lists(st.sampled_from(HEADINGS), max_size=5),
    st.lists(st.lists(st.sampled_from(CELLS) | texts, min_size=1, max_size=7), max_size=4),
)
def test_any_sheet_gives_a_valid_registry_or_a_diagnostic_about_the_sheet(headings, rows):
    lines = (",".join('"{}"'.format(c.replace('"', '""')) for c in row) for row in [["id", *headings], *rows])
    with tempfile.TemporaryDirectory() as folder:
        project = Project(folder)
        path = project.write("sheet.csv", "\n".join(lines).encode())
        result = project.run("import", path, "--namespace", "http://example.org/g/")
        if result.exit_code == 0:
            assert project.load().published
        else:
            assert result.stderr.startswith(str(path))
            assert "would be lost" not in result.stderr
            assert not (project.root / "registry").exists()
