"""The Attribute:Value rows of a term or a vocabulary, by the table of fields."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from termpress.collation import sort_key
from termpress.model import fields
from termpress.model.fields import Field, Kind, Shape
from termpress.model.statements import Literal, Node, Statement
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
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


class FieldRow(NamedTuple):
    name: Markup
    cells: list[Markup]
    total: int
    """The number of values, of which `cells` may hold only the first."""


class Rows:
    """The rows of one entry in one language."""

    def __init__(
        self, term: Term, vocabulary: Vocabulary, backlinks: Mapping[str, list[str]], view: View
    ) -> None:
        self._term, self._vocabulary, self._view = term, vocabulary, view
        self._values = ValueCells(vocabulary, view)
        self._macros = view.templates.macros("term/cells.html")
        self._fields: dict[str, Field] = {}
        self._others: set[str] = set()
        self._rows: dict[str, list[Node]] = {}
        for heading, nodes in self._own_rows():
            self._rows.setdefault(heading, []).extend(nodes)
        for heading, iris in backlinks.items():
            self._rows[heading] = list(dict.fromkeys([*self._rows.get(heading, ()), *iris]))
        if term.kind is Kind.PROPERTY:
            self._rows = {fields.DOMAIN.heading: [], fields.RANGE.heading: [], **self._rows}
        self.are_many = sum(map(len, self._rows.values())) > _MOST_VALUES

    def draw(self, rest: str = "") -> Markup:
        """`<tr>` elements. With `rest`, the link to a page that has them all, long rows are cut short."""
        ranks, rows = fields.row_ranks(), []
        for heading in sorted(self._rows, key=lambda heading: ranks.get(heading, _UNKNOWN_PREDICATE)):
            nodes, field = self._in_order(self._rows[heading]), self._fields.get(heading)
            cells = [self._cell(field, node) for node in (nodes[:_MOST_IN_A_CUT_ROW] if rest else nodes)]
            name = self._values.draw(heading) if heading in self._others else _escaped(self._view._(heading))
            rows.append(FieldRow(name, cells, len(nodes)))
        return self._macros.rows(rows, rest, self._view)

    def _own_rows(self) -> Iterator[tuple[str, list[Node]]]:
        term = self._term
        table = fields.by_predicate(term.kind)
        twins = [statement.object for statement in term.by_predicate.get(fields.HAS_UNCONSTRAINED, ())]
        for predicate, statements in term.by_predicate.items():
            field = fields.TYPE if predicate == fields.TYPE.predicate else table.get(predicate)
            if predicate == fields.HAS_UNCONSTRAINED:
                yield _TWIN.heading, twins
            elif field is None and predicate != fields.HAS_TOP_CONCEPT:
                self._others.add(predicate)
                yield predicate, [statement.object for statement in self._values.in_language(statements)]
            elif field and field not in _DRAWN_ELSEWHERE:
                self._fields[field.heading] = field
                if nodes := [s.object for s in self._chosen(field, statements) if s.object not in twins]:
                    yield field.heading, nodes

    def _chosen(self, field: Field, statements: tuple[Statement, ...]) -> list[Statement]:
        view = self._view
        if not field.per_language:
            return self._values.in_language(statements)
        best = self._term.best(field, view.language)
        # Synonyms in another language are in the table of labels.
        return [] if field is fields.ALT_LABEL and view.is_fallback(best[0].language) else best

    def _in_order(self, nodes: list[Node]) -> list[Node]:
        terms, language = self._view.registry.terms, self._view.language
        if len(nodes) < 2 or not all(node in terms for node in nodes):
            return nodes
        return sorted(nodes, key=lambda iri: sort_key(terms[str(iri)].label(language).text, language))

    def _cell(self, field: Field | None, node: Node) -> Markup:
        view, vocabulary = self._view, self._vocabulary
        if not isinstance(node, Literal):
            if field is fields.STATUS and node in _STATUS_NAMES:
                return _escaped(view._(_STATUS_NAMES[node]))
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
