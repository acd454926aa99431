"""RDF becomes editable YAML or a mirror, and nothing is lost on the way."""

import pytest
import rdflib
import yaml

from tests.browser import hosted
from tests.importing.graphs import BOTH_WAYS, PREFIXES, assert_holds, source, turtle
from tests.project import Project, snapshot

COLOURS = """
<http://example.org/ns/ex> a skos:ConceptScheme ; dct:title "Colours"@en, "Couleurs"@fr .
ex:red a skos:Concept ; skos:inScheme <http://example.org/ns/ex> ; skos:prefLabel "red"@en, "rouge"@fr ;
    skos:definition "The colour of blood."@en .
ex:scarlet a skos:Concept ; skos:inScheme <http://example.org/ns/ex> ; skos:prefLabel "scarlet"@en ;
    skos:altLabel "vermilion"@en, "cinnabar"@en ; skos:broader ex:red ; skos:notation "010" .
"""

ONTOLOGY = """
@prefix : <http://example.org/onto/pets#> .
<http://example.org/onto/pets> a owl:Ontology ; rdfs:label "Pets" ;
    owl:versionIRI <http://example.org/onto/pets/1.0> ; dct:creator [ rdfs:label "A club" ] .
dct:creator a owl:AnnotationProperty .
:Cat a owl:Class ; rdfs:label "Cat" ;
    rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :owner ;
                      owl:maxCardinality "01"^^xsd:nonNegativeInteger ] .
:Dog a owl:Class ; rdfs:label "Dog"^^xsd:string ; owl:deprecated true .
:cat a owl:ObjectProperty, owl:FunctionalProperty ; rdfs:label "cat"@en-gb ; rdfs:range :Cat, :Dog .
:owner a owl:ObjectProperty ; rdfs:domain [ a owl:Class ; owl:unionOf ( :Cat :Dog ) ] .
:tom a owl:NamedIndividual, :Cat ; :owner _:shared ; :tricks () .
_:shared rdfs:seeAlso _:shared .
[] a owl:AllDisjointClasses ; owl:members ( :Cat :Dog ) .
[] a owl:Axiom ; owl:annotatedSource :tom ; owl:annotatedTarget _:shared .
"""

THESAURUS = """
<http://example.org/ns/ex> a skos:ConceptScheme .
ex:c1 a skos:Concept ; xl:prefLabel ex:xl_en_1, ex:xl_de_1 ; xl:altLabel [ xl:literalForm "maize"@en ] .
ex:xl_en_1 a xl:Label ; xl:literalForm "corn"@en .
ex:xl_de_1 a xl:Label ; xl:literalForm "Mais"@de .
ex:grains a skos:OrderedCollection ; skos:prefLabel "grains"@en ; skos:memberList ( ex:c1 ) .
ex:crops a skos:Collection ; skos:prefLabel "crops"@en ; skos:member ex:c1, ex:grains .
"""

FLAWED = """
ex:a a skos:Concept ; skos:prefLabel "one"@en, "two"@en, "un"@fr, "deux"@fr ; skos:broader ex:b ;
    skos:altLabel "one"@en, ""@en, " "@fr, "uno"@spanish ; skos:related ex:b, ex:gone, "text" .
ex:b a skos:Concept, skos:Collection ; skos:broader ex:a ; skos:definition "x"@en, "y"@en, ex:a .
"""


def read_yaml(project, name):
    return yaml.safe_load((project.root / "registry" / name).read_text("utf-8"))


def test_a_scheme_becomes_the_yaml_that_a_person_would_write(project):
    project.succeed("import", source(project, COLOURS))
    settings = read_yaml(project, "ex/vocabulary.yaml")
    assert [settings[key] for key in ("kind", "prefix", "namespace", "language", "imported_from")] == [
        "concepts",
        "ex",
        "http://example.org/ns/ex/",
        "en",
        "source.ttl",
    ]
    assert read_yaml(project, "ex/terms/concepts.yaml") == {
        "red": {"label": "red", "definition": "The colour of blood."},
        "scarlet": {
            "label": "scarlet",
            "alt_label": ["vermilion", "cinnabar"],
            "notation": "010",
            "broader": "red",
        },
    }
    assert read_yaml(project, "ex/translations/fr.yaml")["red"] == {"label": "rouge"}
    assert project.problems() == []


