"""Spreadsheets as people save them: CSV in any dialect, or XLSX, as rows of text with their lines."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, takewhile
from typing import NamedTuple

from termpress import limits
from termpress.formats.gzip_files import content_of
from termpress.formats.reading import decode
from termpress.formats.xlsx_reader import Worksheet, is_workbook, worksheets
from termpress.languages import primary
from termpress.problems import InputError, Location, Problem, error, quoted, warning

_SEPARATORS = ",;\t|"
_DECLARED_SEPARATOR = re.compile(r'"?sep=([^\w"\n])"?[,;\t]*\n', re.IGNORECASE)
_FENCED = re.compile(r"```\w*(\n.*\n)```\s*", re.DOTALL)
_SAMPLE_ROWS = 200
# Blank rows and cells take time too. Excel can save a million blank rows.
_MOST_LINES, _MOST_CELLS = 4 * limits.SHEET_ROWS, 24 * limits.SHEET_ROWS
# What Excel's plain "CSV" means on a computer that is set to one of these languages.
_CODE_PAGES = {
    "windows-1250": "bs cs hr hu pl ro sk sl sq", "windows-1251": "be bg kk mk ru sr uk",
    "windows-1253": "el", "windows-1254": "az tr", "windows-1255": "he yi", "windows-1256": "ar fa ur",
    "windows-1257": "et lt lv", "windows-1258": "vi", "cp874": "th", "cp932": "ja", "cp949": "ko",
    "gb18030": "zh",
}  # fmt: skip


class Row(NamedTuple):
    line: int
    """The line on which the row begins in a CSV file, or its number in a worksheet."""
    cells: tuple[str, ...]
    """The cells as typed, up to the last that is not blank."""

    def cell(self, index: int) -> str:
        """A cell without white space at its ends; empty past the end of the row."""
        return self.cells[index].strip() if index < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    """A CSV file, or one worksheet of a workbook."""

    name: str
    """What messages call it: the file, and in brackets the worksheet if there are several."""
    rows: list[Row]
    worksheet: Worksheet = field(default_factory=lambda: Worksheet(""))

    @cached_property
    def margin(self) -> int:
        """The number of columns at the left that are blank in every row."""
        return min((len(list(takewhile(_is_blank, row.cells))) for row in self.rows), default=0)

    def where(self, row: Row) -> Location:
        return Location(self.name, row.line)

    def warnings(self) -> Iterator[Problem]:
        """What the worksheet holds and `rows` do not."""
        for line, column in self.worksheet.uncalculated:
            message = f"the formula in {cell_name(line, column)} has no stored result, and is read as empty."
            fix = "Open the workbook in a spreadsheet program, and save it again."
            yield warning(Location(self.name, line), "unread-formula", message, fix)


HeaderTest = Callable[[Row], bool]


def _is_blank(cell: str) -> bool:
    return not cell.strip()


def column_name(index: int) -> str:
    """A column's letters, as a spreadsheet program shows them.

    >>> column_name(0), column_name(26)
    ('A', 'AA')
    """
    return (column_name(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def cell_name(line: int, column: int) -> str:
    return f"{column_name(column)}{line}"


def parse_sheet(
    data: bytes,
    name: str,
    *,
    encoding: str | None = None,
    is_header: HeaderTest | None = None,
    language: str = "",
    warnings: list[Problem] | None = None,
) -> list[Row]:
    """The rows that are not blank, in the file that messages call `name`. Raises `InputError`.

    `is_header` settles which separator or worksheet is meant, and the rows then begin with the header.
    If it accepts no row, all rows are returned, for the caller to say what a header needs.
    `language` only chooses the code page to suggest for a file that is not Unicode.
    `warnings` gains one for each other worksheet, and for each formula that has no result.
    """
    grids = parse_grids(data, name, encoding=encoding, is_header=is_header, language=language)
    grid = _one_grid([grid for grid in grids if grid.rows], name, is_header)
    if warnings is not None:
        warnings += [*grid.warnings(), *(unread_worksheet(other) for other in grids if other is not grid)]
    return grid.rows[_header_index(grid.rows, is_header) or 0 :]


def parse_grids(
    data: bytes,
    name: str,
    *,
    encoding: str | None = None,
    is_header: HeaderTest | None = None,
    language: str = "",
) -> list[Grid]:
    """All the rows of a CSV file, or of each worksheet. The content, not the name, tells XLSX from CSV."""
    data = content_of(data, name, limits.SHEET_BYTES)
    if not is_workbook(data):
        text = decode(data, name, encoding, fix=_encoding_fix(language))
        return [Grid(name, _delimited(text, name, is_header))]
    sheets = worksheets(data, name)
    grids = []
    for sheet in sheets:
        own_name = f"{name}[{sheet.title.strip()}]" if sheets[1:] else name
        grids.append(Grid(own_name, list(_rows(sheet.rows.items(), name)), sheet))
        sheet.rows.clear()
    return grids


def unread_worksheet(grid: Grid) -> Problem:
    cause = "is hidden" if grid.worksheet.is_hidden else "has no table of terms"
    message = f"the worksheet {quoted(grid.worksheet.title.strip())} {cause}, and is not read."
    return warning(Location(grid.name), "unread-worksheet", message)


def windows_code_page(language: str) -> str:
    """What Excel's plain "CSV" means on a computer that is set to `language`."""
    pages = (page for page, codes in _CODE_PAGES.items() if primary(language) in codes.split())
    return next(pages, "windows-1252")


