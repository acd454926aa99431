"""No released IRI or address vanishes. A move is allowed if it leaves redirects."""

import hashlib
import json
import shutil
from urllib.parse import urljoin

import pytest

from tests.browser import hosted
from tests.preview.servers import apache, nginx, readable_folder
from tests.project import Project, read_graph, read_page, snapshot
from tests.repository import commit, edit

OLD, NEW = "http://example.org/ns/ex/", "https://vocab.example.net/books/"
TERMS = "Book: {type: class, label: Book}\ntitle: {label: has title, domain: Book}\n"


def write(project, settings="", namespace=OLD, terms=TERMS):
    return project.vocabulary(terms, settings=settings, namespace=namespace, fr="Book: {label: Livre}")


@pytest.fixture
def released(project):
    write(project).succeed("release", "1.0")
    commit(project.root)
    return project


def codes(project, severity="error"):
    return [p["code"] for p in project.problems() if p["severity"] == severity]


def changes(project, since):
    rows = json.loads(project.run("diff", since, "--format", "json").stdout)["changes"]
    return {(row["subject"], row["field"]): row["breaking"] for row in rows}


@pytest.mark.parametrize(
    ("settings", "namespace", "old"),
    [("path: books", OLD, "ns/ex"), ("iri: http://example.org/books", OLD, OLD), ("", NEW, OLD)],
)
def test_a_move_is_refused_until_it_is_declared(released, settings, namespace, old):
    write(released, settings, namespace)
    (problem,) = [p for p in released.problems() if p["severity"] == "error"]
    assert f'"moved_from: {old}"' in problem["fix"]
    for command in (["build"], ["release", "2"], ["diff", "HEAD"], ["diff", "1.0"]):
        assert released.run(*command).exit_code == 1
    write(released, f"{settings}\nmoved_from: {old}", namespace)
    assert codes(released) == []


@pytest.mark.parametrize("since", ["HEAD", "1.0"])
def test_diff_shows_a_declared_move_as_one_change_that_breaks_only_if_iris_change(released, since):
    write(released, "path: books\nmoved_from: ns/ex")
    assert changes(released, since) == {("ex", "path"): False, ("ex", "moved_from"): False}
    write(released, f"moved_from: {OLD}", NEW)
    breaking = {field for (_, field), breaks in changes(released, since).items() if breaks}
    assert breaking == {"namespace", "iri"}
    assert {subject for subject, _ in changes(released, since)} == {"ex"}


@pytest.mark.parametrize(
    ("settings", "namespace", "path"),
    [
        ("path: books\nmoved_from: ns/ex", OLD, "books"),
        ("path: ns/ex/v2\nmoved_from: ns/ex", OLD, "ns/ex/v2"),
        ("path: ns\nmoved_from: ns/ex", OLD, "ns"),
        (f"moved_from: {OLD}", NEW, "books"),
        (f"aliases: {OLD}", NEW, "books"),
    ],
)
def test_every_file_of_the_old_site_is_still_there_after_a_move(released, settings, namespace, path):
    before = snapshot(released.build().public)
    after = snapshot(write(released, settings, namespace).build().public)
    assert {name for name in before if "ns/ex" in name} <= after.keys()
    assert after["ns/ex.ttl"] == after[f"{path}.ttl"]
    assert after["ns/ex/Book.nt"] == after[f"{path}/Book.nt"]
    for language in ("", "fr/"):
        refresh = read_page(released.public / f"{language}ns/ex/Book").select_one("meta[http-equiv]")
        target = urljoin(f"/repo/{language}ns/ex/Book/", refresh["content"].partition("url=")[2])
        assert target == f"/repo/{language}{path}/Book/"
    assert "1.0" in released.page(path).select_one("#tp-versions").get_text()


def test_a_move_keeps_every_term_and_a_released_redirect_stays(released):
    write(released, f"moved_from: {OLD}", NEW, "Book: {type: class, label: Book}")
    assert codes(released) == ["removed-term"]
    write(released, f"moved_from: {OLD}", NEW).succeed("release", "2.0")
    assert "removed-address" in codes(write(released, "", NEW))
    assert codes(write(released, f"moved_from: {NEW}", OLD)) == []