@pytest.mark.parametrize("syntax", ["turtle", "xml", "pretty-xml", "nt", "json-ld"])
def test_each_syntax_is_known_by_its_content(project, syntax):
    project.succeed("import", project.write("download", turtle(COLOURS).serialize(format=syntax).encode()))
    assert_holds(project.load()["ex"].graph(), turtle(COLOURS))


@pytest.mark.parametrize(**BOTH_WAYS)
@pytest.mark.parametrize(
    ("text", "path", "terms"),
    [
        (ONTOLOGY, "onto/pets", {"Cat", "Dog", "cat", "owner", "tom"}),
        (THESAURUS, "ns/ex", {"c1", "crops", "grains"}),
        (FLAWED, "ns/ex", {"a", "b"}),
    ],
    ids=["ontology", "thesaurus", "flawed"],
)
def test_every_dump_holds_the_source_and_every_term_has_a_page(project, flags, text, path, terms):
    project.succeed("import", source(project, text), "--prefix", "v", *flags)
    project.build()
    for extension in ("ttl", "xml", "jsonld", "nt"):
        assert_holds(project.graph(f"{path}.{extension}"), turtle(text))
    assert set(project.load()["v"].terms) == terms
    pages = {page.parent.name for page in (project.public / path).glob("*/index.html")}
    assert len(pages - {"~"}) == len(terms)


@pytest.mark.parametrize(**BOTH_WAYS)
def test_skos_xl_labels_name_their_concepts(project, flags):
    project.succeed("import", source(project, THESAURUS), *flags)
    term = project.load()["ex"].terms["c1"]
    assert (term.label("en").text, term.label("de").text) == ("corn", "Mais")


@pytest.mark.parametrize(**BOTH_WAYS)
def test_flaws_are_warnings(project, flags):
    project.succeed("import", source(project, FLAWED), *flags)
    problems = project.problems()
    assert {problem["severity"] for problem in problems} == {"warning"}
    assert {"cycle", "two-labels", "dangling-reference"} <= {problem["code"] for problem in problems}


@pytest.mark.parametrize(
    ("text", "namespace", "kind", "identifiers"),
    [
        ("<http://a.org/v#x> a owl:Class .", "http://a.org/v#", "elements", ["x"]),
        ("<urn:acme:unit:m> a skos:Concept .", "urn:acme:unit:", "concepts", ["m"]),
        ('<http://a.org/v/1> skos:prefLabel "x" .', "http://a.org/v/", "concepts", ["1"]),
        (
            "<http://a.org/v/> a owl:Ontology . <http://a.org/v/p> a rdf:Property . "
            "dct:title a rdf:Property . dct:date a rdf:Property .",
            "http://a.org/v/",
            "elements",
            ["p"],
        ),
        (
            "<http://a.org/v/a/1> a skos:Concept . <http://a.org/v/b/1> a skos:Concept .",
            "http://a.org/v/",
            "concepts",
            ["a/1", "b/1"],
        ),
        (
            "<http://a.org/scheme> a skos:ConceptScheme . "
            "<http://a.org/concept/7> a skos:Concept ; skos:inScheme <http://a.org/scheme> .",
            "http://a.org/concept/",
            "concepts",
            ["7"],
        ),
    ],
)
def test_namespace_and_kind_are_worked_out(project, text, namespace, kind, identifiers):
    project.succeed("import", source(project, text), "--prefix", "v")
    vocabulary = project.load()["v"]
    assert (vocabulary.namespace, vocabulary.kind, list(vocabulary.terms)) == (namespace, kind, identifiers)


def test_the_first_import_makes_the_registry_in_the_language_of_the_labels(tmp_path):
    project = Project(tmp_path)
    text = 'ex: dct:title "Farben"@de . ex:rot a skos:Concept ; skos:prefLabel "rot"@de .'
    project.succeed("import", source(project, text))
    assert read_yaml(project, "registry.yaml") == {"format": 1, "title": "Farben", "language": "de"}
    assert project.build().page("ns/ex/rot").html["lang"] == "de"


