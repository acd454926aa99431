"""`termpress diff` reports meaning, and sets breaking changes apart."""

import json
import shutil

import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt

from termpress.diff import markdown_report
from termpress.diff.change import Change, ChangeKind
from termpress.model.terms import fingerprint
from tests.project import Project, snapshot
from tests.repository import commit, edit, git

TERMS = """
    Work: {type: class, label: Work}
    Book: {type: class, label: Book, subclass_of: Work}
    Map: {type: class, label: Map, subclass_of: Work}
    title:
      label: has title
      domain: Work
    binding:
      label: has binding
      domain: Book
    note:
      label: has note
"""
TWIN = "unconstrained: {prefix: exu, namespace: 'http://example.org/ns/exu/'}"


@pytest.fixture
def terms(project):
    project.vocabulary(TERMS, settings=TWIN, fr="title:\n  label: a pour titre\n")
    commit(project.root)
    return project.root / "registry/ex/terms/terms.yaml"


def changes(project, *keys, since="HEAD", exit_code=0):
    result = project.run("diff", since, "--format", "json")
    assert result.exit_code == exit_code, result.output
    return [tuple(row[key] for key in keys) for row in json.loads(result.stdout)["changes"]]


def tables(text):
    page = BeautifulSoup(MarkdownIt("commonmark").enable("table").render(text), "html.parser")
    return page, [[cell.get_text() for cell in row.select("td")] for row in page.select("tbody tr")]


def test_moving_reordering_and_requoting_change_nothing(project, terms):
    edit(terms, "note:\n  label: has note\n", "")
    project.write("registry/ex/terms/notes.yaml", "# Moved.\nnote: {label: 'has note'}\n")
    edit(terms, "domain: Work", "domain: http://example.org/ns/ex/Work")
    assert project.succeed("diff", "HEAD").stdout == "No change in meaning.\n"


def test_the_working_tree_and_the_index_are_left_alone(project, terms):
    edit(terms, "has note", "has remark")
    before = snapshot(project.root)
    project.succeed("diff", "HEAD")
    assert snapshot(project.root) == before


def test_an_added_term_is_listed_once_with_what_is_said_of_it(project, terms):
    project.write("registry/ex/terms/more.yaml", "scale: {label: has scale, domain: Map}\n")
    assert changes(project, "kind", "subject", "label", "after") == [
        ("added", "ex:scale", "has scale", ["type: property", "domain: ex:Map"])
    ]


def test_a_deprecation_names_its_successor_and_breaks_nothing(project, terms):
    edit(terms, "label: has note", "label: has note\n  status: deprecated\n  replaced_by: title")
    assert changes(project, "kind", "subject", "after") == [("deprecated", "ex:note", ["ex:title"])]


def test_a_deprecation_with_no_successor_is_listed(project, terms):
    edit(terms, "label: has note", "label: has note\n  status: deprecated")
    assert changes(project, "kind", "subject") == [("deprecated", "ex:note")]


def test_removing_a_translated_term_breaks_its_iri_and_its_twin(project, terms):
    edit(terms, "title:\n  label: has title\n  domain: Work\n", "")
    assert changes(project, "kind", "subject", "breaking", exit_code=1) == [
        ("removed", "ex:title", True),
        ("removed", "exu:title", True),
    ]


def test_removing_a_vocabulary_that_is_referred_to_is_breaking(project):
    project.vocabulary("a: {label: a, see_also: old:b}").vocabulary("b: {label: b}", prefix="old")
    commit(project.root)
    shutil.rmtree(project.root / "registry/old")
    assert ("removed", "old:b") in changes(project, "kind", "subject", exit_code=1)


def test_a_new_namespace_removes_every_iri(project, terms):
    edit(project.root / "registry/ex/vocabulary.yaml", "ns/ex/", "ns/new/")
    removed = [iri for kind, iri in changes(project, "kind", "iri", exit_code=1) if kind == "removed"]
    assert sorted(removed) == [
        f"http://example.org/ns/ex/{id}" for id in ("", "Book", "Map", "Work", "binding", "note", "title")
    ]


UNION = "{statements: {owl:unionOf: {list: [{iri: Book}, {iri: Map}]}}}"


