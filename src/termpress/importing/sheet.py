"""A spreadsheet of terms as statements: a row for each subject, a column for each predicate."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from termpress.formats.csv_dump import MOST_COLUMNS, from_text_cell
from termpress.formats.sheets import Row, parse_sheet
from termpress.importing.cells import CellReader
from termpress.importing.columns import IDENTIFIER, Column, read_columns
from termpress.importing.options import ImportOptions
from termpress.importing.prefixes import WELL_KNOWN
from termpress.model import fields
from termpress.model.fields import Kind, Shape
from termpress.model.namespaces import BUILT_IN, VANN, Prefixes
from termpress.model.registry import Registry
from termpress.model.statements import Literal, Node, Statement
from termpress.model.vocabulary import CONCEPTS, ELEMENTS
from termpress.problems import InputError, Location, Problem, closest, did_you_mean, error, quoted, warning

_OF_PROPERTIES = (fields.DOMAIN, fields.RANGE, fields.SUBPROPERTY_OF, fields.INVERSE_OF)
# In our own CSV dump, this repeat of a column holds all further values, one on each line.
_LAST_REPEAT = MOST_COLUMNS - 1
_OWN_NAMESPACE, _OWN_PREFIX = VANN + "preferredNamespaceUri", VANN + "preferredNamespacePrefix"


class Sheet:
    """The statements, prefixes and warnings of one spreadsheet. Raises `InputError`."""

    def __init__(self, data: bytes, name: str, options: ImportOptions, registry: Registry) -> None:
        self._name, self._options, self._language = name, options, options.language or registry.language
        self.warnings: list[Problem] = []
        self.prefixes = {**WELL_KNOWN, **BUILT_IN, **registry.prefixes.namespaces, **options.definitions}
        rows = parse_sheet(data, name, encoding=options.encoding, is_header=self._is_header)
        self._header, self._rows = self._checked(rows)
        self._columns = self._read_columns(self._header, max(len(row.cells) for row in rows))
        self._key = next(index for index, c in enumerate(self._columns) if c.predicate == IDENTIFIER)
        # A header may be repeated where tables were joined.
        self._rows = [row for row in self._rows if row.cells != self._header.cells]

        own_namespace, own_prefix = self._first(_OWN_NAMESPACE), self._first(_OWN_PREFIX)
        self._is_dump = bool(own_namespace and own_prefix)
        if self._is_dump:
            self.prefixes[own_prefix] = own_namespace
            self._columns = self._read_columns(self._header, len(self._columns))
        self._cells = CellReader(options, registry, self.prefixes, self.warnings)
        names = {self._where(row): row.cell(self._key) for row in self._rows}
        self._subjects = self._cells.subjects(names, options.namespace or own_namespace)
        self.namespace = self._cells.namespace
        self.statements = tuple(self._statements())

    def _where(self, row: Row) -> Location:
        return Location(self._name, row.line)

    def _read_columns(self, row: Row, width: int = 0) -> list[Column]:
        headings = [row.cell(index) for index in range(max(width, len(row.cells)))]
        return read_columns(headings, Prefixes(self.prefixes), self._options.columns)

    def _is_header(self, row: Row) -> bool:
        return len(row.cells) > 1 and any(c.predicate == IDENTIFIER for c in self._read_columns(row))

    def _checked(self, rows: list[Row]) -> tuple[Row, list[Row]]:
        header = max(rows[:20], key=lambda row: len(row.cells), default=Row(0, ()))
        header = rows[0] if rows and self._is_header(rows[0]) else header
        headings = [" ".join(cell.split()) for cell in header.cells]
        renamed = {heading.casefold(): name for heading, name in self._options.columns.items()}
        for heading in self._options.columns:
            if heading.casefold() not in map(str.casefold, headings):
                message = f"there is no column {quoted(heading)}."
                raise InputError(
                    error(self._where(header), "unknown-column", message, did_you_mean(heading, headings))
                )
        if not self._is_header(header):
            fix = 'Head one "id" or "uri", or name it, as in --column "Number=id".'
            raise InputError(
                error(self._where(header), "no-identifiers", "no column identifies the terms.", fix)
            )
        if not rows[1:]:
            raise InputError(
                error(self._where(header), "empty-source", "there are no rows below the header.")
            )
        for column in self._read_columns(header):
            if column.is_unknown and (name := renamed.get(column.heading.casefold())):
                fix = (
                    did_you_mean(name, fields.BY_KEY)
                    or "Give id, a field, or a predicate such as dct:created."
                )
                message = f"{quoted(name)}, given with --column, is no field or predicate."
                raise InputError(error(self._where(header), "unknown-column", message, fix))
        return header, rows[1:]

    def _first(self, predicate: str) -> str:
        indexes = [index for index, column in enumerate(self._columns) if column.predicate == predicate]
        return next((text for index in indexes for row in self._rows if (text := row.cell(index))), "")

    def _statements(self) -> Iterator[Statement]:
        self._report_unknown_columns()
        for row in self._rows:
            for column, cell in self._filled(row):
                if column.field is fields.LABEL:
                    self._cells.add_label(cell.strip(), self._subjects[self._where(row)])
        typed = {self._subjects[self._where(row)]: types for row in self._rows if (types := self._types(row))}
        used = Counter(fields.kind_of([t for t in types if isinstance(t, str)]) for types in typed.values())
        structural = any(column.field in (*_OF_PROPERTIES, fields.SUBCLASS_OF) for column in self._columns)
        elements = used[Kind.CLASS] + used[Kind.PROPERTY] + structural > used[Kind.CONCEPT]
        vocabulary_kind = self._options.kind or (ELEMENTS if elements else CONCEPTS)
        for row in self._rows:
            subject = self._subjects[self._where(row)]
            kind = fields.kind_of([t for t in typed.get(subject, ()) if isinstance(t, str)])
            if subject not in typed and not self._is_dump and self._cells.is_term(subject):
                kind = Kind.CONCEPT if vocabulary_kind == CONCEPTS else self._element_kind(row)
                yield Statement(subject, fields.TYPE.predicate, fields.TYPES[kind])
            for column, cell in self._filled(row):
                predicate = column.predicate or (column.field.predicate_for(kind) if column.field else "")
                for value in self._values(column, cell, self._where(row)):
                    yield Statement(subject, predicate, value)
        self._cells.report()

    def _filled(self, row: Row) -> Iterator[tuple[Column, str]]:
        for index, cell in enumerate(row.cells):
            if index != self._key and cell.strip():
                yield self._columns[index], from_text_cell(cell)

    def _types(self, row: Row) -> list[Node]:
        cells = [cell for column, cell in self._filled(row) if column.field is fields.TYPE]
        return [
            node for cell in cells for node in self._cells.references(cell, fields.TYPE, self._where(row))
        ]

    def _element_kind(self, row: Row) -> Kind:
        """For a sheet with no types: by the row's own cells, and else by the sheet's columns."""
        for used in ([column.field for column, _ in self._filled(row)], [c.field for c in self._columns]):
            if any(field in _OF_PROPERTIES for field in used):
                return Kind.PROPERTY
            if fields.SUBCLASS_OF in used:
                return Kind.CLASS
        return Kind.PROPERTY

    def _values(self, column: Column, cell: str, where: Location) -> list[Node]:
        field = column.field
        if field and field.shape is Shape.REFERENCE and not column.datatype:
            if not column.language:
                return self._cells.references(cell, field, where)
            # Links may have a column for each language, as lexical aliases do.
            if not self._is_dump and (iri := self._cells.iri(cell, where)):
                return [iri]
        texts = cell.split("\n") if self._is_dump and column.repeat == _LAST_REPEAT else [cell]
        if column.language or column.datatype:
            return [Literal(text, column.language, column.datatype) for text in texts]
        if field:
            language = self._language if field.per_language and not self._is_dump else ""
            return [
                Literal(text if field.per_language or self._is_dump else text.strip(), language)
                for text in texts
            ]
        is_text = column.is_unknown or column.predicate == _OWN_NAMESPACE
        return [(not is_text and self._cells.iri(text, where)) or Literal(text) for text in texts]

    def _report_unknown_columns(self) -> None:
        for index, column in enumerate(self._columns):
            if column.is_unknown and any(row.cell(index) for row in self._rows):
                name = Prefixes(WELL_KNOWN).shorten(column.predicate)
                heading = quoted(column.heading) if column.heading else f"{index + 1}, which has no heading,"
                message = f"the column {heading} is no known field, so it is kept as {name}."
                guess = closest(column.heading, fields.BY_KEY) or "FIELD"
                fix = f'If it is one, say --column "{column.heading}={guess}".' if column.heading else ""
                if column.unknown_prefix:
                    fix = f"Give its prefix with --define {column.unknown_prefix}=IRI."
                self.warnings.append(warning(self._where(self._header), "unknown-column", message, fix))