def test_files_that_share_a_namespace_make_one_vocabulary_and_keep_their_blank_nodes_apart(project):
    texts = [f'ex:{name} a owl:Class ; rdfs:subClassOf [ rdfs:label "{name}" ] .' for name in "AB"]
    other = source(project, "<http://b.org/ns/ex/x> a skos:Concept .", "other.ttl")
    project.succeed("import", *(source(project, t, f"{n}.ttl") for n, t in enumerate(texts)), other)
    registry = project.load()
    assert_holds(registry["ex"].graph(), turtle("\n".join(texts)))
    assert len({vocabulary.path for vocabulary in registry.published}) == 2


def test_a_mirrored_url_is_published_at_once_and_then_followed(project):
    url, copies = "https://example.org/colours.ttl", project.root / "copies"
    source(project, COLOURS, "copies/example.org/colours.ttl")
    project.succeed("import", url, "--mirror", "--from", copies)
    assert list(snapshot(project.root / "registry/ex")) == ["vocabulary.yaml"]
    assert_holds(project.load()["ex"].graph(), turtle(COLOURS))
    source(project, COLOURS.replace('"scarlet"', '"crimson"'), "copies/example.org/colours.ttl")
    project.succeed("mirror", "--from", copies)
    assert project.load()["ex"].terms["scarlet"].label().text == "crimson"


def test_a_reference_gives_labels_and_has_no_pages(project):
    project.succeed("import", source(project, COLOURS), "--reference")
    registry = project.load()
    assert registry.published == ()
    assert registry.term("ex:red").label().text == "red"
    assert "To publish it" in project.run("import", source(project, COLOURS)).stderr


@pytest.mark.parametrize(**BOTH_WAYS)
def test_a_title_is_added_only_where_there_is_none(project, flags):
    result = project.succeed("import", source(project, COLOURS), "--title", "Mine", *flags)
    project.succeed("import", source(project, "<http://b.org/v/x> a owl:Class ."), "--title", "Mine", *flags)
    assert "title of its own" in result.stderr
    assert sorted(vocabulary.title() for vocabulary in project.load().published) == ["Colours", "Mine"]


@pytest.mark.parametrize(
    ("text", "arguments", "cause"),
    [
        (COLOURS, ("--prefix", "other"), "is already that of ex"),
        ("<http://b.org/v/x> a skos:Concept .", ("--prefix", "EX"), "already has a vocabulary"),
        ("<http://b.org/v/x> a skos:Concept .", ("--prefix", "skos"), "already stands for"),
        ("<http://b.org/v/x> a skos:Concept .", ("--namespace", "http://c.org/"), "mean http://b.org/v/?"),
        ("<http://b.org/v/x> a skos:Concept .", ("missing.ttl",), "missing.ttl: error: cannot read"),
        ("ex:a a\n.", (), f"source.ttl:{PREFIXES.count(chr(10)) + 2}: error: this is not valid Turtle"),
        ("", (), "holds no statements"),
        ("[] a owl:Class .", (), "--namespace"),
    ],
)
def test_a_refusal_names_its_cause_and_changes_nothing(project, text, arguments, cause):
    project.vocabulary("a: {label: mine}")
    path = source(project, text)
    before = snapshot(project.root)
    result = project.run("import", path, *arguments)
    assert (result.exit_code, snapshot(project.root)) == (1, before)
    assert cause in result.stderr


@pytest.mark.parametrize(**BOTH_WAYS)
def test_relative_iris_take_the_base_and_never_the_path_of_the_file(project, flags):
    path = source(project, '<#a> a skos:Concept ; skos:prefLabel "a"@en ; rdfs:seeAlso <notes.html> .')
    assert "--base" in project.succeed("import", path, *flags).stderr
    project.succeed("import", path, "--base", "http://b.org/v", "--prefix", "b", *flags)
    assert project.load()["b"].terms["a"].iri == "http://b.org/v#a"
    for content in snapshot(project.build().public).values():
        assert b"file:///" not in content
        assert str(project.root).encode() not in content


@pytest.mark.parametrize(**BOTH_WAYS)
def test_no_identifier_or_namespace_leads_out_of_the_site(tmp_path, flags):
    project = Project.create(tmp_path / "a/b/c/project")
    namespace = "http://example.org/%2E%2E/%2e%2e%2f..%2fout/"
    names = ["..%2F..%2F..%2Fx", "a/../../../../../y", "%2E%2E", "/tmp/z", "C:%5Cz", "nul", "x" * 400]
    names += ["index.html", ".htaccess", "a%00b"]
    text = "".join(f"<{namespace}{name}> <{rdflib.RDF.type}> <{rdflib.SKOS.Concept}> .\n" for name in names)
    path = project.write("source.nt", text)
    project.succeed("import", path, "--namespace", namespace, "--prefix", "v", *flags)
    before = set(snapshot(tmp_path))
    project.build()
    assert all(name.startswith("a/b/c/project/public/") for name in set(snapshot(tmp_path)) - before)
    folder = project.public / project.load()["v"].path
    assert len([p for p in folder.glob("*/index.html") if p.parent.name != "~"]) == len(names)


