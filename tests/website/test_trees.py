"""Trees, breadcrumbs, notations, the A to Z and the pages of concept schemes."""

from urllib.parse import urljoin

import pytest
from playwright.sync_api import expect

from tests.browser import hosted
from tests.project import Project, read_page
from tests.website.links import faults
from tests.website.test_browser import assert_accessible


def texts(page, selector):
    return [each.get_text().strip() for each in page.select(selector)]


def trails(page):
    return [texts(trail, "li")[:-1] for trail in page.select(".crumbs ol")]


def lattice(levels, width):
    """Concepts in levels, each under three of the level above, so that paths treble with every level."""
    parents = {
        f"t{level}x{n}": [f"t{level - 1}x{(n + step) % width}" for step in range(3) if level]
        for level in range(levels)
        for n in range(width)
    }
    lines = (f"{name}: {{label: {name}, broader: [{', '.join(above)}]}}\n" for name, above in parents.items())
    return parents, "".join(lines)


def links_in_tree(site, start):
    """Each (parent, child) that a reader with no JavaScript reaches from the overview; None is the top."""
    pages, seen, found = {}, set(), set()

    def page(address):
        return pages.get(address) or pages.setdefault(address, read_page(site / address))

    waiting = [(start, top, None) for top in page(start).select("section > .branch")]
    while waiting:
        address, branch, parent = waiting.pop()
        for line in branch.find_all("li", recursive=False):
            name = line.div.a.text if line.find("div", recursive=False) else None
            found |= {(parent, name)} if name else set()
            if not (fold := line.find("details", recursive=False)):
                continue
            where, inner = address, fold.find("ul", recursive=False)
            if not inner:
                where, _, anchor = urljoin(address, fold.a["href"]).partition("#")
                inner = page(where).find(id=anchor)
            if (where, inner["id"]) not in seen:
                seen.add((where, inner["id"]))
                waiting.append((where, inner, name or parent))
    return found


def test_a_class_stands_under_each_parent_in_lists_breadcrumbs_and_the_side_tree(project):
    terms = """
        Boat: {type: class, label: Boat}
        Home: {type: class, label: Home}
        Houseboat: {type: class, label: Houseboat, subclass_of: [Boat, Home]}
        Barge: {type: class, label: Barge, subclass_of: Houseboat}
    """
    project.vocabulary(terms, namespace="http://example.org/ns/ex#").build()
    order = ["Boat", "Houseboat", "Barge", "Home", "Houseboat", "Barge"]
    assert texts(project.page("ns/ex"), ".terms th") == order
    page = project.page("ns/ex/Barge")
    assert trails(page) == [["The ex vocabulary", "Boat", "Houseboat"], ["Home", "Houseboat"]]
    assert texts(page, ".tree li > a") == order
    assert texts(page, ".tree [aria-current]") == ["Barge", "Barge"]
    assert faults(project.public) == []


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    """A polyhierarchy too large for one page, beside one term with 230 children."""
    parents, terms = lattice(16, 16)
    parents |= {"wide": [], **{f"w{n}": ["wide"] for n in range(230)}}
    terms += "wide: {label: wide}\n" + "".join(f"w{n}: {{label: w{n}, broader: wide}}\n" for n in range(230))
    project = Project.create(tmp_path_factory.mktemp("large"))
    return project.vocabulary(terms, kind="concepts").build(), parents


def test_the_tree_opens_to_every_link_and_writes_each_once(large):
    project, parents = large
    links = {(parent, name) for name, above in parents.items() for parent in above or [None]}
    assert links_in_tree(project.public, "ns/ex/") == links
    further = list(project.public.glob("ns/ex/~/tree-*"))
    pages = [project.page("ns/ex"), *map(read_page, further)]
    assert further
    assert sum(len(page.select(".branch li > div")) for page in pages) == len(links)
    assert faults(project.public, "/repo/") == []


def test_every_path_is_in_the_breadcrumbs_until_they_are_too_many(large):
    project, parents = large
    page = project.page("ns/ex/t2x0")
    expected = {(top, middle) for middle in parents["t2x0"] for top in parents[middle]}
    assert {tuple(trail[-2:]) for trail in trails(page)} == expected
    assert not page.select(".crumbs p")
    deep = project.page("ns/ex/t15x0")  # It has 3 ** 15 paths.
    assert {trail[-1] for trail in trails(deep)} == set(parents["t15x0"])
    assert len(deep.select(".crumbs a")) < 200
    assert "remaining paths" in deep.select_one(".crumbs p").text
    assert texts(deep, ".tree [aria-current]") == ["t15x0"] * 3


@pytest.mark.slow
def test_a_fold_fetches_its_branch_from_another_page(large, browser):
    with hosted(large[0].public) as site, browser.new_page() as page:
        page.goto(f"{site}ns/ex/")
        line = page.locator("section > .branch > li").nth(5)
        for _ in range(15):
            line.locator("> details > summary").click()
            line = line.locator("> details > .branch > li").last
        name = line.locator("a").inner_text()
        assert name.startswith("t15x")
        line.locator("a").click()
        expect(page.locator("h1")).to_have_text(name)


@pytest.mark.slow
def test_folds_and_many_paths_are_accessible(project, browser):
    terms = lattice(4, 3)[1].replace("{label", "{definition: One knot of the net that is tested., label")
    project.vocabulary(terms, kind="concepts").build()
    assert project.page("ns/ex").select(".branch .elsewhere")
    assert project.page("ns/ex/t3x0").select(".crumbs details")
    with hosted(project.public) as site, browser.new_page() as page:
        for address in ("", "t3x0/"):
            assert_accessible(page, f"{site}ns/ex/{address}")


