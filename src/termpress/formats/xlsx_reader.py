"""The cells of an XLSX workbook, as the text that its author saw."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from termpress import limits
from termpress.problems import InputError, Location, error

Cells = list[tuple[int, list[str]]]

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAVE_AS = "Save it as an Excel workbook (.xlsx) or as CSV."
_SHRINK = "Delete unused rows and columns, or split it."
_LAST_ROW = 1_048_576
_CELL_BYTES = 32
_MOST_TAGS, _MOST_TAGS_HELD = 16_000_000, 1_000_000
# ECMA-376, 22.9.2.19: how a workbook spells a character that XML cannot hold.
_ESCAPED_CONTROL = re.compile(r"_x(00[01][0-9A-F]|005F|FFF[EF])_")
_FIXED_DIGITS = re.compile(r"(0+)(?:\.(0+))?")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE))


def worksheets(data: bytes, name: str) -> list[tuple[str, Cells]]:
    """The title and numbered rows of each visible worksheet. A formula gives its last result."""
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


def _worksheets(data: bytes, where: Location) -> Iterator[tuple[str, Cells]]:
    # With defusedxml installed, openpyxl refuses XML entities.
    import openpyxl

    workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    # A few bytes can stand for a long shared text or for a row of 16,384 cells, so those count too.
    allowance = limits.SHEET_UNPACKED_BYTES
    sheet: Any
    for sheet in workbook.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # Some programs state them wrongly.
        rows: Cells = []
        for number, row in enumerate(sheet.iter_rows(), 1):
            cells = ["" if cell.value is None else _text(cell.value, cell.number_format) for cell in row]
            allowance -= _CELL_BYTES * (len(cells) + 1) + sum(map(len, cells))
            if allowance < 0 or number > _LAST_ROW:
                raise _too_large(where)
            if any(cells):
                rows.append((number, cells))
        yield sheet.title, rows


def _text(value: object, number_format: str) -> str:
    if isinstance(value, str):
        if "_x" in value:
            value = _ESCAPED_CONTROL.sub(lambda match: chr(int(match[1], 16)), value)
        return value.replace("\r\n", "\n").replace("\r", "\n")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        # The formats 000 and 0.00 are how a sheet shows 010 and 1.10.
        if digits := _FIXED_DIGITS.fullmatch(number_format):
            shown = f"{value:0{len(number_format)}.{len(digits[2] or '')}f}"
            if float(shown) == value:
                return shown
        return str(value) if isinstance(value, int) else f"{value:.15g}"
    if isinstance(value, datetime.datetime):
        return value.isoformat().removesuffix("T00:00:00")
    return str(value)


def _too_large(where: Location) -> InputError:
    message = f"this workbook unpacks past the limit of {limits.SHEET_UNPACKED_BYTES // limits.MEGABYTE} MB."
    return InputError(error(where, "too-large", message, _SHRINK))
