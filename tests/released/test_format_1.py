"""A registry, mirror, frozen version and translator's sheet of format 1 open whole."""

import csv
import json

import openpyxl
import pytest
from rdflib import OWL, RDFS, SKOS, Literal, Namespace
from rdflib.compare import graph_diff, to_isomorphic

from tests.project import read_graph, snapshot
from tests.released.samples import FORMAT_1

POT = Namespace("https://example.org/ns/pots/")
PROJECT = FORMAT_1 / "project"


def test_the_registry_has_no_error_and_reading_it_changes_nothing(sample):
    assert [problem for problem in sample.problems() if problem["severity"] == "error"] == []
    assert snapshot(sample.root) == snapshot(PROJECT)


@pytest.mark.parametrize("path", ["ns/pots", "ns/pots/unc", "ns/glazes", "ns/clays", "ns/firing"])
def test_sources_and_mirror_give_the_graph_that_the_release_froze(sample_site, path):
    frozen = read_graph(PROJECT / f"versions/1.1/{path}.ttl")
    frozen.remove((None, OWL.versionInfo, None))
    built = sample_site.graph(f"{path}.ttl")
    built.remove((None, OWL.versionInfo, None))
    _, lost, gained = graph_diff(to_isomorphic(frozen), to_isomorphic(built))
    assert (set(lost), set(gained)) == (set(), set())


@pytest.mark.parametrize(
    ("address", "texts"),
    [
        ("", ["Start with the name."]),
        ("ns/pots/name", ["Copy the name from the foot.", "Keep its capitals.", "As it is stamped.", "1.10"]),
        ("ns/pots/~/area-1", ["Name area", "Begin with the name."]),
        ("fr/ns/pots/~/area-1", ["Zone du nom"]),
        ("ns/pots/NameStatement", ["Moon Jar / The workshop"]),
        ("ns/glazes/g1", ["The text is German."]),
        ("ns/firing/heat", ["Give it in degrees Celsius, after the fuel.", "1280", "A stoneware firing."]),
        ("examples/moon-jar", ["A pot with a name and a potter.", "Moon Jar / The workshop"]),
        ("profiles/shop", ["has name", "has glaze"]),
        ("mappings/pot-goods", ["name of goods", "maker of goods", "schema:name"]),
        ("versions/1.1", ["a pour nom"]),
    ],
)
def test_what_is_in_no_dump_reaches_its_page(sample_site, address, texts):
    shown = sample_site.page(address).main.get_text()
    assert [text for text in texts if text not in shown] == []


def test_frozen_versions_and_upstreams_files_are_served_byte_for_byte(sample_site):
    stored = {f"versions/{name}": data for name, data in snapshot(PROJECT / "versions").items()}
    stored = {name: data for name, data in stored.items() if not name.endswith(".gitattributes")}
    stored["upstream/glaze/glazes.ttl"] = (PROJECT / "mirror/glaze/glazes.ttl").read_bytes()
    stored["upstream/fire/pages.zip"] = (PROJECT / "mirror/fire/pages.zip").read_bytes()
    assert [name for name, data in stored.items() if (sample_site.public / name).read_bytes() != data] == []


def test_a_frozen_version_is_compared_with_and_followed(sample):
    changes = json.loads(sample.succeed("diff", "1.0", "--format", "json").stdout)["changes"]
    assert [(change["subject"], change["after"]) for change in changes] == [("pot:name", ["a pour nom"])]
    sample.succeed("release", "2.0")
    assert json.loads((sample.root / "versions/2.0/changes.json").read_bytes())["since"] == "1.1"


def test_a_frozen_version_still_guards_its_terms(sample):
    sample.write("registry/clays/clays.ttl", f"<https://example.org/ns/clays#ball> a <{SKOS.Concept}> .")
    assert any("kaolin" in p["message"] for p in sample.problems() if p["severity"] == "error")


def test_a_stored_fingerprint_fits_its_source_until_that_changes(sample):
    def stale():
        return [p for p in sample.problems() if "stale" in p["code"]]

    assert stale() == []
    terms = sample.root / "registry/pots/terms/terms.yaml"
    terms.write_bytes(terms.read_bytes().replace(b"label: has name\n", b"label: is called\n"))
    assert [p["file"] for p in stale()] == ["registry/pots/translations/fr.yaml"]


def fill_csv(source, target):
    with source.open(encoding="utf-8-sig", newline="") as file:
        heading, *rows = csv.reader(file)
    with target.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([heading, *([*r[:3], r[3] or f"{r[2]} (fr)", *r[4:]] for r in rows)])


def fill_xlsx(source, target):
    book = openpyxl.load_workbook(source)
    for row in book["translation"].iter_rows(min_row=2):
        row[3].value = row[3].value or f"{row[2].value} (fr)"
    book.save(target)


@pytest.mark.parametrize(("name", "fill"), [("fr.csv", fill_csv), ("fr.xlsx", fill_xlsx)])
def test_every_row_of_a_translators_sheet_is_taken(sample, tmp_path, name, fill):
    sample.succeed("translate", "import", "pot", "fr", FORMAT_1 / "sheets" / name)
    assert snapshot(sample.root / "registry") == snapshot(PROJECT / "registry")

    fill(FORMAT_1 / "sheets" / name, tmp_path / name)
    sample.succeed("translate", "import", "pot", "fr", tmp_path / name)
    # The sheet has 17 rows, of which 4 were translated when it was written.
    assert (sample.root / "registry/pots/translations/fr.yaml").read_text("utf-8").count(" (fr)") == 13
    graph = sample.load()["pot"].graph()
    assert (POT.name, RDFS.label, Literal("a pour nom", "fr")) in graph
    assert (POT.potter, SKOS.altLabel, Literal("has thrower (fr)", "fr")) in graph
