"""The records of the ISBD linked data guidelines: as stored, in every syntax, and as printed."""

import re
from xml.etree import ElementTree

import pyoxigraph
import pytest

BOOK = [
    "Text (visual) : unmediated",
    "El alcalde de Zalamea / Calderón de la Barca",
    "14ª ed., 1ª en esta presentación / edición de José María Ruano de la Haza",
    "Madrid : Espasa, 2012",
    "179 p. ; 19 cm",
    "(Austral ; 50) (Colección austral (1987))",
    "Bibliografía: p. [55]-63",
    "B 425-2012. — ISBN 978-84-670-3934-4",
]
TWO_PUBLISHERS = (
    "Exeter, Grande Bretagne : University of Exeter Press ; Talence : Presses universitaires de Bordeaux, "
    "1995 (Impr. en Grande-Bretagne)"
)
EXPECTED = {
    "1a": BOOK,
    "1b": [BOOK[0], BOOK[3], "(Colección austral (1987) ; 50)"],
    "1c": BOOK,
    "2": ["Music (notated ; visual) : unmediated", "Paris : A.Farrenc, [1826] (Paris : Marquerie frères)"],
    "3a": ["Madrid : Alianza Editorial, 1998", "(El libro universitario. Ensayo ; 49)"],
    "3b": ["Antropología metafísica / Julián Marías", "Madrid : Alianza Editorial"],
    "4": [
        "Berlin ; Boston : De Gruyter Saur, cop. 2011",
        "(IFLA series on bibliographic control, ISSN 1868-8438 ; v. 44)",
    ],
    "5": [TWO_PUBLISHERS, "VIII-270 p. ; 23 cm"],
}


def stored(isbd, name):
    return isbd.root / f"registry/examples/example-{name}.ttl"


@pytest.mark.parametrize("name", EXPECTED)
def test_a_stored_example_is_described_alike_in_every_syntax(reader, isbd, tmp_path, name):
    areas = reader.areas(stored(isbd, name))
    assert [area for area in areas if area in EXPECTED[name]] == EXPECTED[name]
    quads = list(pyoxigraph.parse(path=stored(isbd, name)))
    for extension in ("nt", "rdf", "jsonld"):
        pyoxigraph.serialize(
            quads, tmp_path / f"data.{extension}", pyoxigraph.RdfFormat.from_extension(extension)
        )
        assert reader.areas(tmp_path / f"data.{extension}") == areas


@pytest.mark.parametrize("name", ["1a", "1b", "1c"])
def test_area_0_of_example_1_in_spanish(reader, isbd, name):
    assert reader.areas(stored(isbd, name), "es")[0] == "Texto (visual) : sin mediación"


def test_the_fine_grained_elements_of_example_4_give_its_publication_area(reader, isbd):
    turtle = re.sub(r".*isbd:P116[28] .*\n", "", stored(isbd, "4").read_text("utf-8"))
    assert "De Gruyter Saur, cop." not in turtle
    assert "Berlin ; Boston : De Gruyter Saur, cop. 2011" in reader.areas(turtle)


def test_the_fine_grained_elements_of_example_5_give_its_parallel_title_and_publishers(reader, isbd):
    turtle = re.sub(r"    isbd:P1159 .*\n|ex:PNS\d\n.*\n.*\n", "", stored(isbd, "5").read_text("utf-8"))
    assert reader.areas(turtle)[1:3] == [
        "François Mauriac : psycholectures / sous la dir. de J. E. Flower"
        " = François Mauriac : psychoreadings / ed. by J. E. Flower",
        TWO_PUBLISHERS,
    ]


@pytest.fixture
def printed(reference, tmp_path):
    """Each record as the guidelines print it, wrapped lines and misprints included."""
    text = (reference / "isbd-linked-data-guidelines.txt").read_text("utf-8")
    blocks = re.findall(
        r"^@prefix.*?(?=^Example \d|^6\.\d Example|^http://catalogue\S*\s*\Z)", text, re.S | re.M
    )
    paths = {}
    for name, block in zip(EXPECTED, blocks, strict=True):
        paths[name] = tmp_path / f"{name}.ttl"
        # Examples 2 and 3b forget to declare this prefix.
        paths[name].write_text(f"@prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n{block}", "utf-8")
    return paths


@pytest.mark.parametrize("name", EXPECTED)
def test_a_record_pasted_from_the_printed_text_is_described(reader, printed, name):
    areas = reader.areas(printed[name])
    assert [area for area in areas if area in EXPECTED[name]] == EXPECTED[name]


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("1a", "Did you mean isbdcqss:T1005 (visual)"),
        ("1b", 'Write "Texto (visual) : sin mediación"@es.'),
        ("2", "Did you mean skos:prefLabel?"),
    ],
)
def test_the_misprints_of_the_printed_text_are_reported(reader, printed, name, advice):
    assert any(advice in problem.fix for problem in reader.problems(printed[name]))


def test_the_misprinted_rda_property_is_reported(isbd_mirrored, printed):
    assert (
        "rdau has no term 60050. Did you mean rdau:P60050"
        in isbd_mirrored.run("validate", printed["3b"]).stdout
    )


def test_the_schemes_have_the_components_of_the_description_set_profile(reader, reference):
    templates = ElementTree.parse(reference / "isbd-description-set-profile.xml").getroot()
    holders = {
        constraint.get("descriptionTemplateRef"): statement.findtext("Property")
        for statement in templates.iter("StatementTemplate")
        for constraint in statement.iter("NonLiteralConstraint")
    }
    (record,) = (scheme for scheme in reader.registry.schemes if not scheme.element)
    for template in templates:
        scheme = reader.tree.schemes.get(holders.get(template.get("ID")), record)
        theirs = {statement.findtext("Property") for statement in template.iter("StatementTemplate")}
        assert {component.element for component in scheme.elements} == theirs, template.get("ID")
