"""The one reading of blank nodes and RDF lists. A blank node is known by what is said of it."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice

from termpress.model.namespaces import OWL, RDF, XSD, Prefixes
from termpress.model.reachability import reachable
from termpress.model.statements import Literal, Node, Statement, is_blank

Described = Mapping[str, Sequence[Statement]]
"""Statements by their subject."""

FIRST, REST, NIL = RDF + "first", RDF + "rest", RDF + "nil"

_DEEPEST = 64
_LONGEST = 2000
_UNORDERED = (OWL + "unionOf", OWL + "intersectionOf", OWL + "oneOf", OWL + "members")
_LARGEST_EXACT_CYCLE = 8


def list_items(node: Node, described: Described) -> list[Node] | None:
    """The members of the RDF list that begins at `node`; None if it is no list, or never ends."""
    items: dict[str, Node] = {}
    while node != NIL:
        if not isinstance(node, str) or node in items:
            return None
        cell = {statement.predicate: statement.object for statement in described.get(node, ())}
        if FIRST not in cell or REST not in cell:
            return None
        items[node], node = cell[FIRST], cell[REST]
    return list(items.values())


def fingerprints(statements: Iterable[Statement]) -> dict[Node, str]:
    """A label for each blank node that depends only on what is said of it and of the blank nodes below it.

    Oxigraph's canonical form takes factorial time on alike nodes, so it serves only for small cycles.
    Every other node is hashed after those below it, in linear time.
    """
    said: dict[str, list[Statement]] = {}
    above: dict[str, list[str]] = {}
    for statement in statements:
        if is_blank(statement.object):
            said.setdefault(statement.text, [])
        if is_blank(statement.subject):
            said.setdefault(statement.subject, []).append(statement)
            if is_blank(statement.object):
                above.setdefault(statement.text, []).append(statement.subject)
    waiting = {node: sum(is_blank(s.object) for s in group) for node, group in said.items()}
    labels: dict[Node, str] = {}
    ready = [node for node, count in waiting.items() if not count]
    for node in ready:  # The list grows as it is read.
        labels[node] = _label((s.predicate, labels.get(s.object, s.object)) for s in said[node])
        for parent in above.get(node, ()):
            waiting[parent] -= 1
            if not waiting[parent]:
                ready.append(parent)
    return labels | {node: _cycle_label(node, said, labels) for node in said if node not in labels}


def _cycle_label(start: str, said: Described, labels: Mapping[Node, str]) -> str:
    """The fingerprint of a blank node that leads into a cycle. In a large one, only its own triples count."""

    def is_open(node: Node) -> bool:
        return is_blank(node) and node not in labels

    walk = reachable([start], lambda node: (s.text for s in said[node] if is_open(s.object)))
    nodes = list(islice(walk, _LARGEST_EXACT_CYCLE + 1))
    if len(nodes) > _LARGEST_EXACT_CYCLE:
        return _label(
            (s.predicate, "_:" if is_open(s.object) else labels.get(s.object, s.object)) for s in said[start]
        )

    import pyoxigraph as ox

    def value(node: Node) -> ox.BlankNode | ox.Literal:
        return blanks[str(node)] if is_open(node) else ox.Literal(repr(labels.get(node, node)))

    blanks = {node: ox.BlankNode() for node in nodes}
    dataset = ox.Dataset([ox.Quad(blanks[start], ox.NamedNode("urn:start"), ox.Literal(""))])
    for statement in (statement for node in nodes for statement in said[node]):
        # In hex, since Oxigraph refuses some IRIs that publishers use.
        predicate = ox.NamedNode(f"urn:hex:{statement.predicate.encode().hex()}")
        dataset.add(ox.Quad(blanks[statement.subject], predicate, value(statement.object)))
    dataset.canonicalize(ox.CanonicalizationAlgorithm.UNSTABLE)
    return _label(map(str, dataset))


def _label(parts: Iterable[object]) -> str:
    return "_:" + hashlib.sha256(repr(sorted(set(map(repr, parts)))).encode()).hexdigest()[:32]


class BlankNodes:
    """Spells values as text, with blank nodes and lists written out, so that they can be compared and shown.

    Both sides of a comparison must share `prefixes`.
    """

    def __init__(self, described: Described, prefixes: Prefixes) -> None:
        self._described = described
        self._shorten = prefixes.shorten
        self._descriptions: dict[str, str] = {}

    def spell(self, node: Node) -> str:
        if isinstance(node, Literal):
            return f'"{node.text}"^^{self._shorten(node.datatype)}' if _is_typed(node) else node.text
        return self._nested(node, 0)

    def alternatives(self, node: Node) -> frozenset[str]:
        """The members of an `owl:unionOf`, or else the node alone. A named class is given by its IRI."""
        members = [node]
        if isinstance(node, str) and is_blank(node):
            lists = [s.object for s in self._described.get(node, ()) if s.predicate == OWL + "unionOf"]
            members = (list_items(lists[0], self._described) if len(lists) == 1 else []) or members
        return frozenset(m if isinstance(m, str) and not is_blank(m) else self.spell(m) for m in members)

    def _nested(self, node: Node, depth: int, *, ordered: bool = True) -> str:
        if isinstance(node, Literal):
            if _is_typed(node):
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
        if items := [self._nested(item, depth) for item in list_items(node, self._described) or ()]:
            return f"({' '.join(items if ordered else sorted(items))})"
        parts = {
            f"{self._shorten(predicate)} {self._nested(value, depth, ordered=predicate not in _UNORDERED)}"
            for _, predicate, value, *_ in self._described.get(node, ())
        }
        return f"[{'; '.join(sorted(parts))}]"


def _is_typed(literal: Literal) -> bool:
    """In RDF 1.1, "x" and "x"^^xsd:string are one literal."""
    return literal.datatype not in ("", XSD + "string")


def _bounded(description: str) -> str:
    """Blank nodes that share their parts could otherwise double in length at each level."""
    if len(description) <= _LONGEST:
        return description
    return f"{description[:_LONGEST]}… ({hashlib.sha256(description.encode()).hexdigest()[:12]})"
