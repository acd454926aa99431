"""A spreadsheet of terms as statements: a row for each subject, a column for each predicate."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from termpress import limits
from termpress.formats.csv_dump import from_text_cell
from termpress.formats.sheets import Grid, Row, parse_grids
from termpress.importing.cell_checks import check_columns, checked_row
from termpress.importing.cell_values import ValueReader
from termpress.importing.cells import CellReader
from termpress.importing.columns import IDENTIFIER, LANGUAGE_CODE, Column, Layout
from termpress.importing.namespace_search import find_namespace
from termpress.importing.options import ImportOptions
from termpress.importing.prefixes import CUSTOMARY, WELL_KNOWN
from termpress.importing.tables import OWN_NAMESPACE, OWN_PREFIX, Table, TableFinder, has_identifiers
from termpress.importing.versions import current_statements, versions_by_term
from termpress.layers.implied import default_type
from termpress.layers.membership import stated_kind
from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import BUILT_IN, escape_iri, is_absolute
from termpress.model.registry import Registry
from termpress.model.statements import Literal, Origin, Statement, by_subject
from termpress.model.vocabulary import CONCEPTS, ELEMENTS
from termpress.problems import InputError, Location, Problem, did_you_mean, error, note, quoted, warning
from termpress.progress import progress
from termpress.sources.settings import default_iri

_OF_PROPERTIES = (fields.DOMAIN, fields.RANGE, fields.SUBPROPERTY_OF, fields.INVERSE_OF)
_TERM_STATUS = WELL_KNOWN["vs"] + "term_status"
_PARENTS = {Kind.CLASS: fields.SUBCLASS_OF, Kind.PROPERTY: fields.SUBPROPERTY_OF}


class Sheet:
    """The statements, prefixes and warnings of one spreadsheet. Raises `InputError`.

    A statement that a cell makes has the origin `UPSTREAM`, and one that the layout implies `DERIVED`.
    """

    def __init__(self, data: bytes, name: str, options: ImportOptions, registry: Registry) -> None:
        self._options = options
        known = {**CUSTOMARY, **WELL_KNOWN, **BUILT_IN, **registry.prefixes.namespaces, **options.definitions}
        grids = parse_grids(
            data,
            name,
            encoding=options.encoding,
            is_header=lambda row: has_identifiers(row, options.columns),
            language=options.language,
        )
        if sum(len(grid.rows) for grid in grids) > limits.IMPORT_ROWS:
            message = f"this sheet is past the limit of {limits.IMPORT_ROWS:,} rows for an import."
            raise InputError(error(Location(name), "too-large", message, "Divide it into vocabularies."))
        self._parts = TableFinder(name, grids, known, options.columns)
        own_namespace, own_prefix = self._first(OWN_NAMESPACE), self._first(OWN_PREFIX)
        self._is_dump = bool(own_namespace and own_prefix)
        if self._is_dump:
            known[own_prefix] = own_namespace
            self._parts = TableFinder(name, grids, known, options.columns)
        self._tables = self._parts.tables
        self.warnings: list[Problem] = self._parts.warnings
        declared = {**self._parts.declared, **options.definitions}
        self.prefixes = known | declared
        for table in self._tables:
            table.rows = [
                checked_row(r, table.grid, self.warnings, mend=not self._is_dump) for r in table.rows
            ]

        self._cells = CellReader(options, registry, self.prefixes, declared, self.warnings)
        names = {table.grid.where(row): row.cell(table.key) for table, row in self._rows()}
        self._subjects = self._cells.subjects(
            names, options.namespace or own_namespace or self._stated_namespace()
        )
        self.namespace = self._cells.namespace
        where, first = next(iter(names.items()))
        prefix, colon, _ = first.partition(":")
        is_guess = prefix in CUSTOMARY and prefix not in {**declared, **registry.prefixes.namespaces}
        if colon and is_guess and not self.namespace:
            message = f"the sheet does not say what {prefix}: stands for, so it is read as {known[prefix]}."
            self.warnings.append(note(where, "guessed-prefix", message, "If not, give --namespace."))
        language = options.language or registry.language
        self._values = ValueReader(self._cells, self.prefixes, language, self.warnings, is_dump=self._is_dump)
        self.is_term: dict[str, bool] = {}
        """The subjects of which the layout settles whether they are terms."""
        self.statements = tuple(self._statements())

    def _rows(self) -> Iterator[tuple[Table, Row]]:
        return ((table, row) for table in self._tables for row in table.rows)

    def _subject(self, table: Table, row: Row) -> str:
        return self._subjects[table.grid.where(row)]

    def _first(self, predicate: str) -> str:
        table = self._parts.tables[0]
        indexes = [index for index, column in enumerate(table.columns) if column.predicate == predicate]
        return next((text for index in indexes for row in table.rows if (text := row.cell(index))), "")

    def _stated_namespace(self) -> str:
        values = (value for description in self._parts.descriptions for value in description.values)
        stated = (text for key, text, _ in values if key.predicate == OWN_NAMESPACE and is_absolute(text))
        return escape_iri(next(stated, ""))

    def _statements(self) -> list[Statement]:
        self._read_labels()
        kinds = self._stated_kinds()
        vocabulary_kind = self._options.kind or self._vocabulary_kind(kinds)
        statements: list[Statement] = []
        with progress("Reading rows", len(self._subjects)) as advance:
            for table in self._tables:
                check_columns(table, self.warnings, is_dump=self._is_dump)
                lookups = {c: self._lookup(table, c) for c in table.columns if c.parameter("lookupColumn")}
                for row in table.rows:
                    subject = self._subject(table, row)
                    if subject not in kinds and self._needs_type(subject, table):
                        kind = table.columns[table.key].kind
                        kinds[subject] = kind or (
                            Kind.CONCEPT if vocabulary_kind == CONCEPTS else _element_kind(table, row)
                        )
                        statements.append(
                            Statement(subject, fields.TYPE.predicate, fields.TYPES[kinds[subject]])
                        )
                    statements += self._row_statements(table, row, kinds.get(subject, Kind.OTHER), lookups)
                    advance(1)
        statements += self._scheme_membership(statements, kinds) if vocabulary_kind == CONCEPTS else []
        if any(table.layout is Layout.DARWIN_CORE for table in self._tables):
            subjects = by_subject(statements)
            for term, versions in versions_by_term(subjects).items():
                statements += current_statements(term, versions, subjects)
                self.is_term |= {**dict.fromkeys(versions, False), term: True}
        statements += self._vocabulary_statements(statements, vocabulary_kind)
        self._cells.report()
        return statements + self._values.nested

    def _needs_type(self, subject: str, table: Table) -> bool:
        is_term = table.columns[table.key].kind is Kind.COLLECTION or self._cells.is_term(subject)
        return is_term and not self._is_dump and subject != table.description.iri

    def _read_labels(self) -> None:
        """Let cells name a row by its label, and point out the rows that share an identifier."""
        first_rows: dict[tuple[str, str], Location] = {}
        first_labels: dict[tuple[str, str], tuple[str, Location]] = {}
        for table, row in self._rows():
            subject, where, name = self._subject(table, row), table.grid.where(row), row.cell(table.key)
            if (earlier := first_rows.setdefault((where.file, subject), where)) != where:
                message = f"{name} is also on line {earlier.line}, and the two rows are read as one term."
                self.warnings.append(warning(where, "duplicate-key", message))
            for column, cell in _filled(table, row):
                if column.field is not fields.LABEL or column.predicate == LANGUAGE_CODE:
                    continue
                self._cells.add_label(label := cell.strip(), subject)
                other, there = first_labels.setdefault((subject, column.language), (label, where))
                if other != label and there.file != where.file:
                    message = f"{name} is {quoted(label)} here, and {quoted(other)} at {there}."
                    fix = "Give each term an identifier of its own, or hide one of the worksheets."
                    raise InputError(error(where, "worksheets", message, fix))

    def _stated_kinds(self) -> dict[str, Kind]:
        types: dict[str, list[Statement]] = {}
        for table, row in self._rows():
            subject = self._subject(table, row)
            for column, cell in _filled(table, row):
                if column.field is fields.TYPE and not column.parameter("subjectColumn"):
                    nodes = self._values.values(column, cell, table.grid.where(row), {})
                    types.setdefault(subject, []).extend(
                        Statement(subject, fields.TYPE.predicate, n) for n in nodes
                    )
        return {subject: stated_kind(statements) for subject, statements in types.items()}

    def _vocabulary_kind(self, kinds: dict[str, Kind]) -> str:
        used: Counter[Kind | None] = Counter(kinds.values())
        for table, row in self._rows():
            if self._subject(table, row) not in kinds:
                is_concept = table.description.iri and any(
                    c.predicate.startswith(BUILT_IN["skos"]) for c in table.columns
                )
                used[table.columns[table.key].kind or (Kind.CONCEPT if is_concept else None)] += 1
        columns = [column for table in self._tables for column in table.columns]
        structural = any(column.field in (*_OF_PROPERTIES, fields.SUBCLASS_OF) for column in columns)
        return (
            ELEMENTS if used[Kind.CLASS] + used[Kind.PROPERTY] + structural > used[Kind.CONCEPT] else CONCEPTS
        )

    def _lookup(self, table: Table, column: Column) -> dict[str, str]:
        """The subjects by their text in the column that `lookupColumn` names, if only one has it."""
        index = _named_column(table, column, "lookupColumn")
        counts = Counter(row.cell(index) for row in table.rows)
        return {
            row.cell(index): self._subject(table, row) for row in table.rows if counts[row.cell(index)] == 1
        }

    def _row_statements(
        self, table: Table, row: Row, kind: Kind, lookups: dict[Column, dict[str, str]]
    ) -> Iterator[Statement]:
        where = table.grid.where(row)
        for column, cell in self._cells_in_languages(table, row):
            subject = self._subjects[where]
            if column.parameter("subjectColumn"):
                name = row.cell(_named_column(table, column, "subjectColumn"))
                if not (subject := self._cells.reference(name, fields.RELATED, where)):
                    message = f"{quoted(cell)} has no subject in its subjectColumn, and is left out."
                    self.warnings.append(warning(where, "unread-cell", message))
                    continue
            predicate = column.predicate or (column.field.predicate_for(kind) if column.field else "")
            if kind in _PARENTS and column.field is fields.BROADER and "parent" in column.heading.lower():
                predicate = _PARENTS[kind].predicate
            if not column.predicate and column.field is fields.STATUS and self._is_own_word(cell, where):
                yield Statement(subject, _TERM_STATUS, Literal(cell.strip()), Origin.UPSTREAM)
                continue
            for value in self._values.values(column, cell, where, lookups.get(column, {}) if lookups else {}):
                if not column.is_inverse:
                    yield Statement(subject, predicate, value, Origin.UPSTREAM)
                elif isinstance(value, str):
                    yield Statement(value, predicate, subject, Origin.UPSTREAM)
                else:
                    message = f"{quoted(value.text)} is no subject for {column.heading}, and is left out."
                    self.warnings.append(warning(where, "unread-cell", message))

    def _is_own_word(self, status: str, where: Location) -> bool:
        """Whether a status is a word, such as "recommended", that stands for none of the registry's."""
        return ":" not in status and not self._cells.reference(status.strip(), fields.STATUS, where)

    def _cells_in_languages(self, table: Table, row: Row) -> Iterator[tuple[Column, str]]:
        cells = list(_filled(table, row))
        if table.layout is not Layout.VOCEXCEL:
            yield from cells
            return
        codes = {column.field: cell for column, cell in cells if column.predicate == LANGUAGE_CODE}
        for column, cell in cells:
            if column.predicate == LANGUAGE_CODE:
                continue
            if column.is_text and not column.language:
                usual = codes.get(None) or codes.get(fields.LABEL, "").partition(",")[0]
                yield from self._values.in_languages(
                    column, cell, codes.get(column.field, usual), table.grid.where(row)
                )
            else:
                yield column, cell

    def _scheme_membership(self, statements: list[Statement], kinds: dict[str, Kind]) -> list[Statement]:
        """A concept is in the scheme that its table is headed with, unless it names another."""
        placed = {s.subject for s in statements if s.predicate == fields.IN_SCHEME.predicate}
        return [
            Statement(subject, fields.IN_SCHEME.predicate, table.description.iri)
            for table, row in self._rows()
            if table.description.iri
            and (subject := self._subject(table, row)) not in placed
            and kinds.get(subject) is Kind.CONCEPT
        ]

    def _vocabulary_statements(self, statements: list[Statement], kind: str) -> list[Statement]:
        found = []
        for description in self._parts.descriptions:
            if not (iri := description.iri) and description.values:
                iri = next((d.iri for d in self._parts.descriptions if d.iri), "")
                terms = (s for s in statements if self.is_term.get(s.subject, True))
                iri = iri or default_iri(self.namespace or find_namespace(by_subject(terms)), kind)
            if description.iri and all(key.field is not fields.TYPE for key, _, _ in description.values):
                found.append(Statement(iri, fields.TYPE.predicate, default_type(kind)))
            for key, text, where in description.values:
                row = checked_row(Row(where.line, ("", text)), Grid(where.file, []), self.warnings, mend=True)
                if not (cell := row.cell(1)):
                    continue
                predicate = key.predicate or (key.field.predicate if key.field else "")
                values = self._values.values(key, from_text_cell(cell), where, {})
                found += [Statement(iri, predicate, value, Origin.UPSTREAM) for value in values]
        return found


def _filled(table: Table, row: Row) -> Iterator[tuple[Column, str]]:
    for column, cell in zip(table.columns, row.cells, strict=False):
        if column.predicate != IDENTIFIER and cell.strip():
            yield column, from_text_cell(cell)


def _element_kind(table: Table, row: Row) -> Kind:
    """For a sheet with no types: by the row's own cells, and else by the sheet's columns."""
    for used in ([column.field for column, _ in _filled(table, row)], [c.field for c in table.columns]):
        if any(field in _OF_PROPERTIES for field in used):
            return Kind.PROPERTY
        if fields.SUBCLASS_OF in used:
            return Kind.CLASS
    return Kind.PROPERTY


def _named_column(table: Table, column: Column, parameter: str) -> int:
    name = column.parameter(parameter)
    if (index := table.index_of(name)) is None:
        message = f"the {parameter} of {quoted(column.heading)} is {quoted(name)}, which is no column."
        fix = did_you_mean(name, (other.heading for other in table.columns))
        raise InputError(error(table.grid.where(table.header), "unknown-column", message, fix))
    return index
