"""The files that go to a translator and come back: XLSX, CSV, PO and XLIFF, each known by its ending."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from termpress import limits
from termpress.formats.gzip_files import content_of
from termpress.formats.reading import decode, marked_encoding, read_bytes
from termpress.formats.xlsx_reader import is_workbook
from termpress.formats.xlsx_writer import LONGEST_CELL, fits_xlsx
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, Problem, counted, error
from termpress.translation.code_pages import code_page_notice, find_code_page, originals_by_damage
from termpress.translation.coverage import units_of
from termpress.translation.po_files import as_po, declared_charset, read_po_rows
from termpress.translation.row_stamps import comparable, digest, read_stamp
from termpress.translation.sheet_changes import unimported_rows
from termpress.translation.sheet_columns import SheetRow, read_sheet_rows
from termpress.translation.sheet_export import sheet_as_csv, sheet_as_xlsx, sheet_rows
from termpress.translation.xliff_files import as_xliff, declared_encoding, read_xliff_rows

_PO, _XLIFF = (".po", ".pot"), (".xliff", ".xlf")
EXPORT_ENDINGS = (".xlsx", ".csv", ".po", *_XLIFF)


class ReturnedFile(NamedTuple):
    """What a translator sent back."""

    rows: list[SheetRow]
    warnings: list[Problem]


def export_file(vocabulary: Vocabulary, language: str, ending: str) -> bytes:
    """The file to translate, as one of `EXPORT_ENDINGS`. `InputError` if a text does not fit."""
    if ending in _PO:
        return as_po(vocabulary, language)
    if ending in _XLIFF:
        return as_xliff(vocabulary, language)
    rows = sheet_rows(vocabulary, language)
    if ending == ".csv":
        return sheet_as_csv(rows)
    if long := next((row for row in rows if not fits_xlsx(row)), None):
        message = f"the {long[1]} of {long[0]} is longer than the {LONGEST_CELL:,} characters of a cell."
        raise InputError(error(Location(vocabulary.folder), "too-large", message, "Export as .csv."))
    return sheet_as_xlsx(rows, vocabulary.language, language)


def read_returned(
    path: Path, vocabulary: Vocabulary, language: str, encoding: str | None = None
) -> ReturnedFile:
    """A translator's file of any format as the rows of a sheet. Raises `InputError`."""
    name, ending = str(path), path.suffix.lower()
    data = content_of(read_bytes(path, name, limits.SHEET_BYTES), name, limits.SHEET_BYTES)
    warnings: list[Problem] = []
    known: list[str] = []
    if not _is_unicode(data):
        known = list(_exported_texts(vocabulary, language))
        encoding = encoding or (declared_charset(data) if ending in _PO else declared_encoding(data))
        if not encoding and (encoding := find_code_page(data, [language, vocabulary.language], known)):
            warnings.append(code_page_notice(Location(name), encoding, language))
    if ending in (*_PO, *_XLIFF):
        text = decode(data, name, encoding, fix="Save it as UTF-8, or name its code page with --encoding.")
        rows = (read_po_rows if ending in _PO else read_xliff_rows)(text, name, language)
    else:
        rows = read_sheet_rows(data, name, language, encoding, warnings)
    if encoding and (whole := originals_by_damage(map(comparable, known), encoding)):
        rows = [_restored(row, whole) for row in rows]
    return ReturnedFile(rows, warnings)


def _restored(row: SheetRow, whole: dict[str, str]) -> SheetRow:
    """The row with the texts that it was exported with, where only its code page has changed them."""
    stamp, translation = read_stamp(row.stamp), whole.get(row.translation, "")
    is_untouched = translation and (not stamp or stamp.translation == digest(translation))
    source = whole.get(row.source, row.source)
    return row._replace(source=source, translation=translation if is_untouched else row.translation)


def work_at_risk(path: Path, vocabulary: Vocabulary, language: str) -> Problem | None:
    """An error if writing over `path` could lose a translator's work that has not been imported."""
    if not path.is_file() or not path.stat().st_size:
        return None
    fix = "Name another file, or add --force to write over it."
    try:
        rows = unimported_rows(read_returned(path, vocabulary, language).rows, vocabulary, language)
    except InputError as failure:
        cause = failure.problems[0]
        return error(
            cause.location,
            "unimported-work",
            f"this file may hold somebody's work, and cannot be read back: {cause.message}",
            fix,
        )
    if not rows:
        return None
    message = f"this file has {counted(len(rows), 'change')} that the registry lacks, from this line on."
    return error(rows[0], "unimported-work", message, f"Import it first. {fix}")


def _is_unicode(data: bytes) -> bool:
    with suppress(UnicodeDecodeError):
        return is_workbook(data) or bool(marked_encoding(data)) or isinstance(data.decode(), str)
    return False


def _exported_texts(vocabulary: Vocabulary, language: str) -> Iterator[str]:
    for entry in vocabulary.entries:
        for unit in units_of(entry):
            yield from (*unit.source, *entry.texts(unit.field, language))
