"""The build as a whole: the same bytes each time, and never a damaged site."""

import hashlib
import os
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from xml.etree import ElementTree

import pytest

from tests.faults import random_steps, run_with_fault, run_with_short_writes
from tests.project import read_graph, read_page, snapshot

CONFIG = "site_name: x\ndocs_dir: site\nsite_dir: public\ntheme: termpress\nplugins: [termpress]\n"


def many(count, word):
    """Enough terms that a second process helps to draw them."""
    return "".join(f"t{n}:\n  label: {word} {n}\n" for n in range(count))


def run(folder, module, *arguments, **environment):
    command = [sys.executable, "-m", module, *map(str, arguments)]
    return subprocess.run(
        command, cwd=folder, env=os.environ | environment, capture_output=True, encoding="utf-8"
    )


def differences(first, second):
    first, second = snapshot(first), snapshot(second)
    return [name for name in first.keys() | second.keys() if first.get(name) != second.get(name)]


def test_mkdocs_gives_the_same_bytes_under_another_hash_seed(isbd_mirrored, isbd_mirrored_site, tmp_path):
    result = run(
        isbd_mirrored.root, "mkdocs", "build", "--strict", "-d", tmp_path / "out", PYTHONHASHSEED="7"
    )
    assert result.returncode == 0, result.stderr
    assert differences(tmp_path / "out", isbd_mirrored_site) == []


def test_text_is_utf_8_under_the_c_locale(project, tmp_path):
    project.vocabulary("a:\n  label: café 文字\n").write("site/index.md", "Grüße\n")
    project.build()
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    result = run(project.root, "termpress", "build", "--out", tmp_path / "out", **ascii_only)
    assert result.returncode == 0, result.stderr
    assert differences(tmp_path / "out", project.public) == []
    assert project.page("ns/ex/a").h1.text == "café 文字"


