"""The catalogue, the feed, a page's head and its citation, as other projects' readers see them."""

import hashlib
import json
from urllib.parse import unquote

import pyshacl
import pytest
import rdflib
from rdflib import DCTERMS, VOID

from tests.project import Project

SITE = "https://example.net/repo/"
DCAT = rdflib.Namespace("http://www.w3.org/ns/dcat#")
SPDX = rdflib.Namespace("http://spdx.org/rdf/terms#")
SCHEMA = "https://schema.org/"
TITLE = 'A <b> & "c" </script>'
# What DCAT 3, VoID and SPDX say of these properties' values.
SHAPES = """
@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix void: <http://rdfs.org/ns/void#> .
@prefix dct: <http://purl.org/dc/terms/> . @prefix spdx: <http://spdx.org/rdf/terms#> .
[] sh:targetClass dcat:Catalog ; sh:property
   [ sh:path dcat:dataset ; sh:class dcat:Dataset ; sh:minCount 1 ] .
[] sh:targetClass dcat:Dataset ; sh:class void:Dataset ; sh:property
   [ sh:path dct:title ; sh:minCount 1 ] , [ sh:path dct:issued ; sh:datatype xsd:date ] ,
   [ sh:path void:triples ; sh:datatype xsd:integer ; sh:minCount 1 ; sh:maxCount 1 ] ,
   [ sh:path dcat:distribution ; sh:class dcat:Distribution ; sh:minCount 1 ] .
[] sh:targetClass dcat:Distribution ; sh:property
   [ sh:path dcat:accessURL ; sh:nodeKind sh:IRI ; sh:minCount 1 ] ,
   [ sh:path dcat:byteSize ; sh:datatype xsd:nonNegativeInteger ; sh:minCount 1 ] ,
   [ sh:path ( spdx:checksum spdx:algorithm ) ; sh:hasValue spdx:checksumAlgorithm_sha256 ] ,
   [ sh:path ( spdx:checksum spdx:checksumValue ) ; sh:datatype xsd:hexBinary ] .
"""


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """Two releases and an edit since, built at SITE into public/, and with no address into plain/."""
    project = Project.create(tmp_path_factory.mktemp("discovery"))
    project.write("registry/registry.yaml", f"format: 1\ntitle: '{TITLE}'")
    project.write("registry/mappings/m.yaml", "title: M\nmappings: {ex:a: {close_match: ex:b}}")
    project.vocabulary("p: {label: has part}", prefix="el", settings="version: '7'")
    settings = "publisher: The Mill\nlicense: https://example.org/licence"

    def write(terms):
        project.vocabulary(terms, kind="concepts", settings=settings, fr="a: {label: âne}")

    with pytest.MonkeyPatch.context() as patch:
        terms = "a: {label: ass, definition: Brays.}\nb: {label: bee}\n"
        for version, moment, more in (("1.0", "1700000000", ""), ("1.1", "1710000000", "c: {label: cat}\n")):
            patch.setenv("SOURCE_DATE_EPOCH", moment)
            write(terms + more)
            project.succeed("release", version)
        write(terms.replace("bee", "honey bee") + "c: {label: cat}\nbär: {label: bear}")
        project.succeed("build", "--out", project.root / "plain")
        patch.setenv("SITE_URL", SITE)
        return project.build()


@pytest.mark.parametrize(("folder", "base"), [("public", "https://other.example/"), ("plain", SITE)])
def test_the_catalogue_has_every_file_with_its_size_and_checksum(released, folder, base):
    site = released.root / folder
    text = (site / "downloads/catalog.ttl").read_text("utf-8")
    graph = rdflib.Graph().parse(data=text, format="turtle", publicID=f"{base}downloads/catalog.ttl")
    listed = set()
    for distribution, url in graph.subject_objects(DCAT.downloadURL):
        listed.add(address := unquote(url.removeprefix(SITE)))
        data = (site / address).read_bytes()
        assert int(graph.value(distribution, DCAT.byteSize)) == len(data)
        checksum = graph.value(graph.value(distribution, SPDX.checksum), SPDX.checksumValue)
        assert str(checksum) == hashlib.sha256(data).hexdigest()
    patterns = ("ns/*.*", "mappings/m.*", "versions/*/ns/*.*")
    assert listed == {path.relative_to(site).as_posix() for each in patterns for path in site.glob(each)}
    for dataset, url in graph.subject_objects(VOID.dataDump):
        if url.endswith(".nt"):
            assert int(graph.value(dataset, VOID.triples)) == len(released.graph(url.removeprefix(SITE)))

    current = graph.value(predicate=DCTERMS.license, object=rdflib.URIRef("https://example.org/licence"))
    versions = {str(graph.value(v, DCAT["version"])): v for v in graph.objects(current, DCAT["hasVersion"])}
    assert graph.value(versions["1.1"], DCAT["previousVersion"]) == versions["1.0"]
    assert str(graph.value(versions["1.0"], DCTERMS.issued)) == "2023-11-14"
    conforms, _, report = pyshacl.validate(graph, shacl_graph=SHAPES, shacl_graph_format="turtle")
    assert conforms, report


def test_the_catalogue_moves_no_vocabulary(project):
    project.vocabulary("a: {label: A}", namespace="http://example.org/downloads/catalog/").build()
    assert (None, rdflib.RDFS.label, None) in project.graph("downloads/catalog.ttl")
    link = project.page("downloads").find("a", string="DCAT, VoID")["href"]
    assert (None, rdflib.RDF.type, DCAT.Catalog) in project.graph(f"downloads/{link}")


