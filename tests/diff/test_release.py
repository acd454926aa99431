"""`termpress release` freezes the dumps; `check` and the site keep faith with them."""

import hashlib
import json
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from rdflib import OWL, Literal, URIRef

from tests.faults import random_steps, run_with_fault, run_with_short_writes
from tests.project import Project, read_graph, snapshot
from tests.repository import commit, edit, git

NAMESPACE = URIRef("http://example.org/ns/ex/")
TERMS = "Book: {type: class, label: Book}\ntitle: {label: has title}\nnote: {label: has note}\n"
NOTE = "note: {label: has note}\n"
TWIN = "unconstrained: {prefix: exu, namespace: 'http://example.org/ns/exu/'}\n"
UPSTREAM = "upstream: https://example.org/ex.ttl"


@pytest.fixture
def terms(project, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    project.vocabulary(TERMS, settings=TWIN + "version: draft", fr="title: {label: a pour titre}")
    return project.root / "registry/ex/terms/terms.yaml"


@pytest.fixture
def released(project, terms):
    project.succeed("release", "1.0")
    return project.root / "versions/1.0"


def errors(project):
    return [(p["code"], p["file"]) for p in project.problems() if p["severity"] == "error"]


def mirror(project, *identifiers):
    lines = [f'<{NAMESPACE}{i}> <http://www.w3.org/2000/01/rdf-schema#label> "{i}"@en .' for i in identifiers]
    project.write("up/example.org/ex.ttl", "\n".join(lines))
    project.succeed("mirror", "--allow-removals", "--from", project.root / "up")


@pytest.mark.parametrize("extension", ["ttl", "xml", "jsonld", "nt"])
def test_a_frozen_dump_is_the_published_graph_with_its_version(project, released, extension):
    expected = project.load()["ex"].graph()
    expected.set((NAMESPACE, OWL.versionInfo, Literal("1.0")))
    assert set(read_graph(released / f"ns/ex.{extension}")) == set(expected)


def test_the_checksums_cover_every_file_in_the_format_of_sha256sum(released):
    files = snapshot(released)
    listed = files.pop("SHA256SUMS").decode().splitlines()
    del files[".gitattributes"]
    assert listed == [f"{hashlib.sha256(data).hexdigest()}  {name}" for name, data in sorted(files.items())]


def test_the_site_serves_old_versions_byte_for_byte_and_says_what_changed(project, terms, released):
    frozen = snapshot(released)
    del frozen[".gitattributes"]
    edit(terms, "has title", "has <name>")
    edit(
        terms,
        NOTE,
        "note: {label: has note, status: deprecated, replaced_by: remark}\nremark: {label: has remark}\n",
    )
    project.succeed("release", "0.9")
    project.build()
    assert frozen.items() <= snapshot(project.public / "versions/1.0").items()
    assert [a.get_text() for a in project.page("versions").select("main th a")] == ["0.9", "1.0"]
    changes = project.page("versions/0.9").select_one("#changes")
    assert changes.h2.get_text() == "Changes since 1.0"
    assert [(h.get_text(), h.find_next("th").code.get_text()) for h in changes.select("h3")] == [
        ("Added (1)", "ex:remark"),
        ("Deprecated (1)", "ex:note"),
        ("Text: English (1)", "ex:title"),
        ("Translations to review (1)", "ex:title"),
    ]
    assert changes.select_one("del").get_text() == "has title"
    assert changes.select_one("ins[lang=en]").get_text() == "has <name>"
    for address, part in (("fr/versions/0.9", "main"), ("ns/ex", "#tp-versions")):
        links = [a["href"] for a in project.page(address).select(f"{part} a")]
        assert any(link.endswith("0.9/ns/ex.ttl") for link in links)
        assert all((project.public / address / link).resolve().exists() for link in links)


def test_a_release_of_the_same_sources_lists_no_change(project):
    project.vocabulary(
        """
        a:
          label: "two\\nlines "
          summary: Stands in.
          domain: {statements: {owl:unionOf: {list: [{iri: foaf:Person}, {iri: foaf:Group}]}}}
          statements: {dct:issued: {text: "01", datatype: xsd:integer}, dct:title: {text: x, language: en-GB}}
        """
    )
    project.succeed("release", "1")
    assert "Since 1: no change in meaning." in project.succeed("release", "2").stdout


def test_a_checkout_that_converts_line_ends_keeps_the_checksums(project, released, tmp_path):
    commit(project.root)
    git(tmp_path, "clone", "--config", "core.autocrlf=true", project.root, "clone")
    assert b"\r\n" in (tmp_path / "clone/registry/registry.yaml").read_bytes()
    assert errors(Project(tmp_path / "clone")) == []


@pytest.mark.parametrize("version", ["v1", "V1"])
def test_a_version_is_never_replaced(project, terms, version):
    project.succeed("release", "v1")
    before = snapshot(project.root / "versions")
    edit(terms, "has note", "has remark")
    assert project.run("release", version).exit_code == 1
    assert snapshot(project.root / "versions") == before


@pytest.mark.parametrize("version", ["../x", "a/b", "", ".x", "1.", "1 0", "nul", "index.html", "1" * 65])
def test_a_version_must_be_able_to_name_a_folder(project, terms, version):
    assert project.run("release", version).exit_code == 2
    assert not (project.root / "versions").exists()


def test_sources_with_an_error_are_not_released(project, terms):
    edit(terms, NOTE, "note: {label: has note, domain: Nothing}\n")
    assert project.run("release", "1").exit_code == 1
    assert not (project.root / "versions").exists()


def test_a_released_term_can_be_deprecated_but_not_removed(project, terms, released):
    project.succeed("release", "1.1")
    edit(terms, NOTE, "")
    (problem,) = project.problems()
    assert (problem["code"], problem["file"]) == ("removed-term", "registry/ex/terms/terms.yaml")
    assert "ex:note was released in 1.1" in problem["message"]
    assert [project.run(*command).exit_code for command in (["build"], ["release", "2"])] == [1, 1]
    terms.write_text(TERMS.replace(NOTE, "note: {label: has note, status: deprecated, replaced_by: title}\n"))
    assert project.problems() == []


def test_an_unconstrained_twin_cannot_go_either(project, terms, released):
    edit(terms, NOTE, "note: {label: has note, type: class}\n")
    assert errors(project) == [("removed-term", "registry/ex/terms/terms.yaml")]
    project.vocabulary(TERMS)
    assert errors(project) == [("removed-vocabulary", "registry/ex/vocabulary.yaml")]


def test_a_released_vocabulary_can_move_but_not_go(project, released):
    (project.root / "registry/ex").rename(project.root / "registry/moved")
    assert errors(project) == []
    shutil.rmtree(project.root / "registry/moved")
    assert errors(project) == [("removed-vocabulary", "registry/registry.yaml")] * 2


@pytest.mark.parametrize("name", ["terms/terms.yaml", "vocabulary.yaml"])
def test_a_typing_slip_is_not_taken_for_a_removal(project, released, name):
    project.write(f"registry/ex/{name}", "a: b: c")
    assert errors(project) == [("unquoted-colon", f"registry/ex/{name}")]


def test_upstreams_terms_are_held_to_a_release_only_when_mirrored(project):
    project.vocabulary(settings=UPSTREAM)
    assert "termpress mirror" in project.run("release", "1").stderr
    mirror(project, "a", "b", "c")
    project.succeed("release", "1")
    mirror(project, "a", "b")
    assert errors(project) == [("removed-term", "registry/ex/vocabulary.yaml")]
    project.write("registry/ex/terms/kept.yaml", "c: {label: c, status: deprecated}")
    assert errors(project) == []
    shutil.rmtree(project.root / "mirror")
    assert errors(project) == []


def test_a_release_says_when_it_lacks_upstreams_text_and_never_loses_it(project):
    project.vocabulary("a: {label: a}", settings=UPSTREAM)
    assert "Upstream's text is not included for ex" in project.succeed("release", "1").stderr
    mirror(project, "a")
    project.succeed("release", "2")
    shutil.rmtree(project.root / "mirror")
    assert project.run("release", "3").exit_code == 1


@pytest.mark.parametrize("name", ["ns/ex.ttl", "changes.json", "release.json", "SHA256SUMS"])
def test_an_altered_or_missing_file_of_a_release_is_an_error(project, released, name):
    with (released / name).open("ab") as file:
        file.write(b"\n")
    assert errors(project) == [("damaged-release", f"versions/1.0/{name}")]
    (released / name).unlink()
    assert errors(project) == [("damaged-release", f"versions/1.0/{name}")]


def test_a_gap_in_the_releases_is_an_error(project, released):
    project.succeed("release", "1.1")
    shutil.rmtree(released)
    assert errors(project) == [("damaged-release", "versions/1.1/release.json")]


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ('"format": 1', '"format": 2', "format"),
        ('"path": "ns/ex"', '"path": "../../ex"', "damaged-release"),
        ('"number": 1', '"number": "1"', "damaged-release"),
        ('"version": "1.0"', '"version": "2.0"', "damaged-release"),
        ("{", "[", "damaged-release"),
    ],
)
def test_a_manifest_that_cannot_be_trusted_is_refused(project, released, old, new, code):
    edit(released / "release.json", old, new)
    assert errors(project) == [(code, "versions/1.0/release.json")]


