"""`termpress init` writes a project that works, and overwrites nothing."""

import json

import pytest
from rdflib import SKOS, Literal, URIRef

from termpress.cli.starters.requirement import requirement_for
from tests.faults import run_with_fault
from tests.project import CHECKOUT, Project, snapshot


def test_the_starter_builds_with_no_warning(tmp_path):
    Project(tmp_path).succeed("init", tmp_path / "new/demo")
    demo = Project(tmp_path / "new/demo")
    demo.succeed("build", "--strict")
    paperback = URIRef("https://example.org/ns/bindings/paperback")
    assert (paperback, SKOS.prefLabel, Literal("broché", "fr")) in demo.graph("ns/bindings.ttl")
    assert demo.page("fr/ns/books/title").h1.get_text() == "a pour titre"


def test_the_full_starter_is_this_registry_with_its_credits(tmp_path):
    Project(tmp_path).succeed("init", tmp_path / "demo", "--isbd")
    assert snapshot(tmp_path / "demo/registry") == snapshot(CHECKOUT / "registry")
    assert (tmp_path / "demo/NOTICE").read_bytes() == (CHECKOUT / "NOTICE").read_bytes()


@pytest.mark.parametrize("name", ["demo", "demo/notes.txt", "demo/.github/workflows/review.yml"])
def test_a_place_in_use_is_refused(project, name):
    project.write(name, "mine")
    before = snapshot(project.root)
    result = project.run("init", project.root / "demo")
    assert result.exit_code == 1
    assert "Name a new or empty folder." in result.stderr
    assert snapshot(project.root) == before


def test_a_fresh_clone_keeps_its_readme_and_ignore_rules(tmp_path):
    clone = Project(tmp_path)
    clone.write("README.md", "mine")
    clone.write(".gitignore", "*.bak\n/public/")
    clone.succeed("init", tmp_path)
    assert (tmp_path / "README.md").read_text() == "mine"
    assert (tmp_path / ".gitignore").read_text().split()[:3] == ["*.bak", "/public/", "/mirror/"]
    assert clone.problems() == []


@pytest.mark.parametrize("name", ["demo", "."])
def test_a_full_disk_leaves_nothing(tmp_path, name):
    assert run_with_fault(Project(tmp_path), "full", 25, "init", tmp_path / name).returncode == 1
    assert list(tmp_path.iterdir()) == []


GIT = {"vcs_info": {"vcs": "git", "commit_id": "abc123"}}


@pytest.mark.parametrize(
    ("record", "requirement"),
    [
        ({"url": "https://example.org/t.git", **GIT}, "termpress @ git+https://example.org/t.git@abc123"),
        ({"url": "https://example.org/t.whl", "archive_info": {}}, "termpress @ https://example.org/t.whl"),
        ({"url": "https://example.org/t.whl?token=x", "archive_info": {}}, ""),
        ({"url": "https://name@example.org/t.git", **GIT}, ""),
        ({"url": "file:///somewhere/termpress", **GIT}, ""),
        ({}, ""),
    ],
)
def test_the_workflows_install_from_where_this_termpress_came_if_that_is_public(record, requirement):
    assert requirement_for(json.dumps(record)) == requirement
