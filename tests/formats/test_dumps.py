import csv
import io
import json
import shutil
import subprocess

import pytest
import rdflib
from rdflib import DC, DCTERMS, RDFS, Literal, URIRef
from rdflib.compare import isomorphic

from tests.project import read_graph

AWKWARD = r"""
    "a.b":
      label: "say \"hi\" , then . \n<b>&amp;</b> \\ \r"
      notation: "=1+1"
      domain: {statements: {rdfs:seeAlso: {iri: _:loop}}}
      statements:
        dct:extent: [{text: "01", datatype: xsd:integer}, {text: "1", datatype: xsd:boolean}]
        dct:valid: [{text: "1.0E1", datatype: xsd:double}, {text: "+.50", datatype: xsd:decimal}]
        dct:title: [{text: typed, datatype: xsd:string}, {text: färg, language: sv-FI}, ""]
    "end\u00A0":
      label: "no\u00A0break"
    "etc.":
      type: ["http://types.example/300", property]
    "ä(1)":
      label: "😀"
"""


def dumps(registry, site):
    return [site / vocabulary.path for vocabulary in registry.published]


def test_awkward_text_and_literals_are_one_graph_in_four_formats(project):
    project.vocabulary(AWKWARD).write(
        "registry/ex/statements.yaml", "_:loop:\n  rdfs:seeAlso: {iri: _:loop}\n"
    )
    expected = project.build().load()["ex"].graph()
    assert Literal('say "hi" , then . \n<b>&amp;</b> \\ \r', "en") in expected.objects()
    for extension in ("ttl", "xml", "jsonld", "nt"):
        assert isomorphic(project.graph(f"ns/ex.{extension}"), expected), extension


def test_the_csv_has_a_row_per_term_and_no_formula(project):
    text = (project.vocabulary(AWKWARD).build().public / "ns/ex.csv").read_bytes().decode("utf-8-sig")
    rows = {row["uri"]: row for row in csv.DictReader(io.StringIO(text, newline=""))}
    assert rows["http://example.org/ns/ex/a.b"]["skos:notation"] == "'=1+1"
    assert rows["http://example.org/ns/ex/ä(1)"]["rdfs:label@en"] == "😀"


def test_the_four_formats_of_each_dump_are_one_graph(isbd, isbd_site):
    for dump in dumps(isbd.load(), isbd_site):
        graphs = [set(read_graph(f"{dump}.{extension}")) for extension in ("ttl", "xml", "jsonld", "nt")]
        assert graphs[0]
        assert all(graph == graphs[0] for graph in graphs), dump


@pytest.mark.skipif(not shutil.which("rapper"), reason="rapper (raptor2-utils) is not installed")
@pytest.mark.parametrize(("extension", "syntax"), [("ttl", "turtle"), ("xml", "rdfxml"), ("nt", "ntriples")])
def test_rapper_reads_every_triple(isbd, isbd_site, extension, syntax):
    for dump in dumps(isbd.load(), isbd_site):
        command = ["rapper", "--input", syntax, "--count", f"{dump}.{extension}"]
        result = subprocess.run(command, capture_output=True, text=True, check=True)
        lines = dump.with_suffix(".nt").read_bytes().count(b"\n")
        assert f"returned {lines} triples" in result.stderr


def test_json_ld_is_compact_with_its_context_inline(isbd_site):
    document = json.loads((isbd_site / "ns/isbd/elements.jsonld").read_bytes())
    assert document["@context"]["isbd"] == "http://iflastandards.info/ns/isbd/elements/"
    (node,) = [node for node in document["@graph"] if node["@id"].endswith("/P1004")]
    assert node["rdfs:domain"] == {"@id": "isbd:C2001"}


@pytest.mark.parametrize(
    ("site", "words"), [("isbd_site", "is not included"), ("isbd_mirrored_site", "is included")]
)
def test_the_header_gives_title_licence_source_and_whether_upstream_is_included(request, site, words):
    graph = read_graph(request.getfixturevalue(site) / "ns/isbd/unc/elements.nt")
    header = rdflib.resource.Resource(graph, URIRef("http://iflastandards.info/ns/isbd/unc/elements/"))
    assert all(header.value(predicate) for predicate in (DC.title, DCTERMS.license, DCTERMS.source))
    assert any(words in comment for comment in header.objects(RDFS.comment))