def test_an_identifier_outside_ascii_has_the_same_folder_under_the_c_locale(project):
    project.vocabulary("größe:\n  label: Size\n")
    result = run(project.root, "termpress", "build", LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0")
    assert result.returncode == 0, result.stderr
    assert project.page("ns/ex/größe").h1.text == "Size"


def test_with_nothing_mirrored_one_line_says_how_to_get_upstreams_text(project):
    project.vocabulary("a:\n  label: A\n", settings="upstream: https://example.org/ex.ttl")
    assert sum("termpress mirror" in line for line in project.succeed("build").output.splitlines()) == 1


@pytest.mark.parametrize("module", ["termpress", "mkdocs"])
def test_on_a_source_error_nothing_is_written(project, module):
    project.write("mkdocs.yml", CONFIG)
    project.write("site/index.md", "Welcome.\n")
    project.vocabulary("a:\n  label: A\n").build().vocabulary("a:\n  label: B\n  domain: Gone\n")
    before = snapshot(project.root)
    result = run(project.root, module, "build")
    assert result.returncode == 1
    assert "terms.yaml:3: error: ex has no term Gone" in result.stdout + result.stderr
    assert "Traceback" not in result.stderr
    assert snapshot(project.root) == before


def test_strict_fails_on_a_warning(project):
    project.vocabulary("a:\n  summary: It has no label.\n")
    assert project.run("build", "--strict").exit_code == 1
    assert not project.public.exists()
    assert "has no label" in project.succeed("build").stderr


@pytest.mark.parametrize("target", ["gone.md", "ex:gone"])
def test_a_broken_link_in_a_written_page_names_the_page(project, target):
    project.vocabulary("a:\n  label: A\n").write("site/about.md", f"See [this]({target}).\n")
    result = project.run("build", "--strict")
    assert (result.exit_code, result.stderr.startswith("site/about.md: warning:")) == (1, True)


@pytest.mark.parametrize("out", ["public", ".", "registry", "registry/registry.yaml", "registry/out"])
def test_a_folder_that_no_build_made_is_never_emptied(project, out):
    project.write("public/thesis.txt", "mine")
    before = snapshot(project.root)
    assert project.run("build", "--out", project.root / out).exit_code == 1
    assert snapshot(project.root) == before


def test_a_rebuild_drops_the_pages_of_removed_terms(project):
    project.vocabulary("a:\n  label: A\n").build().vocabulary("b:\n  label: B\n").build()
    assert [(project.public / "ns/ex" / name).exists() for name in "ab"] == [False, True]


@pytest.mark.parametrize(("terms", "moments"), [(3, 3), (201, 2)], ids=["one process", "two processes"])
def test_a_kill_or_a_full_disk_at_any_moment_leaves_the_old_site_or_the_new(project, terms, moments):
    old = snapshot(project.vocabulary(many(terms, "old")).build().public)
    steps = random_steps(project.vocabulary(many(terms, "new")), moments, "build")
    new = snapshot(project.public)
    survived = set()
    for step, fault in product([40, *steps[1:]], ["kill", "full"]):
        if snapshot(project.public) == new:
            project.vocabulary(many(terms, "old")).build().vocabulary(many(terms, "new"))
        result = run_with_fault(project, fault, step, "build")
        assert "Traceback" not in result.stderr
        assert snapshot(project.public) in (old, new)
        survived |= {fault} if result.returncode and snapshot(project.public) == old else set()
    assert survived == {"kill", "full"}
    assert snapshot(project.build().public) == new
    assert sorted(path.name for path in project.root.iterdir()) == ["public", "registry"]


def test_a_write_that_fails_half_way_is_a_plain_error(project):
    before = snapshot(project.vocabulary(many(3, "term")).build().root)
    result = run_with_short_writes(project, 4000, "build")
    assert (result.returncode, "Traceback" in result.stderr) == (1, False)
    assert snapshot(project.root) == before


def test_two_builds_at_once_give_one_whole_site(project):
    expected = snapshot(project.vocabulary(many(100, "term")).build().public)
    with ThreadPoolExecutor() as pool:
        results = list(pool.map(lambda _: run(project.root, "termpress", "build"), range(2)))
    assert [result.returncode for result in results] == [0, 0]
    assert snapshot(project.public) == expected


def test_the_downloads_page_states_what_the_files_and_the_zip_hold(isbd_site):
    rows = read_page(isbd_site / "downloads").select("table.downloads tbody tr")
    archive = zipfile.ZipFile(isbd_site / "downloads/all.zip")
    assert len(rows) >= 45
    for row in rows:
        address = row.a["href"].removeprefix("../")
        data = (isbd_site / address).read_bytes()
        assert (row.code.text, archive.read(address)) == (hashlib.sha256(data).hexdigest(), data)
        if address.endswith(".nt"):
            assert int(row.select("td")[2].text) == len(read_graph(isbd_site / address))


def test_the_sitemap_lists_every_page_under_site_url(project):
    project.write("mkdocs.yml", CONFIG + "site_url: https://example.net/repo/\n")
    project.write("site/about.md", "# About\n")
    project.vocabulary("a:\n  label: Cat\n", fr="a:\n  label: Chat\n").build()
    listed = [
        element.text for element in ElementTree.parse(project.public / "sitemap.xml").iterfind(".//{*}loc")
    ]
    pages = [
        name.removesuffix("index.html") for name in snapshot(project.public) if name.endswith("index.html")
    ]
    assert sorted(listed) == sorted(f"https://example.net/repo/{page}" for page in pages)
    assert project.page("404.html").base["href"] == "/repo/"


@pytest.mark.parametrize("url", ["", "https://example.org/vocab", "https://example.org/vocab/"])
def test_a_project_with_no_settings_builds_as_it_would_through_mkdocs(project, monkeypatch, url):
    monkeypatch.setenv("SITE_URL", url)
    plain = snapshot(project.vocabulary("P1: {label: first}", fr="P1: {label: premier}").build().public)
    assert (b"<loc>https://example.org/vocab/ns/ex/P1/</loc>" in plain["sitemap.xml"]) == bool(url)
    (project.root / "site").mkdir()
    assert snapshot(project.build().public) == plain


def test_a_site_url_that_is_no_address_is_named(project, monkeypatch):
    monkeypatch.setenv("SITE_URL", "example.org")
    result = project.run("build")
    assert result.exit_code == 1
    assert 'SITE_URL: error: "example.org" is not a web address.' in result.stderr