@pytest.mark.parametrize("fault", ["kill", "full"])
def test_a_release_is_whole_or_absent_after_a_fault_and_the_next_run_works(project, released, fault):
    before = snapshot(project.root)
    steps = random_steps(project, 4, "release", "2")
    whole = snapshot(project.root)
    for step in steps:
        shutil.rmtree(project.root / "versions/2")
        result = run_with_fault(project, fault, step, "release", "2")
        assert "Traceback" not in result.stderr
        assert before.items() <= snapshot(project.root).items()
        assert errors(project) == []
        if not (project.root / "versions/2").exists():
            assert result.returncode != 0
            project.succeed("release", "2")
        assert snapshot(project.root) == whole


def test_a_write_that_fails_part_way_leaves_nothing(project, released):
    before = snapshot(project.root)
    result = run_with_short_writes(project, 300, "release", "2")
    assert result.returncode == 1
    assert "error: File too large" in result.stderr
    assert snapshot(project.root) == before


def test_runs_at_once_take_turns(project, terms):
    with ThreadPoolExecutor() as pool:
        results = pool.map(lambda version: run_with_fault(project, "none", 0, "release", version), "aab")
        assert sorted(result.returncode for result in results) == [0, 0, 1]
    manifests = [json.loads(path.read_bytes()) for path in project.root.glob("versions/*/release.json")]
    first, second = sorted(manifests, key=lambda manifest: manifest["number"])
    assert (first["previous"], second["previous"]) == ("", first["version"])
    assert errors(project) == []