def _encoding_fix(language: str) -> str:
    likely = windows_code_page(language)
    return f'Save it as "CSV UTF-8" or as XLSX, or name its code page, as in --encoding {likely}.'


def _header_index(rows: Sequence[Row], is_header: HeaderTest | None) -> int | None:
    found = (index for index, row in enumerate(rows[:_SAMPLE_ROWS]) if is_header and is_header(row))
    return next(found, None)


def _one_grid(grids: list[Grid], name: str, is_header: HeaderTest | None) -> Grid:
    tables = [grid for grid in grids if not is_header or _header_index(grid.rows, is_header) is not None]
    if len(tables) > 1:
        titles = " and ".join(quoted(grid.worksheet.title) for grid in tables[:2])
        message = f"the worksheets {titles} both hold a table."
        raise InputError(error(Location(name), "worksheets", message, "Hide or delete all but one."))
    return next(iter(tables or grids), Grid(name, []))


def _delimited(text: str, name: str, is_header: HeaderTest | None) -> list[Row]:
    # Two carriage returns come of writing CSV in text mode on Windows.
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\0")
    if "\0" in text:
        where = Location(name, text.count("\n", 0, text.index("\0")) + 1)
        raise InputError(error(where, "not-a-sheet", "this is neither CSV nor XLSX: it holds a zero byte."))
    # A table that was copied from a chat or a wiki may still have its Markdown fence.
    if text.startswith("```") and (fenced := _FENCED.fullmatch(text)):
        text = fenced[1]
    if text.count("\n") > _MOST_LINES or max(map(text.count, _SEPARATORS)) > _MOST_CELLS:
        raise _too_large(Location(name))
    csv.field_size_limit(max(csv.field_size_limit(), limits.SHEET_BYTES))
    if declared := _DECLARED_SEPARATOR.match(text):
        separator, text = declared[1], text[declared.end() - 1 :]
    else:
        sample = text[: limits.MEGABYTE]
        separator = max(_SEPARATORS, key=lambda each: _fit(sample, each, is_header))
    return list(_rows(_records(text, separator, name), name))


def _fit(sample: str, separator: str, is_header: HeaderTest | None) -> tuple[bool, int, int]:
    """How like a table the text is when split so: a header, then many rows of one width, then that width."""
    reader = csv.reader(io.StringIO(sample), delimiter=separator, skipinitialspace=True)
    rows = [Row(0, tuple(cells)) for cells in islice(filter(None, reader), _SAMPLE_ROWS) if len(cells) > 1]
    widths = Counter(len(row.cells) for row in rows)
    count, width = max(((count, width) for width, count in widths.items()), default=(0, 0))
    return _header_index(rows, is_header) is not None, count, width


def _records(text: str, separator: str, name: str) -> Iterator[tuple[int, Sequence[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        message = "a cell in this row begins with a quotation mark, but does not end with one."
        fix = 'Put the whole cell in quotation marks, and write each one inside it twice: "".'
        raise InputError(error(Location(name, line), "syntax", message, fix)) from None


def _rows(records: Iterable[tuple[int, Sequence[str]]], name: str) -> Iterator[Row]:
    count = 0
    for line, cells in records:
        width = len(cells)
        while width and not cells[width - 1].strip():
            width -= 1
        count += bool(width)
        if width > limits.SHEET_COLUMNS or count > limits.SHEET_ROWS:
            raise _too_large(Location(name, line))
        if width:
            yield Row(line, tuple(cells[:width]))


def _too_large(where: Location) -> InputError:
    size = f"{limits.SHEET_ROWS:,} rows, {limits.SHEET_COLUMNS:,} columns or {_MOST_CELLS:,} cells"
    return InputError(error(where, "too-large", f"this sheet is past the limit of {size}.", "Split it."))
