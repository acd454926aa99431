"""The parts of a spreadsheet: its prefixes, its description of the vocabulary, and its tables of terms."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from termpress.formats.sheets import Grid, Row, cell_name, column_name, unread_worksheet
from termpress.importing.columns import (
    IDENTIFIER,
    Column,
    Layout,
    heading_word,
    layout_of,
    read_column,
    read_columns,
)
from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import PREFIX, VANN, Prefixes, escape_iri, is_absolute
from termpress.problems import InputError, Location, Problem, did_you_mean, error, quoted, warning

OWN_NAMESPACE, OWN_PREFIX = VANN + "preferredNamespaceUri", VANN + "preferredNamespacePrefix"

_ROWS_ABOVE_HEADER = 200
_NAMES_VOCABULARY = {
    f"{noun}{end}"
    for noun in ("", "conceptscheme", "scheme", "vocabulary", "ontology")
    for end in ("iri", "uri")
}
_OWN_KEYS = {"namespace": OWN_NAMESPACE, "prefix": OWN_PREFIX}
_ALSO_OF_VOCABULARIES = (fields.DEFINITION, fields.COMMENT, fields.BY_KEY["history_note"])


@dataclass
class Description:
    """What rows of a name and a value say of the vocabulary, above a header or on their own worksheet."""

    iri: str = ""
    values: list[tuple[Column, str, Location]] = field(default_factory=list)


@dataclass
class Table:
    grid: Grid
    header: Row
    columns: list[Column]
    rows: list[Row]
    description: Description
    """Its own, or else the workbook's."""

    @cached_property
    def key(self) -> int:
        """The index of the identifiers' column."""
        return next(index for index, column in enumerate(self.columns) if column.predicate == IDENTIFIER)

    @cached_property
    def layout(self) -> Layout:
        return layout_of(self.header.cells)

    def index_of(self, name: str) -> int | None:
        """The column that a parameter names, by its own `id` parameter, its heading or its letter."""
        headings = [column.heading.partition("(")[0].strip() for column in self.columns]
        stems = [heading.partition("@")[0] for heading in headings]
        letters = [column_name(index) for index in range(len(headings))]
        ids = [column.parameter("id") for column in self.columns]
        return next((names.index(name) for names in (ids, headings, stems, letters) if name in names), None)


def has_identifiers(row: Row, renamed: Mapping[str, str]) -> bool:
    """Whether a row could be a header, since one of its cells heads a column of identifiers."""
    columns = read_columns(row.cells, Prefixes({}), renamed) if len(row.cells) > 1 else []
    return any(column.predicate == IDENTIFIER for column in columns)


