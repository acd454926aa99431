"""The Attribute:Value rows of a term or a vocabulary, by the table of fields."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from termpress.model import fields
from termpress.model.class_expressions import INTERSECTION, UNION, is_restriction, listed_members
from termpress.model.field_reading import field_of
from termpress.model.fields import Field, Kind, Shape
from termpress.model.namespaces import OWL, VANN
from termpress.model.statements import Literal, Node, Statement
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.backlinks import DOMAINS, LISTS_OF_MEMBERS, RANGES
from termpress.website.hooks import NOTHING
from termpress.website.value_cells import ValueCells
from termpress.website.view import View

_MOST_VALUES, _MOST_IN_A_CUT_ROW = 200, 25
_DRAWN_ELSEWHERE = {
    fields.TITLE,
    fields.LABEL,
    fields.SUMMARY,
    fields.HIDDEN_LABEL,
    fields.GUIDANCE,
    fields.STIPULATIONS,
}
_STATUS_NAMES = {iri: word.capitalize() for word, iri in fields.STATUSES.items()}
_UNKNOWN_PREDICATE = 1000
"""The rank of a row that is no field's."""
_TWIN = fields.UNCONSTRAINED_TWIN
_DEPRECATED = OWL + "deprecated"
_FEW = 8
_FOLDED_PAST = {
    fields.DOMAIN.reverse_heading: _FEW,
    fields.RANGE.reverse_heading: 2 * _FEW,
    fields.CHANGE_NOTE.heading: 3,
    fields.CONTRIBUTOR.heading: _FEW,
}
"""The rows that would push the rest of the page away, and the number of values past which each is folded."""


class FieldRow(NamedTuple):
    name: Markup
    cells: list[Markup]
    total: int
    """The number of values, of which `cells` may hold only the first."""
    style: str
    """One of "meaning", "ordered", "folded", "links" or ""; see `term/cells.html`."""


class _Value(NamedTuple):
    node: Node
    field: Field | None = None
    holder: str = ""
    """The node that holds a text, if any."""
    operator: str = ""
    """For a class that is itself a union or an intersection: the predicate that joins the list `node`."""