@pytest.mark.parametrize(
    ("old", "new", "breaks"),
    [
        ("domain: Work", "domain: Book", True),
        ("domain: Book", "domain: Map", True),
        ("domain: Work", f"domain: {UNION}", True),
        ("label: has note", "label: has note\n  range: Book", True),
        ("label: has note", "label: has note\n  subproperty_of: binding", True),
        ("label: has note", "label: has note\n  type: class", True),
        ("domain: Book", "domain: Work", False),
        ("domain: Book", f"domain: {UNION}", False),
        ("  domain: Book\n", "", False),
        ("label: has note", "label: has note\n  domain: rdfs:Resource", False),
        ("domain: Book", "domain: Book\n  subproperty_of: title", False),
    ],
)
def test_narrowing_breaks_and_widening_does_not(project, terms, old, new, breaks):
    edit(terms, old, new)
    found = changes(project, "breaking", exit_code=int(breaks))
    assert found
    assert ((True,) in found) == breaks


def test_a_translation_is_shown_beside_its_source(project, terms):
    edit(project.root / "registry/ex/translations/fr.yaml", "a pour titre", "a comme titre")
    page, rows = tables(project.succeed("diff", "HEAD", "--format", "markdown").stdout)
    assert page.h3.get_text() == "Text in French (fr)"
    assert rows == [["ex:title", "label", "has title", "a pour titre", "a comme titre"]]


def test_rewording_the_source_makes_its_translation_stale(project, terms):
    edit(terms, "has title", "has name")
    assert changes(project, "kind", "language", "after") == [
        ("text", "en", ["has name"]),
        ("stale", "fr", ["a pour titre"]),
    ]


def test_a_kept_upstream_file_is_compared_with_its_earlier_self(project):
    project.vocabulary(settings="upstream: {file: up.ttl}")
    triple = '<http://example.org/ns/ex/a> <http://www.w3.org/2000/01/rdf-schema#label> "%s"@en .'
    project.write("registry/ex/up.ttl", triple % "one")
    commit(project.root)
    project.write("registry/ex/up.ttl", triple % "two")
    assert changes(project, "subject", "before", "after") == [("ex:a", ["one"], ["two"])]


def test_settings_outside_the_vocabularies_are_compared_by_value(project, terms):
    project.write("registry/registry.yaml", "title: Renamed\nformat: '1'\n")
    assert changes(project, "subject", "field", "before", "after") == [
        ("registry/registry.yaml", "title", ["Test registry"], ["Renamed"])
    ]


@pytest.mark.parametrize(
    "text",
    [
        "a | b",
        "<img src=x>",
        "[a](https://example.org/x)",
        "**a** _b_ `c`",
        "@someone #12 :smile:",
        "a \\| b",
    ],
)
def test_a_label_stays_text_in_markdown(project, terms, text):
    project.write("registry/ex/translations/de.yaml", f"note:\n  label: {json.dumps(text)}\n")
    page, rows = tables(project.succeed("diff", "HEAD", "--format", "markdown").stdout)
    assert rows[0][-1] == text
    assert not page.select("a, img, em, strong")


def test_a_label_cannot_pass_for_a_workflow_command(project, terms):
    project.write("registry/ex/translations/de.yaml", 'note:\n  label: "a\\n::error::b ##[error]c"\n')
    output = project.succeed("diff", "HEAD").output
    assert not any(line.lstrip().startswith("::") or "##[" in line for line in output.splitlines())


def test_a_summary_fits_githubs_limit_and_counts_the_rest():
    many = [Change(ChangeKind.TEXT, f"ex:{n}", after=("é" * 1000,)) for n in range(600)]
    summary = markdown_report.as_markdown(many, "main")
    assert len(summary.encode()) < 1024 * 1024
    assert f"{600 - summary.count('| ex:')} more" in summary


def test_an_unreadable_file_is_reported_and_not_taken_for_removals(project, terms):
    edit(terms, "has note", "has: note")
    result = project.run("diff", "HEAD", "--format", "markdown")
    assert result.exit_code == 1
    assert "terms.yaml:11" in result.stdout and "terms.yaml:11" in result.stderr
    assert "removed" not in result.output


