"""What a reader finds on a term's page."""

import pytest
import rdflib

from tests.project import read_graph, read_page, snapshot
from tests.website.links import faults

ELEMENTS = "ns/isbd/elements"


def rows(page):
    return {row.th.text: row.td for row in page.select("#reference table.facts tr")}


def texts(page, selector):
    return [element.text for element in page.select(selector)]


def test_the_tabs_the_script_and_the_files_hold_the_dumps_triples(isbd_mirrored_site):
    folder = isbd_mirrored_site / ELEMENTS
    term = rdflib.URIRef("http://iflastandards.info/ns/isbd/elements/P1004")
    expected = set(read_graph(f"{folder}.nt").triples((term, None, None)))
    page = read_page(folder / "P1004")
    assert texts(page, "#reference .tab > h3") == ["Attribute:Value", "JSON-LD", "Turtle", "RDF/XML"]
    shown = [*texts(page, "#reference pre"), page.find("script", type="application/ld+json").string]
    for text, syntax in zip(shown, ["json-ld", "turtle", "xml", "json-ld"], strict=True):
        assert set(rdflib.Graph().parse(data=text, format=syntax)) == expected
    files = [link["href"] for link in page.select("link[rel=alternate][type]")]
    assert [set(read_graph(folder / "P1004" / file)) for file in files] == [expected] * 4


def test_an_element_is_linked_by_label_to_all_around_it(isbd_site):
    page = read_page(isbd_site / ELEMENTS / "P1004")
    facts = rows(page)
    assert facts["Domain"].a.text == "Resource"
    assert facts["Element super-type"].text == "has title"
    assert facts["Unconstrained twin"].a["href"].endswith("/isbd/unc/elements/P1004/")
    assert facts["Section"].text == "1.1 · ISBD, 2021 Update to the 2011 Consolidated Edition"
    assert facts["Status"].text == "Published"
    assert texts(page, ".tree [aria-current]") == ["has title proper"]
    assert "El alcalde de Zalamea" in texts(page, "#examples td")
    assert "has title proper" in texts(
        rows(read_page(isbd_site / ELEMENTS / "P1012"))["Element sub-type"], "a"
    )
    assert "has title proper" in texts(rows(read_page(isbd_site / ELEMENTS / "C2001"))["Domain of"], "a")
    assert rows(read_page(isbd_site / ELEMENTS / "P1003"))["Value vocabulary"].text == "ISBD Media Type"


def test_our_summary_and_guidance_are_marked_as_ours(isbd_mirrored_site):
    page = read_page(isbd_mirrored_site / ELEMENTS / "P1004")
    for part in (".lead", "#guidance", "#stipulations"):
        assert page.select_one(f"{part} .mark").text.startswith("This registry’s")
    assert page.select("#stipulations details table")


def test_a_definition_is_shown_as_typed(project):
    typed = "One | *two* <b>three</b> &amp; {{ four }}\n\n</script><script>five()</script>"
    project.vocabulary(f"a:\n  label: <i>A</i>\n  definition: {typed!r}\n".replace("'", '"'))
    page = project.build().page("ns/ex/a")
    assert (page.h1.text, rows(page)["Definition"].text) == ("<i>A</i>", typed)
    assert [script.get("type") for script in page.select("script")] == [
        "module",
        *["application/ld+json"] * 2,
    ]


def test_guidance_is_markdown_that_cannot_run_or_load_anything(project):
    guidance = (
        "*Use* [B](ex:b). <script>a()</script> <img src=x onerror=a()> ![x](https://a.example/x.png) "
        "[x](javascript:a()) [x](JaVaScRiPt&colon;a()) [x](data:text/html,a) [x](//a.example/)"
    )
    project.vocabulary(
        f'a:\n  label: A\n  guidance: "{guidance}"\n  see_also: <javascript:a()>\nb:\n  label: B\n'
    )
    page = project.build().page("ns/ex/a")
    assert page.select_one("#guidance em").text == "Use"
    assert [link["href"] for link in page.select("#guidance a")] == ["../b/", "https://a.example/x.png"]
    assert not page.select("main script, main img")
    assert rows(page)["See also"].text == "javascript:a()"
    assert faults(project.public) == []


def test_a_blank_node_is_readable(project):
    project.vocabulary("""
        A: {type: class, label: Book}
        B: {type: class, label: Map}
        p:
          label: has title
          domain: {statements: {owl:unionOf: {list: [{iri: A}, {iri: B}]}}}
    """)
    assert rows(project.build().page("ns/ex/p"))["Domain"].text == "Book or Map"


def test_a_deprecated_term_is_marked_and_out_of_the_tree_but_resolves(project):
    project.vocabulary("a:\n  label: Old\n  status: deprecated\nb:\n  label: New\n").build()
    assert texts(project.page("ns/ex/a"), ".notice") == ["Deprecated."]
    assert texts(project.page("ns/ex/b"), ".tree li") == ["New"]
    assert (None, rdflib.OWL.deprecated, rdflib.Literal(True)) in project.graph("ns/ex/a.ttl")


def test_an_imported_cycle_gets_pages(project):
    terms = "a:\n  label: A\n  broader: b\nb:\n  label: B\n  broader: a\n"
    project.vocabulary(terms, kind="concepts", settings="imported_from: old.ttl").build()
    assert sorted(texts(project.page("ns/ex/a"), ".tree li a")) == ["A", "B"]


def test_awkward_identifiers_each_get_a_page_inside_the_site(project):
    identifiers = [
        "Item",
        "item",
        "ä",
        "%C3%A4",
        "a/b",
        "../../../../up",
        "..",
        "index.html",
        "a",
        "a.ttl",
        "CON",
    ]
    identifiers += ["~", "x?y", "x" * 300]
    project.vocabulary(
        "".join(f'"{name}":\n  label: Term {n}\n' for n, name in enumerate(identifiers))
    ).build()
    files = snapshot(project.public)
    assert len({name.casefold() for name in files}) == len(files)
    assert sorted(path.name for path in project.root.iterdir()) == ["public", "registry"]
    assert faults(project.public, "/repo/") == []
    links = [link["href"] for link in project.page("ns/ex").select("table.terms a")]
    assert len(set(links)) == len(identifiers)
    assert links[2].endswith("/%C3%A4/")


@pytest.mark.parametrize("parent", ["t0", "t{previous}"], ids=["wide", "deep"])
def test_page_size_does_not_grow_with_the_vocabulary(project, parent):
    largest = []
    for count in (250, 750):
        terms = (
            f"t{n}:\n  label: Term {n}\n  broader: {parent.format(previous=n - 1)}\n" for n in range(1, count)
        )
        project.vocabulary("t0:\n  label: Top\n" + "".join(terms), kind="concepts").build()
        largest.append(max(path.stat().st_size for path in project.public.glob("ns/ex/t*/index.html")))
    assert largest[1] < 1.05 * largest[0]
    listed = [t for page in project.public.glob("ns/ex/~/a-z*") for t in texts(read_page(page), "ul.index a")]
    assert len(set(listed)) == 750
    assert faults(project.public) == []
