"""`check` reports what `build` would refuse, and a build cannot write into the sources."""

import subprocess
import sys

import pytest

from tests.project import snapshot

CONFIG = "site_name: Test\ntheme: termpress\nplugins: [termpress]\n"
THEMED = "site_name: Test\ndocs_dir: site\ntheme: {name: termpress, custom_dir: own}\nplugins: [termpress]\n"


@pytest.fixture(autouse=True)
def terms(project):
    project.vocabulary("a: {label: has a}", fr="a: {label: a un a}")


@pytest.mark.parametrize(
    "files",
    [
        {"mkdocs.yml": CONFIG + "nav: [\n"},
        {"mkdocs.yml": "site_name: Test\n"},
        {"mkdocs.yml": CONFIG + "markdown_extensions: [no_such_thing]\n"},
        {"mkdocs.yml": CONFIG + "site_dir: registry/out\n"},
        {"mkdocs.yml": CONFIG + "no_such_key: 1\n"},
        {"mkdocs.yml": THEMED, "own/term/page.html": "{% if %}"},
        {"mkdocs.yml": THEMED, "own/base.html": "{{ no.such.thing }}", "site/a.md": "A."},
        {"mkdocs.yml": CONFIG + "docs_dir: site\nstrict: true\n", "site/index.md": "[gone](gone.md)"},
        {"site/index.md": "Déjà".encode("cp1252")},
        {"site/index.md": "[gone](gone.md)"},
        {"site/index.md": "[gone](ex:gone)"},
        {"site/downloads.md": "Mine."},
        {"site/fr/ns/ex/a.md": "Mine."},
        {"site/ns/ex.ttl": "Mine."},
        {"site/assets/site.css": "p {}"},
        {"site/sitemap.xml": "Mine."},
        {"locales/fr.po": "not a catalogue"},
        {"site/about.md": "Fine.", "site/assets/logo.svg": "<svg/>", "site/examples/mine.md": "Fine."},
    ],
    ids=lambda files: " ".join(files),
)
def test_check_fails_just_when_build_does(project, files):
    for name, content in files.items():
        project.write(name, content)
    before = snapshot(project.root)
    checks = [project.run("check", *strict).exit_code for strict in (["--strict"], [])]
    assert snapshot(project.root) == before
    assert checks == [project.run("build", *strict).exit_code for strict in (["--strict"], [])]
    assert checks[0] == ("Fine." not in files.values())


def test_an_error_in_the_registry_does_not_hide_those_of_the_site(project):
    project.vocabulary("a: {label: has a, domain: Gone}").write("site/index.md", "[gone](gone.md)")
    assert [p["file"] for p in project.problems()] == ["registry/ex/terms/terms.yaml", "site/index.md"]


def test_check_tells_of_a_folder_that_build_would_not_replace(project):
    project.write("public/mine.txt", "Mine.")
    assert "public: note: termpress did not make this" in project.succeed("check").stderr


def test_check_loads_no_heavy_library_that_it_does_not_need(project):
    command = [sys.executable, "-X", "importtime", "-m", "termpress", "-C", project.root, "check"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "yaml" in loaded and loaded.isdisjoint({"rdflib", "mkdocs", "jinja2"})


@pytest.mark.slow
@pytest.mark.parametrize("folder", ["registry/out", "versions", "mirror/x", "own/out", "link/out"])
def test_mkdocs_cannot_build_into_the_sources(project, folder):
    project.write("mkdocs.yml", THEMED)
    project.write("site/index.md", "Home.")
    project.write("own/keep.txt", "")
    (project.root / "link").symlink_to("registry")
    before = sorted(project.root.rglob("*"))
    command = [sys.executable, "-m", "mkdocs", "build", "-d", folder]
    result = subprocess.run(command, cwd=project.root, capture_output=True, text=True)
    assert result.returncode == 1 and "Build into another folder." in result.stdout + result.stderr
    assert "Traceback" not in result.stderr and sorted(project.root.rglob("*")) == before
