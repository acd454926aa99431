"""How a subject's statements are sorted into fields. A field reads more predicates than it writes.

A field that takes one value is read from the best of its predicates that the subject uses, and one that
takes many from all of them. A text may be held by a node (SKOS Reference, 7.2, and SKOS-XL).
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from termpress.model import fields
from termpress.model.blank_nodes import Described
from termpress.model.fields import Field, Kind, Shape
from termpress.model.namespaces import DC, DCT, RDF, RDFS, SKOS, SKOS_XL
from termpress.model.statements import Literal, Statement

ReadFrom = tuple[tuple[str, tuple[str, ...]], ...]
"""For a field's key, the predicates that a vocabulary puts before those of the field table."""
ByPredicate = Mapping[str, Sequence[Statement]]

TEXT_HOLDERS = (
    SKOS_XL + "literalForm",
    RDF + "value",
    RDFS + "comment",
    DCT + "description",
    DC + "description",
)
"""The predicates that give the text of a node, best first."""
PLAIN_LABELS = {SKOS_XL + name: SKOS + name for name in ("prefLabel", "altLabel", "hiddenLabel")}
"""The predicate that each of SKOS-XL's entails."""


class Reading(NamedTuple):
    """What the statements of one subject come to."""

    by_field: dict[Field, tuple[Statement, ...]]
    """Each statement is in one field at most. A text that a node holds has that node as its subject."""
    unread: dict[str, tuple[Statement, ...]]
    """The statements that no field reads, by predicate."""


class _Table(NamedTuple):
    ranked: dict[Field, tuple[str, ...]]
    readers: dict[str, list[Field]]
    """For a predicate, the fields that read it. The field that writes it is last, and takes what is left."""
    writers: Mapping[str, Field]


@cache
def _table(kind: Kind, read_from: ReadFrom) -> _Table:
    first = dict(read_from)
    ranked = {
        row: tuple(dict.fromkeys((*first.get(row.key, ()), row.predicate_for(kind), *row.also_reads)))
        for row in (*fields.FIELDS, *fields.READ_ONLY)
        if kind in row.kinds or row is fields.TYPE
    }
    readers: dict[str, list[Field]] = {}
    for row, predicates in ranked.items():
        for predicate in predicates:
            readers.setdefault(predicate, []).append(row)
    for predicate, rows in readers.items():
        rows.sort(
            key=lambda row: (row.predicate_for(kind) == predicate, predicate not in first.get(row.key, ()))
        )
    return _Table(ranked, readers, fields.by_predicate(kind))


def field_of(predicate: str) -> Field | None:
    """The field that a predicate belongs to on a subject of any kind."""
    readers = _table(Kind.OTHER, ()).readers.get(predicate) or _table(Kind.VOCABULARY, ()).readers.get(
        predicate
    )
    return readers[-1] if readers else None


def read_fields(
    by_predicate: ByPredicate, kind: Kind, language: str, described: Described, read_from: ReadFrom = ()
) -> Reading:
    """Sort one subject's statements into fields. `language` is its vocabulary's source language."""
    table = _table(kind, read_from)
    by_field: dict[Field, tuple[Statement, ...]] = {}
    unread: dict[str, tuple[Statement, ...]] = {}
    for predicate, statements in by_predicate.items():
        if not (readers := table.readers.get(predicate)):
            unread[predicate] = tuple(statements)
            continue
        field = readers[-1]
        if field.predicate_for(kind) != predicate or field in by_field:
            return _read_by_rank(by_predicate, table, language, described)
        if field.shape is Shape.TEXT and not all(isinstance(s.object, Literal) for s in statements):
            return _read_by_rank(by_predicate, table, language, described)
        if len(readers) > 1:
            return _read_by_rank(by_predicate, table, language, described)
        by_field[field] = tuple(statements)
    return Reading(by_field, unread)


def _read_by_rank(by_predicate: ByPredicate, table: _Table, language: str, described: Described) -> Reading:
    left = {predicate: list(statements) for predicate, statements in by_predicate.items()}
    wanted = {field: None for predicate in left for field in table.readers.get(predicate, ())}
    found: dict[Field, list[Statement]] = {}
    # A field that may borrow another's predicate chooses before the lender does.
    lenders = {table.readers[p][-1] for p in left if len(table.readers.get(p, ())) > 1}
    for field in sorted(wanted, key=lenders.__contains__):
        taken = found[field] = []
        for predicate in filter(left.__contains__, table.ranked[field]):
            is_lent = table.writers.get(predicate, field) is not field
            offered = [(s, _values(s, field, described)) for s in left[predicate]]
            values = _admitted([v for _, values in offered for v in values], taken, field, language, is_lent)
            known = {statement.object for statement in taken}
            taken += [value for value in values if value.object not in known]
            known.update(value.object for value in values)
            left[predicate] = [
                statement
                for statement, held in offered
                if not held or not any(value.object in known for value in held)
            ]
    return Reading(
        {field: tuple(found[field]) for field in table.ranked if found.get(field)},
        {predicate: tuple(statements) for predicate, statements in left.items() if statements},
    )


def _admitted(
    values: list[Statement], taken: list[Statement], field: Field, language: str, is_lent: bool
) -> list[Statement]:
    """The values of a predicate that a field adds to those that it has `taken` from better ones."""
    if field.many or not taken:
        return values
    if not field.per_language:
        return []
    covered = {statement.language or language for statement in taken}
    # Beside a definition in the source language, a comment is a note, and so are its translations.
    if is_lent and (language in covered or all(value.language not in ("", language) for value in values)):
        return []
    return [value for value in values if (value.language or language) not in covered]


def _values(statement: Statement, field: Field, described: Described) -> list[Statement]:
    """The statement itself; or, in a field of text, one for each text of the node that it leads to."""
    if field.shape is not Shape.TEXT or isinstance(statement.object, Literal):
        return [statement]
    return [
        statement._replace(subject=held.subject, object=held.object)
        for held in texts_of_node(described.get(statement.object, ()))
    ]


def texts_of_node(statements: Iterable[Statement]) -> list[Statement]:
    """Of the statements about a label or a note, those that give its text."""
    texts = [s for s in statements if s.predicate in TEXT_HOLDERS and isinstance(s.object, Literal)]
    best = min((statement.predicate for statement in texts), key=TEXT_HOLDERS.index, default="")
    return [statement for statement in texts if statement.predicate == best]


def source_predicates(values: Iterable[Statement], field: Field, kind: Kind, language: str) -> list[str]:
    """The predicate of each of a field's texts in the source `language`, or else the field's own.

    The first translation is published with the first of them, and so on. SKOS-XL's give way to plain SKOS.
    """
    found = [PLAIN_LABELS.get(s.predicate, s.predicate) for s in values if s.language in ("", language)]
    return found or [field.predicate_for(kind)]
