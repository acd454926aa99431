"""All of ISBDM's site, held against ours. IFLA's pages are read here by the standard library alone."""

import re
from collections import Counter
from functools import cache
from html.parser import HTMLParser
from urllib.parse import urldefrag, urljoin

import pytest
import rdflib
from rdflib import RDF, SKOS

from tests.project import read_graph, read_page

pytestmark = pytest.mark.slow

IFLA = "https://www.iflastandards.info/ISBDM/"
OURS = "https://site.example/"
VOID = {"br", "hr", "img", "meta", "link", "input"}
# Menus, buttons and column headings, in whose place our pages have their own.
FURNITURE = {"linkEx", "linkEdco", "backbrowse", "xampleHeader", "elref", "mandatory", "unique"}


class Main(HTMLParser):
    """The pieces of text, links and images in a page's <main>, each with the names and classes around it."""

    def __init__(self, path, url):
        super().__init__()
        self.url, self.open, self.pieces, self.links, self.images = url, [], [], [], []
        # Browsers read "&quotWho" as a quotation mark and a word.
        self.feed(re.sub("&quot(?!;)", "&quot;", path.read_text("utf-8")))

    @property
    def around(self):
        return {name for tag, classes in self.open for name in (tag, *classes)}

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag not in VOID:
            self.open.append((tag, (attributes.get("class") or "").split()))
        if tag in ("a", "img") and "main" in self.around:
            target = urldefrag(urljoin(self.url, attributes.get("href") or attributes["src"])).url
            (self.links if tag == "a" else self.images).append((target, self.around))

    def handle_endtag(self, tag):
        if any(name == tag for name, _ in self.open):
            while self.open.pop()[0] != tag:
                pass

    def handle_data(self, data):
        if data.strip() and "main" in self.around:
            self.pieces.append(("".join(data.split()), self.around))


def is_content(around):
    return "nav" not in around and around.isdisjoint(FURNITURE)


def our_address(path):
    """Where the page at `path`, under IFLA's address, belongs on our site."""
    path = {"docs/siteMap.html": "", "docs/fullex/fx941.html": "docs/fullex/fx041.html"}.get(path, path)
    if numbered := re.fullmatch(r"docs/(\w+)/(\d+)\.html", path):
        return f"ns/isbdm/{'values/' if numbered[1] == 'ves' else 'elements/P'}{numbered[2]}/"
    return "upstream/isbdm/" + re.sub(r"\.html$", "/", path.removesuffix("index.html"))


@pytest.fixture(scope="module")
def theirs(upstream):
    root = upstream / "www.iflastandards.info/ISBDM"
    paths = {file.relative_to(root).as_posix(): file for file in root.rglob("*.html")}
    assert len(paths) == 317
    return {path: Main(file, IFLA + path) for path, file in paths.items() if path != "docs/siteMap.html"}


@pytest.fixture(scope="module")
def ours(isbd_mirrored_site):
    return cache(lambda address: Main(isbd_mirrored_site / address / "index.html", OURS + address))


def is_value_list(path):
    return bool(re.fullmatch(r"docs/ves/\d+\.html", path))


def values_of(page):
    """The rows of a value vocabulary, as its label, definition and scope note."""
    rows = []
    for text, around in page.pieces:
        if "vesValue" in around:
            rows.append([text, "", ""])
        elif rows and "border" in around and not around.isdisjoint({"col-5", "col-4"}):
            rows[-1][1 if "col-5" in around else 2] += text
    return rows


def test_every_stipulation_guidance_paragraph_and_example_value_is_on_our_page(theirs, ours):
    found = Counter()
    for path, page in theirs.items():
        pieces = [(text, around) for text, around in page.pieces if is_content(around)]
        if "/elements/" in our_address(path) or is_value_list(path):
            kinds = {"guid", "stip", "seeAlso", "seeAlsoAdd", "xamples"}
            pieces = [(text, around) for text, around in pieces if not around.isdisjoint(kinds)]
        whole = rest = "".join(text for text, _ in ours(our_address(path)).pieces)
        for text, around in pieces:
            found.update(around & {"guid", "stip", "xampleValue"})
            if "/elements/" in our_address(path) or is_value_list(path):
                assert text in whole, (path, text)  # These are sorted into fields.
            else:  # A document keeps its order.
                _, is_there, rest = rest.partition(text)
                assert is_there, (path, text)
    assert min(found[kind] for kind in ("guid", "stip", "xampleValue")) > 2000


def test_a_stipulation_stays_a_stipulation_and_a_value_a_value(theirs, ours):
    for path, page in theirs.items():
        mine = ours(our_address(path)).pieces
        values = "".join(text for text, around in page.pieces if "xampleValue" in around)
        assert "".join(text for text, around in mine if "value" in around) == values, path
        rules = "".join(text for text, around in mine if "stipulation" in around)
        for text, around in page.pieces:
            assert "stip" not in around or not is_content(around) or text in rules, (path, text)


