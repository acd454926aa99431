"""Proposals: read on top of the language files, checked, compared, and folded in."""

import json
import subprocess

import pytest
from rdflib import RDFS, Literal, URIRef

from termpress.sources.proposals import replaced_fingerprint
from tests.project import snapshot
from tests.translation.sheet import FILE, TERMS, texts
from tests.translation.upstream import mirrored

FOLDER = "registry/ex/translations/proposals"
FRENCH = """\
# Made by the committee.

P1:
  label: a pour nom  # Doubtful.
  translated_from: {label: 0000aaaa}

# Editions
P2:
  label: a pour édition
  alt_label:
    - a pour tirage
    # From the glossary.
    - a pour version
"""
OLD_NAME = replaced_fingerprint(["a pour nom"])


def propose(project, name, terms, language="fr", more=""):
    return project.write(f"{FOLDER}/{name}.yaml", f"language: {language}\nterms: {terms}\n{more}")


def codes(project):
    return [problem["code"] for problem in project.problems()]


def published(project):
    return {s.triple for s in project.load()["ex"].published_statements()}


def test_one_proposal_is_all_that_a_new_language_needs(project):
    propose(project.vocabulary(TERMS), "a", "{P1: {label: hat Titel}}", "de", "translator: A <b>Reader")
    assert project.build().problems() == []
    assert project.page("de/ns/ex/P1").h1.text == "hat Titel"
    graph = project.graph("ns/ex.ttl")
    assert (URIRef("http://example.org/ns/ex/P1"), RDFS.label, Literal("hat Titel", "de")) in graph
    assert "Reader" not in graph.serialize()
    assert "A <b>Reader" in project.page("translations").select_one("#translators").text


def test_a_proposal_replaces_the_text_that_it_names(project):
    project.vocabulary(TERMS, fr=FRENCH)
    propose(project, "a", f"{{P1: {{label: a pour titre, replaces: {{label: {OLD_NAME}}}}}}}")
    assert (texts(project, "P1"), codes(project)) == (["a pour titre"], [])


def test_a_text_that_the_translator_did_not_see_is_reported(project):
    propose(project.vocabulary(TERMS, fr=FRENCH), "a", "{P1: {label: a pour titre}}")
    [problem] = project.problems()
    assert (problem["code"], problem["file"]) == ("proposal-conflict", f"{FOLDER}/a.yaml")
    assert f"{FILE}:4" in problem["message"] and OLD_NAME in problem["fix"]


def test_two_proposals_for_one_field_are_reported_and_not_folded_in(project):
    project.vocabulary(TERMS)
    propose(project, "a", "{P1: {label: a pour nom}}")
    propose(project, "b", "{P1: {label: a pour titre}, P2: {label: a pour édition}}")
    [problem] = project.problems()
    assert "two proposals" in problem["message"] and "a.yaml:2" in problem["message"]
    assert f"::warning file={FOLDER}/b.yaml,line=2" in project.run("check", "--format", "github").stdout
    before = snapshot(project.root)
    assert project.run("translate", "merge").exit_code == 1 and snapshot(project.root) == before

    propose(project, "b", f"{{P1: {{label: a pour titre, replaces: {{label: {OLD_NAME}}}}}}}")
    project.succeed("translate", "merge")
    assert (texts(project, "P1"), codes(project)) == (["a pour titre"], [])


def test_two_proposals_that_agree_are_no_conflict(project):
    for name in "ab":
        propose(project.vocabulary(TERMS), name, "{P1: {label: a pour titre}}")
    assert (texts(project, "P1"), codes(project)) == (["a pour titre"], [])


@pytest.mark.parametrize(
    ("language", "terms", "more", "code"),
    [
        ("fr", "{P1: {label: titre, status: deprecated}}", "", "unknown-key"),
        ("fr", "{P1: {label: titre, statements: {rdfs:seeAlso: x}}}", "", "unknown-key"),
        ("fr", "{P1: {label: {text: Titel, language: de}}}", "", "wrong-shape"),
        ("fr", "{P1: {label: titre}}", "namespace: http://example.com/", "unknown-key"),
        ("fr", "{P11: {label: titre}}", "", "unknown-term"),
        ("en", "{P1: {label: has name}}", "", "source-language"),
        ("french", "{P1: {label: titre}}", "", "bad-language"),
        ("fr", "{P1: {label: }}", "", "empty-proposal"),
        (
            "fr",
            "{P1: {label: a}}",
            "corrections: {term: P1, field: label, begins: b, reason: c}",
            "no-upstream",
        ),
    ],
)
def test_a_proposal_changes_text_in_one_language_and_nothing_else(project, language, terms, more, code):
    propose(project.vocabulary(TERMS), "a", terms, language, more)
    assert code in codes(project)


@pytest.mark.parametrize("extra", ["field: domain", "field: label, retag: de", "field: label, language: de"])
def test_a_correction_cannot_reach_structure_or_another_language(project, extra):
    propose(mirrored(project), "a", "{}", "es", f"corrections: [{{term: P1, begins: x, reason: y, {extra}}}]")
    assert project.run("check").exit_code == 1