def test_mending_a_broken_revision_can_be_reviewed(project, terms):
    edit(terms, "has note", "has: note")
    commit(project.root)
    edit(terms, "has: note", "has note")
    assert (
        "At HEAD there were errors in registry/ex/terms/terms.yaml" in project.succeed("diff", "HEAD").stderr
    )


def test_the_project_may_be_a_folder_of_a_repository_and_new_in_it(project):
    git(project.root.parent, "init")
    git(project.root.parent, "commit", "--allow-empty", "--message", "Start")
    project.vocabulary("a: {label: one}")
    assert ("added", "ex:a") in changes(project, "kind", "subject")
    commit(project.root.parent)
    project.vocabulary("a: {label: two}")
    assert changes(project, "before", "after") == [(["one"], ["two"])]


def test_a_link_out_of_the_registry_at_the_revision_is_not_read(project, terms, tmp_path):
    (tmp_path / "outside.yaml").write_text("note: {label: private}\n")
    link = project.root / "registry/ex/translations/de.yaml"
    link.symlink_to(tmp_path / "outside.yaml")
    commit(project.root)
    link.unlink()
    assert "private" not in project.succeed("diff", "HEAD").output


@pytest.mark.parametrize("revision", ["nowhere", "HEAD..HEAD", "^HEAD", "--all"])
def test_an_unknown_revision_is_a_wrong_call(project, terms, revision):
    result = project.run("diff", "--", revision)
    assert result.exit_code == 2
    assert f"git knows no revision {revision}" in result.stderr


def test_a_project_outside_git_is_told_so(tmp_path, monkeypatch):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path))
    monkeypatch.setenv("LC_ALL", "C")
    result = Project.create(tmp_path / "alone").run("diff", "HEAD")
    assert result.exit_code == 2
    assert "not a git repository" in result.stderr


def test_a_released_version_can_stand_for_a_revision(project, terms):
    project.succeed("release", "1.0")
    assert changes(project, "kind", since="1.0") == []
    edit(terms, "has note", "has remark")
    assert changes(project, "subject", "after", since="1.0") == [("ex:note", ["has remark"])]


def test_removing_or_remaking_a_release_is_breaking(project, terms):
    project.succeed("release", "1.0")
    commit(project.root)
    shutil.rmtree(project.root / "versions")
    assert changes(project, "kind", "subject", exit_code=1) == [("removed", "release 1.0")]
    edit(terms, "has note", "has remark")
    project.succeed("release", "1.0")
    assert ("release 1.0", True) in changes(project, "subject", "breaking", exit_code=1)


def test_adding_an_alias_breaks_nothing_and_removing_it_does(project, terms):
    project.vocabulary(TERMS, settings=f"{TWIN}\naliases: [http://example.org/old/]")
    assert project.run("diff", "HEAD").exit_code == 0
    commit(project.root)
    assert project.vocabulary(TERMS, settings=TWIN).run("diff", "HEAD").exit_code == 1


def test_a_string_means_the_same_with_and_without_its_datatype(project):
    commit(project.vocabulary("a: {label: a, notation: {text: K1, datatype: xsd:string}}").root)
    project.vocabulary("a: {label: a, notation: K1}")
    assert changes(project, "field") == []
    project.vocabulary("a: {label: a, notation: {text: K1, datatype: xsd:token}}")
    assert changes(project, "field") == [("notation",)]


@pytest.mark.parametrize("since", ["HEAD", "1.0"])
@pytest.mark.parametrize("stamped", [True, False])
def test_diff_says_stale_just_when_check_does(project, since, stamped):
    stamp = f", translated_from: {{label: '{fingerprint(['has title'])}'}}" * stamped
    project.vocabulary("title: {label: has title}", fr=f"title: {{label: a pour titre{stamp}}}")
    project.succeed("release", "1.0")
    commit(project.root)
    project.vocabulary("title: {label: has name}")
    report = project.succeed("diff", since).stdout
    assert ("stale" in report, "1 translation to review" in report) == (stamped, not stamped)
    assert any("stale" in problem["code"] for problem in project.problems()) is stamped
