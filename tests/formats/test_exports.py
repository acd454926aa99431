"""MARC, JSKOS and JSON-LD contexts, as other projects' readers see them."""

import json
import re
import subprocess

import pytest

from tests.project import Project, read_page
from tests.repository import program

NS = "http://example.org/ns/ex/"
LONG = "Слово " * 3000
TERMS = {
    "paper": {"label": "paper", "summary": "Sheets of fibre.", "editorial_note": "Check <this> & that."},
    "laid": {
        "label": "laid paper",
        "alt_label": ["vergé", "ribbed paper"],
        "hidden_label": "layed paper",
        "definition": "Shows the lines\nof its mould.",
        "scope_note": LONG,
        "notation": "1.10",
        "broader": "paper",
        "related": "wove",
        "close_match": ["other:ribbed", "https://example.net/laid"],
        "statements": {"dct:created": "2019-03-04", "dct:modified": "2021-05-06T10:00:00Z"},
    },
    "wove": {
        "label": "wove paper",
        "broader": "paper",
        "status": "proposed",
        "statements": {"skos:notation": {"iri": "ex:n"}},
    },
    "gone": {"label": "gone", "status": "deprecated", "broader": "paper"},
    "moved": {"label": "moved", "status": "deprecated", "replaced_by": "laid"},
    "split": {"label": "split", "status": "deprecated", "replaced_by": ["laid", "wove"]},
    "set": {"label": "a set", "type": "collection", "member": "laid"},
}
# The codes that the Library of Congress's format allows in each position of an authority record's 008.
FIXED_DATA = re.compile(
    r"\d\d(0[1-9]|1[0-2])[0-3]\d[ din|][a-gn|][ bef|][a-g|][abcdzn|][abcdknrsvz|][abcnz|][abcn|][ab|]{3}"
    r"[a-en|] {10}[ acfilmosuz|][abn|] [ab|][abn|][abcdn|] {4}[ sx|][ cdu|]"
)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    project = Project.create(tmp_path_factory.mktemp("exports"))
    project.vocabulary(
        json.dumps(TERMS),
        kind="concepts",
        settings="publisher: The Mill\nlicense: https://example.org/licence",
        de="laid: {label: geripptes Papier, alt_label: Vergépapier, definition: Zeigt Linien.}",
        pt_BR='laid: {label: "papel verge\\u0301"}',
    )
    project.vocabulary("ribbed: {label: ribbed}", prefix="other", kind="concepts")
    return project.build().public


def read_with_yaz(path, folder):
    """Each record's lines, by its 001, after a conversion to ISO 2709 such as a catalogue makes."""
    yaz, binary = program("yaz-marcdump"), folder / "records.mrc"
    binary.write_bytes(subprocess.check_output([yaz, "-i", "marcxml", "-o", "marc", path]))
    result = subprocess.run([yaz, binary], capture_output=True, encoding="utf-8", check=True)
    assert result.stderr == ""
    records = [block.split("\n") for block in result.stdout.strip("\n").split("\n\n")]
    for leader, *lines in records:
        assert re.fullmatch(r"\d{5}[acdnosx]z  a22\d{5}n  4500", leader)
        tags = [line[:3] for line in lines]
        assert tags == sorted(tags)
        assert [tags.count(tag) for tag in ("001", "008", "024", "040", "150")] == [1] * 5
        assert FIXED_DATA.fullmatch(fixed := lines[tags.index("008")][4:])
        assert (fixed[29] == "n") == {"450", "550"}.isdisjoint(tags)
    return {record[1][4:]: record for record in records}