class Rows:
    """The rows of one entry in one language."""

    def __init__(
        self, term: Term, vocabulary: Vocabulary, backlinks: Mapping[str, list[str]], view: View
    ) -> None:
        self._term, self._vocabulary, self._view = term, vocabulary, view
        self._values = ValueCells(vocabulary, view)
        self._macros = view.templates.macros("term/cells.html")
        self._rows: dict[str, list[_Value]] = {}
        for heading, value in (*self._field_values(), *self._other_values()):
            self._rows.setdefault(heading, []).append(value)
        for heading, iris in backlinks.items():
            row = self._rows.setdefault(heading, [])
            stated = {value.node for value in row}
            row += [_Value(iri) for iri in iris if iri not in stated]
        if term.kind is Kind.PROPERTY:
            for strict, loose in (DOMAINS, RANGES):
                if loose.heading not in self._rows:
                    self._rows.setdefault(strict.heading, [])
        self.are_many = any(len(row) > _MOST_VALUES for row in self._rows.values())

    def draw(self, rest: str = "") -> Markup:
        """`<tr>` elements. With `rest`, the link to a page that has them all, long rows are cut short."""
        ranks, rows = fields.row_ranks(), []
        for heading in sorted(self._rows, key=lambda heading: ranks.get(heading, _UNKNOWN_PREDICATE)):
            values = self._rows[heading]
            style = self._style(heading, values)
            values = values if style == "ordered" else self._in_order(values)
            cells = [self._cell(value) for value in (values[:_MOST_IN_A_CUT_ROW] if rest else values)]
            name = _escaped(self._view._(heading)) if heading in ranks else self._values.draw(heading)
            rows.append(FieldRow(name, cells, len(values), style))
        return self._macros.rows(rows, rest, self._view)

    def _style(self, heading: str, values: list[_Value]) -> str:
        field = values[0].field if values else None
        if field is fields.DEFINITION:
            return "meaning"
        if field is fields.MEMBER_LIST:
            return "ordered"
        if len(values) > _FOLDED_PAST.get(heading, len(values)):
            return "folded"
        many = len(values) > _FEW and all(value.node in self._view.registry.terms for value in values)
        return "links" if many else ""

    def _field_values(self) -> Iterator[tuple[str, _Value]]:
        term = self._term
        twins = term.references(_TWIN)
        listed = {row: listed_members(term, row) for row in LISTS_OF_MEMBERS if row in term.reading.by_field}
        for field, members in listed.items():
            yield from ((field.heading, _Value(member, field)) for member in members)
        in_a_list = {member for members in listed.values() for member in members}
        for field, statements in term.reading.by_field.items():
            if field in _DRAWN_ELSEWHERE or field in listed:
                continue
            for subject, _, node, *_ in self._chosen(field, statements):
                if (node in twins and field is not _TWIN) or (node in in_a_list and field is fields.MEMBER):
                    continue
                restricts = field is fields.SUBCLASS_OF and is_restriction(node, term.described)
                holder = subject if subject != term.iri and field.shape is Shape.TEXT else ""
                yield fields.RESTRICTION if restricts else field.heading, _Value(node, field, holder)

    def _other_values(self) -> Iterator[tuple[str, _Value]]:
        """The statements that no field reads. A note that is a link keeps its field's heading."""
        term = self._term
        for predicate, statements in term.reading.unread.items():
            if predicate == fields.HAS_TOP_CONCEPT or (predicate == _DEPRECATED and term.deprecated):
                continue
            if predicate in (UNION, INTERSECTION):
                yield fields.EQUIVALENT_CLASS.heading, _Value(statements[0].object, operator=predicate)
                continue
            field = field_of(predicate)
            known = (
                field and field not in _DRAWN_ELSEWHERE and (field.many or field not in term.reading.by_field)
            )
            heading = field.heading if field and known else predicate
            for statement in self._values.in_language(statements):
                if not self._is_a_repeat(statement, field):
                    yield heading, _Value(statement.object)

    def _is_a_repeat(self, statement: Statement, field: Field | None) -> bool:
        """Whether a statement only repeats the page's own name, description, prefix or namespace."""
        if field is fields.COMMENT:
            return any(statement.object == s.object for s in self._term.values(fields.DESCRIPTION))
        if field in (fields.LABEL, fields.TITLE):
            return statement.text.split() == self._term.label(self._view.language).text.split()
        own = (self._vocabulary.prefix, self._vocabulary.namespace)
        return statement.predicate.startswith(VANN + "preferredNamespace") and statement.text in own

    def _chosen(self, field: Field, statements: tuple[Statement, ...]) -> list[Statement]:
        view = self._view
        if not field.per_language:
            return self._values.in_language(statements)
        best = self._term.best(field, view.language)
        # Synonyms in another language are in the table of labels.
        if field is fields.ALT_LABEL and view.is_fallback(best[0].language):
            best = []
        if field is fields.COMMENT:  # One that serves as the definition, or repeats it, is shown once.
            best = [statement for statement in best if statement in statements]
        # Beside texts that have a language, one that has none is for every reader.
        if len(statements) > len(best) and not self._vocabulary.untagged:
            best += [s for s in statements if not s.language and s not in best]
        return best

    def _in_order(self, values: list[_Value]) -> list[_Value]:
        terms = self._view.registry.terms
        known = [terms[str(value.node)] for value in values if value.node in terms]
        if len(values) < 2 or not known:
            return values
        # What the registry knows comes first, since only that has a label.
        ranks: dict[Node, int] = {term.iri: rank for rank, term in enumerate(self._view.in_order(known))}
        return sorted(values, key=lambda value: ranks.get(value.node, len(known)))

    def _cell(self, value: _Value) -> Markup:
        if value.operator and (words := self._values.expression({value.operator: value.node})):
            return words
        drawn = self._value(value.field, value.node)
        return drawn + self._values.details(value.holder) if value.holder else drawn

    def _value(self, field: Field | None, node: Node) -> Markup:
        view, vocabulary = self._view, self._vocabulary
        if not isinstance(node, Literal):
            if field is fields.STATUS and node in _STATUS_NAMES:
                return _escaped(view._(_STATUS_NAMES[node]))
            if field is fields.PROPERTY_CHAIN:
                return self._values.chain(node)
            if field is fields.LEXICAL_ALIAS:
                return self._macros.code(vocabulary.prefixes.shorten(node))
        elif field is fields.AREA and node.text in vocabulary.areas:
            url = view.url(view.addresses.area(vocabulary, node.text, view.language))
            return self._macros.area(url, node.text, view.label(vocabulary.areas[node.text]))
        elif field is fields.VALUE_VOCABULARY and node.text in view.registry.vocabularies:
            return view.link(view.registry[node.text].iri)
        elif field is fields.SECTION and (edition := vocabulary.about.code(fields.SECTIONS_OF)):
            return self._macros.section(node.text, view.written(edition, vocabulary.language))
        elif field is fields.NAME:
            return self._macros.code(node.text)
        elif (
            field
            and field.shape is Shape.TEXT
            and (mark := stale_mark(self._term, field, node.language, view))
        ):
            return self._values.draw(node) + mark
        return self._values.draw(node)


@lru_cache(maxsize=1024)
def _escaped(text: str) -> Markup:
    return Markup(escape(text))


def stale_mark(term: Term, field: Field, language: str, view: View) -> Markup:
    """The mark of a translation whose source text has changed; empty for any other text."""
    if language == term.language or not term.is_stale(field, language):
        return NOTHING
    return view.templates.macros("term/cells.html").stale(view)
