"""This registry after `mirror --from`, held against IFLA's and RDA's own files."""

import re

import pytest
import rdflib
from bs4 import BeautifulSoup
from rdflib import RDF, RDFS, SKOS

from termpress.mirror.from_folder import fetch_from
from termpress.mirror.layer import read_layer
from termpress.mirror.subscription import Subscription
from termpress.mirror.update import Update
from termpress.model import fields
from termpress.model.upstream import Upstream
from termpress.problems import Location
from tests.project import read_graph, read_page

IFLA = "raw.githubusercontent.com/iflastandards/isbd/master/ttl"
STATUS = rdflib.URIRef("http://metadataregistry.org/uri/RegStatus/1001")
ISBDM = "ns/isbdm/elements"


@pytest.fixture(scope="module")
def registry(isbd_mirrored):
    return isbd_mirrored.load()


@pytest.fixture(scope="module")
def element_pages(upstream):
    """The part of each of IFLA's pages that is about its element, by identifier."""
    pages = {}
    for path in (upstream / "www.iflastandards.info/ISBDM/docs").glob("*/[0-9]*.html"):
        if path.parent.name == "ves":  # The pages of value vocabularies share numbers with elements.
            continue
        text = path.read_text("utf-8")
        # Browsers read "&quotWho" as a quotation mark and a word.
        text = re.sub("&quot(?!;)", '"', text[text.index("<h3>") : text.index("</main>")])
        pages[f"P{path.stem}"] = BeautifulSoup(text, "html.parser")
    assert len(pages) == 129
    return pages


def squeezed(text):
    return "".join(text.split())


def test_the_strict_check_passes(isbd_mirrored):
    isbd_mirrored.succeed("check", "--strict")


def named_by_an_erratum(registry, subject, predicate, value):
    term = registry.terms[str(subject)]
    return any(
        str(predicate) == erratum.field.predicate_for(term.kind)
        and (getattr(value, "language", None) or "") == erratum.language
        and squeezed(value).startswith(squeezed(erratum.begins))
        for erratum in registry.term(f"isbd:{term.id}" if term.prefix == "isbdu" else term.iri).errata
    )


def test_every_triple_of_release_1_is_in_the_dumps_unless_an_erratum_names_it(
    upstream, registry, isbd_mirrored_site
):
    files = sorted((upstream / IFLA).glob("ns/**/*.ttl"))
    assert len(files) == 9
    for file in files:
        theirs, ours = read_graph(file), read_graph(isbd_mirrored_site / file.relative_to(upstream / IFLA))
        missing = [triple for triple in theirs - ours if triple[0] != STATUS]
        assert [triple for triple in missing if not named_by_an_erratum(registry, *triple)] == []
        assert len(list(theirs.triples((STATUS, None, None)))) <= 2
        for concept in ours.subjects(RDF.type, SKOS.Concept):
            languages = [label.language for label in ours.objects(concept, SKOS.prefLabel)]
            assert len(languages) == len(set(languages)), concept


def test_the_reference_vocabularies_have_labels_and_no_pages(registry, isbd_mirrored_site):
    names = {
        "rdau:P60050": "has media type",
        "rdaco:1020": "text",
        "rdamt:1007": "unmediated",
        "frbrer:C1001": "Work",
    }
    assert {name: registry.term(name).label("en").text for name in names} == names
    for name in names:
        assert not (isbd_mirrored_site / registry[name.partition(":")[0]].path).exists()


def test_the_facts_of_isbdm_need_no_mirror(isbd, element_pages):
    terms = isbd.load()["isbdm"].terms
    assert terms.keys() == element_pages.keys()
    for identifier, page in element_pages.items():
        above = page.find(string="Element super-type").parent.find_next_sibling().select("a")
        assert terms[identifier].label().text == " ".join(page.h3.text.split())
        assert [iri[-4:] for iri in terms[identifier].references(fields.SUBPROPERTY_OF)] == [
            link["href"][-9:-5] for link in above
        ]


def test_no_element_page_loses_or_moves_a_stipulation_or_an_example(element_pages, isbd_mirrored_site):
    for identifier, theirs in element_pages.items():
        ours = read_page(isbd_mirrored_site / ISBDM / identifier)
        pairs = [(".xampleValue", ".example .value"), (".stip .xampleValue", "#stipulations .value")]
        for their_selector, our_selector in pairs:
            values = [squeezed(tag.text) for tag in theirs.select(their_selector)]
            assert [squeezed(tag.text) for tag in ours.select(our_selector)] == values, identifier
        # Each piece of text is looked for after the one before it.
        for their_selector, our_selector in ((".stip", "#stipulations"), (".guid", "#guidance")):
            section = ours.select_one(our_selector)
            rest = squeezed(section.text) if section else ""
            blocks = theirs.select(f"{their_selector}:not({their_selector} *)")
            for piece in (piece for block in blocks for piece in block.strings):
                if not piece.find_parent(class_="mandatory") and squeezed(piece):
                    _, found, rest = rest.partition(squeezed(piece))
                    assert found, (identifier, piece)


def test_p1034_has_everything_on_iflas_own_page(element_pages, isbd_mirrored_site):
    ours = squeezed(read_page(isbd_mirrored_site / ISBDM / "P1034").select_one("main").text).casefold()
    pieces = [squeezed(piece).casefold() for piece in element_pages["P1034"].stripped_strings]
    # A row that IFLA leaves empty is not drawn.
    assert [piece for piece in pieces if piece not in ours] == ["elementsub-type"]
    domain = read_page(isbd_mirrored_site / ISBDM / "P1034").find("th", string="Domain").find_next("a")
    assert domain.text.endswith("Manifestation") and domain["href"].endswith("/lrmer/E4/")
    graph = read_graph(isbd_mirrored_site / ISBDM / "P1034.ttl")
    isbdm = rdflib.Namespace("http://iflastandards.info/ns/isbdm/elements/")
    assert set(graph.objects(isbdm.P1034, RDF.type)) == {RDF.Property, rdflib.OWL.DatatypeProperty}
    assert graph.value(isbdm.P1034, RDFS.subPropertyOf) == isbdm.P1025
    assert squeezed(graph.value(isbdm.P1034, SKOS.definition)) == squeezed(
        element_pages["P1034"].select_one(".eltext").text
    )


@pytest.mark.parametrize("name", ["ISBD2RDAU", "ISBDCF2ROF", "ISBDMT2ROF", "ISBDU2RDAU", "RDAU2ISBDU"])
def test_a_map_is_stored_unchanged_and_read_whole_in_utf_8_or_utf_16(upstream, tmp_path, name):
    path = f"raw.githubusercontent.com/RDARegistry/RDA-Vocabularies/master/ttl/Maps/map{name}.ttl"
    followed = Upstream("mappings/rda", Location("rda.yaml"), (f"https://{path}",))
    update = Update(tmp_path, lambda _, url, held: fetch_from(upstream, url, held))
    assert [outcome.problems for outcome in update.run([Subscription(followed)], lambda _: None)] == [[]]
    layer, data = read_layer(tmp_path, followed, []), (upstream / path).read_bytes()
    assert layer.copies[0].path.read_bytes() == data
    text = data.decode("utf-16" if b"\0" in data else "utf-8-sig").replace("\r", "\n")
    expected = {tuple(map(str, triple)) for triple in rdflib.Graph().parse(data=text, format="turtle")}
    assert expected and {(s.subject, s.predicate, s.text) for s in layer.statements} == expected
