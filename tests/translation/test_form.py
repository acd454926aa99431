"""The translation form in Chromium: from a term's page to a forge's link, and from that link to the site."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml
from rdflib import RDFS, SKOS, Literal, URIRef

from termpress.sources.proposals import PROPOSAL_FILE
from tests.browser import axe_source
from tests.translation.form import committed, file_of, translator_at, with_forge
from tests.translation.sheet import TERMS, texts
from tests.translation.upstream import mirrored

pytestmark = pytest.mark.slow

EX = "http://example.org/ns/ex/"
MOST_ACTIONS = 5


def published_from(project, translator):
    """Propose, commit the link's content to a clone, and build that."""
    path, content = file_of(translator.propose())
    assert translator.actions <= MOST_ACTIONS
    jsonschema.validate(yaml.safe_load(content), PROPOSAL_FILE.schema())
    clone = committed(project, path, content)
    assert clone.problems() == []
    return clone.build()


def assert_published(clone, term, label, language):
    folder = "" if language == "en" else f"{language}/"
    assert clone.page(f"{folder}ns/ex/{term}").h1.text == label
    indexes = "".join(path.read_text("utf-8") for path in (clone.public / "search").rglob("*.json"))
    assert json.dumps(label, ensure_ascii=False) in indexes
    for ending in ("ttl", "nt", "xml", "jsonld"):
        labels = clone.graph(f"ns/ex.{ending}").objects(URIRef(EX + term), RDFS.label)
        assert [str(each) for each in labels if each.language == language] == [label]


@pytest.mark.parametrize("forge", ["github", "gitlab", "gitea"])
def test_a_label_in_a_new_language(browser, project, forge):
    with translator_at(
        browser, with_forge(project, forge).vocabulary(TERMS).build(), "ns/ex/P1/"
    ) as translator:
        translator.open_form()
        translator.choose("Deutsch")
        translator.type(translator.box("Label: has title"), "hat Titel")
        translator.type(translator.page.get_by_label("Your name"), "A Reader")
        clone = published_from(project, translator)
    assert_published(clone, "P1", "hat Titel", "de")
    assert "A Reader" in clone.page("translations").select_one("#translators").text
    clone.vocabulary(TERMS.replace("has title", "has name"))
    assert [problem["code"] for problem in clone.problems()] == ["stale"]


def test_ten_labels_make_one_proposal(browser, project):
    terms = "".join(f"P{n}: {{label: has part {n}, definition: It is part {n}.}}\n" for n in range(11))
    labels = [f"имеет составную часть номер {n}" for n in range(11)]
    with_forge(project).vocabulary(terms, ru=f"P0: {{label: {labels[0]}}}").build()
    with translator_at(browser, project, "ns/ex/P1/") as translator:
        translator.open_form()
        translator.choose("Russian")
        translator.click(translator.page.get_by_label("Missing labels"))
        translator.click(translator.box("Label: has part 1"))
        for label in labels[1:]:
            translator.page.keyboard.insert_text(label)
            translator.page.keyboard.press("Tab")
        clone = published_from(project, translator)
    assert [texts(clone, f"P{n}", language="ru") for n in range(11)] == [[label] for label in labels]
    assert_published(clone, "P10", labels[10], "ru")


@pytest.mark.parametrize(
    ("language", "name", "label", "written"),
    [
        ("es", "Spanish", "tiene título", {}),
        ("es", "Spanish", "tiene título", {"es": "P1: {label: tiene titulo}"}),
        ("en", "English", "has title", {}),
    ],
)
def test_a_correction_of_upstream(browser, project, language, name, label, written):
    with translator_at(browser, mirrored(with_forge(project), **written).build(), "ns/ex/P1/") as translator:
        translator.open_form()
        translator.choose(name)
        translator.type(translator.box("Label: has titel"), label)
        assert translator.warnings() == ["no-reason"]
        translator.click(translator.part("propose"))
        translator.page.keyboard.type("It is misspelt.")
        clone = published_from(project, translator)
    assert_published(clone, "P1", label, language)
    assert "It is misspelt." in clone.page("ns/ex/P1").select_one("#errata").text
    clone.succeed("translate", "merge")
    assert "It is misspelt." in (clone.root / "registry/ex/errata.yaml").read_text()
    assert (texts(clone, "P1", language=language), clone.problems()) == ([label], [])