@pytest.mark.parametrize(
    ("language", "old", "new"), [("es", "tiene titulo", "tiene título"), ("en", "has titel", "has title")]
)
def test_a_correction_becomes_an_erratum(project, language, old, new):
    correction = (
        f"translator: A Reader\ncorrections: [{{term: P1, field: label, begins: {old}, reason: Misspelt.}}]"
    )
    project.write(
        "registry/ex/errata.yaml",
        "# Ours.\n- {term: P2, field: label, language: es, begins: tiene e, reason: R.}\n",
    )
    propose(mirrored(project), "a", f"{{P1: {{label: {new}}}}}", language, correction)
    before = published(project)
    for _ in range(2):
        assert (texts(project, "P1", language=language), codes(project)) == ([new], [])
        assert [erratum.reason for erratum in project.load()["ex"]["P1"].errata] == ["Misspelt."]
        assert texts(project, "P1", language="de") == [] and published(project) >= before
        assert project.load()["ex"].about.get("translators", language) == ["A Reader"]
        project.succeed("translate", "merge")
    assert (project.root / "registry/ex/errata.yaml").read_text().startswith("# Ours.\n- {term: P2")
    assert not (project.root / FOLDER).exists()


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_merge_keeps_comments_and_order(project, newline):
    project.vocabulary(TERMS).write(FILE, FRENCH.replace("\n", newline).encode())
    synonyms = replaced_fingerprint(["a pour tirage", "a pour version"])
    terms = (
        f"{{P10: {{label: 'a: #note'}}, P1: {{label: a pour titre, replaces: {{label: {OLD_NAME}}}}}, "
        f"P2: {{alt_label: a pour version, replaces: {{alt_label: {synonyms}}}}}}}"
    )
    propose(project, "a", terms, more="translator: A Reader")
    before = published(project)
    assert "Folded in and deleted 1 proposal." in project.succeed("translate", "merge").stdout
    assert published(project) == before and codes(project) == []
    expected = (
        FRENCH.replace("P1:", "(vocabulary):\n  translators:\n    - A Reader\n\nP1:")
        .replace("a pour nom", "a pour titre")
        .replace("  translated_from: {label: 0000aaaa}\n", "")
        .replace("    - a pour tirage\n", "")
    )
    expected += '\nP10:\n  label: "a: #note"\n'
    assert (project.root / FILE).read_bytes().decode() == expected.replace("\n", newline)


@pytest.mark.parametrize("written", ["comment: Ancienne.", "statements: {rdfs:comment: Ancienne.}"])
def test_a_definition_that_was_written_as_a_comment_is_replaced(project, written):
    project.vocabulary("P1: {label: has title, comment: Its name.}", fr=f"P1:\n  label: titre\n  {written}\n")
    old = replaced_fingerprint(["Ancienne."])
    propose(project, "a", f"{{P1: {{definition: Son nom., replaces: {{definition: {old}}}}}}}")
    for _ in range(2):
        assert (texts(project, "P1", "comment"), codes(project)) == (["Son nom."], [])
        project.succeed("translate", "merge")


def test_a_correction_drops_a_text_and_not_another_that_begins_with_it(project):
    correction = "corrections: [{term: P1, field: alt_label, begins: se llama, reason: Too short.}]"
    propose(mirrored(project), "a", "{}", "es", correction)
    assert (texts(project, "P1", "alt_label", "es"), codes(project)) == (["se llama así"], [])


def test_an_empty_list_removes_a_text(project):
    project.vocabulary(TERMS, fr=FRENCH)
    propose(project, "a", f"{{P1: {{label: [], replaces: {{label: {OLD_NAME}}}}}}}")
    for _ in range(2):
        assert (texts(project, "P1"), texts(project, "P2"), codes(project)) == ([], ["a pour édition"], [])
        project.succeed("translate", "merge")


def test_a_merge_that_was_cut_off_is_finished_by_the_next(project):
    correction = "translator: A\ncorrections: [{term: P1, field: label, begins: tiene titulo, reason: R.}]"
    path = propose(mirrored(project), "a", "{P1: {label: tiene título}}", "es", correction)
    content = path.read_bytes()
    project.succeed("translate", "merge")
    merged = snapshot(project.root)
    project.write(path, content)
    assert codes(project) == []
    project.succeed("translate", "merge")
    assert snapshot(project.root) == merged


def test_diff_shows_source_old_and_new_text(project):
    project.vocabulary(TERMS, fr=FRENCH)
    for command in ("init -q", "add .", "-c user.name=t -c user.email=t@example.org commit -qm t"):
        subprocess.run(["git", *command.split()], cwd=project.root, check=True)
    propose(project, "a", f"{{P1: {{label: a pour titre, replaces: {{label: {OLD_NAME}}}}}}}")
    [change] = json.loads(project.succeed("diff", "HEAD", "--format", "json").stdout)["changes"]
    assert (change["source"], change["before"], change["after"]) == (
        ["has title"],
        ["a pour nom"],
        ["a pour titre"],
    )
