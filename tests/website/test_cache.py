"""The cache changes how long a build takes, and nothing else."""

import sys

import pytest

from tests.project import snapshot

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the folder is set as on Linux")


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "cache" / "termpress"


def test_a_cold_warm_damaged_or_unusable_cache_gives_the_same_site(project, cache, monkeypatch):
    cold = snapshot(project.vocabulary("P1: {label: first}", fr="P1: {label: premier}").build().public)
    entries = snapshot(cache)
    stamps = {path: path.stat().st_ino for path in cache.iterdir()}
    assert entries
    assert snapshot(project.build().public) == cold
    assert {path: path.stat().st_ino for path in cache.iterdir()} == stamps

    names = sorted(entries)
    for number, (name, other) in enumerate(zip(names, [*names[1:], names[0]], strict=True)):
        faults = [entries[name][:-9], entries[name].replace(b"<", b"["), entries[other], b""]
        (cache / name).write_bytes(faults[number % len(faults)])
    assert snapshot(project.build().public) == cold

    monkeypatch.setenv("XDG_CACHE_HOME", str(project.write("a-file", "")))
    assert snapshot(project.build().public) == cold


def test_an_edited_template_is_compiled_again(project, cache):
    config = "site_name: x\nsite_dir: public\ntheme: {name: termpress, custom_dir: own}\nplugins: [termpress]"
    project.write("mkdocs.yml", config)
    for word in ("first", "other"):
        project.write("own/frame/footer.html", f"<footer>{word}</footer>")
        assert project.build().page("").footer.text == word
