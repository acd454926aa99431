"""A stored example record."""

from __future__ import annotations

from dataclasses import dataclass

from termpress.model.statements import Statement
from termpress.problems import Location


@dataclass(frozen=True, eq=False)
class ExampleRecord:
    name: str
    """The stem of its file in `registry/examples/`."""
    title: str
    summary: str
    note: str
    credit: str
    source: str
    license: str
    turtle: str
    """The file, as written."""
    statements: tuple[Statement, ...]
    """In the order of the file."""
    location: Location
