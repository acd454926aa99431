"""Own and borrowed terms, and several schemes in a file: nothing is said to belong where it does not."""

import pytest
from rdflib import RDFS, SKOS, Namespace, URIRef

from termpress.model.concept_schemes import scheme_members
from tests.importing.graphs import BOTH_WAYS, assert_holds, published, source, turtle

EX = Namespace("http://example.org/ns/ex/")
OWN = "http://example.org/ns/ex"


def concepts(scheme, *iris):
    return "".join(
        f'<{iri}> a skos:Concept ; skos:prefLabel "x"@en ; skos:inScheme <{scheme}> .\n' for iri in iris
    )


def scheme(iri, *names):
    head = f'<{iri}> a skos:ConceptScheme ; dct:title "{iri[-1]}"@en .\n'
    return head + concepts(iri, *(f"{iri}/{name}" for name in names))


def imported(project, text, *flags):
    """The registry, and the memberships that it adds to the source."""
    project.succeed("import", source(project, text), *flags)
    registry = project.load()
    assert_holds(graph := published(registry), turtle(text))
    links = (RDFS.isDefinedBy, SKOS.inScheme, SKOS.topConceptOf)
    return registry, {(str(s), str(o)) for s, p, o in graph - turtle(text) if p in links}


def members(vocabulary):
    return {iri: [term.id for term in terms] for iri, terms in scheme_members(vocabulary).items()}


@pytest.mark.parametrize(**BOTH_WAYS)
def test_borrowed_terms_keep_their_own_curies_and_gain_no_owner(project, flags):
    text = """
    @prefix wood: <http://wood.example/ns#> .
    ex:loom.owl a owl:Ontology .
    ex:LOOM_1 a owl:Class ; rdfs:label "loom" ; rdfs:subClassOf ex:TOOL_9 .
    ex:LOOM_2 a owl:Class ; rdfs:label "reed" ; rdfs:isDefinedBy <http://example.org/specification> .
    ex:TOOL_9 a owl:Class ; rdfs:label "tool" .
    ex:yarn a owl:Class ; rdfs:label "yarn" ; <http://purl.obolibrary.org/obo/IAO_0000412> ex:spin.owl .
    wood:Ash a owl:Class ; rdfs:label "ash" .
    <http://dye.example/woad> a skos:Concept ; skos:prefLabel "woad" ; skos:inScheme <http://dye.example/> .
    """
    registry, added = imported(project, text, *flags)
    borrowed = {term.curie for term in registry["ex"].values() if term.borrowed}
    assert borrowed == {"ex:TOOL_9", "ex:yarn", "wood:Ash", "http://dye.example/woad"}
    assert added == (set() if flags else {(str(EX.LOOM_1), str(EX["loom.owl"]))})


def test_an_obo_class_is_borrowed_and_an_obo_annotation_gets_no_page(project):
    text = """
    @prefix obo: <http://purl.obolibrary.org/obo/> .
    ex: a owl:Ontology . ex:Loom a owl:Class ; rdfs:subClassOf obo:X_1 .
    obo:X_1 a owl:Class ; rdfs:label "tool" . obo:X_2 a owl:AnnotationProperty ; rdfs:label "remark" .
    """
    assert [term.curie for term in imported(project, text)[0]["ex"].values()] == ["ex:Loom", "obo:X_1"]


def test_a_term_written_by_hand_gains_no_owner_if_it_names_another(project):
    project.vocabulary("""
        a: {label: a, iri: "http://old.example/a"}
        b: {label: b, iri: "http://dye.example/b", type: concept, in_scheme: "http://dye.example/"}
        c: {label: c, defined_by: []}
    """)
    vocabulary = project.load()["ex"]
    assert set(vocabulary.graph().subjects(RDFS.isDefinedBy)) == {URIRef("http://old.example/a")}
    assert [term.borrowed for term in vocabulary.values()] == [False, True, False]


def test_an_ontology_whose_terms_are_also_concepts_is_an_element_set_with_nothing_added(project):
    text = """
    ex: a owl:Ontology . ex:Weave a owl:Class, skos:Concept .
    ex:twill a ex:Weave, skos:Concept . ex:satin a ex:Weave, skos:Concept .
    """
    registry, added = imported(project, text)
    assert (registry["ex"].kind, added) == ("elements", set())


