"""Pages in the reader's language, and what they show where a translation is missing."""

from urllib.parse import urljoin

from tests.project import read_page
from tests.website.links import faults

TERMS = "a:\n  label: Water\n  definition: A clear liquid.\nb:\n  label: Ice\n  broader: a\n"


def switcher(page):
    return {link["hreflang"]: link for link in page.select(".switcher a")}


def test_tags_that_differ_in_case_are_one_language(project):
    project.vocabulary(
        "a:\n  label: Water\n  alt_label: [{text: eau, language: fr-FR}, {text: flotte, language: fr-fr}]\n"
    )
    assert list(switcher(project.build().page("ns/ex/a"))) == ["en", "fr-FR"]


def test_a_british_label_is_english_on_an_english_page(project):
    project.vocabulary("a:\n  label: {text: Colour, language: en-GB}\n")
    heading = project.build().page("ns/ex/a").h1
    assert (heading.text, heading.get("class")) == ("Colour", None)


def test_heading_tree_and_links_fall_back_alike_and_say_so(project):
    project.vocabulary(TERMS, kind="concepts", de="a:\n  label: Wasser\n", fr="b:\n  label: Glace\n").build()
    own, above = project.page("de/ns/ex/b"), project.page("de/ns/ex/a")
    shown = [own.h1, own.select_one(".tree [aria-current]"), above.select_one("#reference a[href='../b/']")]
    assert [(each.text, each["lang"], each["class"]) for each in shown] == [("Ice", "en", ["fallback"])] * 3
    assert (above.html["lang"], above.h1.text) == ("de", "Wasser")


def test_the_switcher_offers_the_vocabularys_own_languages_and_stays_on_the_term(project):
    project.vocabulary(TERMS, kind="concepts", de="a:\n  label: Wasser\n", uk="a:\n  label: Вода\n")
    project.vocabulary("c:\n  label: Stone\n", prefix="two", de="c:\n  label: Stein\n").build()
    assert list(switcher(project.page("ns/two/c"))) == ["en", "de"]
    page = project.page("de/ns/ex/b")
    ukrainian = switcher(page)["uk"]
    assert (ukrainian.text, urljoin("/de/ns/ex/b/", ukrainian["href"])) == ("українська", "/uk/ns/ex/b/")
    assert [link["hreflang"] for link in page.select("link[hreflang]")] == ["en", "de", "uk"]


def test_an_arabic_page_runs_right_to_left_and_its_fallback_does_not(project):
    page = project.vocabulary(TERMS, kind="concepts", ar="a:\n  label: ماء\n").build().page("ar/ns/ex/a")
    assert page.html["dir"] == "rtl"
    assert page.find("span", string="A clear liquid.", lang="en")["dir"] == "ltr"


def test_lists_are_sorted_by_the_pages_language(project):
    terms = "a:\n  label: zebra\nb:\n  label: school\nc:\n  label: water\n"
    project.vocabulary(terms, fr="a:\n  label: zèbre\nb:\n  label: école\nc:\n  label: eau\n").build()
    for address, selector in (("~/a-z", ".index a"), ("", ".terms a"), ("a", ".tree li")):
        assert [a.text for a in project.page(f"fr/ns/ex/{address}").select(selector)] == [
            "eau",
            "école",
            "zèbre",
        ]


def test_gendered_alternative_labels_come_before_english(isbd_site):
    heading = read_page(isbd_site / "es/ns/isbd/terms/contentqualification/type/T1002").h1
    assert sorted(heading.text.split(" / ")) == ["notada", "notado"]


def test_a_vocabulary_in_another_source_language_is_at_its_own_path(project):
    project.vocabulary("a:\n  label: Wasser\n", settings="language: de", en="a:\n  label: Water\n").build()
    assert [project.page(address).h1.text for address in ("ns/ex/a", "en/ns/ex/a")] == ["Wasser", "Water"]


def test_a_project_adds_an_interface_language_with_a_catalogue(project):
    project.vocabulary(TERMS, kind="concepts", de="a:\n  label: Wasser\n")
    assert project.build().page("de/ns/ex/a").body["lang"] == "en"
    project.write("locales/de.po", 'msgid "Labels"\nmsgstr "<b>Namen</b>"\n')
    page = project.build().page("de/ns/ex/a")
    assert (page.body["lang"], page.select_one("#labels h2").text) == ("de", "<b>Namen</b>")


def test_a_catalogue_with_a_wrong_placeholder_is_refused(project):
    project.write("locales/en.po", b'\nmsgid "All %(count)s"\nmsgstr "All %(number)s"\n')
    result = project.run("build")
    assert (result.exit_code, result.stderr.startswith("locales/en.po:2: error:")) == (1, True)


def test_a_written_page_keeps_the_reader_in_their_language(project):
    project.vocabulary(TERMS, kind="concepts", de="a:\n  label: Wasser\n", fr="a:\n  label: Eau\n")
    project.write(
        "site/about.md", "---\nnav_title: About\n---\n# About\n[Water](ex:a), [home](index.md), ![](a.svg)"
    )
    for name, text in (("index.md", "Welcome."), ("a.svg", "<svg/>"), ("fr/about.md", "# À propos")):
        project.write(f"site/{name}", text)
    page = project.build().page("de/about")
    assert page.h1.parent["lang"] == "en"
    assert [urljoin("/de/about/", link["href"]) for link in page.select("main a")] == ["/de/ns/ex/a/", "/de/"]
    assert project.page("fr/about").h1.text == "À propos"
    assert project.page("fr").find("a", string="About")["href"] == "../fr/about/"
    assert faults(project.public, "/repo/") == []


def test_each_script_has_its_own_name_and_a_tag_of_no_language_gets_no_pages(project):
    labels = {
        "ja": "水",
        "ja-Hira": "みず",
        "ja-Latn": "mizu",
        "zxx": "H₂O",
        "und-Latn": "aqua",
        "x-sort": "w1",
    }
    values = ", ".join(f"{{text: {text}, language: {tag}}}" for tag, text in labels.items())
    project.vocabulary(f"a:\n  label: Water\n  alt_label: [{values}]\n", kind="concepts")
    page = project.build().page("ns/ex/a")
    assert [link.text for link in switcher(page).values()] == [
        "English",
        "日本語",
        "日本語 (ひらがな)",
        "Japanese (Latin)",
    ]
    assert not any((project.public / tag).exists() for tag in ("zxx", "und-Latn", "x-sort"))
    assert all(text in page.select_one("#labels").text for text in labels.values())
    assert project.problems() == []
