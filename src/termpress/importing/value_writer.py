"""RDF values as the YAML sources write them. This is the reverse of `sources.value_reader`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from termpress.formats.yaml_writer import Tree
from termpress.model.blank_nodes import FIRST, NIL, REST, Described
from termpress.model.namespaces import Prefixes
from termpress.model.statements import Literal, Node, Statement, is_blank

# Deeper blank nodes get a name, which keeps a file readable and far inside the limit on nesting.
_DEEPEST = 6


def one_or_many(items: list[Tree]) -> Tree:
    return items[0] if len(items) == 1 else items


class ValueWriter:
    """Spells the values of one vocabulary. A blank node that is used once is written where it is used."""

    def __init__(self, subjects: Described, namespace: str, prefixes: Prefixes) -> None:
        self._subjects, self._namespace, self._prefixes = subjects, namespace, prefixes
        self.used_prefixes: set[str] = set()
        self._uses = Counter(s.text for group in subjects.values() for s in group if is_blank(s.object))
        self._cells = self._list_cells()
        self._written: set[str] = set()

    def name(self, iri: str) -> str:
        """A CURIE, or else the full IRI."""
        if is_blank(iri):
            return iri
        short = self._prefixes.shorten(iri)
        if short != iri:
            self.used_prefixes.add(short.partition(":")[0])
            return short
        # A scheme such as "urn" may one day be a prefix too.
        return iri if iri.partition(":")[2].startswith("//") else f"<{iri}>"

    def reference(self, iri: str) -> str:
        """The bare identifier for an IRI in the vocabulary's own namespace."""
        identifier = iri.removeprefix(self._namespace)
        return identifier if identifier and ":" not in identifier else self.name(iri)

    def explicit(self, node: Node, depth: int = 0) -> Tree:
        """A value spelt out, such as {text: x, language: fr}, so that it means the same under any key."""
        if isinstance(node, Literal):
            if node.datatype:
                return {"text": node.text, "datatype": self.name(node.datatype)}
            return {"text": node.text, "language": node.language} if node.language else {"text": node.text}
        if self._uses[node] != 1 or node in self._written or depth >= _DEEPEST:
            return {"iri": self.reference(node)}
        if members := self._members(node):
            return {"list": [self._any(member, depth + 1) for member in members]}
        self._written.add(node)
        return {"statements": self.statements(self._subjects.get(node, ()), depth + 1)}

    def statements(self, statements: Iterable[Statement], depth: int = 0) -> dict[str, Tree]:
        values: dict[str, list[Tree]] = {}
        for statement in statements:
            values.setdefault(self.name(statement.predicate), []).append(self._any(statement.object, depth))
        return {name: one_or_many(items) for name, items in values.items()}

    def remaining_blank_nodes(self) -> Iterator[tuple[str, Tree]]:
        """The blank nodes that are not yet written, each with its statements. Call it last."""
        # Those that can be nested in another wait until it has had the chance.
        for node in sorted(filter(is_blank, self._subjects), key=lambda node: self._uses[node] == 1):
            if node not in self._written:
                self._written.add(node)
                yield node, self.statements(self._subjects[node])

    def _any(self, node: Node, depth: int) -> Tree:
        return (
            node.text
            if isinstance(node, Literal) and node.text and not any(node[1:])
            else self.explicit(node, depth)
        )

    def _list_cells(self) -> dict[str, tuple[Node, str]]:
        """The member and the rest of each cell that `{list: …}` can stand for with nothing lost.

        Such a cell is used once, says nothing else, and leads to the end. Walking back from there is linear.
        """
        before: dict[Node, list[tuple[str, Node]]] = {}
        for subject, group in self._subjects.items():
            parts = {s.predicate: s.object for s in group} if self._uses[subject] == 1 else {}
            if len(group) == 2 and set(parts) == {FIRST, REST}:
                before.setdefault(parts[REST], []).append((subject, parts[FIRST]))
        cells = {}
        pending = [NIL]
        while pending:
            rest = pending.pop()
            for cell, member in before.get(rest, ()):
                cells[cell] = member, rest
                pending.append(cell)
        return cells

    def _members(self, node: str) -> list[Node]:
        """The members of the list that begins at `node`, which is thereby written; none if it is no list."""
        cells = []
        while node in self._cells and node not in self._written:
            cells.append(node)
            node = self._cells[node][1]
        if node != NIL:
            return []
        self._written.update(cells)
        return [self._cells[cell][0] for cell in cells]
