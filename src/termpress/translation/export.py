"""A vocabulary as a translator's spreadsheet: a row for each text."""

from __future__ import annotations

import csv
import datetime
import io
import re
import zipfile
from collections.abc import Iterator
from itertools import zip_longest

from termpress import languages
from termpress.model import fields
from termpress.model.terms import Term, fingerprint
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, error
from termpress.rdf.table import as_text_cell
from termpress.translation.coverage import SYNONYMS, State, Text, texts_of
from termpress.translation.stamps import Stamp, digest

CHECKED = "checked"
"""The state that a translator types to say that a stale translation is still right."""

# Excel would turn 010, 1.10, MAR1 or TRUE into a number, a date or a truth value.
_CONVERTIBLE = re.compile(
    r"(?![^\W\d]|\([a-z]).*|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/.]?\d+",
    re.IGNORECASE,
)
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_EXCEL_CELL = 32_767
_WIDTHS = {"A": 16, "B": 16, "C": 60, "D": 60, "E": 12, "F": 28}
_SOURCE_COLUMN, _TRANSLATION_COLUMN = 2, 3
_NO_DATE = datetime.datetime(1980, 1, 1)


def sheet_rows(vocabulary: Vocabulary, language: str) -> list[list[str]]:
    """With the header. An empty `language` gives a blank sheet, which serves for any new language."""
    translation = f"translation ({language})" if language else "translation"
    rows = [["term", "field", f"source ({vocabulary.language})", translation, "state", "stamp"]]
    for entry in vocabulary.entries:
        name = entry.curie if _CONVERTIBLE.fullmatch(entry.id) else entry.id
        rows += [[name, *row] for row in _rows(entry, language)]
    return rows


def _rows(entry: Term, language: str) -> Iterator[list[str]]:
    deprecated = entry.deprecated
    for text in texts_of(entry):
        source, state = text.source, text.state(language)
        made_from = fingerprint(source) if source else ""
        pairs = zip_longest(source, entry.texts(text.field, language), fillvalue="")
        for number, (original, translation) in enumerate(pairs, 1):
            yield [
                text.field.key if number == 1 else f"{text.field.key} {number}",
                original,
                translation,
                state if translation else _empty_state(text, state, deprecated),
                str(Stamp(entry.prefix, made_from, digest(translation))),
            ]


def _empty_state(text: Text, state: State, deprecated: bool) -> State:
    optional = (
        deprecated or text.field in SYNONYMS or (text.field is fields.LABEL and state is State.OPTIONAL)
    )
    return State.OPTIONAL if optional else State.MISSING


def as_csv(rows: list[list[str]]) -> bytes:
    """The byte-order mark makes Excel read it as UTF-8."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows([as_text_cell(cell) for cell in row] for row in rows)
    return buffer.getvalue().encode("utf-8-sig")


def as_xlsx(rows: list[list[str]], vocabulary: Vocabulary, language: str) -> bytes:
    """Every cell is typed and formatted as text, so neither ours nor the translator's become formulas."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, NamedStyle, PatternFill
    from openpyxl.writer.excel import ExcelWriter

    _refuse_long_cells(rows, vocabulary)
    workbook = Workbook(write_only=True)
    workbook.properties.creator = "termpress"
    workbook.properties.created = workbook.properties.modified = _NO_DATE

    def style(name: str, tag: str, colour: str, *, bold: bool = False) -> str:
        order = 2 if languages.direction(tag) == "rtl" else 1
        named = NamedStyle(name, Font("Calibri", 11, bold=bold), number_format="@")
        named.alignment = Alignment(wrap_text=True, vertical="top", readingOrder=order)
        named.fill = PatternFill("solid", fgColor=colour) if colour else PatternFill()
        workbook.add_named_style(named)
        return name

    heading = style("Column name", "en", "D9D9D9", bold=True)
    styles = [style("Given", "en", "F2F2F2")] * len(_WIDTHS)
    styles[_SOURCE_COLUMN] = style("Source", vocabulary.language, "F2F2F2")
    styles[_TRANSLATION_COLUMN] = style("Translation", language, "")
    sheet = workbook.create_sheet("translation")
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:F{len(rows)}"
    for letter, width in _WIDTHS.items():
        sheet.column_dimensions[letter].width = width
    for row in rows:
        cells = [WriteOnlyCell(sheet, _workbook_text(text) or None) for text in row]
        for cell, name in zip(cells, styles, strict=True):
            cell.data_type = "s"
            cell.style = heading if row is rows[0] else name
        sheet.append(cells)
    buffer = io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(buffer, "w")).save()
    return _undated(buffer)


def _workbook_text(text: str) -> str:
    # The import takes a guarding apostrophe off any cell, so a real one there needs its guard.
    guarded = as_text_cell(text) if text.lstrip(" ").startswith("'") else text
    return _CONTROL.sub(lambda match: f"_x{ord(match[0]):04X}_", guarded)


def _refuse_long_cells(rows: list[list[str]], vocabulary: Vocabulary) -> None:
    for row in rows:
        if max(map(len, row)) >= _EXCEL_CELL:
            message = f"the {row[1]} of {row[0]} is longer than the {_EXCEL_CELL:,} characters of a cell."
            raise InputError(error(Location(vocabulary.folder), "too-large", message, "Export as .csv."))


def _undated(archive: io.BytesIO) -> bytes:
    """The same zip with no clock time in it, so that the same rows give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(buffer, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