def test_a_concept_is_an_authority_record(site, tmp_path):
    records = read_with_yaz(site / "ns/ex.marc.xml", tmp_path)
    assert set(records) == {f"ex:{name}" for name in TERMS if name != "set"}
    long_note = [line for line in records["ex:laid"] if "Слово" in line]
    assert " ".join(line.removeprefix("680    $i ") for line in long_note) == LONG.strip()
    assert [line for line in records["ex:laid"][1:] if line not in long_note] == [
        "001 ex:laid",
        "005 20210506000000.0",
        "008 190304|||anznnbabn           a ana     d",
        f"024 7  $a {NS}laid $2 uri",
        "040    $a The Mill $b eng $c The Mill $f ex",
        "065    $a 1.10 $2 ex",
        "150    $a laid paper",
        "450    $a vergé",
        "450    $a ribbed paper",
        "450    $a Vergépapier $7 (dpeloe)ger",
        "450    $w nnna $a layed paper",
        f"550    $w g $a paper $0 {NS}paper",
        f"550    $a wove paper $0 {NS}wove",
        "680    $i Shows the lines of its mould.",
        f"750  7 $a geripptes Papier $2 ex/ger $0 {NS}laid",
        f"750  7 $a papel verge\u0301 $2 ex/por $0 {NS}laid",
        "750  7 $4 http://www.w3.org/2004/02/skos/core#closeMatch $a ribbed $2 other "
        "$0 http://example.org/ns/other/ribbed",
    ]
    assert records["ex:paper"][-4:] == [
        f"550    $w h $a laid paper $0 {NS}laid",
        f"550    $w h $a wove paper $0 {NS}wove",
        "667    $a Check <this> & that.",
        "680    $i Sheets of fibre.",
    ]
    assert f"550    $a laid paper $0 {NS}laid" in records["ex:wove"]
    assert not [line for line in records["ex:wove"] if line.startswith("065 ")]
    assert records["ex:wove"][2][4 + 33] == "c"
    assert [records[f"ex:{name}"][0][5] for name in ("laid", "gone", "moved", "split")] == list("ndxs")
    assert records["ex:moved"][-1] == f"682    $i Replaced by $a laid paper $0 {NS}laid"


def test_a_record_is_dated_by_its_first_release(project, monkeypatch, tmp_path):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    project.vocabulary("a: {label: A}", kind="concepts").succeed("release", "1")
    project.vocabulary("a: {label: A}\nb: {label: B}", kind="concepts").build()
    records = read_with_yaz(project.public / "ns/ex.marc.xml", tmp_path)
    assert [records[name][2][4:10] for name in ("ex:a", "ex:b")] == ["231114", "700101"]


def read_jskos(path):
    result = subprocess.run([program("jskos-validate"), "--verbose", path], capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return [json.loads(line) for line in path.read_bytes().splitlines()]


@pytest.mark.slow
def test_jskos_has_the_scheme_and_then_its_concepts(site):
    scheme, *rest = read_jskos(site / "ns/ex.jskos.ndjson")
    concepts = {concept["uri"].removeprefix(NS): concept for concept in rest}
    assert set(concepts) == set(TERMS) - {"set"}
    assert (scheme["uri"], scheme["prefLabel"]) == (NS[:-1], {"en": "The ex vocabulary"})
    assert scheme["license"] == [{"uri": "https://example.org/licence"}]
    assert {"uri": f"{NS}paper"} in scheme["topConcepts"]
    laid = concepts["laid"]
    assert laid["prefLabel"] == {"en": "laid paper", "de": "geripptes Papier", "pt-br": "papel verg\u00e9"}
    assert laid["definition"]["de"] == ["Zeigt Linien."]
    assert (laid["notation"], laid["created"]) == (["1.10"], "2019-03-04")
    assert (laid["broader"], laid["inScheme"]) == ([{"uri": f"{NS}paper"}], [{"uri": NS[:-1]}])
    assert laid["mappings"][1]["to"] == {"memberSet": [{"uri": "https://example.net/laid"}]}
    assert {"uri": f"{NS}laid"} in concepts["paper"]["narrower"]
    assert (concepts["moved"]["deprecated"], concepts["moved"]["replacedBy"]) == (
        True,
        [{"uri": f"{NS}laid"}],
    )


@pytest.mark.slow
def test_jskos_describes_each_scheme_that_shares_the_namespace(project):
    terms = """
        inks:
          type: skos:ConceptScheme
          label: Inks
          statements: {skos:hasTopConcept: {iri: ex:gall}}
        gall: {label: iron gall, in_scheme: inks}
    """
    path = project.vocabulary(terms, kind="concepts").build().public / "ns/ex.jskos.ndjson"
    own, inks, gall = read_jskos(path)
    assert "topConcepts" not in own
    assert (inks["prefLabel"], inks["topConcepts"]) == ({"en": "Inks"}, [{"uri": gall["uri"]}])
    assert gall["inScheme"] == gall["topConceptOf"] == [{"uri": f"{NS}inks"}]


def test_a_vocabularys_page_offers_its_exports(site):
    links = {link.text: link["href"] for link in read_page(site / "ns/ex").select("a[download]")}
    assert (links["MARC 21"], links["JSKOS"]) == ("../ex.marc.xml", "../ex.jskos.ndjson")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["eu-data-theme.ttl", "faechersystematik.ttl", "yso-excerpt.ttl"])
