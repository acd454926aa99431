"""The domains and ranges that bind a property, and whether one takes in less than another.

Several domains all apply at once, and so do those of every super-property (RDF Schema 1.1, 3.1 to 3.5).
A constraint is a set of alternatives: one class, or the members of a union.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from termpress.model import fields
from termpress.model.blank_nodes import BlankNodes
from termpress.model.fields import Field
from termpress.model.namespaces import OWL, RDF, RDFS, XSD
from termpress.model.reachability import reachable
from termpress.model.terms import Term

Constraint = frozenset[str]

_EVERYTHING = frozenset({RDFS + "Resource", OWL + "Thing"})
_ABOVE = (fields.SUBCLASS_OF, fields.BY_KEY["equivalent_class"])
_TEXT_TYPES = (XSD, RDF + "langString", RDF + "HTML", RDF + "XMLLiteral")


class TermWithNodes(NamedTuple):
    """A term, with the means to read the blank nodes of its vocabulary."""

    term: Term
    values: BlankNodes


class Constraints:
    """The classes and properties of a registry. `superclasses` adds to what the terms say themselves."""

    def __init__(
        self, terms: Mapping[str, TermWithNodes], superclasses: Mapping[str, Sequence[str]] | None = None
    ) -> None:
        self._terms = terms
        self._superclasses = superclasses or {}
        self._constraints: dict[Field, dict[str, frozenset[Constraint]]] = {}
        self._within: dict[tuple[str, Constraint], bool] = {}

    def constraints(self, iri: str, field: Field) -> frozenset[Constraint]:
        """A property's own domains or ranges, and those that it inherits."""
        known = self._constraints.setdefault(field, {})
        # A stack instead of recursion, since a hierarchy may be thousands deep.
        stack, entered = [iri], set()
        while stack:
            current = stack[-1]
            term, values = self._terms[current]
            parents = [parent for parent in term.references(fields.SUBPROPERTY_OF) if parent in self._terms]
            if current not in known and current not in entered:
                entered.add(current)
                stack += [parent for parent in parents if parent not in entered]
                continue
            stack.pop()
            own = frozenset(values.alternatives(statement.object) for statement in term.values(field))
            known.setdefault(current, own.union(*(known.get(parent, ()) for parent in parents)))
        return known[iri]

    def unmet(self, old: frozenset[Constraint], new: frozenset[Constraint]) -> list[Constraint]:
        """Those of `new` that something could fail while meeting all of `old`."""
        return [
            constraint
            for constraint in new - old
            if constraint.isdisjoint(_EVERYTHING)
            and not any(all(self._is_within(name, constraint) for name in earlier) for earlier in old)
        ]

    def classes_above(self, name: str) -> Iterator[str]:
        """The class itself, then its superclasses, nearest first."""
        return reachable([name], self._directly_above)

    def _directly_above(self, name: str) -> Iterator[str]:
        if name.startswith(_TEXT_TYPES):
            yield RDFS + "Literal"
        yield from self._superclasses.get(name, ())
        if held := self._terms.get(name):
            yield from (iri for field in _ABOVE for iri in held.term.references(field))

    def _is_within(self, name: str, constraint: Constraint) -> bool:
        if (name, constraint) not in self._within:
            self._within[name, constraint] = not constraint.isdisjoint(self.classes_above(name))
        return self._within[name, constraint]
