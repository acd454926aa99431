"""One value of a statement as markup: a text, a link, or a blank node in words."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from markupsafe import Markup

from termpress.model import fields
from termpress.model.blank_nodes import list_items
from termpress.model.class_expressions import INTERSECTION, ON_PROPERTY, UNION, said_of
from termpress.model.field_reading import TEXT_HOLDERS, field_of, texts_of_node
from termpress.model.markup import plain_text
from termpress.model.namespaces import OWL, RDF, XSD, is_web_address
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.model.terms import best_for
from termpress.model.vocabulary import Vocabulary
from termpress.website.rich_text import rich_text
from termpress.website.view import View

_MOST_NODES, _MOST_DEPTH = 200, 8
_NAMES = (*fields.LABEL.also_reads, fields.ALT_LABEL.predicate, TEXT_HOLDERS[0])
_OPERATORS = {
    UNION: "any_of",
    INTERSECTION: "all_of",
    OWL + "oneOf": "one_of",
    OWL + "complementOf": "complement",
    OWL + "datatypeComplementOf": "complement",
    OWL + "inverseOf": "inverse",
}
_LIMITS = {
    OWL + "minCardinality": "at_least",
    OWL + "minQualifiedCardinality": "at_least",
    OWL + "maxCardinality": "at_most",
    OWL + "maxQualifiedCardinality": "at_most",
    OWL + "cardinality": "exactly",
    OWL + "qualifiedCardinality": "exactly",
    OWL + "someValuesFrom": "some",
    OWL + "allValuesFrom": "only",
    OWL + "hasValue": "value",
    OWL + "hasSelf": "itself",
}
"""These two tables give the macro of `term/expressions.html` that puts each OWL predicate into words."""
_FACETS = {"minInclusive": "≥", "minExclusive": ">", "maxInclusive": "≤", "maxExclusive": "<"}

Path = tuple[str, ...]
"""The blank nodes that enclose a value."""


class ValueCells:
    """Draws the values of one vocabulary's statements with the macros of `term/cells.html`."""

    def __init__(self, vocabulary: Vocabulary, view: View) -> None:
        self._vocabulary, self._view = vocabulary, view
        self._described = vocabulary.outside_by_subject
        self._macros = view.templates.macros("term/cells.html")
        self._words = view.templates.macros("term/expressions.html")
        self._nodes_left = _MOST_NODES

    def draw(self, node: Node) -> Markup:
        self._nodes_left = _MOST_NODES
        return self._draw(node, ())

    def chain(self, node: Node) -> Markup:
        """A list of properties, each of which leads on from the one before."""
        items = list_items(node, self._described)
        return self._words.chain([self.draw(item) for item in items]) if items else self.draw(node)

    def expression(self, said: Mapping[str, Node], path: Path = ()) -> Markup | None:
        """The OWL class or property expression of which this is `said`, in words; None if it is none."""
        view, words = self._view, self._words
        if ON_PROPERTY in said:
            counted = said.get(OWL + "onClass") or said.get(OWL + "onDataRange")
            what = self._operand(counted, path) if counted else ""
            limits = [
                getattr(words, macro)(self._operand(said[predicate], path), what, view)
                for predicate, macro in _LIMITS.items()
                if predicate in said
            ]
            return words.restriction(self._draw(said[ON_PROPERTY], path), limits) if limits else None
        if base := said.get(OWL + "onDatatype"):
            facets = [
                (_FACETS.get(name := predicate.removeprefix(XSD), name), self._draw(value, path))
                for item in list_items(said.get(OWL + "withRestrictions", ""), self._described) or ()
                for predicate, value in said_of(item, self._described).items()
            ]
            return words.narrowed(self._draw(base, path), facets)
        for predicate in filter(said.__contains__, _OPERATORS):
            items = list_items(said[predicate], self._described) or [said[predicate]]
            drawn: Markup = getattr(words, _OPERATORS[predicate])(
                [self._operand(i, path) for i in items], view
            )
            return drawn
        return None

    def details(self, node: str) -> Markup:
        """What is said of a note or a label beside its text, such as its date or its source."""
        self._nodes_left = _MOST_NODES
        statements = self._described.get(node, ())
        texts = texts_of_node(statements)
        return self._macros.details(self._facts((s for s in statements if s not in texts), (node,)))

    def name(self, iri: str) -> Literal | None:
        """The label of a term, or of anything else that the vocabulary describes."""
        view = self._view
        if term := view.registry.terms.get(iri):
            return term.label(view.language)
        described = self._described.get(iri, ())[:_MOST_NODES]
        names = [s for s in described if s.predicate in _NAMES and isinstance(s.object, Literal) and s.text]
        names.sort(key=lambda statement: _NAMES.index(statement.predicate))
        best = best_for(names, view.language, self._vocabulary.language)
        return Literal(plain_text(best[0]), best[0].language) if best else None

    def in_language(self, statements: Sequence[Statement]) -> list[Statement]:
        """Leave out the texts in other languages than the best one for the reader."""
        tagged = [statement for statement in statements if statement.language]
        if len(tagged) < 2:
            return list(statements)
        chosen = best_for(tagged, self._view.language, self._vocabulary.language)
        return [*chosen, *(statement for statement in statements if not statement.language)]

    def _draw(self, node: Node, path: Path) -> Markup:
        if isinstance(node, Literal):
            return self._literal(node)
        if not is_blank(node):
            return self._reference(node)
        self._nodes_left -= 1
        if node in path or len(path) >= _MOST_DEPTH or self._nodes_left < 0:
            return Markup("…")
        path = (*path, node)
        if items := list_items(node, self._described):
            return self._macros.list([self._draw(item, path) for item in items])
        return self.expression(said_of(node, self._described), path) or self._resource(node, path)

    def _operand(self, node: Node, path: Path) -> Markup:
        """A part of an expression, in brackets if it has parts of its own."""
        drawn = self._draw(node, path)
        return self._words.bracketed(drawn) if is_blank(node) else drawn

    def _resource(self, node: str, path: Path) -> Markup:
        """A blank node that is no expression, such as a person: its name, then whatever else is said."""
        statements = self._described.get(node, ())[:_MOST_NODES]
        name = self.name(node)
        names = [s for s in statements if s.predicate in _NAMES] if name else texts_of_node(statements)
        if not names:
            return self._macros.node(self._facts(statements, path, with_types=True), self._view)
        best = best_for(names, self._view.language, self._vocabulary.language)[0]
        facts = self._facts((statement for statement in statements if statement not in names), path)
        return self._draw(name or best.object, path) + self._macros.details(facts)

    def _facts(
        self, statements: Iterable[Statement], path: Path, *, with_types: bool = False
    ) -> list[tuple[Markup, Markup]]:
        groups: dict[str, list[Statement]] = {}
        for statement in statements:
            if with_types or statement.predicate != RDF + "type":
                groups.setdefault(statement.predicate, []).append(statement)
        return [
            (self._fact_name(predicate), self._draw(statement.object, path))
            for predicate, group in groups.items()
            for statement in self.in_language(group)
        ]

    def _fact_name(self, predicate: str) -> Markup:
        field = field_of(predicate)
        return Markup.escape(self._view._(field.heading)) if field else self._reference(predicate)

    def _literal(self, literal: Literal) -> Markup:
        view, (text, _, datatype) = self._view, literal
        if is_web_address(text) and len(text.split()) == 1:
            return view.address(text.strip())
        drawn = rich_text(literal, self._vocabulary, view, fold=True)
        # A number, a date or a truth value shows its own type.
        if not datatype or datatype.startswith((XSD, RDF)):
            return drawn
        return self._macros.with_datatype(drawn, self._reference(datatype))

    def _reference(self, iri: str) -> Markup:
        view, vocabulary = self._view, self._vocabulary
        if term := view.registry.terms.get(iri):
            own = term.prefix == vocabulary.prefix and not term.borrowed
            return view.link(iri) if own else self._macros.foreign_term(view.link(iri), term.curie)
        if iri in view.addresses.vocabularies_by_iri:
            return view.link(iri)
        name = self.name(iri)
        return self._macros.resource(
            iri if is_web_address(iri) else "", name and view.text(name), vocabulary.prefixes.shorten(iri)
        )
