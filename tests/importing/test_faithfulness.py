"""Import and build lose no triple, and add only the kinds that the manual lists and justifies."""

import re
import tempfile

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.importing.faithfulness import ADDITIONS, assert_faithful, dumps_of, needs_rapper
from tests.importing.graphs import PREFIXES
from tests.project import CHECKOUT, Project

CORPUS = [
    *("bibframe.rdf", "dcat.ttl", "dcterms.nt", "eu-data-theme.ttl", "faechersystematik.ttl", "iao.owl"),
    *("rico.rdf", "schemaorg.ttl", "uat.rdf", "yso-excerpt.ttl"),
]
RDF_ENDINGS = (".ttl", ".nt", ".xml", ".rdf", ".owl")


def as_source(path):
    """Neither reader takes UTF-16 Turtle, which some of RDA's maps are."""
    data = path.read_bytes()
    return data.decode("utf-16").encode() if data[:2] in (b"\xff\xfe", b"\xfe\xff") else data, path.suffix[1:]


def test_the_manual_lists_these_additions():
    manual = (CHECKOUT / "docs/importing.md").read_text("utf-8")
    section = manual.partition("## What the import adds")[2].partition("\n## ")[0]
    assert set(re.findall(r"^\| \*\*(.+?)\*\* \|", section, re.MULTILINE)) == set(ADDITIONS)


@needs_rapper
@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b'"loom"', b'"room"', "lost from .ttl"),
        (b"ex:b a", b"ex:b rdfs:isDefinedBy ex: ; a", "added to .ttl"),
    ],
)
def test_the_comparison_notices_a_loss_and_a_false_addition(project, old, new, words):
    text = 'ex:a a owl:Class ; rdfs:label "loom" . ex:b a owl:Class ; rdfs:isDefinedBy <urn:other> .'
    project.succeed("import", source := project.write("a.ttl", PREFIXES + text))
    dumps = dumps_of(project, built=False)
    dumps[0][1]["ttl"] = dumps[0][1]["ttl"].replace(old, new)
    with pytest.raises(AssertionError, match=words):
        assert_faithful([as_source(source)], dumps)


def test_the_list_has_every_rdf_file_of_the_corpus(corpus):
    assert sorted(path.name for path in corpus.iterdir() if path.suffix in RDF_ENDINGS) == CORPUS


@needs_rapper
@pytest.mark.slow
@pytest.mark.parametrize("name", CORPUS)
def test_the_corpus(corpus, corpus_site, name):
    assert_faithful([as_source(corpus / name)], dumps_of(corpus_site(name), built=True))


@needs_rapper
@pytest.mark.slow
@pytest.mark.parametrize("share", range(4))
def test_upstream(tmp_path, upstream, share):
    """Every file alone, a quarter in each run. IFLA's JSON-LD lacks its contexts, so nothing can read it."""
    files = sorted(path for path in upstream.rglob("*") if path.suffix in RDF_ENDINGS)
    assert len(files) > 100
    for number, path in enumerate(files[share::4]):
        project = Project.create(tmp_path / str(number))
        project.succeed("import", path)
        try:
            assert_faithful([as_source(path)], dumps_of(project, built=False))
        except AssertionError as failure:
            failure.add_note(str(path))
            raise


HOMES = [
    ("http://example.org/v", "http://example.org/v/"),
    ("http://example.org/v/inner", "http://example.org/v/inner/"),
    ("http://example.org/v/second", "http://example.org/v/"),
    ("http://example.org/w#", "http://example.org/w#"),
    ("http://other.example/onto.owl", "http://other.example/"),
    ("urn:example:k", "urn:example:k:"),
]
NAMES = [
    "a",
    "A",
    "b",
    "300",
    "1.10",
    "ä",
    "語",
    "a/b",
    "x:y",
    "a.",
    "-a",
    "a%20b",
    "(a)",
    "a,b",
    "?a=1&b",
    "a'b",
]
TYPES = [
    "skos:Concept",
    "skos:Concept",
    "owl:Class",
    "rdf:Property",
    "<http://types.example/300>, skos:Concept",
]
TEXTS = [
    *('"a"@en', '"färg"@sv-FI', '"plain"', '""', r'" a\n\tb\r "@en', r'"<b>&amp;\"]]>"@fr', '"😀"@en'),
    *('"01"^^xsd:integer', '"x"^^xsd:string', '"x"^^<http://types.example/1>', '"=1+1"'),
]
PREDICATES = ["skos:prefLabel", "rdfs:label", "skos:definition", "skos:broader", "rdfs:range", "dct:relation"]
PREDICATES += ["<http://p.example/größe>", "<http://p.example/2nd>", "<urn:p:q>", "rdf:_1"]


@st.composite
def vocabularies(draw):
    """Turtle for one to three schemes or ontologies, whose terms may say, or not, where they belong."""
    homes = draw(st.lists(st.sampled_from(HOMES), min_size=1, max_size=3, unique=True))
    names = st.lists(st.sampled_from(NAMES), min_size=1, max_size=4, unique=True)
    terms = {f"<{namespace}{name}>": f"<{iri}>" for iri, namespace in homes for name in draw(names)}
    terms["<http://lender.example/ns#z>"] = "<http://lender.example/ns>"
    texts, links = st.sampled_from(TEXTS), st.sampled_from(list(terms))
    values = st.recursive(
        texts | links | st.sampled_from(["_:shared", "[]"]),
        lambda inner: (
            inner.map("[ dct:hasPart {} ]".format)
            | st.lists(inner, max_size=3).map(lambda items: f"( {' '.join(items)} )")
        ),
        max_leaves=4,
    )
    headers = st.sampled_from(
        ["a skos:ConceptScheme", "a skos:ConceptScheme", "a owl:Ontology", 'dct:title "T"']
    )
    lines = [f"<{iri}> {draw(headers)} ." for iri, _ in homes]
    ties = [
        *("", "{0} skos:inScheme {1} .", "{0} skos:inScheme {1} .", "{0} rdfs:isDefinedBy {1} ."),
        *(
            "{1} skos:hasTopConcept {0} .",
            "{0} skos:topConceptOf {1} .",
            '{0} xl:altLabel [ xl:literalForm "x"@en ] .',
        ),
    ]
    for term, home in terms.items():
        lines.append(f"{term} a {draw(st.sampled_from(TYPES))} ; rdfs:label {draw(texts)} .")
        lines.append(draw(st.sampled_from(ties)).format(term, home))
        facts = draw(st.lists(st.tuples(st.sampled_from(PREDICATES), values), max_size=3))
        lines += [f"{term} {predicate} {value} ." for predicate, value in facts]
    return PREFIXES + "\n".join(lines)


def check_generated(text, *flags, built):
    with tempfile.TemporaryDirectory() as folder:
        project = Project(folder)
        project.succeed("import", source := project.write("source.ttl", text.encode()), *flags)
        assert_faithful([as_source(source)], dumps_of(project.build() if built else project, built=built))


@needs_rapper
@settings(max_examples=6, phases=[Phase.generate])
@given(vocabularies())
def test_generated_vocabularies(text):
    check_generated(text, built=False)


@needs_rapper
@pytest.mark.slow
@settings(max_examples=40, phases=[Phase.generate])  # Shrinking would take hundreds of builds.
@given(vocabularies(), st.sampled_from([(), (), ("--mirror",)]))
def test_generated_vocabularies_as_built(text, flags):
    check_generated(text, *flags, built=True)
