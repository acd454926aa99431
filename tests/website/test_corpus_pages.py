"""The pages of other publishers' vocabularies, held against what rdflib reads in their files."""

import html
import re
from urllib.parse import unquote, urljoin

import pytest
import rdflib
from rdflib import PROV, RDF, RDFS, SKOS

from tests.browser import hosted
from tests.project import read_page
from tests.website.links import faults
from tests.website.test_browser import assert_accessible

pytestmark = pytest.mark.slow

FILES = [
    "schemaorg.ttl",
    "rico.rdf",
    "bibframe.rdf",
    "iao.owl",
    "dcat.ttl",
    "dcterms.nt",
    "uat.rdf",
    "faechersystematik.ttl",
    "eu-data-theme.ttl",
    "yso-excerpt.ttl",
]
WITHOUT_DEFINITIONS = {"faechersystematik.ttl"}
DEFINING = (
    SKOS.definition,
    PROV.definition,
    rdflib.URIRef("http://purl.obolibrary.org/obo/IAO_0000115"),
    rdflib.URIRef("http://purl.obolibrary.org/obo/IAO_0000600"),
    RDFS.comment,
)
RDF_ITSELF = re.compile(r"<(pre|script)\b.*?</\1>", re.DOTALL)
BLANK_NODE = re.compile(r"(?<!\w)_:\w|>(?:owl:(?:onProperty|unionOf)|rdf:(?:first|rest))<")


@pytest.mark.parametrize("name", FILES)
def test_no_page_has_a_raw_blank_node_or_a_broken_link(corpus_site, name):
    site = corpus_site(name).public
    pages = list(site.rglob("*.html"))
    assert len(pages) > 10
    assert [page for page in pages if BLANK_NODE.search(RDF_ITSELF.sub("", page.read_text("utf-8")))] == []
    assert faults(site) == []


def opening(text):
    """The first letters of a text, less the addresses and tags of any markup."""
    return "".join(re.findall(r"\w", re.sub(r"\]\([^)]*\)|</?\w[^<>]*>|\\n", "", html.unescape(text))))[:25]


def listed_texts(site):
    """For the folder of each term's page, the text of the rows and items that link to it in lists."""
    found = {}
    for path in site.rglob("index.html"):
        folder = path.parent.relative_to(site).as_posix()
        if re.search('<table class="terms|<ul class="branch', path.read_text("utf-8")):
            for link in read_page(path).select(":is(table.terms, ul.branch) a"):
                target = unquote(urljoin(f"/{folder}/", link["href"])).strip("/")
                row = link.find_parent(["tr", "summary", "div", "li"])
                found.setdefault(site / target, []).append("".join(re.findall(r"\w", row.text)))
    return found


@pytest.mark.parametrize("name", sorted(set(FILES) - WITHOUT_DEFINITIONS))
def test_a_definition_in_the_source_is_in_the_terms_list(corpus, corpus_site, name):
    graph = rdflib.Graph().parse(corpus / name, format="xml" if name.endswith(".owl") else None)
    site = corpus_site(name).public
    listed, shown = listed_texts(site), {}
    for path in site.rglob("index.html"):
        page = path.read_text("utf-8")
        if 'id="reference"' in page:
            iri = html.unescape(re.search(r'<p class="iri"><code>(.*?)</code>', page)[1].replace("<wbr>", ""))
            shown.setdefault(rdflib.URIRef(iri), []).extend(listed.get(path.parent, ()))
    defined = {}
    for term in shown:
        nodes = next(filter(None, (list(graph.objects(term, each)) for each in DEFINING)), [])
        if texts := [opening(graph.value(node, RDF.value) or node) for node in nodes]:
            defined[term] = texts
    assert defined
    missing = [t for t, texts in defined.items() if not any(s in row for s in texts for row in shown[t])]
    assert missing == []


@pytest.mark.parametrize(
    ("name", "pages"),
    [
        ("schemaorg.ttl", ["", "Hospital", "openingHours", "DayOfWeek"]),
        ("rico.rdf", ["", "Record", "hasOrHadPart"]),
        ("iao.owl", ["IAO_0000109", "BFO_0000002"]),
        ("dcat.ttl", ["", "CatalogRecord"]),
    ],
)
def test_ontology_pages_are_accessible(browser, corpus_site, name, pages):
    project = corpus_site(name)
    folder = next(iter(project.load().values())).path
    with hosted(project.public) as site, browser.new_page() as page:
        for each in pages:
            assert_accessible(page, f"{site}{folder}/{each}".rstrip("/") + "/")
            assert page.locator(".facts").first.is_visible()
