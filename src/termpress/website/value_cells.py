"""One value of a statement as markup: a text, a link, or a blank node spelt out."""

from __future__ import annotations

from markupsafe import Markup

from termpress.model import fields
from termpress.model.blank_nodes import list_items
from termpress.model.namespaces import XSD, is_web_address
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.model.terms import best_for
from termpress.model.vocabulary import Vocabulary
from termpress.website.view import View

_MOST_NODES, _MOST_DEPTH = 60, 6


class ValueCells:
    """Draws the values of one vocabulary's statements with the macros of `term/cells.html`."""

    def __init__(self, vocabulary: Vocabulary, view: View) -> None:
        self._vocabulary, self._view = vocabulary, view
        self._macros = view.templates.macros("term/cells.html")
        self._nodes_left = 0

    def draw(self, node: Node) -> Markup:
        self._nodes_left = _MOST_NODES
        return self._draw(node, ())

    def in_language(self, statements: tuple[Statement, ...] | list[Statement]) -> list[Statement]:
        """Leave out the texts in other languages than the best one for the reader."""
        tagged = [statement for statement in statements if statement.language]
        if len(tagged) < 2:
            return list(statements)
        chosen = best_for(tagged, self._view.language, self._vocabulary.language)
        return [*chosen, *(statement for statement in statements if not statement.language)]

    def _draw(self, node: Node, path: tuple[str, ...]) -> Markup:
        if isinstance(node, Literal):
            return self._literal(node)
        if not is_blank(node):
            return self._reference(node)
        self._nodes_left -= 1
        if node in path or len(path) >= _MOST_DEPTH or self._nodes_left < 0:
            return Markup("…")
        path = (*path, node)
        if items := list_items(node, self._vocabulary.outside_by_subject):
            shown = [self._draw(item, path) for item in items[:_MOST_NODES]]
            return self._macros.list(shown, len(items) > _MOST_NODES)
        groups: dict[str, list[Statement]] = {}
        for statement in self._vocabulary.outside_by_subject.get(node, ())[:_MOST_NODES]:
            groups.setdefault(statement.predicate, []).append(statement)
        described = [
            (self._reference(predicate), self._draw(statement.object, path))
            for predicate, group in groups.items()
            for statement in self.in_language(group)
        ]
        return self._macros.node(described)

    def _literal(self, literal: Literal) -> Markup:
        view = self._view
        if literal.datatype == XSD + "anyURI" and is_web_address(literal.text):
            return view.link(literal.text)
        datatype = "" if literal.datatype == XSD + "string" else literal.datatype
        return self._macros.literal(
            view.text(literal), datatype and self._vocabulary.prefixes.shorten(datatype)
        )

    def _reference(self, iri: str) -> Markup:
        view, vocabulary = self._view, self._vocabulary
        if term := view.registry.terms.get(iri):
            own = term.prefix == vocabulary.prefix
            return view.link(iri) if own else self._macros.foreign_term(view.link(iri), term.curie)
        if iri in view.addresses.vocabularies_by_iri:
            return view.link(iri)
        described = vocabulary.outside_by_subject.get(iri, ())[:_MOST_NODES]
        names = [s for s in described if s.predicate in _NAMES and isinstance(s.object, Literal) and s.text]
        best = best_for(names, view.language, vocabulary.language)
        name = view.text(Literal(best[0].text, best[0].language)) if best else ""
        return self._macros.resource(
            iri if is_web_address(iri) else "", name, vocabulary.prefixes.shorten(iri)
        )


_NAMES = {*fields.NAMING_PREDICATES, "http://www.w3.org/2008/05/skos-xl#literalForm"}