def test_every_link_is_kept_and_those_to_mirrored_pages_stay_on_the_site(theirs, ours):
    for path, page in theirs.items():
        mine = {target for target, _ in ours(our_address(path)).links}
        for target, around in page.links:
            # Other tests compare the reference table, and the elements of examples, which go by label.
            if is_content(around) and around.isdisjoint({"eltext", "xampleLabel"}):
                expected = OURS + our_address(target.removeprefix(IFLA)) if IFLA in target else target
                assert expected in mine, (path, target)


def test_the_only_link_to_ifla_from_any_page_is_to_its_own_source(theirs, isbd_mirrored_site):
    sources = {our_address(path): IFLA + path.removesuffix("index.html") for path in theirs}
    sources["ns/isbdm/elements/"] = IFLA
    found = {}
    for file in isbd_mirrored_site.rglob("index.html"):
        if links := re.findall(
            r'<a href="(https?://[w.]*iflastandards.info/ISBDM[^"]*)"', file.read_text("utf-8")
        ):
            found[f"{file.parent.relative_to(isbd_mirrored_site).as_posix()}/"] = set(links)
    assert found == {address: {url} for address, url in sources.items()}


def test_full_examples_and_their_elements_link_to_each_other(theirs, ours):
    examples = [path for path in theirs if "/fx" in path]
    assert len(examples) == 88
    for path in examples:
        elements = {target for target, around in ours(our_address(path)).links if "th" in around}
        labels = {text for text, around in theirs[path].pieces if "xampleLabel" in around}
        assert len(elements) == len(labels), path
        for element in elements:
            back = {target for target, _ in ours(element.removeprefix(OURS)).links}
            assert OURS + our_address(path) in back, (path, element)


def test_every_figure_is_shown_from_an_unchanged_copy(theirs, ours, upstream, isbd_mirrored_site):
    shown = set()
    for path, page in theirs.items():
        copies = [isbd_mirrored_site / url.removeprefix(OURS) for url, _ in ours(our_address(path)).images]
        originals = [upstream / url.removeprefix("https://") for url, _ in page.images]
        assert [file.read_bytes() for file in copies] == [file.read_bytes() for file in originals], path
        shown.update(copies)
    assert len(shown) == 13


def test_the_value_vocabularies_are_skos_and_offline_they_keep_their_labels(
    theirs, isbd_mirrored_site, isbd_site
):
    def rows(graph):
        concepts = set(graph.subjects(RDF.type, SKOS.Concept))
        assert set(graph.subjects(SKOS.inScheme)) == concepts
        predicates = (SKOS.prefLabel, SKOS.definition, SKOS.scopeNote)
        return sorted(["".join((graph.value(c, p) or "").split()) for p in predicates] for c in concepts)

    lists = {f"{our_address(p)[:-1]}.ttl": sorted(values_of(theirs[p])) for p in theirs if is_value_list(p)}
    assert (len(lists), sum(map(len, lists.values()))) == (12, 192)
    for dump, expected in lists.items():
        assert rows(read_graph(isbd_mirrored_site / dump)) == expected
        assert rows(read_graph(isbd_site / dump)) == [[label, "", ""] for label, *_ in expected]


def test_every_page_is_credited_and_offline_has_its_place_and_its_source(
    theirs, isbd_mirrored_site, isbd_site
):
    for path in theirs:
        assert "Gordon Dunsire and Mirna Willer, editors" in (
            isbd_mirrored_site / our_address(path) / "index.html"
        ).read_text("utf-8")
        offline = (isbd_site / our_address(path) / "index.html").read_text("utf-8")
        assert f'href="{IFLA}{path.removesuffix("index.html")}"' in offline


def test_lrm_has_iflas_definitions_and_scope_notes(upstream, isbd_mirrored_site):
    (file,) = upstream.glob("*/iflastandards/platform/**/lrmer.ttl")
    graph = read_graph(file)
    lost = graph - read_graph(isbd_mirrored_site / "ns/lrm/lrmer.ttl")
    assert set(lost.subjects()) == {rdflib.URIRef("http://metadataregistry.org/uri/RegStatus/1001")}
    page = read_page(isbd_mirrored_site / "ns/lrm/lrmer/E4")
    for heading, predicate in (("Definition", SKOS.definition), ("Scope note", rdflib.RDFS.comment)):
        text = graph.value(rdflib.URIRef("http://iflastandards.info/ns/lrm/lrmer/E4"), predicate)
        assert " ".join(text.split()) in " ".join(
            page.find("th", string=heading).find_next("td").text.split()
        )
