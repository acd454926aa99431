"""Values in a form that can be compared and shown. A blank node is known by what is said of it."""

from __future__ import annotations

import hashlib

from termpress.model.namespaces import OWL, RDF, Prefixes
from termpress.model.statements import Literal, Node, is_blank
from termpress.model.vocabulary import Vocabulary

_DEEPEST = 64
_LONGEST = 2000
_UNORDERED = (OWL + "unionOf", OWL + "intersectionOf", OWL + "oneOf", OWL + "members")


class Values:
    """Spells the values of one vocabulary. Both sides of a comparison must share `prefixes`."""

    def __init__(self, vocabulary: Vocabulary, prefixes: Prefixes) -> None:
        self._outside = vocabulary.outside_by_subject
        self._shorten = prefixes.shorten
        self._descriptions: dict[str, str] = {}

    def spell(self, node: Node) -> str:
        if isinstance(node, Literal):
            return f'"{node.text}"^^{self._shorten(node.datatype)}' if node.datatype else node.text
        return self._nested(node, 0)

    def alternatives(self, node: Node) -> frozenset[str]:
        """The members of an `owl:unionOf`, or else the node alone. A named class is given by its IRI."""
        members = [node]
        if isinstance(node, str) and is_blank(node):
            lists = [s.object for s in self._outside.get(node, ()) if s.predicate == OWL + "unionOf"]
            members = (self._items(lists[0]) if len(lists) == 1 else []) or members
        return frozenset(m if isinstance(m, str) and not is_blank(m) else self.spell(m) for m in members)

    def _nested(self, node: Node, depth: int, *, ordered: bool = True) -> str:
        if isinstance(node, Literal):
            if node.datatype:
                return self.spell(node)
            return f'"{node.text}"@{node.language}' if node.language else f'"{node.text}"'
        if not is_blank(node):
            return self._shorten(node)
        if depth > _DEEPEST:
            return "[…]"
        if node not in self._descriptions:
            self._descriptions[node] = "[…]"  # What a cycle meets on its way back.
            self._descriptions[node] = _bounded(self._describe(node, depth + 1, ordered))
        return self._descriptions[node]

    def _describe(self, node: str, depth: int, ordered: bool) -> str:
        if items := [self._nested(item, depth) for item in self._items(node)]:
            return f"({' '.join(items if ordered else sorted(items))})"
        parts = {
            f"{self._shorten(predicate)} {self._nested(value, depth, ordered=predicate not in _UNORDERED)}"
            for _, predicate, value, *_ in self._outside.get(node, ())
        }
        return f"[{'; '.join(sorted(parts))}]"

    def _items(self, cell: Node) -> list[Node]:
        """The members of a well-formed RDF list; none for anything else."""
        items: dict[str, Node] = {}
        while cell != RDF + "nil":
            if not isinstance(cell, str) or cell in items:
                return []
            said = {s.predicate: s.object for s in self._outside.get(cell, ())}
            if RDF + "first" not in said or RDF + "rest" not in said:
                return []
            items[cell], cell = said[RDF + "first"], said[RDF + "rest"]
        return list(items.values())


def _bounded(description: str) -> str:
    """Blank nodes that share their parts could otherwise double in length at each level."""
    if len(description) <= _LONGEST:
        return description
    return f"{description[:_LONGEST]}… ({hashlib.sha256(description.encode()).hexdigest()[:12]})"