def test_a_moved_vocabulary_keeps_its_versions(project):
    project.vocabulary("a: {label: A}").succeed("release", "1")
    moved = "moved_from: [http://example.org/ns/ex/]"
    project.vocabulary("a: {label: A}", namespace="http://example.org/new/", settings=moved).build()
    graph = project.graph("downloads/catalog.ttl")
    assert [str(version) for version in graph.objects(None, DCAT.hasVersion / DCAT.version)] == ["1"]
    assert "Unreleased, after version 1." in citation(project, "new/a")


def test_the_feed_has_an_entry_for_each_release(released):
    feedparser = pytest.importorskip("feedparser")
    feed = feedparser.parse((released.public / "versions/feed.atom").read_bytes())
    assert (feed.bozo, feed.version, feed.feed.updated_parsed[:3]) == (False, "atom10", (2024, 3, 9))
    assert [(entry.title, entry.link, entry.updated_parsed[:3]) for entry in feed.entries] == [
        (f"{TITLE} 1.1", f"{SITE}versions/1.1/", (2024, 3, 9)),
        (f"{TITLE} 1.0", f"{SITE}versions/1.0/", (2023, 11, 14)),
    ]
    assert feed.entries[0].summary == "Changes since 1.0. Added: 1. Structure: 1."  # A top concept.
    headers = {"content-location": f"{SITE}versions/feed.atom", "content-type": "application/atom+xml"}
    plain = feedparser.parse(
        (released.root / "plain/versions/feed.atom").read_bytes(), response_headers=headers
    )
    assert [(e.id, e.link) for e in plain.entries] == [(e.id, e.link) for e in feed.entries]
    assert len({feed.feed.id, *(entry.id for entry in feed.entries)}) == 3
    assert released.page("").find("link", type="application/atom+xml")["href"] == "./versions/feed.atom"


def test_the_downloads_page_says_who_each_file_is_for(released):
    page = released.page("downloads")
    explained = {name for heading in page.select("#tp-uses th") for name in heading.text.split(", ")}
    offered = {row.td.text for row in page.select("table.downloads tbody tr")}
    assert {"MARC 21", "JSKOS", "JSON-LD context"} <= offered <= explained
    links = [(released.public / "downloads" / link["href"]).resolve() for link in page.select("#tp-uses a")]
    assert [path.name for path in links if path.is_file()] == ["catalog.ttl", "feed.atom", "w3id.htaccess"]


def test_canonical_and_language_links_are_absolute_if_the_address_is_known(released):
    page = released.page("fr/ns/ex/bär")
    assert page.find("link", rel="canonical")["href"] == f"{SITE}fr/ns/ex/b%C3%A4r/"
    assert {link["hreflang"]: link["href"] for link in page.select("link[hreflang]")} == {
        "en": f"{SITE}ns/ex/b%C3%A4r/",
        "fr": f"{SITE}fr/ns/ex/b%C3%A4r/",
        "x-default": f"{SITE}ns/ex/b%C3%A4r/",
    }
    assert not released.page("404.html").find("link", rel="canonical")
    assert not released.page("../plain/fr/ns/ex/a").find("link", rel="canonical")


def schema_org(page):
    jsonld = pytest.importorskip("pyld.jsonld")
    (node,) = jsonld.expand(json.loads(page.head.find_all("script", type="application/ld+json")[-1].string))
    return {key.removeprefix(SCHEMA): value for key, value in node.items()}


def test_every_page_has_structured_data(released):
    for path in released.public.rglob("index.html"):
        assert schema_org(released.page(path))["@type"][0].startswith(SCHEMA), path
    term = schema_org(released.page("fr/ns/ex/a"))
    assert (term["@id"], term["@type"]) == ("http://example.org/ns/ex/a", [f"{SCHEMA}DefinedTerm"])
    assert (term["name"], term["description"]) == ([{"@value": "âne"}], [{"@value": "Brays."}])
    vocabulary = schema_org(released.page("ns/ex"))
    assert term["inDefinedTermSet"][0]["@id"] == vocabulary["@id"]
    assert f"{SITE}ns/ex.marc.xml" in [
        each[f"{SCHEMA}contentUrl"][0]["@value"] for each in vocabulary["distribution"]
    ]
    home = schema_org(released.page(""))
    assert (home["name"], len(home["dataset"])) == ([{"@value": TITLE}], 2)


def citation(project, address):
    return project.page(address).select_one(".citation span").text


def test_a_citation_names_the_version_that_has_the_term_as_shown(released):
    assert citation(released, "ns/ex/a") == (
        "The Mill. “ass” (ex:a). The ex vocabulary. Version 1.1, 2024-03-09. http://example.org/ns/ex/a"
    )
    assert ". Unreleased, after version 1.1. " in citation(released, "ns/ex/b")
    assert ". Unreleased, after version 1.1. " in citation(released, "ns/ex/bär")


@pytest.mark.parametrize(("settings", "version"), [("version: '7'", " Version 7."), ("", "")])
def test_with_no_release_a_citation_has_the_vocabularys_own_version(project, settings, version):
    project.vocabulary("p: {label: has part}", settings=settings).build()
    assert (
        citation(project, "ns/ex/p")
        == f"“has part” (ex:p). The ex vocabulary.{version} http://example.org/ns/ex/p"
    )
