"""The command line finds the project from a subfolder, and the command from a misspelling."""

import pytest
from click.testing import CliRunner

from termpress.cli import main

COLOURS = """
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
<http://example.org/colours/red> a skos:Concept ; skos:prefLabel "red"@en .
"""
IMPORT = ("import", "--prefix", "colours")


@pytest.fixture
def run_in(project, monkeypatch):
    project.vocabulary("P1: {label: has title}")

    def run(folder, *arguments):
        (project.root / folder).mkdir(parents=True, exist_ok=True)
        monkeypatch.chdir(project.root / folder)
        return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)

    return run


@pytest.mark.parametrize("folder", ["registry", "registry/ex/terms", "notes/2026"])
def test_a_command_works_on_the_project_above_and_its_paths_stay_where_you_are(project, run_in, folder):
    assert run_in(folder, "translate", "export", "ex", "fr", "fr.csv").exit_code == 0
    assert "has title" in (project.root / folder / "fr.csv").read_text("utf-8")


def test_a_build_from_a_subfolder_writes_the_projects_own_public(project, run_in):
    assert run_in(".", "-C", "registry/ex", "build").exit_code == 0
    assert project.page("ns/ex/P1").h1.get_text() == "has title"


@pytest.mark.parametrize("mark", [".git", "registry"])
def test_a_clone_or_an_unfinished_project_is_no_part_of_the_one_around_it(project, run_in, mark):
    (project.root / "other" / mark).mkdir(parents=True)
    result = run_in("other", "check")
    assert result.exit_code == 1
    assert "registry.yaml" in result.output


@pytest.mark.parametrize("folder", ["site", "registry/ex/empty"])
def test_import_from_a_subfolder_joins_the_project_and_says_so(project, run_in, folder):
    result = run_in(folder, *IMPORT, project.write("incoming/colours.ttl", COLOURS))
    assert f"Importing into the project in {project.root}." in result.stderr
    assert set(project.load().vocabularies) == {"colours", "ex"}


@pytest.mark.parametrize(("folder", "options"), [("empty", []), ("incoming", []), ("incoming", ["-C", "."])])
def test_import_begins_a_project_in_any_other_folder_and_says_so(project, run_in, folder, options):
    result = run_in(folder, *options, *IMPORT, project.write("incoming/colours.ttl", COLOURS))
    assert (result.exit_code, f"-C {project.root}" in result.stderr) == (0, True)
    assert (project.root / folder / "registry/registry.yaml").exists()
    assert set(project.load().vocabularies) == {"ex"}


def test_init_writes_where_it_is_told_and_the_new_project_is_then_the_nearest(project, run_in):
    assert run_in("notes", "init", "demo").exit_code == 0
    assert "binding" in run_in("notes/demo/site", "translate", "status").stdout


@pytest.mark.parametrize(
    ("words", "meant"), [("chek", "check"), ("BUILD", "build"), ("translate exprot", "export")]
)
def test_a_misspelt_command_gets_a_suggestion(project, words, meant):
    result = project.run(*words.split())
    assert result.exit_code == 2
    assert f"Did you mean {meant}?" in result.stderr.replace("'", "")


def test_a_word_like_no_command_gets_none(project):
    result = project.run("xyzzy")
    assert result.exit_code == 2
    assert "Did you mean" not in result.stderr
