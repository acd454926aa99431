"""One value of a statement as markup: a text, a link, or a blank node spelt out."""

from __future__ import annotations

from html import escape

from termpress.model import fields
from termpress.model.namespaces import RDF, XSD, is_web_address
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.model.terms import best_for
from termpress.model.vocabulary import Vocabulary
from termpress.website.view import View

_MOST_NODES, _MOST_DEPTH = 60, 6


class Values:
    def __init__(self, vocabulary: Vocabulary, view: View) -> None:
        self._vocabulary, self._view = vocabulary, view
        self._nodes_left = 0

    def draw(self, node: Node) -> str:
        self._nodes_left = _MOST_NODES
        return self._draw(node, ())

    def in_language(self, statements: tuple[Statement, ...] | list[Statement]) -> list[Statement]:
        """Of the texts that have a language, those for the reader; and everything else."""
        tagged = [statement for statement in statements if statement.language]
        if len(tagged) < 2:
            return list(statements)
        chosen = best_for(tagged, self._view.language, self._vocabulary.language)
        return [*chosen, *(statement for statement in statements if not statement.language)]

    def _draw(self, node: Node, path: tuple[str, ...]) -> str:
        if isinstance(node, Literal):
            return self._literal(node)
        if not is_blank(node):
            return self._reference(node)
        self._nodes_left -= 1
        if node in path or len(path) >= _MOST_DEPTH or self._nodes_left < 0:
            return "…"
        path = (*path, node)
        if (items := self._list_items(node)) is not None:
            shown = [self._draw(item, path) for item in items[:_MOST_NODES]]
            return f"({', '.join(shown + ['…'] * (len(items) > _MOST_NODES))})"
        groups: dict[str, list[Statement]] = {}
        for statement in self._vocabulary.outside_by_subject.get(node, ())[:_MOST_NODES]:
            groups.setdefault(statement.predicate, []).append(statement)
        lines = [
            f"<li>{self._reference(predicate)} {self._draw(statement.object, path)}</li>"
            for predicate, group in groups.items()
            for statement in self.in_language(group)
        ]
        return f'<ul class="node">{"".join(lines)}</ul>' if lines else "[ ]"

    def _literal(self, literal: Literal) -> str:
        view = self._view
        if literal.datatype == XSD + "anyURI" and is_web_address(literal.text):
            return view.link(literal.text)
        text = f'<span class="text">{view.text(literal)}</span>'
        if literal.datatype and literal.datatype != XSD + "string":
            return f"{text} <code>{escape(self._vocabulary.prefixes.shorten(literal.datatype))}</code>"
        return text

    def _reference(self, iri: str) -> str:
        view, vocabulary = self._view, self._vocabulary
        if term := view.registry.terms.get(iri):
            own = term.prefix == vocabulary.prefix
            return view.link(iri) if own else f"{view.link(iri)} <code>{escape(term.curie)}</code>"
        if iri in view.addresses.vocabularies_by_iri:
            return view.link(iri)
        text = f"<code>{escape(vocabulary.prefixes.shorten(iri))}</code>"
        described = vocabulary.outside_by_subject.get(iri, ())[:_MOST_NODES]
        names = [s for s in described if s.predicate in _NAMES and isinstance(s.object, Literal) and s.text]
        for name in best_for(names, view.language, vocabulary.language)[:1]:
            text = f"{view.text(Literal(name.text, name.language))} {text}"
        return f'<a href="{escape(iri)}">{text}</a>' if is_web_address(iri) else text

    def _list_items(self, node: Node) -> list[Node] | None:
        """The start of the RDF list that begins at `node`; None if it is no list."""
        items: list[Node] = []
        while node != RDF + "nil" and len(items) <= _MOST_NODES:
            described = self._vocabulary.outside_by_subject.get(node, ()) if isinstance(node, str) else ()
            cell = {statement.predicate: statement.object for statement in described[:4]}
            if RDF + "first" not in cell or RDF + "rest" not in cell:
                return None
            items.append(cell[RDF + "first"])
            node = cell[RDF + "rest"]
        return items


_NAMES = {*fields.NAMING_PREDICATES, "http://www.w3.org/2008/05/skos-xl#literalForm"}
