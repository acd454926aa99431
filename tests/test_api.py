"""What programs rely on: the Python names, the commands and the exit codes."""

import subprocess
import sys

import pytest
import rdflib

import termpress
from tests.project import CHECKOUT


def test_every_public_name_is_in_the_manual():
    manual = (CHECKOUT / "docs/commands.md").read_text("utf-8")
    assert [name for name in termpress.__all__ if f"termpress.{name}" not in manual] == []


def test_load_gives_the_registry_and_a_vocabulary_gives_a_graph(project):
    project.vocabulary("a:\n  label: A\n")
    graph = termpress.load(project.root / "registry")["ex"].graph()
    assert graph.value(rdflib.URIRef("http://example.org/ns/ex/a"), rdflib.RDFS.label) == rdflib.Literal(
        "A", "en"
    )


def test_load_raises_with_every_error(project):
    with pytest.raises(termpress.InputError) as raised:
        project.vocabulary("a:\n  label: A\n  domain: B\n  range: C\n").load()
    assert [problem.line for problem in raised.value.problems] == [3, 4]


def test_a_wrong_call_exits_2_and_a_missing_registry_1(project):
    assert project.run("check", "--format", "xml").exit_code == 2
    (project.root / "registry/registry.yaml").unlink()
    result = project.run("build")
    assert (result.exit_code, "termpress init" in result.stderr) == (1, True)


@pytest.mark.parametrize("arguments", [["--help"], ["build", "--help"], ["check"]])
def test_help_and_check_import_neither_rdflib_nor_mkdocs(isbd, arguments):
    command = [sys.executable, "-X", "importtime", "-m", "termpress", "-C", isbd.root, *arguments]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    modules = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "click" in modules
    assert not modules & {"rdflib", "mkdocs"}