def test_a_row_of_links_begins_with_the_terms_that_have_labels(project):
    terms = "a: {label: Awl, related: [https://example.net/x, c, b]}\nb: {label: Bodkin}\nc: {label: Comb}"
    row = project.vocabulary(terms, kind="concepts").build().page("ns/ex/a").find("th", string="Related")
    assert texts(row.parent, "a") == ["Bodkin", "Comb", "https://example.net/x"]


def test_one_root_does_not_hide_its_classes(project):
    terms = "".join(f"C{n}: {{type: class, label: Part {n}, subclass_of: Root}}\n" for n in range(70))
    project.vocabulary("Root: {type: class, label: Root}\n" + terms).build()
    assert texts(project.page("ns/ex"), "details[open] .branch a") == [f"Part {n}" for n in range(70)]


@pytest.mark.parametrize(
    ("parent", "order"),
    [
        ("", "1 2 10"),
        ("", "3.04 3.1 3.15 3.2 12.5"),
        ("", "3.1 3.15 3.2"),
        ("", "3.1 3.2 3.9 3.10 3.11"),
        ("", "1.2.3 1.2.15 1.3.1"),
        ("", "QA9 QA76.73 QA76.9 QB1"),
        ("", "I II IV V IX X"),
        ("5", "502 51 52 539.1"),
        ("1", "11 12 19 110"),
    ],
)
def test_notations_are_shown_in_the_order_that_their_scheme_means(project, parent, order):
    notations = order.split()
    labels = "zyxwvu"
    terms = f'top: {{label: Top, notation: "{parent or "T"}"}}\n' + "".join(
        f'{label}: {{label: {label}, notation: "{notation}", broader: top}}\n'
        for label, notation in zip(labels, notations, strict=False)
    )
    project.vocabulary(terms + "a: {label: a, broader: top}\n", kind="concepts").build()
    expected = [*(f"{notation} {label}" for label, notation in zip(labels, notations, strict=False)), "a"]
    assert texts(project.page("ns/ex"), ".terms th")[1:] == expected
    assert texts(project.page("ns/ex/a"), ".tree li li") == expected
    assert texts(project.page("ns/ex/top").find("th", string="Narrower").parent, "a") == expected


def test_the_a_to_z_refers_from_alternative_labels_in_its_own_language(project):
    terms = 'a: {label: 1801-1900, alt_label: Steam age, hidden_label: Steem}\nb: {label: Tin, notation: "4"}'
    project.vocabulary(
        terms, kind="concepts", fr="a: {alt_label: Âge de la vapeur}\nb: {label: Étain}"
    ).build()
    page = project.page("ns/ex/~/a-z")
    assert texts(page, "main h2") == ["#", "S", "T"]
    assert texts(page, ".index li") == ["1801-1900 a", "Steam age see 1801-1900", "Tin 4"]
    assert page.select(".index a")[1]["href"].endswith("/a/")
    assert "Steam" not in project.page("fr/ns/ex/~/a-z").main.text


def test_the_a_to_z_and_the_tree_follow_the_languages_alphabet(project):
    words = ["ahki", "ája", "cihci", "čoarvi", "sabet", "šiella", "vuotna", "ärpu"]
    terms = "".join(f"t{n}: {{label: {word}}}\n" for n, word in enumerate(sorted(words)))
    project.vocabulary(terms, kind="concepts", settings="language: se\n").build()
    assert texts(project.page("ns/ex/~/a-z"), ".index a") == words
    assert texts(project.page("ns/ex"), ".terms a") == words


def test_schemes_that_share_a_namespace_each_list_their_own_concepts(project):
    source = """
        @prefix : <https://example.org/wool/> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
        :breeds a skos:ConceptScheme ; skos:prefLabel "Breeds"@en .
        :dyes a skos:ConceptScheme ; skos:prefLabel "Dyes"@en .
        :merino a skos:Concept ; skos:prefLabel "Merino"@en ; skos:inScheme :breeds .
        :soay a skos:Concept ; skos:prefLabel "Soay"@en ; skos:inScheme :breeds .
        :plant a skos:Concept ; skos:prefLabel "Plant dye"@en ; skos:inScheme :dyes .
        :woad a skos:Concept ; skos:prefLabel "Woad"@en ; skos:inScheme :dyes ; skos:broader :plant .
        :black a skos:Concept ; skos:prefLabel "Black"@en ; skos:inScheme :breeds, :dyes .
    """
    project.succeed("import", project.write("wool.ttl", source))
    (vocabulary,) = project.build().load().published
    members = {"breeds": ["Black", "Merino", "Soay"], "dyes": ["Black", "Plant dye", "Woad"]}
    others = [name for name in members if name in vocabulary]
    own = [label for name in members if name not in others for label in members[name]]
    assert others
    assert texts(project.page("wool"), ".terms a") == [*own, *map(str.title, others)]
    for name in others:
        assert texts(project.page(f"wool/{name}"), "#tp-members .terms a") == members[name]
    assert trails(project.page("wool/woad"))[0][-2:] == ["Dyes", "Plant dye"]
    assert faults(project.public) == []


def test_a_list_gives_a_definition_without_its_markup(project):
    terms = 'a: {label: Loom, comment: "A frame; see [the guide](https://example.org/guide)."}'
    project.vocabulary(terms).build()
    assert texts(project.page("ns/ex"), ".terms td")[-1] == "A frame; see the guide."
    assert "A frame; see the guide." in (project.public / "search/texts-en.json").read_text("utf-8")
