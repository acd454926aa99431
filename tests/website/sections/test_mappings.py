"""Each set of mappings has a page and downloads, and shows on the terms at both ends."""

import csv
import json
import re
import subprocess
import sys
from collections import Counter
from importlib.util import find_spec

import pytest
import yaml
from rdflib import RDFS, SKOS, Graph, Namespace

from tests.project import Project, read_graph, read_page
from tests.repository import commit, edit

ISBD = Namespace("http://iflastandards.info/ns/isbd/elements/")
LRMER = Namespace("http://iflastandards.info/ns/lrm/lrmer/")
MAPS = {
    "isbd-rdau": "mapISBD2RDAU",
    "isbdu-rdau": "mapISBDU2RDAU",
    "rdau-isbdu": "mapRDAU2ISBDU",
    "isbdcf-rof": "mapISBDCF2ROF",
    "isbdmt-rof": "mapISBDMT2ROF",
}
_READ_WITH_SSSOM = """
import sys
from sssom.parsers import parse_sssom_table
from sssom.validators import validate
for path in sys.argv[1:]:
    table = parse_sssom_table(path)
    validate(table)
    print(len(table.df))
"""


def write_sample(folder):
    project = Project.create(folder)
    project.vocabulary('x: {label: "=1+1 # <b>\\t\\"x\\""}', prefix="a", fr="x: {label: un}")
    project.vocabulary("y: {label: why}", prefix="b")
    project.write(
        "registry/mappings/sample.yaml",
        """
        title: "A <i> to B: #1"
        labels: {"https://example.org/other#z": <zed>}
        mappings:
          a:x:
            broad_match: {term: b:y, note: <script>Doubtful.</script>}
            close_match: ["https://example.org/other#z", "<javascript:alert(1)>"]
        """,
    )
    return project


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("sample")).build()


def read_sssom(path):
    """The metadata, and the rows with their CURIEs expanded."""
    lines = path.read_text("utf-8").splitlines()
    metadata = yaml.safe_load("\n".join(line[1:] for line in lines if line.startswith("#")))
    rows = list(csv.DictReader((line for line in lines if not line.startswith("#")), delimiter="\t"))
    for row in rows:
        curies = (row[key].split(":", 1) for key in ("subject_id", "predicate_id", "object_id"))
        row["triple"] = tuple(metadata["curie_map"][prefix] + name for prefix, name in curies)
    return metadata, rows


def panel(page):
    return [(row.th.get_text().strip(), row.td.a.get_text()) for row in page.select("#mappings tr")]


def test_a_mapping_shows_at_both_ends_with_its_indicator(sample):
    assert panel(sample.page("ns/a/x")) == [("< Broader match", "why"), ("Close match", "<zed>")]
    assert panel(sample.page("ns/b/y")) == [("> Narrower match", '=1+1 # <b>\t"x"')]
    assert sample.page("fr/mappings/sample").select_one("#rows th a").get_text() == "un"
    assert sample.page("ns/b").select_one("#tp-mappings a").get_text() == "A <i> to B: #1"


@pytest.mark.parametrize("address", ["mappings", "mappings/sample", "fr/mappings/sample", "ns/a/x", "ns/b/y"])
def test_text_stays_text_and_links_lead_somewhere(sample, address):
    main = sample.page(address).main
    assert not main.select("script, b, i, zed")
    for link in (a["href"].partition("#")[0] for a in main.select("a") if not a["href"].startswith("http")):
        assert (sample.public / address / link.partition("?")[0]).resolve().exists(), link


def test_sssom_and_every_rdf_syntax_hold_the_same_mappings(sample):
    metadata, rows = read_sssom(sample.public / "mappings/sample.sssom.tsv")
    assert metadata["mapping_set_title"] == "A <i> to B: #1"
    assert rows[0]["triple"] == (
        "http://example.org/ns/a/x",
        str(SKOS.broadMatch),
        "http://example.org/ns/b/y",
    )
    assert (rows[0]["subject_label"], rows[0]["object_label"]) == ("", "why")
    assert rows[0]["comment"].endswith('Subject label: =1+1 # <b> "x"')
    for extension in ("ttl", "xml", "jsonld", "nt"):
        triples = {tuple(map(str, triple)) for triple in sample.graph(f"mappings/sample.{extension}")}
        assert {t for t in triples if t[0] != metadata["mapping_set_id"]} == {row["triple"] for row in rows}


def test_a_long_set_is_split_into_pages(project):
    rows = "".join(f"  dct:a{number}: {{exact_match: foaf:b}}\n" for number in range(501))
    project.write("registry/mappings/long.yaml", f"title: Long\nmappings:\n{rows}")
    project.build()
    assert [len(project.page(a).select("#rows tr")) for a in ("mappings/long", "mappings/long/2")] == [500, 1]


def test_a_changed_mapping_is_in_the_diff(tmp_path):
    project = write_sample(tmp_path)
    commit(project.root)
    edit(
        project.root / "registry/mappings/sample.yaml",
        "{term: b:y, note: <script>Doubtful.</script>}",
        "dct:z",
    )
    (change,) = json.loads(project.succeed("diff", "HEAD", "--format", "json").stdout)["changes"]
    assert (change["field"], change["after"]) == ("a:x", ["broad_match dct:z"])


def test_an_unmirrored_map_says_so_and_offers_no_empty_file(isbd_site):
    assert "Not mirrored yet" in read_page(isbd_site / "mappings/isbd-rdau").select_one(".notice").get_text()
    assert not list(isbd_site.glob("mappings/isbd-rdau.*"))