def test_a_path_cannot_lead_out_of_the_site(project):
    project.vocabulary("a: {label: a}", settings="path: ../../out\n")
    assert [problem["code"] for problem in project.problems()] == ["bad-path"]
    assert project.run("build").exit_code == 1


@pytest.mark.parametrize(**BOTH_WAYS)
def test_no_script_iri_becomes_a_link(project, flags):
    text = """
    @prefix foaf: <http://xmlns.com/foaf/0.1/> .
    ex: a owl:Ontology ; dct:license <javascript:alert(1)> ; foaf:homepage <javascript:alert(1)> ;
        dct:source <javascript:alert(1)> .
    ex:a a rdf:Property, <javascript:alert(1)> ; rdfs:label "a"@en ; rdfs:seeAlso <JavaScript:alert(1)> ;
        rdfs:domain [ owl:unionOf ( <javascript:alert(1)> ) ] ; foaf:page <data:text/html,x> ;
        rdfs:comment "[x](javascript:alert(1))"@en ; <javascript:alert> "x"^^<vbscript:x> .
    <javascript:alert(2)> a rdf:Property ; rdfs:label "b"@en ; rdfs:isDefinedBy ex: .
    """
    project.succeed("import", source(project, text), *flags)
    pages = list(project.build().public.rglob("*.html"))
    links = [tag["href"].lower() for page in pages for tag in project.page(page).select("[href]")]
    assert links
    assert [link for link in links if link.startswith(("javascript:", "vbscript:", "data:text"))] == []
    assert "JavaScript:alert(1)" in project.page("ns/ex/a").get_text()


def test_text_with_no_language_tag_is_written_plainly_and_stays_untagged(project):
    text = 'ex:A a owl:Class ; rdfs:label "A" ; rdfs:comment "Plain.", "Tagged."@en .'
    project.succeed("import", source(project, text))
    assert read_yaml(project, "ex/terms/classes.yaml")["A"]["label"] == "A"
    assert_holds(project.load()["ex"].graph(), turtle(text))


def test_a_url_is_fetched_and_is_the_base_of_its_relative_iris(project):
    source(project, '<#a> a skos:Concept ; skos:prefLabel "a"@en .', "web/v.ttl")
    with hosted(project.root / "web") as address:
        project.succeed("import", f"{address}v.ttl", "--prefix", "v")
    assert project.load()["v"].terms["a"].iri == f"{address}v.ttl#a"
    assert read_yaml(project, "v/vocabulary.yaml")["imported_from"] == f"{address}v.ttl"


def test_a_long_list_and_a_long_chain_of_blank_nodes_are_kept(project):
    members = " ".join(f"ex:m{number}" for number in range(3000))
    chain = "".join(f"_:n{number} ex:next _:n{number + 1} .\n" for number in range(3000))
    project.succeed(
        "import", source(project, f"ex:A a owl:Class ; owl:oneOf ({members}) ; ex:next _:n0 . {chain}")
    )
    graph, ex = project.load()["ex"].graph(), rdflib.Namespace("http://example.org/ns/ex/")
    assert list(graph.items(graph.value(ex.A, rdflib.OWL.oneOf))) == [ex[f"m{n}"] for n in range(3000)]
    node, length = ex.A, 0
    while node := graph.value(node, ex.next):
        length += 1
    assert length == 3001


def test_a_vocabulary_nested_in_a_mirrored_one_is_pointed_out(project):
    turtle = """
        @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
        @base <https://n.example/v/> .
        <> a owl:Ontology . <A> a owl:Class . <B> a owl:Class .
        <status/> a skos:ConceptScheme . <status/draft> a skos:Concept .
    """
    result = project.succeed("import", project.write("two.ttl", turtle), "--mirror")
    assert "https://n.example/v/status is a vocabulary inside https://n.example/v/" in result.stderr
