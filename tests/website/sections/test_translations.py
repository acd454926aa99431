from urllib.parse import parse_qs, urlsplit

import openpyxl
import pytest
from rdflib import RDFS, Literal, URIRef

from termpress.model.registry import Registry
from termpress.translation.forge import Forge
from tests.project import Project
from tests.translation.sheet import FILE, TERMS, texts

TWIN = "unconstrained: {prefix: exu, namespace: 'http://example.org/ns/exu/'}"
FRENCH = """
P1:
  label: a pour titre
  translated_from: {label: 0000aaaa}

P2:
  label: a pour édition
"""
REPOSITORY = "https://github.com/org/name"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("translated"))
    project.write("registry/registry.yaml", f"format: 1\ntitle: T\nrepo_url: {REPOSITORY}\nbranch: trunk\n")
    return project.vocabulary(TERMS, settings=TWIN, fr=FRENCH).build()


def links(project, address):
    return [link["href"] for link in project.page(address).select("#translate a[href^=http]")]


@pytest.mark.parametrize("prefix", ["ex", "exu"])
def test_a_translated_page_links_to_its_line_in_the_file(site, prefix):
    assert links(site, f"fr/ns/{prefix}/P2") == [f"{REPOSITORY}/edit/trunk/{FILE}#L6"]
    assert links(site, f"fr/ns/{prefix}/P10") == [f"{REPOSITORY}/edit/trunk/{FILE}"]


def test_the_source_page_links_to_creating_a_file_with_the_lines_in_it(site):
    create, edit = links(site, "ns/ex/P1")
    assert create.startswith(f"{REPOSITORY}/new/trunk?")
    assert parse_qs(urlsplit(create).query) == {
        "filename": ["registry/ex/translations/LANG.yaml"],
        "value": [site.page("ns/ex/P1").select_one("#translate pre").text],
    }
    assert edit == f"{REPOSITORY}/edit/trunk/{FILE}"


def test_the_pasted_lines_in_one_new_file_are_all_that_a_language_needs(project):
    panel = project.vocabulary(TERMS, settings=TWIN).build().page("ns/ex/P1").select_one("#translate")
    assert "registry/ex/translations/LANG.yaml" in panel.text and not links(project, "ns/ex/P1")
    project.write(FILE, panel.pre.text.replace("  label: \n", "  label: a pour titre\n"))
    assert project.build().problems() == []
    for prefix in ("ex", "exu"):
        assert project.page(f"fr/ns/{prefix}/P1").h1.text == "a pour titre"
        triple = URIRef(f"http://example.org/ns/{prefix}/P1"), RDFS.label, Literal("a pour titre", "fr")
        assert triple in project.graph(f"ns/{prefix}.ttl")
    project.vocabulary(TERMS.replace("has title", "has name"), settings=TWIN)
    assert [problem["code"] for problem in project.problems()] == ["stale"]


def test_a_stale_label_is_marked_on_its_page(site):
    assert site.page("fr/ns/ex/P1").select(".stale") and not site.page("fr/ns/ex/P2").select(".stale")


def test_the_coverage_page_leads_to_what_is_missing_and_stale(site):
    [row] = site.page("translations").select("tbody tr")
    cell = row.select("td")[1]
    assert (cell.a.text, cell.small.text, cell.select_one(".stale").text) == ("2/3", "2/6", "Stale: 1")
    page = site.page(f"translations/{cell.a['href']}")
    assert [code.text for code in page.select("#stale code")] == ["P1"]
    assert [code.text for code in page.select("#missing code")] == ["P10", "(vocabulary)", "P1"]


def test_the_blank_sheet_of_the_site_serves_for_any_language(site, project, tmp_path):
    link = site.page("translations/ex").select_one("a[download]")["href"]
    workbook = openpyxl.load_workbook(site.public / "translations/ex" / link)
    workbook.active["D3"] = "hat Titel"
    workbook.save(tmp_path / "de.xlsx")
    project.vocabulary(TERMS).succeed("translate", "import", "ex", "de", tmp_path / "de.xlsx")
    assert texts(project, "P1", language="de") == ["hat Titel"]


@pytest.mark.parametrize(
    ("repository", "edit", "create"),
    [
        (
            "https://gitlab.com/o/n",
            "/-/edit/main/a/fr.yaml#L3",
            "/-/new/main/a?file_name=fr.yaml&content=P1%3A",
        ),
        ("https://codeberg.org/o/n", "/_edit/main/a/fr.yaml#L3", "/_new/main?filename=a/fr.yaml&value=P1%3A"),
    ],
)
def test_other_forges_have_their_own_addresses(tmp_path, repository, edit, create):
    forge = Forge(Registry(tmp_path, "", "", "en", None, {}, repo_url=f"{repository}.git"))
    assert forge.edit("a/fr.yaml", 3) == repository + edit
    assert forge.create("a/fr.yaml", "P1:") == repository + create


@pytest.mark.parametrize(
    ("kind", "start"), [("gitlab", "/-/new/"), ("forgejo", "/_new/"), ("github", "/new/")]
)
def test_a_setting_names_the_kind_of_a_self_hosted_forge(project, kind, start):
    repository = "https://git.example.org/o/n"
    project.write("registry/registry.yaml", f"format: 1\ntitle: T\nrepo_url: {repository}\nforge: {kind}\n")
    assert Forge(project.load()).create("a/fr.yaml", "").startswith(repository + start)


def test_the_form_speaks_a_language_of_the_site_that_the_vocabulary_lacks(project):
    project.vocabulary(TERMS).vocabulary(TERMS, prefix="other", fr=FRENCH).build()
    link = project.page("fr/translations").select("tbody tr")[0].td.a["href"]
    assert project.page(f"fr/translations/{urlsplit(link).path}").h1.text.startswith("Traduire")


@pytest.mark.parametrize(
    ("contact", "link"), [("terms@example.org", "mailto:terms@example.org"), ("https://example.org/c",) * 2]
)
def test_a_translator_with_no_account_is_told_where_to_send_the_file(project, contact, link):
    project.write("registry/registry.yaml", f"format: 1\ntitle: T\ncontact: {contact}\n")
    page = project.vocabulary(TERMS).build().page("translations/ex")
    assert [each["href"] for each in page.select("#tp-as-file a[href]")] == [link]
