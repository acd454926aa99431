"""The GitHub workflows pass two linters, and their shell steps run here as a runner would run them."""

import re
import shutil
import subprocess
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
import yaml
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from rdflib import RDFS, Literal, URIRef

from tests.project import CHECKOUT, Project, snapshot
from tests.repository import commit, edit, environment, git, install_step, run_step, shell_steps

GITHUB = CHECKOUT / ".github"
WORKFLOWS = sorted(GITHUB.glob("workflows/*.yml"))


@pytest.fixture
def starter(tmp_path):
    Project(tmp_path).succeed("init", tmp_path / "origin")
    return Project(tmp_path / "origin")


@pytest.mark.parametrize(
    "command",
    [
        ["check-jsonschema", "--builtin-schema", "vendor.github-workflows", *WORKFLOWS],
        ["zizmor", "--offline", "--strict-collection", *WORKFLOWS],
    ],
    ids=["check-jsonschema", "zizmor"],
)
def test_a_linter_finds_nothing(command):
    if not shutil.which(command[0], path=environment()["PATH"]):
        pytest.skip(f"{command[0]} is not installed; it is in the extra named peers")
    result = subprocess.run(command, env=environment(), capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr


def test_a_strangers_pull_request_gets_no_secret_and_no_right_to_write():
    text = (GITHUB / "workflows/review.yml").read_text()
    workflow = yaml.load(text, yaml.BaseLoader)
    assert workflow["on"] == "pull_request"
    assert [job["permissions"] for job in workflow["jobs"].values()] == [{"contents": "read"}]
    assert not re.search(r"\$\{\{[^}]*(secrets|github\.event)", text)


def test_a_new_project_has_these_workflows_and_the_template(starter):
    ours, theirs = snapshot(GITHUB), snapshot(starter.root / ".github")
    assert ours.pop("requirements.txt") != theirs.pop("requirements.txt")
    assert ours.pop("workflows/tests.yml")
    assert ours == theirs
    assert not (starter.root / "CONTRIBUTING.md").exists()


def test_this_repository_runs_its_tests_on_a_push_and_a_pull_request():
    workflow = yaml.load((GITHUB / "workflows/tests.yml").read_text(), yaml.BaseLoader)
    assert set(workflow["on"]) == {"push", "pull_request"}
    assert shell_steps(GITHUB / "workflows/tests.yml")["Test"].split()[0] == "scripts/test"


def test_the_install_step_stops_until_it_is_told_where_termpress_is(starter):
    result = run_step(starter.root, install_step(), PIP_NO_INDEX=1)
    assert result.returncode == 1
    assert result.stdout.startswith("::error file=.github/requirements.txt::")


@contextmanager
def serving(path):
    """The address at which a loopback server gives the file's present contents."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.end_headers()
            self.wfile.write(path.read_bytes())

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/{path.name}"
        finally:
            server.shutdown()


def test_publishing_and_watching_upstream(starter):
    source = starter.write("up/colours.ttl", f'<http://example.org/c/red> <{RDFS.label}> "red"@en .')
    with serving(source) as address:
        settings = f"upstream: {address}"
        starter.vocabulary(prefix="c", namespace="http://example.org/c/", settings=settings)
        for script in shell_steps(GITHUB / "workflows/publish.yml").values():
            result = run_step(starter.root, script, SITE_URL="https://example.org/repo")
            assert result.returncode == 0, result.stderr
        assert starter.page("c/red").h1.get_text() == "red"
        assert "<loc>https://example.org/repo/c/red/</loc>" in (starter.public / "sitemap.xml").read_text()

        watch = shell_steps(GITHUB / "workflows/upstream.yml")["Compare the mirror with upstream"]
        assert run_step(starter.root, watch).returncode == 0
        edit(source, '"red"', '"scarlet"')
        moved = run_step(starter.root, watch)
    assert moved.returncode == 1
    assert "scarlet" in moved.stdout


@pytest.mark.slow
def test_review_refuses_the_shrunken_upstream_that_publish_would(starter):
    def statements(names):
        return "".join(f'<http://example.org/c/{name}> <{RDFS.label}> "{name}"@en .\n' for name in names)

    def mirror(name):
        script = shell_steps(GITHUB / f"workflows/{name}.yml")["Mirror upstream"]
        return run_step(starter.root, script).returncode

    def follow(more=""):
        settings = f"upstream: {{url: '{address}'{more}}}"
        starter.vocabulary(prefix="c", namespace="http://example.org/c/", settings=settings)

    steps = yaml.safe_load((GITHUB / "workflows/review.yml").read_text())["jobs"]["review"]["steps"]
    index = [step.get("name") for step in steps].index("Mirror upstream")
    assert steps[index - 1]["with"]["restore-keys"] == "mirror-"
    assert "continue-on-error" not in steps[index]

    source = starter.write("up/colours.ttl", statements(["red", *(f"grey{n}" for n in range(9))]))
    with serving(source) as address:
        follow()
        assert mirror("publish") == 0
        source.write_text(statements(["red"]))
        assert (mirror("review"), mirror("publish")) == (1, 1)
        follow(", allow_removals: ['grey*']")
        assert (mirror("review"), mirror("publish")) == (0, 0)
    assert mirror("review") == 0  # The server is down, which is no fault of a pull request.


def review(origin, runner):
    """Check the branch out as GitHub does, merged and two commits deep, and run the Review workflow."""
    git(origin.root, "switch", "--force-create", "merged", "main")
    git(origin.root, "merge", "--no-ff", "--message", "Merge", "french")
    git(origin.root, "switch", "french")
    git(origin.root, "clone", "--depth", "2", "--branch", "merged", origin.root.as_uri(), runner)
    summary = runner.with_suffix(".md")
    steps = shell_steps(runner / ".github/workflows/review.yml")
    results = {name: run_step(runner, script, GITHUB_STEP_SUMMARY=summary) for name, script in steps.items()}
    html = MarkdownIt("commonmark").enable("table").render(summary.read_text("utf-8"))
    return results, BeautifulSoup(html, "html.parser")


def test_a_translation_by_pull_request_from_its_mistake_to_its_pages(starter, tmp_path):
    shutil.rmtree(starter.root / "registry")
    # The real element set, with what it refers to, and with no upstream so that nothing is fetched.
    shutil.copytree(CHECKOUT / "registry/isbd", starter.root / "registry/isbd")
    for path in starter.root.glob("registry/isbd/*/vocabulary.yaml"):
        path.write_text(re.sub(r"(?m)^upstream:.*\n(  .*\n)*", "", path.read_text("utf-8")), "utf-8")
    for path in (
        *starter.root.glob("registry/isbd/*/translations/*"),
        *starter.root.glob("registry/isbd/*/errata.yaml"),
    ):
        path.unlink()
    starter.write(
        "registry/registry.yaml", "format: 1\ntitle: ISBD\nprefixes: {frbrer: 'http://example.org/frbrer/'}"
    )
    assert not any(vocabulary.upstream for vocabulary in starter.load().published)
    commit(starter.root)

    git(starter.root, "switch", "--create", "french")
    french = starter.root / "registry/isbd/elements/translations/fr.yaml"
    french.write_text(
        "P1006:\n  label: a pour complément du titre\nP10004:\n  label: a pour titre propre\n", "utf-8"
    )
    commit(starter.root)
    results, _ = review(starter, tmp_path / "first")
    check = results["Check the sources"]
    (annotation,) = [line for line in check.stdout.splitlines() if line.startswith("::error")]
    assert check.returncode == 1
    assert annotation.startswith("::error file=registry/isbd/elements/translations/fr.yaml,line=3,")
    assert "Did you mean P1004 (has title proper)?" in annotation

    edit(french, "P10004", "P1004")
    commit(starter.root)
    results, summary = review(starter, tmp_path / "second")
    assert [result.stderr for result in results.values() if result.returncode] == []
    assert [heading.get_text() for heading in summary.select("h3")] == ["Text in French (fr)"]
    assert [[cell.get_text() for cell in row.select("td")] for row in summary.select("tbody tr")] == [
        ["isbd:P1004", "label", "has title proper", "a pour titre propre"],
        ["isbd:P1006", "label", "has other title information", "a pour complément du titre"],
    ]
    preview = Project(tmp_path / "second")
    for path in ("ns/isbd/elements", "ns/isbd/unc/elements"):
        assert preview.page(f"fr/{path}/P1004").h1.get_text() == "a pour titre propre"
        term = URIRef(f"http://iflastandards.info/{path}/P1004")
        assert (term, RDFS.label, Literal("a pour titre propre", "fr")) in preview.graph(f"{path}.ttl")
    assert git(preview.root, "status", "--porcelain") == ""