def test_another_vocabulary_cannot_take_a_former_path(released):
    write(released, "path: books\nmoved_from: ns/ex").vocabulary(prefix="two", settings="path: ns/ex")
    assert codes(released) == ["duplicate-path"]


def test_a_new_vocabulary_cannot_take_the_address_of_a_released_term(released):
    assert codes(released.vocabulary(prefix="two", namespace=f"{OLD}title/")) == ["removed-address"]
    assert codes(released.vocabulary(prefix="two", namespace=f"{OLD}titles/")) == []


def test_a_vocabulary_with_no_terms_or_kept_only_for_reference_is_removed_too(project):
    project.vocabulary().vocabulary("a: {label: a}", prefix="two").succeed("release", "1")
    shutil.rmtree(project.root / "registry/ex")
    project.vocabulary(prefix="two", settings="reference: true")
    assert codes(project) == ["removed-vocabulary"] * 2


def test_a_released_term_keeps_its_page(project):
    project.vocabulary("item: {label: small}").succeed("release", "1")
    project.vocabulary("Item: {label: large}\nitem: {label: small}").build()
    assert "small" in project.page("ns/ex/item").h1.get_text()
    project.vocabulary(f"thing: {{label: small, iri: '{OLD}item'}}")
    assert codes(project) == ["removed-address"]


def test_a_path_that_was_lost_between_two_stored_releases_is_a_warning(released):
    write(released, "path: books\nmoved_from: ns/ex").succeed("release", "2.0")
    manifest, sums = (released.root / "versions/2.0" / name for name in ("release.json", "SHA256SUMS"))
    was = hashlib.sha256(manifest.read_bytes()).hexdigest()
    edit(manifest, '"moved_from"', '"unknown"')
    edit(sums, was, hashlib.sha256(manifest.read_bytes()).hexdigest())
    write(released, "path: books")
    assert (codes(released), codes(released, "warning")) == ([], ["removed-address"])


@pytest.mark.parametrize(
    ("parent", "breaking"), [("[]", True), ("Map", True), ("Text", False), ("[Work, Map]", False)]
)
def test_a_class_that_loses_a_superclass_is_a_breaking_change(project, parent, breaking):
    terms = "".join(
        f"{name}: {{type: class, label: {name}, subclass_of: {above}}}\n"
        for name, above in (("Work", "[]"), ("Map", "[]"), ("Text", "Work"), ("Book", "PARENT"))
    )
    commit(project.vocabulary(terms.replace("PARENT", "Work")).root)
    project.vocabulary(terms.replace("PARENT", parent))
    assert changes(project, "HEAD") == {("ex:Book", "subclass_of"): breaking}


@pytest.mark.slow
@pytest.mark.parametrize("server", [nginx, apache])
def test_servers_redirect_from_the_old_place(server, tmp_path):
    with readable_folder() as folder:
        project = write(Project.create(folder), f"moved_from: {OLD}", NEW)
        project.vocabulary("a: {label: a}", prefix="two", settings="path: second\nmoved_from: ns/two").build()
        with server(project.public, tmp_path) as host:

            def answer(path, accept="text/html"):
                response = host.ask(path, {"Accept": accept})
                return response.status, response.headers.get("Location", "").removeprefix(host.url)

            assert answer("/ns/ex/Book") == answer("/ns/ex/Book/") == (301, "/books/Book")
            assert answer("/ns/ex/", "text/turtle") == (301, "/books/")
            assert answer("/ns/ex.ttl") == (200, "")
            assert answer("/ns/ex/none") == (404, "")
            # Its IRIs have not moved, so they are negotiated as before.
            assert answer("/ns/two/a") == (303, "/second/a/")
            assert answer("/ns/two/a", "text/turtle") == (303, "/second/a.ttl")


@pytest.mark.slow
def test_a_hash_iri_leads_to_its_term_on_a_static_host(project, browser):
    write(project, "moved_from: http://example.org/old#", "http://example.org/new#").build()
    assert len(read_graph(project.public / "old.ttl")) > 5
    with hosted(project.public) as url, browser.new_page() as page:
        page.goto(f"{url}old/#Book")
        page.wait_for_url(f"{url}new/Book/")
