"""What programs rely on: the Python names, the commands and the exit codes."""

import doctest
import subprocess
import sys
from functools import cache
from importlib.metadata import version

import pytest
import rdflib

import termpress
import termpress.loader
from tests.project import CHECKOUT

FRUIT = ("fruit", "pear", "apple")


def test_every_public_name_is_in_the_manual():
    manual = (CHECKOUT / "docs/commands.md").read_text("utf-8")
    assert [name for name in termpress.__all__ if f"termpress.{name}" not in manual] == []


def test_load_gives_the_registry_and_a_vocabulary_gives_a_graph(project):
    project.vocabulary("a:\n  label: A\n")
    graph = termpress.load(project.root / "registry")["ex"].graph()
    assert graph.value(rdflib.URIRef("http://example.org/ns/ex/a"), rdflib.RDFS.label) == rdflib.Literal(
        "A", "en"
    )


def test_each_public_name_has_an_example_that_runs(isbd, monkeypatch):
    monkeypatch.chdir(isbd.root)
    monkeypatch.setattr(termpress.loader, "load_valid", cache(termpress.loader.load_valid))
    for name in termpress.__all__:
        text = (termpress if name == "__version__" else getattr(termpress, name)).__doc__
        examples = doctest.DocTestParser().get_doctest(text, {"termpress": termpress}, name, name, 0)
        result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
        assert (result.failed, result.attempted > 0) == (0, True), name


def test_the_version_is_that_of_the_installed_package():
    assert termpress.__version__ == version("termpress")


def test_a_registry_and_a_vocabulary_are_read_only_mappings(project):
    registry = project.vocabulary("b:\n  label: B\na:\n  label: A\n").vocabulary(prefix="empty").load()
    assert (list(registry), "ex" in registry, registry.get("other")) == (["empty", "ex"], True, None)
    assert (list(registry["ex"]), len(registry["ex"]), "c" in registry["ex"]) == (["a", "b"], 2, False)
    assert registry["empty"] and len({registry, *registry.values()}) == 3
    with pytest.raises(TypeError):
        registry["ex"]["c"] = registry["ex"]["a"]


def test_a_term_gives_its_definition_relatives_and_any_field(project):
    terms = """
        fruit: {label: fruit, narrower: pear}
        pear: {label: pear}
        apple: {label: apple, broader: fruit, definition: A pome., scope_note: [Raw., Cooked.], notation: "1"}
    """
    es = "apple: {definition: Un pomo., scope_note: Cruda.}"
    fruit, pear, apple = map(project.vocabulary(terms, kind="concepts", es=es).load()["ex"].get, FRUIT)
    assert (fruit.parents, fruit.children, pear.parents) == ([], [apple, pear], [fruit])
    assert (apple.definition("es-MX").text, apple.definition("fr").language) == ("Un pomo.", "en")
    assert pear.definition() is None
    assert [apple.get("scope_note", tag) for tag in ("", "es", "fr")] == [["Raw.", "Cooked."], ["Cruda."], []]
    assert (apple.get("broader"), apple.get("notation", "es")) == ([fruit.iri], ["1"])
    with pytest.raises(KeyError, match="Did you mean scope_note"):
        apple.get("scopeNote")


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
def test_help_and_check_import_no_rdflib_and_mkdocs_only_to_check_pages(isbd, arguments):
    command = [sys.executable, "-X", "importtime", "-m", "termpress", "-C", isbd.root, *arguments]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    modules = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "click" in modules
    # This project has a site/, whose pages only MkDocs can check.
    assert modules & {"rdflib", "mkdocs"} == ({"mkdocs"} if arguments == ["check"] else set())
