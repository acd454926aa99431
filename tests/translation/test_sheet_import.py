import shutil
import subprocess

import pytest
import yaml

from termpress.translation.sheet_export import sheet_as_xlsx
from tests.project import snapshot
from tests.translation.sheet import FILE, TERMS, Sheet, texts

LABEL, DEFINITION = "a pour titre ; « œuvre »", 'Relie une ressource, dite "décrite" :\nà son nom.'


@pytest.fixture
def sheet(project):
    return Sheet(project.vocabulary(TERMS))


def filled(sheet):
    return sheet.fill("P1", LABEL).fill("P1", DEFINITION, "definition").fill("P10", "a pour note")


def assert_filled(project):
    written = yaml.safe_load((project.root / FILE).read_bytes())
    assert [set(entry.pop("translated_from")) for entry in written.values()] == [
        {"label", "definition"},
        {"label"},
    ]
    assert written == {"P1": {"label": LABEL, "definition": DEFINITION}, "P10": {"label": "a pour note"}}
    assert project.problems() == []


def test_only_the_lines_concerned_change_and_comments_stay(project):
    before = "# En-tête\n\nP1:\n    label: 'titre'   # à revoir\n\n# Les notes\nP10:\n    label: note\n"
    project.vocabulary(TERMS).write(FILE, b"\xef\xbb\xbf" + before.replace("\n", "\r\n").encode())
    sheet = Sheet(project).fill("P1", "a pour titre").fill("P2", "a pour édition")
    prints = {term: sheet.row(term)[5].split(":")[2] for term in ("P1", "P2")}
    assert sheet.send().exit_code == 0
    assert (project.root / FILE).read_bytes().decode().replace('"', "").split("\r\n") == [
        "\ufeff# En-tête",
        "",
        "P1:",
        "    label: a pour titre   # à revoir",
        "    translated_from:",
        f"        label: {prints['P1']}",
        "",
        "P2:",
        "    label: a pour édition",
        "    translated_from:",
        f"        label: {prints['P2']}",
        "",
        "# Les notes",
        "P10:",
        "    label: note",
        "",
    ]


def test_an_empty_cell_or_a_deleted_row_deletes_nothing(project):
    project.vocabulary(TERMS, fr="P1: {label: a pour titre}\nP2: {label: a pour édition}\n")
    before, sheet = snapshot(project.root), Sheet(project).fill("P1", " ")
    sheet.rows.remove(sheet.row("P2"))
    assert sheet.send().exit_code == 0
    assert snapshot(project.root) == before


def test_a_second_import_of_the_same_sheet_changes_nothing(project, sheet):
    filled(sheet).fill("P2", "tirage", "alt_label 2").fill("P10", "Un conseil.", "guidance").send()
    before = snapshot(project.root)
    assert "nothing new" in sheet.send().stdout
    assert snapshot(project.root) == before
    assert texts(project, "P2", "alt_label") == ["tirage"]


def reordered(sheet):
    sheet.rows = [[*row[::-1], "remarque"] for row in (sheet.rows[0], *sheet.rows[:0:-1])]
    return sheet.text().encode()


def bare(sheet):
    sheet.rows = [["Term ", "FIELD", "Translation"], *([row[0], row[1], row[3]] for row in sheet.rows[1:])]
    return sheet.text().encode()


def padded(sheet):
    sheet.rows = [["Traduction; version 2"], [], *(each for row in sheet.rows for each in (row, [""] * 6))]
    return sheet.text().encode()


