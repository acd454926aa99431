"""The site in real Chromium, served under /repo/ by a plain static host."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser import axe_source, hosted

TITLE_PROPER = "ns/isbd/elements/P1004/"
KINDS_OF_PAGE = [
    "",
    "guide/",
    "search/?q=title",
    "downloads/",
    "no/such/page",
    "ns/isbd/terms/mediatype/",
    "ns/isbd/elements/~/area-2/",
    "ns/isbd/terms/contentform/~/a-z/",
    TITLE_PROPER,
    "es/ns/isbd/elements/P1022/",
    "ns/isbd/elements/C2004/",
    "bg/ns/isbd/terms/contentform/T1009/",
    "examples/",
    "examples/example-4/",
    "ns/isbdm/elements/P1034/",
    "upstream/isbdm/docs/assess/p015/",
    "upstream/isbdm/docs/fullex/fx024/",
    "upstream/isbdm/docs/glossary/",
    "mappings/",
    "mappings/isbdcf-rof/",
    "profiles/",
    "profiles/swissbib/",
    "translations/",
    "fr/translations/isbdmt/",
    "schemas/",
]

VIOLATIONS = """axe.run({resultTypes: ["violations"]})
    .then((result) => result.violations.map((each) => [each.id, each.nodes[0].html]))"""
SCROLLING_SIDEWAYS = """[...document.querySelectorAll("body *")]
    .filter((each) => getComputedStyle(each).overflowX === "auto" && each.scrollWidth > each.clientWidth)
    .map((each) => each.outerHTML.slice(0, 100))"""

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def site(isbd_mirrored_site):
    with hosted(isbd_mirrored_site) as address:
        yield address


@pytest.fixture(scope="module")
def tab(browser):
    """One for all the tests, since a new one costs more than most of them."""
    with browser.new_page(permissions=["clipboard-read", "clipboard-write"]) as opened:
        faults = []
        opened.on("pageerror", lambda error: faults.append(error))
        opened.route(re.compile(r"^(?!http://127\.0\.0\.1:)"), lambda route: faults.append(route.request))
        yield opened, faults


@pytest.fixture
def page(tab):
    """It fails the test if a script throws, or if anything is asked of another host."""
    opened, faults = tab
    faults.clear()
    opened.set_viewport_size({"width": 1280, "height": 800})
    yield opened
    assert faults == []


def assert_accessible(page, address):
    """In light and dark, wide and at 360 pixels, with every fold open."""
    source = axe_source()
    page.goto(address)
    page.locator(".results a, [role=combobox]").first.wait_for()
    page.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
    page.evaluate(f"() => {{ {source} }}")
    for scheme, width in (("light", 1280), ("dark", 360)):
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate(VIOLATIONS) == [], scheme
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.evaluate(SCROLLING_SIDEWAYS) == []


def first_suggestion(page, query):
    page.get_by_role("combobox").fill("")
    page.get_by_role("combobox").fill(query)
    return page.get_by_role("option").first


def test_search_puts_the_term_meant_first(page, site):
    page.goto(site + "ns/isbd/elements/P1001/")
    for query, label, curie in [
        ("P1004", "has title proper", "isbd:P1004"),
        ("title proper", "has title proper", "isbd:P1004"),
        ("HAS TITLE", "has title", "isbd:P1012"),
        ("isbdu:p1004", "has title proper", "isbdu:P1004"),
        ("http://iflastandards.info/ns/isbd/terms/mediatype/T1002", "electronic", "isbdmt:T1002"),
        ("https://iflastandards.info/ns/isbd/elements/unc/P1004", "has title proper", "isbdu:P1004"),
        ("isbdmt:1002", "electronic", "isbdmt:T1002"),
        ("1004", "has title proper", "isbd:P1004"),
        ("http://iflastandards.info/ns/isbd/elements/", "Resource", "isbd:C2001"),
        ("sin mediacion", "unmediated", "isbdmt:T1010"),
        ("текст", "text", "isbdcf:T1009"),
        ("文字", "text", "isbdcf:T1009"),
        ("pride prejudice", "has title proper", "isbd:P1004"),
    ]:
        first = first_suggestion(page, query)
        assert (first.locator("bdi").inner_text(), first.locator("code").inner_text()) == (label, curie), (
            query
        )


def test_search_works_from_the_keyboard_and_keeps_the_language(page, site):
    page.goto(site + "es/ns/isbd/elements/P1001/")
    page.keyboard.press("/")
    page.keyboard.type("P1004")
    expect(page.get_by_role("option").first).to_contain_text("tiene título propiamente dicho")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{site}es/{TITLE_PROPER}")


def test_the_search_page_answers_its_address(page, site):
    page.goto(site + "search/?q=title+proper")
    expect(page.locator(".results a").first).to_have_text("has title proper")
    page.get_by_role("searchbox").fill("qqqq")
    expect(page.get_by_role("status")).to_have_text("Nothing found")
    expect(page).to_have_url(site + "search/?q=qqqq")


def test_the_404_page_finds_the_site_from_any_depth(page, site):
    page.goto(site + "ns/isbd/elements/P10004/")
    first_suggestion(page, "P1004").click()
    expect(page).to_have_url(site + TITLE_PROPER)


def test_tabs_copy_and_switcher_work(page, site):
    page.goto(site + TITLE_PROPER)
    page.get_by_role("tab", name="JSON-LD").click()
    page.keyboard.press("ArrowRight")
    expect(page.get_by_role("tabpanel")).to_contain_text("isbd:P1004 a rdf:Property")
    page.get_by_role("button", name="Copy IRI").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert (
        page.evaluate("navigator.clipboard.readText()") == "http://iflastandards.info/ns/isbd/elements/P1004"
    )
    page.locator(".switcher summary").click()
    page.locator(".switcher").get_by_role("link", name="español").click()
    expect(page.locator("h1")).to_have_text("tiene título propiamente dicho")


def test_without_javascript_every_tab_is_readable(browser, site):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(site + TITLE_PROPER)
        assert [tab.is_visible() for tab in page.locator("#reference .tab").all()] == [True] * 4


@pytest.mark.parametrize("address", KINDS_OF_PAGE)
def test_a_page_is_accessible_in_light_and_dark_and_fits_360_pixels(page, site, address):
    assert_accessible(page, site + address)


def test_the_pages_of_versions_are_accessible(page, project):
    project.vocabulary("a:\n  label: Old\n").succeed("release", "1")
    project.vocabulary("a:\n  label: New\n  status: deprecated\nb:\n  label: Added\n").succeed("release", "2")
    with hosted(project.build().public) as site:
        for address in ("versions/", "versions/2/", "ns/ex/a/"):
            assert_accessible(page, site + address)


def test_open_suggestions_are_accessible(page, site):
    page.set_viewport_size({"width": 360, "height": 800})
    page.goto(site + "examples/")
    first_suggestion(page, "title").wait_for()
    page.evaluate(axe_source())
    assert page.evaluate(VIOLATIONS) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_hash_vocabulary_in_other_scripts(page, project):
    project.vocabulary(
        'ä:\n  label: Translating\nb:\n  label: "<img src=x onerror=alert(1)> ' + "long" * 40 + '"\n',
        namespace="http://example.org/ns#",
        de="ä:\n  label: Übersetzen\n",
        zh="ä:\n  label: 机器翻译系统\n",
        he="ä:\n  label: תרגום\n",
    )
    with hosted(project.build().public) as site:
        page.set_viewport_size({"width": 360, "height": 800})
        page.goto(site + "ns#ä")
        expect(page.locator("h1")).to_have_text("Translating")
        for query in ("uber", "Über", "翻译", "http://example.org/ns#%C3%A4"):
            expect(first_suggestion(page, query)).to_contain_text("Translating")
        expect(first_suggestion(page, "onerror")).to_contain_text("<img src=x")
        page.goto(site + "he/ns/b/")
        expect(page.locator("html")).to_have_css("direction", "rtl")
        for code in (".iri code", "pre"):
            expect(page.locator(code).first).to_have_css("direction", "ltr")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        page.goto(site + "ns/#b")
        expect(page).to_have_url(re.compile("/repo/ns/b/$"))