def test_other_publishers_concepts_are_all_exported(name, corpus_site, tmp_path):
    paths = list(corpus_site(name).public.rglob("*.jskos.ndjson"))
    assert paths
    for path in paths:
        records = read_with_yaz(str(path).replace("jskos.ndjson", "marc.xml"), tmp_path).values()
        in_marc = [line.split()[3] for record in records for line in record if line.startswith("024 ")]
        assert in_marc == [
            concept["uri"] for concept in read_jskos(path) if concept["type"][0].endswith("#Concept")
        ]


def expanded(path):
    """The IRI that PyLD reads each key of a context as."""
    jsonld = pytest.importorskip("pyld.jsonld")
    context = json.loads(path.read_bytes())
    return {key: jsonld.expand({**context, "@type": key})[0]["@type"][0] for key in context["@context"]}


def test_a_context_has_one_readable_key_for_each_term(project):
    terms = {
        "P1": {"label": "Has title (proper)"},
        "P2": {"label": "has title, proper"},
        "P3": {"label": "colour"},
        "P4": {"label": "renamed since", "name": "oldName"},
        "P5": {"label": "has author's name", "type": "owl:ObjectProperty"},
        "P6": {"label": "ex"},
        "P7": {"label": "@ / :"},
        "P8": {"label": "имеет заглавие"},
        "C1": {"label": "printed book", "type": "class"},
        "colour": {"label": "is coloured"},
        "http": {"label": "HTTP address"},
    }
    path = project.vocabulary(json.dumps(terms)).build().public / "ns/ex.context.jsonld"
    assert {key: iri.removeprefix(NS) for key, iri in expanded(path).items()} == {
        **{"ex": "", "hasTitleProper": "P1", "hasTitleProper_P2": "P2", "colour_P3": "P3", "oldName": "P4"},
        **{"hasAuthorsName": "P5", "ex_P6": "P6", "p7": "P7", "имеетЗаглавие": "P8", "PrintedBook": "C1"},
        **{"colour": "colour", "HTTPAddress": "http"},
    }
    record = {**json.loads(path.read_bytes()), "hasAuthorsName": "ex:someone", "colour": "ex:red"}
    assert pytest.importorskip("pyld.jsonld").expand(record) == [
        {f"{NS}P5": [{"@id": f"{NS}someone"}], f"{NS}colour": [{"@value": "ex:red"}]}
    ]
    assert not list(project.public.rglob("*.marc.xml"))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["bibframe.rdf", "dcat.ttl", "iao.owl"])
def test_other_publishers_terms_are_all_in_the_context(name, corpus_site):
    project = corpus_site(name)
    named = {iri for path in project.public.rglob("*.context.jsonld") for iri in expanded(path).values()}
    element_sets = [each for each in project.load().values() if each.kind == "elements"]
    assert element_sets
    assert {term.iri for each in element_sets for term in each.values()} <= named
