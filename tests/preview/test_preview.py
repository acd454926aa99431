"""`termpress serve` follows the sources, survives their errors and leaves nothing behind."""

import socket

import pytest

from termpress.preview.watching import Watcher
from tests.preview.servers import eventually, preview
from tests.project import snapshot


def test_an_open_page_follows_edits_and_shows_errors(project, browser, tmp_path):
    project.vocabulary("P1: {label: first}")
    with preview(project, tmp_path) as host, browser.new_page() as page:
        page.goto(f"{host.url}/ns/ex/P1")
        project.vocabulary("P1: {label: second, <b>: x}")
        notice = page.locator("aside[role=alert]").inner_text()
        assert 'registry/ex/terms/terms.yaml:1: error: unknown key "<b>"' in notice
        assert page.inner_text("h1") == "first"
        project.vocabulary("P1: {label: third}")
        page.wait_for_selector("h1:has-text('third')")
        assert page.locator("aside[role=alert]").count() == 0


def test_a_new_vocabulary_resolves_and_stopping_leaves_nothing(project, tmp_path):
    with preview(project, tmp_path) as host:
        assert host.ask("/ns/ex/P1").status == 404
        before = snapshot(project.vocabulary("P1: {label: first}").root)
        eventually(lambda: host.ask("/ns/ex/P1", {"Accept": "text/turtle"}).status == 303)
    assert snapshot(project.root) == before
    assert list(tmp_path.glob("termpress-serve-*")) == []
    assert "Traceback" not in (tmp_path / "serve.log").read_text("utf-8")


def test_nothing_outside_the_site_is_served(project, tmp_path):
    secret = project.write("private.txt", "not for the web")
    with preview(project, tmp_path) as host:
        climbs = [f"/{up * 2}project/private.txt" for up in ("../", "%2e%2e/", "..%2f", "..\\", "..%5c")]
        for path in (*climbs, f"/{secret}", "/%00", "/%ff", f"/{'x' * 5000}"):
            assert host.ask(path).status in (400, 404)
        assert host.ask("//search").headers["Location"] == "/search/"


@pytest.mark.parametrize(
    "name",
    ["registry/a/b.yaml", "site/a.md", "mirror/a/b.ttl", "versions/1/a", "mkdocs.yml", "own/base.html"],
)
def test_a_source_that_comes_or_goes_is_noticed_and_other_files_are_not(project, name):
    project.write("mkdocs.yml", "site_url: !ENV SITE_URL\ntheme: {name: termpress, custom_dir: own}\n")
    watcher = Watcher(project.root)
    for other in (
        "public/index.html",
        "registry/.a.yaml.swp",
        "registry/a.yaml~",
        "mirror/.a.termpress-new/b",
    ):
        project.write(other, "")
    path = project.write(name, "a: b")
    assert watcher.changed() == [name]
    path.unlink()
    assert watcher.changed() == [name]


def test_errors_at_the_start_end_the_command(project):
    result = project.vocabulary("P1: {lable: first}").run("serve", "--port", "0")
    assert result.exit_code == 1
    assert "Did you mean label?" in result.stderr


def test_a_port_in_use_is_named(project):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = project.run("serve", "--port", taken.getsockname()[1])
    assert result.exit_code == 1
    assert "it is in use. Choose another with --port." in result.stderr
