"""A table of text as an XLSX workbook, which opens alike whatever the computer's list separator."""

from __future__ import annotations

import datetime
import io
from collections.abc import Sequence
from typing import NamedTuple

from termpress.formats.csv_dump import as_text_cell
from termpress.languages import direction

LONGEST_CELL = 32_767

# XlsxWriter would otherwise write the time of the run.
_CREATED = datetime.datetime(1980, 1, 1, tzinfo=datetime.UTC)
_TEXT_FORMAT, _RIGHT_TO_LEFT, _GREY = 49, 2, "#F2F2F2"
_ROWS_IN_MEMORY = 20_000


class XlsxColumn(NamedTuple):
    width: int
    """In characters."""
    language: str = "en"
    """The language of the column's text, which gives its direction."""
    grey: bool = True
    """Grey marks what is not to be typed in."""


def fits_xlsx(row: Sequence[str]) -> bool:
    """Whether every cell is within Excel's limit, which counts UTF-16 code units."""
    return all(
        len(cell) < LONGEST_CELL // 2 or len(cell.encode("utf-16-le")) // 2 < LONGEST_CELL for cell in row
    )


def as_xlsx(title: str, columns: Sequence[XlsxColumn], rows: Sequence[Sequence[str]]) -> bytes:
    """One worksheet, whose first row is a frozen header with filters. Check the rows with `fits_xlsx` first.

    Every cell is typed and formatted as text, so nothing in it, or typed into it, becomes a formula.
    """
    import xlsxwriter  # type: ignore[import-untyped]

    buffer = io.BytesIO()
    # This mode keeps one row in memory, and writes strings inline. Among shared strings, openpyxl misreads
    # an escaped "_x000A_".
    inline = len(rows) > _ROWS_IN_MEMORY or any("_x" in c or "x005F_" in c for row in rows for c in row)
    workbook = xlsxwriter.Workbook(buffer, {"constant_memory" if inline else "in_memory": True})
    workbook.set_properties({"created": _CREATED})
    sheet = workbook.add_worksheet(title)
    heading = workbook.add_format({**_style(XlsxColumn(0)), "bold": True})
    styles = [workbook.add_format(_style(column)) for column in columns]
    for index, column in enumerate(columns):
        sheet.set_column(index, index, column.width)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows) - 1, len(columns) - 1)
    for number, row in enumerate(rows):
        for index, text in enumerate(row):
            style = styles[index] if number else heading
            if not text:
                sheet.write_blank(number, index, None, style)
            else:
                # Our readers take a guarding apostrophe off any cell, so a real one there needs its guard.
                sheet.write_string(number, index, as_text_cell(text) if _is_guarded(text) else text, style)
    workbook.close()
    return buffer.getvalue()


def _is_guarded(text: str) -> bool:
    return text.lstrip(" ").startswith("'")


def _style(column: XlsxColumn) -> dict[str, object]:
    style: dict[str, object] = {"num_format": _TEXT_FORMAT, "valign": "top", "text_wrap": True}
    if column.grey:
        style["bg_color"] = _GREY
    if direction(column.language) == "rtl":
        style["reading_order"] = _RIGHT_TO_LEFT
    return style