def test_text_full_of_marks_comes_through_as_typed(browser, project):
    label = '"l\'un": #1 & <b>{x}</b> \\ %20+'
    definition = "- a: \"b\" # c\n\n  'd': |\n</script><i>*e*</i> &amp; 😀\n---\nstatus: deprecated"
    with translator_at(browser, with_forge(project).vocabulary(TERMS).build(), "ns/ex/P1/") as translator:
        translator.open_form()
        translator.choose("norsk")
        translator.type(translator.box("Label: has title"), label)
        translator.type(translator.box("Definition: has title"), definition)
        clone = published_from(project, translator)
    assert_published(clone, "P1", label, "no")
    assert (URIRef(EX + "P1"), SKOS.definition, Literal(definition, "no")) in clone.graph("ns/ex.ttl")
    clone.succeed("translate", "merge")
    assert (texts(clone, "P1", language="no"), texts(clone, "P1", "definition", "no")) == (
        [label],
        [definition],
    )


def test_a_stale_text_is_confirmed_and_a_synonym_removed(browser, project):
    french = "P1: {label: a pour titre, translated_from: {label: 0000aaaa}}\nP2: {alt_label: [tirage, faute]}"
    with_forge(project).vocabulary(TERMS, fr=french).build()
    with translator_at(browser, project, "translations/ex/?language=fr&show=stale") as translator:
        translator.click(translator.page.get_by_label("this is still right"))
        translator.click(translator.page.get_by_label("All texts"))
        translator.type(translator.box("Alternative label 2: has edition"), "")
        clone = published_from(project, translator)
    assert (texts(clone, "P1"), texts(clone, "P2", "alt_label")) == (["a pour titre"], ["tirage"])


def test_a_draft_survives_a_reload_and_is_forgotten_once_published(browser, project):
    with translator_at(browser, with_forge(project).vocabulary(TERMS).build(), "ns/ex/P1/") as translator:
        translator.open_form()
        translator.choose("pt-br")
        translator.page.keyboard.press("Enter")
        translator.type(translator.box("Label: has title"), "tem título")
        translator.page.reload()
        assert translator.box("Label: has title").input_value() == "tem título"
        assert translator.part("changes").last.text_content() == "1"
        project.write(*file_of(translator.propose()))
        assert texts(project.build(), "P1", language="pt-BR") == ["tem título"]
        translator.page.reload()
        assert translator.box("Label: has title").input_value() == "tem título"
        assert translator.part("changes").last.text_content() == "0"


@pytest.mark.parametrize("has_forge", [True, False])
def test_a_long_proposal_or_one_with_no_forge_is_a_file(browser, project, has_forge):
    definition = "Связывает ресурс с его именем. " * (100 if has_forge else 1) + "Конец."
    (with_forge(project) if has_forge else project).vocabulary(TERMS).build()
    with translator_at(browser, project, "translations/ex/?term=P1&language=ru") as translator:
        translator.type(translator.box("Definition: has title"), definition)
        translator.click(translator.part("propose"))
        assert translator.part("too-long").count() == has_forge
        folder = translator.part("file").locator("li code").last.text_content()
        with translator.page.expect_download() as download:
            translator.page.keyboard.press("Enter")
        project.write(folder + download.value.suggested_filename, Path(download.value.path()).read_bytes())
    assert texts(project, "P1", "definition", "ru") == [definition]


def test_the_form_works_by_keyboard_on_a_phone_from_right_to_left(browser, project):
    with_forge(project).vocabulary(TERMS, ar="P2: {label: له طبعة}").build()
    phone = {"viewport": {"width": 320, "height": 640}}
    with translator_at(browser, project, "ar/ns/ex/P1/", **phone) as translator:
        page = translator.page
        page.locator("#translate .action").press("Enter")
        page.locator(".pair input:focus").wait_for()
        page.keyboard.insert_text("“له عنوان”")
        assert translator.warnings() == ["curly-quotes"]
        assert page.locator(":focus").get_attribute("dir") == "rtl"
        assert page.locator(".pair p").first.get_attribute("dir") == "ltr"
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        page.evaluate(axe_source())
        assert [(v["id"], v["nodes"][0]["html"]) for v in page.evaluate("axe.run()")["violations"]] == []
        page.keyboard.press("Tab")
        page.keyboard.press("Space")
        for _ in range(8):
            if page.locator(":focus").get_attribute("data-part") != "propose":
                page.keyboard.press("Tab")
        project.write(*file_of(page.locator(":focus").get_attribute("href")))
    assert (texts(project, "P1", language="ar"), project.problems()) == (["“له عنوان”"], [])


def test_a_term_page_loads_nothing_of_the_form_and_without_script_keeps_the_lines(browser, project):
    with_forge(project).vocabulary(TERMS).build()
    with translator_at(browser, project, "ns/ex/P1/") as translator:
        loaded = translator.page.evaluate("performance.getEntriesByType('resource').map(each => each.name)")
        assert loaded and not [name for name in loaded if "translat" in name]
    with translator_at(browser, project, "ns/ex/P1/", java_script_enabled=False) as translator:
        panel = translator.page.locator("#translate")
        assert not panel.locator("pre").is_visible()
        panel.locator("summary").click()
        assert panel.locator("pre").inner_text().startswith("P1:\n  label:")