def test_an_imported_ontology_gives_neither_title_nor_version(project):
    text = """
    @prefix base: <http://example.org/base#> .
    <http://example.org/base> a owl:Ontology ; dct:title "Base" ; owl:versionIRI <http://example.org/base/9> .
    base:A a owl:Class ; rdfs:label "A" . base:B a owl:Class ; rdfs:label "B" .
    ex: a owl:Ontology ; dct:title "Looms" ; owl:imports <http://example.org/base/9> .
    ex:Loom a owl:Class ; rdfs:subClassOf base:A .
    """
    registry, added = imported(project, text)
    assert [(v.title(), [t.curie for t in v.values() if t.borrowed]) for v in registry.values()] == [
        ("Looms", ["base:A", "base:B"])
    ]
    assert added == {(str(EX.Loom), str(EX))}


@pytest.mark.parametrize(
    "second",
    ["http://example.org/v/b", "http://example.org/v/a/b", "http://other.example/b"],
    ids=["beside", "inside", "elsewhere"],
)
def test_schemes_with_namespaces_of_their_own_become_vocabularies(project, second):
    first = "http://example.org/v/a"
    label = f'<{second}/y> xl:altLabel <urn:label:1> . <urn:label:1> xl:literalForm "why"@en .'
    axiom = f"[] a owl:Axiom ; owl:annotatedSource <{second}/y> ."
    text = scheme(first, "w", "x") + scheme(second, "y") + f"<{second}/z> a skos:Concept . {label} {axiom}"
    registry, added = imported(project, text)
    assert [members(v) for v in registry.values()] == [{first: ["w", "x"]}, {second: ["y", "z"]}]
    assert added == {(f"{second}/z", second)}
    assert (registry["b"]["y"].get("alt_label"), registry["a"].outside) == (["why"], ())


def test_the_prefix_that_is_given_goes_to_the_largest_vocabulary(project):
    text = scheme("http://example.org/a", "x") + scheme("http://example.org/b", "y", "z")
    registry, _ = imported(project, text, "--prefix", "v")
    assert {prefix: list(v) for prefix, v in registry.items()} == {"v": ["y", "z"], "v-a": ["x"]}


def test_schemes_that_share_a_blank_node_stay_in_one_dump(project):
    a, b = "http://example.org/v/a", "http://example.org/v/b"
    text = scheme(a, "x", "y") + scheme(b, "z") + f"<{a}> dct:creator _:c . <{b}> dct:creator _:c ."
    (vocabulary,) = imported(project, text)[0].values()
    assert members(vocabulary) == {a: ["a/x", "a/y"], b: ["b/z"]}


SHARED = (
    scheme("http://example.org/ns/ex", "red", "blue")
    + scheme(EX.shapes)
    + concepts(EX.shapes, EX.cone)
    + "ex:frustum a skos:Concept ; skos:broader ex:cone . ex:shapes skos:hasTopConcept ex:cone ."
)


@pytest.mark.parametrize(**BOTH_WAYS)
def test_schemes_that_share_a_namespace_each_keep_their_own_concepts(project, flags):
    registry, added = imported(project, SHARED, *flags)
    assert members(registry["ex"]) == {OWN: ["blue", "red"], str(EX.shapes): ["cone", "frustum"]}
    assert added == set()


def test_only_a_schemes_own_concepts_become_its_top_concepts(project):
    imported(project, SHARED)
    settings = project.root / "registry/ex/vocabulary.yaml"
    settings.write_text(settings.read_text().replace("imported_from", "# imported_from"))
    graph = project.load()["ex"].graph()
    assert set(graph.objects(URIRef(OWN), SKOS.hasTopConcept)) == {EX.red, EX.blue}


def test_a_few_concepts_of_another_host_that_the_scheme_uses_are_borrowed_with_their_scheme(project):
    text = scheme(OWN, "a", "b", "c") + scheme("http://other.example/s", "x")
    registry, added = imported(project, text + "ex:a skos:exactMatch <http://other.example/s/x> .")
    assert (list(registry), added) == (["ex"], set())
    assert [term.id for term in registry["ex"].values() if term.borrowed] == ["s", "x"]


@pytest.mark.parametrize(**BOTH_WAYS)
def test_a_definition_with_an_iri_is_no_term(project, flags):
    text = 'ex:a a skos:Concept ; skos:definition ex:d1 . ex:d1 rdf:value "A letter."@en .'
    assert list(imported(project, text, *flags)[0]["ex"]) == ["a"]
