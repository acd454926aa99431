"""The checks that every sheet's cells get, as the import applies them: it mends what it can, and goes on."""

from __future__ import annotations

from dataclasses import replace

from termpress.formats.garbled_text import check_garbled, without_mojibake
from termpress.formats.sheets import Grid, Row, cell_name
from termpress.problems import Problem, warning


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
