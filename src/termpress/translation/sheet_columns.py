"""Finding the columns of a translator's spreadsheet, wherever they have been moved."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from termpress import languages
from termpress.formats.csv_dump import from_text_cell
from termpress.formats.sheets import Row, parse_sheet
from termpress.problems import InputError, Location, Problem, error, quoted
from termpress.translation.row_stamps import comparable, read_stamp

REVIEWED, UNREVIEWED = "(reviewed)", "(to review)"
"""The states of a row that comes from PO or XLIFF. The first confirms a translation that was stale."""

_REQUIRED = ("term", "field", "translation")
# A byte-order mark, after a program has opened the file as Western text.
_MISREAD_MARK = "ï»¿"
_HEADING = re.compile(
    r"(?:current )?(term|field|source|translation|state|stamp)(?: text)?(?: ?\( ?([\w-]+) ?\))?",
    re.IGNORECASE,
)


class SheetRow(NamedTuple):
    location: Location
    term: str
    field: str
    source: str
    translation: str
    state: str
    stamp: str


def read_sheet_rows(
    data: bytes, name: str, language: str, encoding: str | None, warnings: list[Problem]
) -> list[SheetRow]:
    """The rows below the header. A column that is absent gives empty cells. Raises `InputError`."""
    rows = parse_sheet(
        data, name, encoding=encoding, is_header=_is_header, language=language, warnings=warnings
    )
    if not rows or not _is_header(rows[0]):
        nearest = max(rows[:20], key=lambda row: len(_headings(row)), default=Row(0, ()))
        lacking = [column for column in _REQUIRED if column not in _headings(nearest)]
        message = f"this sheet has no column named {' or '.join(lacking)}."
        fix = "Keep the row of column names that translate export wrote."
        raise InputError(error(Location(name, nearest.line), "no-header", message, fix))
    columns = _columns(rows[0], Location(name, rows[0].line), language)
    if shifted := [row for row in rows[1:] if _is_shifted(row, columns.get("stamp"))]:
        message = "the cells of this row have moved out of their columns."
        fix = "Move them back. In a CSV file, put quotation marks around a text that has the separator in it."
        raise InputError(*(error(Location(name, row.line), "shifted-row", message, fix) for row in shifted))
    wanted = [columns.get(column) for column in SheetRow._fields[1:]]
    return [
        SheetRow(
            Location(name, row.line),
            *("" if index is None else comparable(from_text_cell(row.cell(index))) for index in wanted),
        )
        for row in rows[1:]
        if row.cells != rows[0].cells
    ]


def _is_shifted(row: Row, stamp_column: int | None) -> bool:
    if stamp_column is None or read_stamp(row.cell(stamp_column)):
        return False
    return any(read_stamp(cell.strip()) for cell in row.cells)


def _headings(row: Row) -> dict[str, list[tuple[int, str]]]:
    """For each name of ours, the columns that have it, with any language given in brackets."""
    found: dict[str, list[tuple[int, str]]] = {}
    for index, cell in enumerate(row.cells):
        heading = unicodedata.normalize("NFKC", cell[:200].removeprefix(_MISREAD_MARK))
        if match := _HEADING.fullmatch(" ".join(heading.split())):
            tag = languages.canonical((match[2] or "").replace("_", "-"))
            found.setdefault(match[1].lower(), []).append((index, tag))
    return found


def _is_header(row: Row) -> bool:
    return _headings(row).keys() >= set(_REQUIRED)


def _columns(header: Row, where: Location, language: str) -> dict[str, int]:
    headings = _headings(header)
    offered = headings["translation"]
    # A translator may keep another language's column alongside, to consult.
    headings["translation"] = [c for c in offered if c[1] == language] or [c for c in offered if not c[1]]
    if not headings["translation"]:
        message = f"this sheet is for {offered[0][1]}, not {language}."
        fix = f'Check the language. If its text is in {language}, name the column "translation ({language})".'
        raise InputError(error(where, "wrong-language", message, fix))
    for name, columns in headings.items():
        if len(columns) > 1:
            message = f"columns {columns[0][0] + 1} and {columns[1][0] + 1} are both named {quoted(name)}."
            raise InputError(error(where, "duplicate-column", message, "Rename or delete one."))
    return {name: columns[0][0] for name, columns in headings.items()}
