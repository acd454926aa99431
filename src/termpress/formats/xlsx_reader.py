"""The cells of an XLSX workbook, as the text that its author saw."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any

from termpress import limits
from termpress.formats.cell_formats import shown_text
from termpress.problems import InputError, Location, error

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAVE_AS = "Save it as an Excel workbook (.xlsx) or as CSV."
_SHRINK = "Delete unused rows and columns, or split it."
_LAST_ROW = 1_048_576
_CELL_BYTES = 32
_MOST_TAGS, _MOST_TAGS_HELD = 16_000_000, 1_000_000
# In its quick mode openpyxl tells neither of merged cells nor of a formula that has no result.
_MERGED = re.compile(rb'mergeCell\s[^<>]*?ref="([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})"')
_UNCALCULATED = re.compile(
    rb'<(?:\w+:)?c\s(?![^<>]*t="str")[^<>]*?r="([A-Z]{1,3})(\d{1,7})"[^<>]*>\s*'
    rb"<(?:\w+:)?f\b[^<>]*>(?:[^<]*</(?:\w+:)?f>)?\s*(?:<(?:\w+:)?v\s*(?:/>|></(?:\w+:)?v>))?\s*</(?:\w+:)?c>"
)
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is)>")


@dataclass
class Worksheet:
    """A worksheet's text. Rows are numbered from 1, and columns from 0. A hidden one is not read."""

    title: str
    is_hidden: bool = False
    rows: dict[int, list[str]] = field(default_factory=dict)
    """The rows that are not blank. A cell that is merged down several rows stands in each."""
    spans: dict[tuple[int, int], int] = field(default_factory=dict)
    """For the row and column of a cell that is merged across columns, the last of those."""
    uncalculated: list[tuple[int, int]] = field(default_factory=list)
    """The formulas for which the file holds no result."""
    struck: set[tuple[int, int]] = field(default_factory=set)
    """The cells whose text is struck through."""
    has_notes: bool = False


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE))


def worksheets(data: bytes, name: str) -> list[Worksheet]:
    """The worksheets that hold anything. A formula gives its last result."""
    where = Location(name)
    if data.startswith(_OLD_OFFICE):
        message = "this is an old Excel file (.xls), or has a password."
        raise InputError(error(where, "not-a-sheet", message, _SAVE_AS))
    try:
        _inspect(data, where)
        with warnings.catch_warnings():
            # They are about styles and extensions, which play no part here.
            warnings.simplefilter("ignore")
            return list(_worksheets(data, where))
    except InputError:
        raise
    except Exception:
        # openpyxl passes on whatever a damaged part happens to cause, from KeyError to zlib.error.
        message = "this workbook is damaged."
        raise InputError(error(where, "not-a-sheet", message, "Open it, and save it again.")) from None


def _inspect(data: bytes, where: Location) -> None:
    """The sizes that a zip declares can be trusted, since `zipfile` reads no further than they say."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "[Content_Types].xml" not in archive.namelist():
            message = "this is not an XLSX workbook; it may be an .ods or a .numbers file."
            raise InputError(error(where, "not-a-sheet", message, _SAVE_AS))
        if sum(member.file_size for member in archive.infolist()) > limits.SHEET_UNPACKED_BYTES:
            raise _too_large(where)
        total = 0
        for member in archive.infolist():
            held = 0
            with archive.open(member) as part:
                while chunk := part.read(limits.MEGABYTE):
                    # openpyxl lets go of each row and each shared text, and holds all else in memory.
                    tags = chunk.count(b"<")
                    total, held = total + tags, tags if b"row>" in chunk or b"si>" in chunk else held + tags
                    if total > _MOST_TAGS or held > _MOST_TAGS_HELD:
                        message = "this workbook is past the limit of about four million cells."
                        raise InputError(error(where, "too-large", message, _SHRINK))


def _worksheets(data: bytes, where: Location) -> Iterator[Worksheet]:
    # With defusedxml installed, openpyxl refuses XML entities.
    import openpyxl

    workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    archive = zipfile.ZipFile(io.BytesIO(data))
    allowance = _Allowance(where)
    source: Any
    for source in workbook.worksheets:
        part = PurePosixPath(source._worksheet_path)
        if source.sheet_state != "visible":
            if _VALUE.search(archive.read(str(part))):
                yield Worksheet(source.title, is_hidden=True)
            continue
        sheet = Worksheet(source.title)
        _read_cells(source, sheet, allowance)
        _read_layout(archive.read(str(part)), sheet, allowance)
        links = f"{part.parent}/_rels/{part.name}.rels"
        sheet.has_notes = links in archive.namelist() and b'/comments"' in archive.read(links)
        if sheet.rows or sheet.uncalculated:
            yield sheet


class _Allowance:
    """A few bytes can stand for a long shared text or for a row of 16,384 cells, so those count too."""

    def __init__(self, where: Location) -> None:
        self.where, self._left = where, limits.SHEET_UNPACKED_BYTES

    def spend(self, cells: list[str]) -> None:
        self._left -= _CELL_BYTES * (len(cells) + 1) + sum(map(len, cells))
        if self._left < 0:
            raise _too_large(self.where)


def _read_cells(source: Any, sheet: Worksheet, allowance: _Allowance) -> None:
    source.reset_dimensions()  # Some programs state them wrongly.
    for number, row in enumerate(source.iter_rows(), 1):
        cells = ["" if cell.value is None else shown_text(cell.value, cell.number_format) for cell in row]
        allowance.spend(cells)
        if number > _LAST_ROW:
            raise _too_large(allowance.where)
        if any(cells):
            sheet.rows[number] = cells
            sheet.struck.update((number, n) for n, text in enumerate(cells) if text and row[n].font.strike)


def _read_layout(xml: bytes, sheet: Worksheet, allowance: _Allowance) -> None:
    """Find the formulas without a result and the merged cells, and fill those in."""
    if b"f>" in xml:
        sheet.uncalculated = [(int(row), _column(letters)) for letters, row in _UNCALCULATED.findall(xml)]
    numbers = list(sheet.rows)
    for match in _MERGED.finditer(xml):
        left, top, right, bottom = _column(match[1]), int(match[2]), _column(match[3]), int(match[4])
        if not (text := "".join(sheet.rows.get(top, [])[left : left + 1])):
            continue
        if right > left:
            sheet.spans[top, left] = right
        for number in numbers[bisect_right(numbers, top) : bisect_right(numbers, bottom)]:
            cells = sheet.rows[number]
            padding = [""] * (left + 1 - len(cells))
            allowance.spend([text, *padding])
            cells += padding
            cells[left] = text


def _column(letters: bytes) -> int:
    from openpyxl.utils import column_index_from_string

    return column_index_from_string(letters.decode()) - 1


def _too_large(where: Location) -> InputError:
    message = f"this workbook unpacks past the limit of {limits.SHEET_UNPACKED_BYTES // limits.MEGABYTE} MB."
    return InputError(error(where, "too-large", message, _SHRINK))
