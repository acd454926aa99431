"""The order of search results, from the site's own script in real Chromium."""

import pytest

from termpress.website import sections
from termpress.website.search_index import Searchable, SearchEntry
from termpress.website.section import Section
from tests.browser import hosted
from tests.project import Project

TERMS = """
a: {label: Weaving, notation: "17"}
b: {label: Lowlands, notation: (17)}
c: {label: Lowland speech, notation: "=17"}
d: {label: Looms, notation: "1.7"}
e: {label: F}
f: {label: "F#"}
g: {label: F++}
h: {label: "F# compilers"}
i: {label: sää}
j: {label: saa}
k: {label: Église du port}
l: {label: Eglise rouge}
m: {label: Église des champs}
n: {label: Eglise du bourg}
o: {label: Vieille église}
p: {label: Accommodation, hidden_label: Accomodation, alt_label: Lodging}
q: {label: "&"}
r: {label: Polish}
s: {label: polish}
u: {label: has spindle}
v: {label: Spindle whorl of fired clay}
t: {label: Water, alt_label: [{text: H2O, language: zxx}]}
"""
SEARCH = """async ([root, language, query]) => {
    const { openIndex } = await import(`${root}assets/search.js`);
    return (await (await openIndex(root, language)).search(query, 8)).hits;
}"""


def with_a_manual(patch):
    def entries(self):
        text = "Opening words. " * 40 + "Thread the heddles first."
        yield SearchEntry("Weaving", "manual/#looms", "en", text, "Manual", in_every_language=True)

    last = sections.SECTIONS[-1]
    assert issubclass(last, Section)
    patch.setattr(last, "search_entries", entries, raising=False)
    patch.setattr("termpress.website.search_index.Searchable", (Searchable, last))


@pytest.fixture(scope="module")
def search(browser, tmp_path_factory):
    project = Project.create(tmp_path_factory.mktemp("search"))
    project.vocabulary(TERMS, kind="concepts", fi="a: {label: Kudonta}")
    with pytest.MonkeyPatch.context() as patch:
        with_a_manual(patch)
        project.build()
    with hosted(project.public) as site, browser.new_page() as page:
        page.goto(site)
        yield lambda query, language="en": page.evaluate(SEARCH, [site, language, query])


def labels(hits):
    return [hit["label"]["text"] for hit in hits]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("17", "Weaving"),
        ("(17)", "Lowlands"),
        ("=17", "Lowland speech"),
        ("1.7", "Looms"),
        ("F", "F"),
        ("F#", "F#"),
        ("f++", "F++"),
        ("F# comp", "F# compilers"),
        ("saa", "saa"),
        ("SÄÄ", "sää"),
        ("sa\u0308a\u0308", "sää"),
        ("&", "&"),
        ("Polish", "Polish"),
        ("polish", "polish"),
        ("h2o", "Water"),
        ("spindle", "has spindle"),
    ],
)
def test_the_exact_match_comes_first(search, query, first):
    assert labels(search(query))[0] == first


def test_equal_matches_are_in_alphabetical_order(search):
    assert labels(search("eglise")) == [
        "Église des champs",
        "Eglise du bourg",
        "Église du port",
        "Eglise rouge",
        "Vieille église",
    ]


def test_a_hidden_label_finds_its_term_and_is_not_shown(search):
    (hit,) = search("accomodation")
    assert (hit["label"]["text"], hit["matched"]) == ("Accommodation", None)
    assert search("lodging")[0]["matched"]["text"] == "Lodging"


def test_a_result_shows_its_notation(search):
    assert search("lowlands")[0]["notation"] == "(17)"


def test_a_sections_page_is_found_after_the_term_of_the_same_name(search):
    assert [hit["curie"] or hit["context"] for hit in search("weaving")] == ["ex:a", "Manual"]
    (hit,) = search("heddles", "fi")
    assert hit["url"].endswith("/repo/fi/manual/#looms")
    assert hit["gloss"]["text"].endswith("Thread the heddles first.")