class TableFinder:
    """Sorts every row of a file's grids into a part, or names it in `warnings`. Raises `InputError`."""

    def __init__(
        self, name: str, grids: list[Grid], prefixes: Mapping[str, str], renamed: Mapping[str, str]
    ) -> None:
        self._renamed = renamed
        self.warnings: list[Problem] = []
        self.declared: dict[str, str] = {}
        """The prefixes that the file declares."""
        self._prefixes = Prefixes(prefixes)
        remaining = [(grid, self._without_prefixes(grid)) for grid in grids]
        self._prefixes = Prefixes({**prefixes, **self.declared})
        headers = [self._header_index(rows) for _, rows in remaining]
        is_usable = [
            at is not None and self._knows(rows[at]) for (_, rows), at in zip(remaining, headers, strict=True)
        ]
        self.tables: list[Table] = []
        self.descriptions: list[Description] = []
        shared = Description()
        for (grid, rows), at, usable in zip(remaining, headers, is_usable, strict=True):
            if at is not None and (usable or not (any(is_usable) or self.tables)):
                self.tables.append(
                    self._table(grid, rows[at], rows[at + 1 :], self._description(grid, rows[:at]))
                )
            elif self._describes_vocabulary(rows):
                description = self._description(grid, rows)
                shared = shared if shared.iri else description
            elif rows or not grid.rows:
                self.warnings.append(unread_worksheet(grid))
                continue
            self.warnings += [*grid.warnings(), *_notes(grid)]
        for table in self.tables:
            table.description = table.description if table.description.iri else shared
        self._check(name, grids)

    def _without_prefixes(self, grid: Grid) -> list[Row]:
        """Take the prefixes from rows that begin with PREFIX, and from a table headed Prefix, Namespace.

        The other rows are returned without the grid's margin.
        """
        rows = [Row(row.line, row.cells[grid.margin :]) for row in grid.rows] if grid.margin else grid.rows
        rest: list[Row] = []
        is_list = False
        for number, row in enumerate(rows):
            is_marked = heading_word(row.cell(0)[:10]) == "prefix"
            prefix, namespace = row.cell(is_marked).rstrip(":"), row.cell(is_marked + 1).strip("<>")
            is_pair = (
                (not prefix or PREFIX.fullmatch(prefix)) and is_absolute(namespace) and " " not in namespace
            )
            if is_pair and (is_list or is_marked):
                self.declared[prefix] = escape_iri(namespace)
            elif is_marked and len(row.cells) == 2 and heading_word(prefix).startswith("namespace"):
                is_list = True
            elif number >= _ROWS_ABOVE_HEADER or (has_identifiers(row, self._renamed) and self._knows(row)):
                # Below the header, "prefix" is a term like any other.
                return rest + rows[number:]
            else:
                rest.append(row)
        return rest

    def _columns(self, row: Row, margin: int = 0) -> list[Column]:
        headings = [row.cell(index) for index in range(len(row.cells))]
        columns = read_columns(headings, self._prefixes, self._renamed)
        # In SKOS Play's layout the first column has the identifiers, whatever its heading.
        if all(c.predicate != IDENTIFIER for c in columns) and len(columns) > margin + 1:
            first, second = columns[margin : margin + 2]
            is_free_text = first.is_unknown and not first.unknown_prefix and not self._iri(row.cell(margin))
            if is_free_text and second.field is not None and ":" in second.heading:
                columns[margin] = Column(first.heading, IDENTIFIER)
        return columns

    def _iri(self, cell: str) -> str:
        iri = self._prefixes.expand(cell) or ""
        return iri if iri == escape_iri(iri) else ""

    def _knows(self, header: Row) -> bool:
        return any(c.predicate != IDENTIFIER and not c.is_unknown for c in self._columns(header))

    def _header_index(self, rows: list[Row]) -> int | None:
        is_described = False
        for index, row in enumerate(rows[:_ROWS_ABOVE_HEADER]):
            if self._vocabulary_iri(row, is_first=not index):
                is_described = True
            elif has_identifiers(row, self._renamed) or (
                is_described and any(c.predicate == IDENTIFIER for c in self._columns(row))
            ):
                # A name and a value, such as "Code, T7", may stand above the true header.
                later = (r for r in rows[index + 1 : index + 20] if has_identifiers(r, self._renamed))
                if len(row.cells) > 2 or self._knows(row) or not any(map(self._knows, later)):
                    return index
        return None

    def _vocabulary_iri(self, row: Row, *, is_first: bool) -> str:
        """The IRI in a row such as "ConceptScheme URI, https://…". SKOS Play has it in B1, under any name."""
        word, value = heading_word(row.cell(0)[:100]), self._key(row.cell(1))
        is_heading = value.field is not None or self._prefixes.prefix_of(value.predicate) is not None
        if word in _NAMES_VOCABULARY - {"iri", "uri"}:
            return self._iri(row.cell(1))
        if len(row.cells) != 2 or (
            is_heading and not value.predicate.startswith(tuple(self.declared.values()))
        ):
            return ""
        is_other_name = (
            is_first and self._key(row.cell(0)).is_unknown and not has_identifiers(row, self._renamed)
        )
        return self._iri(row.cell(1)) if word in _NAMES_VOCABULARY or is_other_name else ""

    def _key(self, name: str) -> Column:
        """What the name before a value means."""
        name = " ".join(name[:1000].split()).rstrip(":")
        if own := _OWN_KEYS.get(heading_word(name)):
            return Column(name, own)
        key = read_column(name, 0, self._prefixes, Layout.VOCEXCEL)
        if not key.predicate and key.field in (fields.LABEL, fields.NAME):
            return replace(key, field=fields.TITLE)
        return key

    def _is_known_key(self, key: Column) -> bool:
        if key.field and ":" not in key.heading:
            return (
                Kind.VOCABULARY in key.field.kinds
                or key.field in _ALSO_OF_VOCABULARIES
                or bool(key.predicate)
            )
        return not key.is_unknown and is_absolute(key.predicate)

    def _describes_vocabulary(self, rows: list[Row]) -> bool:
        return any(
            self._vocabulary_iri(row, is_first=False)
            or (
                len(row.cells) == 2
                and self._key(row.cell(0)).field is fields.TITLE
                and not self._knows_value(row)
            )
            for row in rows[:_ROWS_ABOVE_HEADER]
        )

    def _knows_value(self, row: Row) -> bool:
        """Whether the second cell is a heading too, as in a table headed "Name, Description"."""
        return self._key(row.cell(1)).field is not None

    def _description(self, grid: Grid, rows: list[Row]) -> Description:
        description = Description()
        beside: set[int] = set()
        for row in rows:
            key = self._key(row.cell(0))
            if not description.iri and (iri := self._vocabulary_iri(row, is_first=row is rows[0])):
                description.iri = iri
            elif not self._is_known_key(key) or (len(row.cells) == 1 and ":" not in key.heading):
                self.warnings.append(_unread_row(grid, row))
                continue
            elif row.cell(1):
                description.values.append((key, row.cell(1), grid.where(row)))
            beside.update(index for index in range(2, len(row.cells)) if row.cell(index))
        for index in sorted(beside):
            letters = column_name(grid.margin + index)
            message = f"column {letters}, beside the vocabulary's description, is not read."
            self.warnings.append(warning(Location(grid.name), "unread-column", message))
        self.descriptions.append(description)
        return description

    def _table(self, grid: Grid, header: Row, rows: list[Row], description: Description) -> Table:
        if grid.margin:  # Put back, so that messages name the right columns.
            header, *rows = (Row(row.line, ("",) * grid.margin + row.cells) for row in (header, *rows))
        # A header may be repeated where tables were joined.
        rows = [row for row in rows if row.cells != header.cells]
        width = max(len(row.cells) for row in (header, *rows))
        headings = [header.cell(index) for index in range(width)]
        for (line, first), last in grid.worksheet.spans.items():
            if line == header.line:
                headings[first : last + 1] = [header.cell(first)] * len(headings[first : last + 1])
            elif line > header.line:
                span = f"{cell_name(line, first)}:{cell_name(line, last)}"
                message = f"the merged cell {span} is read in column {column_name(first)} only."
                self.warnings.append(warning(Location(grid.name, line), "merged-cell", message))
        columns = self._columns(Row(header.line, tuple(headings)), grid.margin)
        return Table(grid, header, columns, rows, description)

    def _check(self, name: str, grids: list[Grid]) -> None:
        """Refuse a file with no table or no rows, and a `--column` that fits no heading or no field."""
        nearest = max(
            ((grid.where(row), row) for grid in grids for row in grid.rows[:20]),
            key=lambda pair: len(pair[1].cells),
            default=(Location(name), Row(0, ())),
        )
        where = self.tables[0].grid.where(self.tables[0].header) if self.tables else nearest[0]
        columns = [column for table in self.tables for column in table.columns]
        headings = [c.heading for c in columns] or [" ".join(cell.split()) for cell in nearest[1].cells]
        for heading, meaning in self._renamed.items():
            if heading.casefold() not in map(str.casefold, headings):
                message = f"there is no column {quoted(heading)}."
                raise InputError(error(where, "unknown-column", message, did_you_mean(heading, headings)))
            if any(c.is_unknown and c.heading.casefold() == heading.casefold() for c in columns):
                fix = (
                    did_you_mean(meaning, fields.BY_KEY)
                    or "Give id, a field, or a predicate such as dct:created."
                )
                message = f"{quoted(meaning)}, given with --column, is no field or predicate."
                raise InputError(error(where, "unknown-column", message, fix))
        if not nearest[1].cells and not any(grid.worksheet.is_hidden for grid in grids):
            raise InputError(error(where, "empty-source", "this sheet is empty."))
        if not self.tables:
            fix = 'Head one "id" or "uri", or name it, as in --column "Number=id".'
            raise InputError(error(where, "no-identifiers", "no column identifies the terms.", fix))
        if not any(table.rows for table in self.tables):
            raise InputError(error(where, "empty-source", "there are no rows below the header."))


def _unread_row(grid: Grid, row: Row) -> Problem:
    text = " ".join(", ".join(filter(str.strip, row.cells)).split())
    message = f"the row {quoted(text)} is neither a term nor a known fact of the vocabulary, and is not read."
    return warning(grid.where(row), "unread-row", message)


def _notes(grid: Grid) -> Iterator[Problem]:
    if grid.worksheet.has_notes:
        yield warning(Location(grid.name), "unread-notes", "the notes attached to cells are not read.")
