"""A vocabulary as a translator's spreadsheet: a row for each text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from termpress.formats.csv_dump import as_text_cell
from termpress.formats.xlsx_writer import XlsxColumn, as_xlsx
from termpress.model import fields
from termpress.model.terms import fingerprint
from termpress.model.vocabulary import Vocabulary
from termpress.translation.coverage import SYNONYMS, Unit, UnitState, units_of
from termpress.translation.row_stamps import Stamp, digest

CHECKED = "checked"
"""The state that a translator types to say that a stale translation is still right."""

# Excel would turn 010, 1.10, MAR1 or TRUE into a number, a date or a truth value.
_CONVERTIBLE = re.compile(
    r"(?![^\W\d]|\([a-z]).*|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/.]?\d+",
    re.IGNORECASE,
)


class ExportRow(NamedTuple):
    """One text, as any translator's file gives it."""

    unit: Unit
    field: str
    """The field's key, with a number after the first text: "alt_label 2"."""
    source: str
    translation: str
    state: UnitState
    stamp: str


def sheet_rows(vocabulary: Vocabulary, language: str) -> list[list[str]]:
    """The header and a row for each text. An empty `language` gives a blank sheet, for any new language."""
    translation = f"translation ({language})" if language else "translation"
    rows = [["term", "field", f"source ({vocabulary.language})", translation, "state", "stamp"]]
    for (entry, _), *cells in export_rows(vocabulary, language):
        name = f"{entry.prefix}:{entry.id}" if _CONVERTIBLE.fullmatch(entry.id) else entry.id
        rows.append([name, *cells])
    return rows


def export_rows(vocabulary: Vocabulary, language: str) -> Iterator[ExportRow]:
    for entry in vocabulary.entries:
        for unit in units_of(entry):
            source, state = unit.source, unit.state(language)
            made_from = fingerprint(source) if source else ""
            # Upstream may have two titles where there should be one. Only one can be translated.
            offered = source if unit.field.many else source[:1]
            pairs = zip_longest(offered, entry.texts(unit.field, language), fillvalue="")
            for number, (original, translation) in enumerate(pairs, 1):
                yield ExportRow(
                    unit,
                    unit.field.key if number == 1 else f"{unit.field.key} {number}",
                    original,
                    translation,
                    state if translation else _empty_state(unit, state, entry.deprecated),
                    str(Stamp(entry.prefix, made_from, digest(translation))),
                )


def _empty_state(unit: Unit, state: UnitState, deprecated: bool) -> UnitState:
    optional = (
        deprecated or unit.field in SYNONYMS or (unit.field is fields.LABEL and state is UnitState.OPTIONAL)
    )
    return UnitState.OPTIONAL if optional else UnitState.MISSING


def sheet_as_xlsx(rows: list[list[str]], source: str, language: str) -> bytes:
    """The rows as a workbook, given the source's language and the translation's."""
    names = [XlsxColumn(16), XlsxColumn(16)]
    texts = [XlsxColumn(60, source), XlsxColumn(60, language, grey=False)]
    return as_xlsx("translation", [*names, *texts, XlsxColumn(12, grey=False), XlsxColumn(28)], rows)


def sheet_as_csv(rows: list[list[str]]) -> bytes:
    """The rows as CSV, with the byte-order mark that makes Excel read it as UTF-8."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows([as_text_cell(cell) for cell in row] for row in rows)
    return buffer.getvalue().encode("utf-8-sig")
