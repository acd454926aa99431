"""All of a site can be translated: its title, its vocabularies' titles and summaries, and written pages."""

import pytest
from rdflib import DCTERMS, Literal

from termpress.theme import THEME
from tests.project import read_page
from tests.translation.sheet import TERMS

TWIN = "summary: Parts of books.\nunconstrained: {prefix: exu, namespace: 'http://example.org/ns/exu/'}"
GERMAN = """
title: Unser <Register>
description: Alles über Bücher.
model_translated: true
vocabularies:
  ex: {title: Das Vokabular, summary: Teile von Büchern.}
  exu: {title: Das freie Vokabular}
"""


def test_the_site_and_its_vocabularies_have_titles_in_another_language(project):
    project.vocabulary(TERMS, settings=TWIN).write("registry/site-texts/de.yaml", GERMAN)
    assert project.build().problems() == []
    home = project.page("de")
    assert [home.title.text, home.h1.text, home.select_one(".brand").text] == ["Unser <Register>"] * 3
    assert home.select_one(".lead").text == "Alles über Bücher."
    assert [title.text for title in home.select(".cards h3")] == ["Das Vokabular", "Das freie Vokabular"]
    assert "Teile von Büchern." in home.select_one(".cards").text and "model-translated" in home.footer.text
    assert project.page("").h1.text == "Test registry" and "model" not in project.page("").footer.text
    assert "Vokabular" not in (project.public / "ns/ex.ttl").read_text("utf-8")
    assert not (project.public / "de/ns").exists()


def test_a_vocabularys_own_translation_comes_first(project):
    project.vocabulary(TERMS, settings=TWIN, de="(vocabulary): {title: Buchteile}")
    project.write("registry/site-texts/de.yaml", GERMAN)
    page = project.build().page("de/ns/ex")
    assert page.h1.text == "Buchteile" and "Teile von Büchern." in page.main.text
    assert project.page("de/ns/exu").title.text == "Das freie Vokabular · Unser <Register>"


def test_an_imported_title_and_description_are_translated_with_their_own_predicates(project):
    source = project.write(
        "v.ttl",
        """
        @prefix dct: <http://purl.org/dc/terms/> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
        <http://example.org/v> a skos:ConceptScheme; dct:title "Kilns"@en; dct:description "Ovens."@en .
        <http://example.org/v/a> a skos:Concept; skos:prefLabel "pit"@en;
            skos:inScheme <http://example.org/v> .
        """,
    )
    project.succeed("import", source, "--prefix", "v")
    project.succeed("translate", "export", "v", "de", project.root / "de.csv")
    assert "(vocabulary),title,Kilns" in (project.root / "de.csv").read_text("utf-8")
    project.write("registry/v/translations/de.yaml", "(vocabulary): {title: Öfen, description: Zum Brennen.}")
    page = project.build().page("de/v")
    assert page.h1.text == "Öfen" and "Zum Brennen." in page.main.text
    assert Literal("Öfen", "de") in project.graph("v.ttl").objects(None, DCTERMS.title)


def test_a_written_page_is_named_in_the_header_by_its_translation(project):
    project.vocabulary(TERMS).write("registry/site-texts/de.yaml", "title: Register")
    project.write("site/about.md", "---\nnav_title: About\n---\n# About us")
    project.write("site/de/about.md", "---\nnav_title: Über uns\n---\n# Über uns")
    link = project.build().page("de").select(".masthead nav a")[1]
    assert link.text == "Über uns" == project.page(f"de/{link['href']}").h1.text


def test_a_misspelt_prefix_is_reported(project):
    project.vocabulary(TERMS, prefix="books").write(
        "registry/site-texts/de.yaml", "vocabularies:\n  boks: {}"
    )
    [problem] = project.problems()
    assert (problem["line"], problem["fix"]) == (2, "Did you mean books?")


@pytest.mark.slow
def test_our_own_home_page_is_in_every_language_of_the_interface(isbd, isbd_site):
    registry = isbd.load()
    for language in [path.stem for path in (THEME / "locales").glob("*.po")]:
        texts = registry.site_texts[language]
        assert texts.model_translated
        assert {p for p, each in texts.vocabularies.items() if all(each)} == {
            v.prefix for v in registry.published
        }
        assert read_page(isbd_site / language).select("main .fallback") == []