SAVED = {
    "clean": lambda sheet: sheet.text().encode(),
    "byte-order mark": lambda sheet: sheet.text().encode("utf-8-sig"),
    "semicolons": lambda sheet: sheet.text(delimiter=";").encode(),
    "declared separator": lambda sheet: ("sep=;\r\n" + sheet.text(delimiter=";")).encode(),
    "Excel's Unicode text": lambda sheet: sheet.text(delimiter="\t").encode("utf-16"),
    "UTF-16 with no mark": lambda sheet: sheet.text().encode("utf-16-be"),
    "old Mac line ends": lambda sheet: sheet.text(lineterminator="\n").replace("\n", "\r").encode(),
    "decomposed accents": lambda sheet: sheet.text().replace("é", "e\u0301").encode(),
    "wide brackets": lambda sheet: sheet.text().replace(" (fr)", "（fr）").encode(),
    "reordered, with an extra column": reordered,
    "three columns": bare,
    "a title and blank rows": padded,
}


@pytest.mark.parametrize("way", SAVED)
def test_a_sheet_reads_the_same_however_it_was_saved(project, sheet, way):
    result = sheet.send(SAVED[way](filled(sheet)))
    assert (result.exit_code, result.stderr) == (0, "")
    assert_filled(project)


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_sheet_saved_by_libreoffice_reads_the_same(project, tmp_path):
    sheet = filled(Sheet(project.vocabulary(TERMS + '"010": {label: =1+1}\n')))
    typed = [[cell.removeprefix("'") for cell in row] for row in sheet.rows]
    (tmp_path / "workbook.xlsx").write_bytes(sheet_as_xlsx(typed, "en", "fr"))
    sheet.save(sheet.text().encode("utf-8-sig"))
    office = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    text_filter = "Text - txt - csv (StarCalc)"  # Its options are the separator, the quote, and 76 for UTF-8.
    for job in (
        ["--convert-to", "xlsx", tmp_path / "workbook.xlsx"],
        [f"--infilter={text_filter}:44,34,76", "--convert-to", f"csv:{text_filter}:59,34,76", sheet.path],
    ):
        subprocess.run([*office, *job[:-1], "--outdir", tmp_path / "saved", job[-1]], check=True)
    saved = sorted((tmp_path / "saved").iterdir())
    assert len(saved) == 2
    for path in saved:
        assert project.succeed("translate", "import", "ex", "fr", path).stderr == "", path.name
        assert_filled(project)
        (project.root / FILE).unlink()


def test_a_sheet_that_was_opened_in_the_wrong_encoding_keeps_what_was_there(project):
    sheet = Sheet(project.vocabulary(TERMS, fr="P2: {label: a pour édition}"))
    opened = sheet.fill("P10", "typed").text().encode("utf-8-sig").decode("latin-1")
    assert sheet.send(opened.replace("typed", "a été annoté").encode()).exit_code == 0
    assert (texts(project, "P2"), texts(project, "P10")) == (["a pour édition"], ["a été annoté"])


def test_a_code_page_that_the_language_does_not_tell_is_named_by_the_user(project):
    sheet = Sheet(project.vocabulary(TERMS), "ru").fill("P1", "заглавие")
    data = sheet.text(delimiter=";").encode("cp866")
    refused = sheet.send(data)
    assert refused.exit_code == 1
    assert "sheet.csv:3: error" in refused.stderr and "--encoding windows-1251" in refused.stderr
    assert sheet.send(data, "--encoding", "cp866").exit_code == 0
    assert texts(project, "P1", language="ru") == ["заглавие"]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("P11,label,,x", 'ex has no term "P11". Did you mean P1 (has title)?'),
        ("P2,lable,,x", "Did you mean label?"),
        ("P2,domain,,x", "has no field"),
        (",label,,x", "row with no term"),
        ("P1,label,,autre", "row 3 has another label for P1"),
        ("P2,label 2,,x", "one label per language"),
        ("P2,label,,#NAME?", "took this text for a formula"),
        ("P2,label,,a pour ?dition", "lost letters"),
        ("P2,label,,a pour Ã©dition", 'is "a pour édition" read in the wrong encoding'),
        ("P2,label,,a\x07b", "U+0007"),
        ("P2,label,has edition,édition, tirage,missing,v1:ex::", "moved out of their columns"),
        ('P2,label,,"édition', "quotation mark"),
        ("P10,guidance 2,,Second conseil.", "item 1 is not"),
        ("P2,label,,x,,v1:other::", "exported from other, not ex"),
    ],
)
def test_one_bad_row_is_named_and_nothing_is_written(project, sheet, row, words):
    before = snapshot(project.root)
    result = sheet.send((sheet.fill("P1", "a pour titre").text() + row).encode())
    assert result.exit_code == 1
    assert "sheet.csv:11: error: " in result.stderr and words in result.stderr
    assert snapshot(project.root) == before


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("term,field,translation (de)", "this sheet is for de, not fr"),
        ("term,field,traduction", "no column named translation"),
        ("term,field,translation,translation", "columns 3 and 4"),
    ],
)
def test_an_unclear_header_is_refused(sheet, header, words):
    result = sheet.send(f"{header}\nP1,label,titre\n".encode())
    assert (result.exit_code, words in result.stderr) == (1, True), result.stderr