MAPPINGS = "title: To FOAF\nmappings:\n  ex:title: {close_match: foaf:name}\n"
PROFILE = "title: Shop\nshapes:\n  book:\n    properties:\n      ex:title: {obligation: mandatory}\n"


@pytest.fixture
def documents(project, terms):
    paths = (
        project.write("registry/mappings/foaf.yaml", MAPPINGS),
        project.write("registry/profiles/shop.yaml", PROFILE),
    )
    assert "with 1 set of mappings and 1 profile" in project.succeed("release", "1").stdout
    return paths


def test_mappings_and_profiles_are_frozen_as_the_site_published_them(project, documents):
    live = snapshot(project.build().public)
    edit(documents[0], "close_match", "broad_match")
    edit(documents[1], "mandatory", "optional")
    later = snapshot(project.build().public)
    for name in ("mappings/foaf.ttl", "mappings/foaf.sssom.tsv", "profiles/shop.ttl", "profiles/shop.csv"):
        assert later[f"versions/1/{name}"] == live[name] != later[name]
        assert project.page("versions/1").select_one(f'a[href$="1/{name}"]')
    report = project.succeed("diff", "1").stdout
    assert "+ skos:broadMatch foaf:name" in report and "profiles/shop" in report
    assert "2 changes of structure" in project.succeed("release", "2").stdout


def test_released_mappings_and_profiles_cannot_be_removed(project, documents):
    commit(project.root)
    for path in documents:
        path.unlink()
    assert [code for code, _ in errors(project)] == ["removed-document"] * 2
    assert [project.run("diff", since).exit_code for since in ("1", "HEAD")] == [1, 1]


def test_the_version_iri_of_another_version_is_not_frozen(project):
    project.vocabulary(TERMS, settings="statements:\n  owl:versionIRI: {iri: 'http://example.org/ex/1.0'}")
    project.succeed("release", "1.0")
    result = project.run("release", "2.0")
    assert result.exit_code == 1 and not (project.root / "versions/2.0").exists()
    assert result.stderr.startswith("registry/ex/vocabulary.yaml:6: error: the owl:versionIRI")
    edit(project.root / "registry/ex/vocabulary.yaml", "ex/1.0", "ex/2.0")
    project.succeed("release", "2.0")


@pytest.mark.parametrize(
    ("host", "warned"), [("www.example.com", True), ("localhost:8000", True), ("example.org.uk", False)]
)
def test_a_placeholder_namespace_is_warned_of_and_a_trial_can_be_withdrawn(project, host, warned):
    project.vocabulary(TERMS, namespace=f"http://{host}/ex/")
    assert ("delete versions/1.0/" in project.succeed("release", "1.0").stderr) is warned
    project.vocabulary(TERMS, namespace="https://w3id.org/ex/")
    shutil.rmtree(project.root / "versions/1.0")
    assert errors(project) == []
