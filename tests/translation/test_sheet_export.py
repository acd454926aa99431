import openpyxl
import pytest

from tests.project import snapshot
from tests.translation.sheet import TERMS, Sheet

AWKWARD = """
"010": {label: =1+1, definition: "+cmd|' /C calc'!A0"}
"1.10": {label: "@SUM(A1)", definition: "'=quoted"}
B: {label: "<r><t>rich</t></r>"}
A: {label: "_x000A_ <b> &amp; \\a \\r \\uffff"}
MAR1: {label: "-minus", definition: "two\\n\\nparagraphs, \\"quoted\\"; and a\\ttab"}
"""


def test_there_is_a_row_for_each_term_and_field_with_its_state(project):
    stale = "P2:\n  label: a pour édition\n  translated_from: {label: 0000aaaa}\n"
    project.vocabulary(TERMS, fr="P1:\n  label: a pour titre\n" + stale)
    assert [row[:5] for row in Sheet(project).rows] == [
        ["term", "field", "source (en)", "translation (fr)", "state"],
        ["(vocabulary)", "title", "The ex vocabulary", "", "missing"],
        ["P1", "label", "has title", "a pour titre", "translated"],
        ["P1", "definition", "Relates a resource to its name.", "", "missing"],
        ["P2", "label", "has edition", "a pour édition", "stale"],
        ["P2", "alt_label", "has issue", "", "optional"],
        ["P2", "alt_label 2", "has printing", "", "optional"],
        ["P10", "label", "has note", "", "missing"],
        ["P10", "guidance", "First advice.", "", "missing"],
        ["P10", "guidance 2", "Second advice.", "", "missing"],
    ]


def test_no_cell_of_a_csv_file_becomes_a_formula_a_number_or_a_date(project):
    sheet = Sheet(project.vocabulary(AWKWARD, fr=AWKWARD))
    assert sheet.path.read_bytes().startswith(b"\xef\xbb\xbf")
    assert not [cell for row in sheet.rows for cell in row if cell.startswith(("=", "+", "-", "@"))]
    assert {row[0] for row in sheet.rows[2:]} == {"A", "B", "ex:010", "ex:1.10", "ex:MAR1"}


def test_every_cell_of_a_workbook_is_text(project, tmp_path):
    project.vocabulary(AWKWARD).succeed("translate", "export", "ex", "ar", tmp_path / "ar.xlsx")
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "ar.xlsx").active for cell in row]
    assert "=1+1" in [cell.value for cell in cells]
    assert {cell.data_type for cell in cells if cell.value} == {"s"}
    assert {cell.number_format for cell in cells} == {"@"}


def test_the_same_vocabulary_gives_the_same_workbook(project, tmp_path):
    project.vocabulary(TERMS)
    for name in ("a.xlsx", "b.xlsx"):
        project.succeed("translate", "export", "ex", "fr", tmp_path / name)
    assert (tmp_path / "a.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@pytest.mark.parametrize("language", ["fr", "de"])
def test_export_then_import_changes_no_byte(project, tmp_path, ending, language):
    project.vocabulary(
        AWKWARD + "P1: {label: a}", fr=AWKWARD + '# A comment\nP1: {label: " b ", comment: [c, d]}'
    )
    before = snapshot(project.root)
    for verb in ("export", "import"):
        project.succeed("translate", verb, "ex", language, tmp_path / f"sheet.{ending}")
    assert snapshot(project.root) == before


def test_export_then_import_changes_no_byte_of_isbd(isbd_mirrored, tmp_path):
    before = snapshot(isbd_mirrored.root / "registry")
    for verb in ("export", "import"):
        result = isbd_mirrored.succeed("translate", verb, "isbd", "es", tmp_path / "es.xlsx")
    assert result.stderr == ""
    assert snapshot(isbd_mirrored.root / "registry") == before


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (("exx", "fr", "a.csv"), 1, "Did you mean ex?"),
        (("exu", "fr", "a.csv"), 1, "Translate ex, and exu follows."),
        (("ex", "en", "a.csv"), 1, "en is the language that ex is written in."),
        (("ex", "French", "a.csv"), 2, "Did you mean fr?"),
        (("ex", "../fr", "a.csv"), 2, "is not a language tag"),
        (("ex", "fr", "a.ods"), 2, ".xlsx or .csv"),
    ],
)
def test_a_wrong_call_says_what_is_meant(project, tmp_path, arguments, status, words):
    project.vocabulary(TERMS, settings="unconstrained: {prefix: exu, namespace: 'http://example.org/u/'}")
    result = project.run("translate", "export", *arguments[:2], tmp_path / arguments[2])
    assert (result.exit_code, words in result.stderr) == (status, True), result.stderr
    assert not (tmp_path / arguments[2]).exists()