def test_a_sheet_that_would_break_a_rule_of_skos_is_refused(project):
    sheet = Sheet(project.vocabulary(TERMS, kind="concepts"))
    result = sheet.fill("P2", "tirage").fill("P2", "tirage", "alt_label").send()
    assert result.exit_code == 1 and "SKOS S13" in result.stderr
    assert not (project.root / FILE).exists()


def test_the_checks_warn_at_the_row_of_the_sheet(project):
    project.vocabulary(TERMS, fr="\n# .\n" * 9 + "P10: {label: a pour note}\n")
    result = Sheet(project).fill("P1", "has title").fill("P2", "a pour note").send()
    assert result.exit_code == 0
    first, second = result.stderr.splitlines()
    assert "sheet.csv:3: warning" in first and "still in English" in first
    assert "sheet.csv:5: warning" in second and "also that of P10" in second


def test_a_translation_typed_over_its_source_is_not_lost_in_silence(sheet):
    sheet.row("P1")[2] = "a pour titre"
    assert "sheet.csv:3: warning: the source cell was changed" in sheet.send().stderr


def test_a_change_of_source_since_the_export_is_told_and_makes_the_translation_stale(project, sheet):
    project.vocabulary(TERMS.replace("has title", "has main title"))
    result = sheet.fill("P1", "a pour titre").send()
    assert 'the label of P1 has changed since the export: it is now "has main title"' in result.stderr
    assert [(p["code"], p["file"], p["line"]) for p in project.problems()] == [("stale", FILE, 2)]


def test_a_stale_translation_is_confirmed_by_typing_checked(project, sheet):
    sheet.fill("P1", "a pour titre").send()
    again = Sheet(project.vocabulary(TERMS.replace("has title", "has a title")))
    assert again.row("P1")[4] == "stale"
    again.send()
    assert [problem["code"] for problem in project.problems()] == ["stale"]
    again.row("P1")[4] = "Checked"
    assert "1 confirmed" in again.send().stdout
    assert project.problems() == []


def test_an_untouched_row_does_not_undo_a_later_commit(project):
    sheet = Sheet(project.vocabulary(TERMS, fr="P1: {label: titre}\nP2: {label: édition}\n"))
    project.vocabulary(TERMS, fr="P1: {label: a pour titre}\nP2: {label: a pour édition}\n")
    result = sheet.fill("P2", "a une édition").send()
    assert (texts(project, "P1"), texts(project, "P2")) == (["a pour titre"], ["a une édition"])
    assert 'this replaces "a pour édition"' in result.stderr


def test_a_file_whose_name_differs_in_case_is_the_one_changed(project):
    project.vocabulary(TERMS, pt_br="P1: {label: título}\n")
    assert Sheet(project, "pt-BR").fill("P2", "edição").send().exit_code == 0
    assert [path.name for path in (project.root / FILE).parent.iterdir()] == ["pt-br.yaml"]
    assert texts(project, "P2", language="pt-BR") == ["edição"]