def test_isbd_to_lrm_is_conceptual_and_mends_the_tables_two_wrong_identifiers(isbd_site):
    graph = read_graph(isbd_site / "mappings/isbd-lrm.ttl")
    assert {p for s, p, _ in graph if s in ISBD} == {SKOS.broadMatch, SKOS.narrowMatch, SKOS.exactMatch}
    assert set(graph.predicate_objects(ISBD.P1047)) == {
        (SKOS.exactMatch, LRMER.E3A5),
        (SKOS.broadMatch, LRMER.E4A4),
    }
    assert set(graph.objects(ISBD.P1182)) == {LRMER.E4A4, LRMER.R26}
    assert set(graph.objects(ISBD.P1144)) == {LRMER.E4A4}
    assert (ISBD.P1181, None, None) not in graph
    assert ("= Exact match", "has statement of scale") in panel(read_page(isbd_site / "ns/lrm/lrmer/E3A5"))


def test_isbd_to_lrm_has_every_row_of_iflas_table(isbd_site, reference):
    table = (reference / "isbd-lrm-mapping.txt").read_text("utf-8").partition("Mapping Table\n")[2]
    relations = {"<": SKOS.broadMatch, ">": SKOS.narrowMatch, "=": SKOS.exactMatch}
    rows = re.findall(r"^([<>=])\s+LRM-([ER]\d+(?:-A\d+)?)", table, re.MULTILINE)
    ours = [triple for triple in read_graph(isbd_site / "mappings/isbd-lrm.ttl") if triple[0] in ISBD]
    assert len(rows) == 308
    assert Counter(t[1:] for t in ours) == Counter(
        (relations[s], LRMER[id.replace("-", "")]) for s, id in rows
    )
    named = set(re.findall(r"[PC][12]\d{3}", table)) - {"P1181"} | {"P1144", "P1182"}
    assert {triple[0] for triple in ours} == {ISBD[identifier] for identifier in named}


def test_lrm_has_iflas_terms_with_their_structure(isbd_site, reference):
    graph = read_graph(isbd_site / "ns/lrm/lrmer.ttl")
    theirs = json.loads((reference / "lrm-elements.json").read_bytes())["@graph"][1:]
    assert len(theirs) == len(set(graph.subjects(RDFS.label))) == 117
    for node in theirs:
        said = [
            (re.split("[#/]", p)[-1], str(o))
            for p, o in graph.predicate_objects(LRMER[node["@id"].split("/")[-1]])
        ]
        assert ("label", node["label"]["en"].strip()) in said
        for key in ("domain", "range", "inverseOf", "subPropertyOf", "subClassOf", "disjointWith"):
            values = [node[key]] if isinstance(node.get(key), dict) else node.get(key, [])
            assert {value for name, value in said if name == key} == {value["@id"] for value in values}


@pytest.mark.parametrize("name", MAPS)
def test_a_mirrored_map_is_published_whole_and_offered_unchanged(isbd_mirrored_site, upstream, name):
    data = next(upstream.rglob(f"{MAPS[name]}.ttl")).read_bytes()
    text = data.decode("utf-16" if data.startswith(b"\xff\xfe") else "utf-8-sig")
    text = re.sub(r"\b(isbdcf|isbdmt):1", r"\1:T1", text).replace("\r", "\n")
    theirs = {tuple(map(str, triple)) for triple in Graph().parse(data=text, format="turtle")}
    _, rows = read_sssom(isbd_mirrored_site / f"mappings/{name}.sssom.tsv")
    assert {row["triple"] for row in rows} == theirs
    assert next(isbd_mirrored_site.glob(f"mappings/{name}/upstream/*")).read_bytes() == data


@pytest.mark.slow
def test_sssom_readers_get_true_texts_and_spreadsheets_no_formula(project):
    parsers = pytest.importorskip("sssom.parsers")
    project.vocabulary("""{ism: {label: "-ism"}, tis: {label: "'=tis"}, at: {label: " @home"}}""")
    mappings = "{ex:ism: {close_match: ex:tis}, ex:tis: {close_match: ex:at, note: '+1 from us'}}"
    project.write("registry/mappings/m.yaml", f"title: M\nmappings: {mappings}")
    path = project.build().public / "mappings/m.sssom.tsv"
    table = parsers.parse_sssom_table(path).df.fillna("").sort_values("subject_id")
    assert table[["subject_label", "object_label", "comment"]].values.tolist() == [
        ["", "'=tis", "Subject label: -ism"],
        ["'=tis", "", "Note: +1 from us; Object label: @home"],
    ]
    cells = [cell for row in csv.reader(path.read_text().splitlines(), delimiter="\t") for cell in row]
    assert [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))] == []


def test_a_media_type_shows_its_place_in_the_onix_framework(isbd_mirrored_site):
    page = read_page(isbd_mirrored_site / "ns/isbd/terms/mediatype/T1003")
    assert panel(page) == [("has intermediation tool", "microform reader")]


def test_the_sssom_package_reads_and_validates_our_files(sample, isbd_mirrored_site):
    if not find_spec("sssom"):
        pytest.skip("sssom is not installed; it is in the extra named peers")
    paths = [
        path for site in (sample.public, isbd_mirrored_site) for path in site.glob("mappings/*.sssom.tsv")
    ]
    result = subprocess.run([sys.executable, "-c", _READ_WITH_SSSOM, *paths], capture_output=True, text=True)
    # Its strict mode (0.4.21) refuses every file, so its warnings stand in.
    assert (result.returncode, result.stderr) == (0, "")
    assert len(paths) == 7
    assert list(map(int, result.stdout.split())) == [len(read_sssom(path)[1]) for path in paths]
