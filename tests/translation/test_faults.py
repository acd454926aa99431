"""`translate import` when it is killed, short of disk, run twice at once, or given a mangled sheet."""

import io
import random
import subprocess
import sys
import zipfile

import pytest

from tests.faults import random_steps, run_capped, run_with_fault, run_with_short_writes
from tests.project import snapshot
from tests.translation.sheet import FILE, TERMS, Sheet, texts

FRENCH = "# Un commentaire\nP1:\n  label: a pour titre\n"


@pytest.fixture
def sheet(project):
    return Sheet(project.vocabulary(TERMS, fr=FRENCH)).fill("P2", "a pour édition").fill("P10", "a pour note")


@pytest.mark.parametrize("fault", ["kill", "full"])
def test_a_fault_at_any_write_leaves_the_old_file_or_the_new_and_the_next_run_works(project, sheet, fault):
    command = ("translate", "import", "ex", "fr", sheet.save())
    steps = random_steps(project, 9, *command)
    finished = snapshot(project.root)
    outcomes = set()
    for step in steps:
        project.write(FILE, FRENCH)
        result = run_with_fault(project, fault, step, *command)
        assert "Traceback" not in result.stderr
        outcomes.add((project.root / FILE).read_bytes())
        project.succeed(*command)
        assert snapshot(project.root) == finished
    assert outcomes == {FRENCH.encode(), finished[FILE]}


def test_a_disk_that_fills_halfway_through_the_file_changes_nothing(project, sheet):
    before = snapshot(project.root)
    result = run_with_short_writes(project, 60, "translate", "import", "ex", "fr", sheet.save())
    assert result.returncode == 1 and "fr.yaml: error" in result.stderr
    assert snapshot(project.root) == before


def test_imports_at_once_all_end_up_in_the_file(project, tmp_path):
    # Enough terms that each run is still reading when the others begin.
    project.vocabulary("".join(f"T{n}: {{label: term {n}}}\n" for n in range(1000)))
    runs = []
    for n in range(3):
        (path := tmp_path / f"{n}.csv").write_text(f"term,field,translation\nT{n},label,terme {n}\n")
        command = [sys.executable, "-m", "termpress", "-C", project.root, "translate", "import", "ex", "fr"]
        runs.append(subprocess.Popen([*command, path]))
    assert [run.wait() for run in runs] == [0, 0, 0]
    assert [texts(project, f"T{n}") for n in range(3)] == [["terme 0"], ["terme 1"], ["terme 2"]]


@pytest.mark.parametrize("name", [FILE, "registry/ex/translations"])
def test_nothing_is_written_through_a_link_out_of_the_registry(project, tmp_path, name):
    sheet = Sheet(project.vocabulary(TERMS)).fill("P1", "a pour titre")
    (outside := tmp_path / "outside").mkdir()
    (project.root / name).parent.mkdir(exist_ok=True)
    (project.root / name).symlink_to(outside / "fr.yaml" if name == FILE else outside)
    result = sheet.send()
    assert result.exit_code == 1 and "outside registry/" in result.stderr
    assert snapshot(outside) == {}


PIECES = [b'"', b",", b";", b"\n", b"\r", b"\t", b"\0", b"\xff", b"'", b"=", b": ", b" #", b" 2", b"checked"]
PIECES += [b"P1", b"label", b"<", b"&", b"9999999", b"-1", "\u2028é\u202e".encode(), b"\xed\xa0\x80"]


def mutated(data, chance):
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(data) + 1)
        end = start + chance.choice([0, 0, 1, 5, 40])
        other = chance.randrange(len(data) + 1)
        data = data[:start] + chance.choice([b"", data[other : other + 30], *PIECES]) + data[end:]
    return data


def repacked(data, change, name="xl/worksheets/sheet1.xml"):
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as new:
        for member in old.namelist():
            new.writestr(member, change(old.read(member)) if member == name else old.read(member), None, 1)
    return buffer.getvalue()


def workbook(project, tmp_path):
    project.succeed("translate", "export", "ex", "fr", tmp_path / "sheet.xlsx")
    return (tmp_path / "sheet.xlsx").read_bytes()


@pytest.mark.parametrize(("form", "rounds"), [("csv", 120), ("xlsx", 40)])
def test_a_mutated_sheet_gives_a_valid_file_or_a_diagnostic(project, sheet, tmp_path, form, rounds):
    chance, statuses = random.Random(5), set()
    clean = sheet.text().encode() if form == "csv" else workbook(project, tmp_path)
    for _ in range(rounds):
        project.write(FILE, FRENCH)
        inside = form == "xlsx" and chance.random() < 0.7
        part = chance.choice(["xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"]) if inside else ""
        result = sheet.send(
            repacked(clean, lambda xml: mutated(xml, chance), part) if inside else mutated(clean, chance)
        )
        statuses.add(result.exit_code)
        written = (project.root / FILE).read_text("utf-8")
        if result.exit_code:
            assert "sheet.csv" in result.stderr and ": error: " in result.stderr
            assert written == FRENCH
        else:
            assert written.startswith("# Un commentaire\n") and texts(project, "P1")
    assert statuses == {0, 1}


def in_rows(rows):
    return lambda xml: xml.replace(b"</sheetData>", rows() + b"</sheetData>")


OVERSIZED = {
    "bytes": lambda _: b"term,field,translation\n" + b"x" * 33 * 1024**2,
    "rows": lambda _: b"term,field,translation\n" + b"P1,label,x\n" * 500_001,
    "blank rows": lambda _: b"term,field,translation" + b"\n" * 30_000_000,
    "columns": lambda _: b"term,field,translation" + b",x" * 1024,
    "empty cells": lambda _: b"term,field,translation" + b"," * 30_000_000,
    "unpacked bytes": lambda data: repacked(data, in_rows(lambda: b" " * 257 * 1024**2)),
    "one endless row": lambda data: repacked(
        data, in_rows(lambda: b"<row>" + b"<c/>" * 9_000_000 + b"</row>")
    ),
    "a far row": lambda data: repacked(data, in_rows(lambda: b'<row r="900000000"><c><v>1</v></c></row>')),
}


@pytest.mark.parametrize("excess", OVERSIZED)
def test_a_sheet_past_a_limit_is_refused_within_a_cap_on_memory_and_time(project, sheet, tmp_path, excess):
    path = sheet.save(OVERSIZED[excess](workbook(project, tmp_path)))
    result = run_capped(project, "translate", "import", "ex", "fr", path)
    assert result.returncode == 1 and "the limit of" in result.stderr, result.stderr


@pytest.mark.parametrize("entity", ['SYSTEM "{}"', '"spelt out"'])
def test_the_entities_of_a_workbook_are_never_read(project, sheet, tmp_path, entity):
    (private := tmp_path / "private.txt").write_text("spelt out")
    doctype = f"<!DOCTYPE worksheet [<!ENTITY e {entity.format(private.as_uri())}>]><worksheet".encode()
    cells = "".join(f'<c t="inlineStr"><is><t>{text}</t></is></c>' for text in ("P2", "label", "", "&e;"))
    row = in_rows(lambda: f"<row>{cells}</row>".encode())
    result = sheet.send(
        repacked(workbook(project, tmp_path), lambda xml: row(xml).replace(b"<worksheet", doctype))
    )
    assert result.exit_code == 1 and "damaged" in result.stderr
    assert "spelt out" not in result.output + (project.root / FILE).read_text("utf-8")
