"""An import that is killed, runs out of disk or meets another leaves the registry whole."""

import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.faults import random_steps, run_with_fault, run_with_short_writes
from tests.project import Project, snapshot


def make(root, *, empty=False, mirror=False):
    """A project, and the command that imports two vocabularies into it."""
    project = Project(root) if empty else Project.create(root).vocabulary("a: {label: mine}")
    for name in ("one", "two"):
        text = f"""
            @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
            <http://example.org/{name}/a> a skos:Concept ; skos:prefLabel "{name * 400}"@en, "a"@fr .
        """
        project.write(f"copies/example.org/{name}.ttl", text)
    urls = ["https://example.org/one.ttl", "https://example.org/two.ttl"]
    return project, ["import", *urls, "--from", root / "copies", *(["--mirror"] if mirror else [])]


@pytest.mark.parametrize(
    ("fault", "setting"),
    [("kill", {}), ("kill", {"empty": True}), ("kill", {"mirror": True}), ("full", {"mirror": True})],
    ids=["kill", "kill-first", "kill-mirror", "full-mirror"],
)
def test_a_vocabulary_is_whole_or_absent_and_the_next_run_finishes(tmp_path, fault, setting):
    model, command = make(tmp_path / "model", **setting)
    steps = random_steps(model, 3, *command)
    for step in steps:
        project, command = make(tmp_path / str(step), **setting)
        result = run_with_fault(project, fault, step, *command)
        assert "Traceback" not in result.stderr
        for folder in project.root.glob("registry/[!.]*/"):
            assert snapshot(folder) == snapshot(model.root / "registry" / folder.name)
        if (project.root / "registry").exists():
            assert all(vocabulary.terms for vocabulary in project.load().published)
        if result.returncode:
            project.succeed(*command)
        assert snapshot(project.root / "registry") == snapshot(model.root / "registry")
        assert list(project.root.rglob("*termpress*")) == []


def test_a_run_stopped_between_two_vocabularies_is_taken_up(tmp_path):
    project, command = make(tmp_path)
    project.succeed(*command)
    whole = snapshot(project.root)
    shutil.rmtree(project.root / "registry/two")
    assert "one already holds all of this" in project.succeed(*command).stderr
    assert snapshot(project.root) == whole


def test_a_write_that_fails_half_way_changes_nothing(tmp_path):
    project, command = make(tmp_path)
    before = snapshot(project.root)
    result = run_with_short_writes(project, 500, *command)
    assert (result.returncode, snapshot(project.root)) == (1, before)
    assert "error: File too large" in result.stderr


def test_of_two_runs_at_once_one_imports_and_the_other_is_refused(tmp_path):
    model, command = make(tmp_path / "model", empty=True)
    model.succeed(*command)
    project, command = make(tmp_path / "project", empty=True)
    with ThreadPoolExecutor() as pool:
        results = list(pool.map(lambda _: run_with_fault(project, "none", 0, *command), range(2)))
    assert sorted(result.returncode for result in results) == [0, 1]
    assert snapshot(project.root) == snapshot(model.root)
