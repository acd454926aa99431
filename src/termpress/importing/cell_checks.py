"""Checks on a sheet's headings and cells. The import mends what it can, warns, and goes on."""

from __future__ import annotations

import re
from dataclasses import replace

from termpress.formats.garbled_text import check_garbled, without_mojibake
from termpress.formats.sheets import Grid, Row, cell_name, column_name
from termpress.importing.columns import likely_field
from termpress.importing.prefixes import WELL_KNOWN
from termpress.importing.tables import Table
from termpress.model import fields
from termpress.model.namespaces import Prefixes
from termpress.problems import Problem, quoted, warning

_KNOWN_PARAMETERS = (
    "id",
    "ignoreIf",
    "separator",
    "lookupColumn",
    "subjectColumn",
    "ignoreIfParenthesis",
    "reconcile",
)


def checked_row(row: Row, grid: Grid, warnings: list[Problem], *, mend: bool) -> Row:
    """The row with a warning for each garbled cell. With `mend`, less formulas' errors and mojibake."""
    cells = list(row.cells)
    for index, cell in enumerate(cells):
        if (row.line, index) in grid.worksheet.struck:
            message = f"{cell_name(row.line, index)} is struck through, and is read all the same."
            warnings.append(warning(grid.where(row), "struck-cell", message, "Empty it if it is not meant."))
        if not cell or not (problem := check_garbled(cell.strip(), grid.where(row))):
            continue
        name = cell_name(row.line, index)
        if mend and problem.code == "formula":
            cells[index] = ""
            message = f"{name} holds a formula's error, {cell.strip()}, and is left out."
            problem = replace(problem, code="unread-cell", message=message, fix="Type its text in again.")
        elif mend and (meant := without_mojibake(cell)):
            cells[index] = meant
            problem = replace(problem, code="mended-cell", fix=f"{name} is imported in the right one.")
        warnings.append(replace(problem, severity="warning"))
    return Row(row.line, tuple(cells))


def check_columns(table: Table, warnings: list[Problem], *, is_dump: bool) -> None:
    """Warn of each heading that is not understood, and of alternative labels that look like a list."""
    where = table.grid.where(table.header)
    for index, column in enumerate(table.columns):
        heading = quoted(column.heading) if column.heading else f"{column_name(index)}, which has no heading,"
        for name in (name for name, _ in column.parameters if name not in _KNOWN_PARAMETERS):
            message = f"the column {heading} is read without its parameter {name}."
            warnings.append(warning(where, "unknown-parameter", message))
        if column.is_unknown and any(row.cell(index) for row in table.rows):
            name = Prefixes(WELL_KNOWN).shorten(column.predicate)
            message = f"the column {heading} is no known field, so it is kept as {name}."
            guess = likely_field(column.heading) or "FIELD"
            fix = f'If it is one, say --column "{column.heading}={guess}".' if column.heading else ""
            if column.unknown_prefix:
                fix = f"Give its prefix with --define {column.unknown_prefix}=IRI."
            warnings.append(warning(where, "unknown-column", message, fix))
        elif column.field is fields.ALT_LABEL and not column.parameter("separator") and not is_dump:
            _check_for_lists(table, index, warnings)


def _check_for_lists(table: Table, index: int, warnings: list[Problem]) -> None:
    for row in table.rows:
        if mark := re.search(r"[;|\n]", row.cell(index)):
            column, separator = table.columns[index], mark[0].replace("\n", "\\n")
            meaning = f"alt_label{'@' * bool(column.language)}{column.language}(separator={separator})"
            message = f"{quoted(row.cell(index))} is read as one alternative label."
            fix = f'If such cells are lists, say --column "{column.heading}={meaning}".'
            warnings.append(warning(table.grid.where(row), "list-in-cell", message, fix))
            return
