"""One vocabulary in every syntax, packed or not, and what its header says of prefixes, title and licence."""

import gzip

import pytest

from termpress import limits
from termpress.model import fields
from tests.importing.graphs import BOTH_WAYS, PREFIXES, assert_holds, turtle

EX = "http://example.org/ns/ex/"
LABEL = "http://www.w3.org/2000/01/rdf-schema#label"
SAME = {
    "a.trig": PREFIXES + 'ex:g1 { ex:loom rdfs:label "loom"@en } { ex:reed rdfs:label "reed // x"@en }',
    "b.trig": f'{{ <{EX}loom> <{LABEL}> "loom"@en . <{EX}reed> <{LABEL}> "reed // x"@en }}',
    "a.nq": f'<{EX}loom> <{LABEL}> "loom"@en <{EX}g1> .\n<{EX}reed> <{LABEL}> "reed // x"@en .\n',
    "a.n3": PREFIXES + '"loom"@en is rdfs:label of ex:loom . ex:reed has rdfs:label "reed // x"@en .',
    "a.json": f"""/* saved
    today */ [{{"@id": "{EX}loom", "{LABEL}": {{"@value": "loom", "@language": "en"}}}}, // and "one" more
    {{"@id": "{EX}reed", "{LABEL}": {{"@value": "reed // x", "@language": "en"}}}}]""",
}


@pytest.mark.parametrize(**BOTH_WAYS)
@pytest.mark.parametrize("name", [*SAME, "a.nq.gz"])
def test_every_syntax_gives_the_same_terms(project, name, flags):
    data = SAME[name.removesuffix(".gz")].encode()
    project.succeed("import", project.write(name, gzip.compress(data) if "gz" in name else data), *flags)
    expected = turtle('ex:loom rdfs:label "loom"@en . ex:reed rdfs:label "reed // x"@en .')
    vocabulary = project.load()["ex"]
    assert list(vocabulary) == ["loom", "reed"]
    assert_holds(vocabulary.graph(), expected)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"<urn:g> {\n<urn:a> <urn:b> <urn:c> .\n<urn:a> oops }", "a.ttl:3: error: this is not valid TriG"),
        (b"<urn:a> <urn:says> { <urn:moon> a <urn:cheese> } .", "N3 with rules, formulas"),
        (b"{ ?x a <urn:a> } => { ?x a <urn:b> } .", "N3 with rules, formulas"),
        (b"Prefix(:=<urn:a>)\nOntology(<urn:a>)", "functional syntax"),
        (b"format-version: 1.2\n[Term]", "the OBO format"),
        (b'<Ontology xmlns="http://www.w3.org/2002/07/owl#" ontologyIRI="urn:a"/>', "OWL/XML"),
        (gzip.compress(b"<urn:a> <urn:b> <urn:c> .")[:-9], "cut off"),
        (gzip.compress(b" " * 2 * limits.MEGABYTE), "unpacks past the limit of 1 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_named(project, monkeypatch, data, cause):
    monkeypatch.setattr(limits, "RDF_BYTES", limits.MEGABYTE)
    result = project.run("import", project.write("a.ttl", data))
    assert (result.exit_code, cause in result.stderr) == (1, True), result.stderr


@pytest.mark.parametrize(**BOTH_WAYS)
@pytest.mark.parametrize(
    ("header", "title"),
    [
        ("[] a owl:Ontology", "Looms"),
        ("<http://example.org/data> a <http://rdfs.org/ns/void#Dataset>", "Looms"),
        ("<http://other.example/data> a <http://rdfs.org/ns/void#Dataset>", "lm"),
        ("ex:a dct:source _:book . _:book a <http://xmlns.com/foaf/0.1/Document>", "lm"),
    ],
)
def test_the_title_and_licence_may_be_those_of_the_file_but_not_of_another(project, header, title, flags):
    text = f"""
    <{EX}a> a skos:Concept . {header} ; dct:title "Looms" ; dct:license <http://l.example/> .
    [] <http://www.w3.org/ns/shacl#prefix> "lm" ; <http://www.w3.org/ns/shacl#namespace> "{EX}" .
    """
    project.succeed("import", project.write("a.ttl", PREFIXES + text), *flags)
    vocabulary = project.load()["lm"]
    assert vocabulary.title() == title
    assert vocabulary.about.references(fields.LICENSE) == (["http://l.example/"] if title == "Looms" else [])


def test_rdf_xml_gives_its_prefixes_title_and_licence(project):
    xml = """
    <!DOCTYPE r [<!ENTITY l "http://looms.example/frame/">]>
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:lf="&l;"
        xmlns="http://www.w3.org/2002/07/owl#" xmlns:s="https://schema.org/">
      <Ontology rdf:about="&l;"><s:name>Looms</s:name><s:license rdf:resource="http://l.example/"/></Ontology>
      <Class rdf:about="&l;Reed"><in:size xmlns:in="http://looms.example/inner#">2</in:size></Class>
    </rdf:RDF>
    """
    project.succeed("import", project.write("a.owl", xml))
    vocabulary = project.load()["lf"]
    assert vocabulary.prefixes.shorten("http://looms.example/inner#size") == "in:size"
    assert vocabulary.title() == "Looms"
    assert vocabulary.about.references(fields.LICENSE) == ["http://l.example/"]
