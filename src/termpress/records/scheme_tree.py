"""The encoding schemes joined into one tree, from the whole record down to its finest elements."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from termpress.model import fields
from termpress.model.reachability import reachable
from termpress.model.registry import Registry
from termpress.model.schemes import Component, EncodingScheme, Joining
from termpress.problems import Location


@dataclass(eq=False, repr=False)
class Slot:
    """A component in its place in the tree."""

    component: Component
    parent: Slot | None
    order: int
    """Its rank in a description that has every element."""
    scheme: EncodingScheme | None
    """The scheme that it is a component of."""
    children: list[Slot] = field(default_factory=list)

    @property
    def element(self) -> str:
        return self.component.element

    @cached_property
    def path(self) -> tuple[Slot, ...]:
        """The slots from this one's area down to this one; empty for the root."""
        return (*self.parent.path, self) if self.parent else ()

    @cached_property
    def opens(self) -> bool:
        """Whether the slot may come first in a statement."""
        return self.parent is not None and (self.parent.children[0] is self or self.component.alternative)

    @cached_property
    def joining(self) -> Joining:
        """The rules of the outermost scheme that it is in."""
        return next((slot.scheme.joining for slot in self.path if slot.scheme), Joining())

    @property
    def below(self) -> Iterator[Slot]:
        """This slot and its parts at every depth."""
        yield self
        for child in self.children:
            yield from child.below

    def holds(self, other: Slot) -> bool:
        return other.path[: len(self.path)] == self.path

    def yields_to(self, other: Slot) -> bool:
        """Whether `other` is, or is a part of, an element that this one is `interrupted_by`."""
        return any(slot.element in self.component.interrupted_by for slot in other.path)

    def begins_with(self, other: Slot) -> bool:
        """Whether `other`, one of its parts, may be the very first thing in it."""
        return all(step.opens for step in other.path[len(self.path) :])


class SchemeTree:
    """The slot of every element. The registry must have passed its checks, so that there is no cycle."""

    def __init__(self, registry: Registry) -> None:
        self.registry = registry
        self.schemes = {scheme.element: scheme for scheme in registry.schemes if scheme.element}
        """By the element that each aggregates."""
        self.record_classes = [scheme.iri for scheme in registry.schemes if not scheme.element]
        self.stand_ins: set[str] = set()
        self._slots: dict[str, Slot] = {}
        self._count = 0
        self.root = Slot(Component(Location("")), None, 0, None)
        parts = {component.element for scheme in registry.schemes for component in scheme.elements}
        for scheme in registry.schemes:
            if not scheme.element:
                self._grow(self.root, scheme.components, scheme)
            elif scheme.element not in parts:
                self._grow(self.root, [Component(scheme.location, scheme.element)], None)

    def _grow(self, parent: Slot, components: Sequence[Component], scheme: EncodingScheme | None) -> None:
        for component in components:
            self._count += 1
            slot = Slot(component, parent, self._count, scheme)
            parent.children.append(slot)
            self._slots |= dict.fromkeys(
                filter(None, (component.element, *component.also, *component.otherwise)), slot
            )
            self.stand_ins.update(component.otherwise)
            if inner := self.schemes.get(component.element):
                self._grow(slot, inner.components, inner)
            self._grow(slot, component.group, scheme)

    @cached_property
    def twins(self) -> Mapping[str, str]:
        """For a constrained property, the unconstrained one."""
        sources = {v.derived_from for v in self.registry.vocabularies.values() if v.derived_from}
        return {
            term.iri: statement.text
            for prefix in sorted(sources)
            for term in self.registry[prefix].terms.values()
            for statement in term.by_predicate.get(fields.HAS_UNCONSTRAINED, ())
        }

    @cached_property
    def _constrained(self) -> dict[str, str]:
        return {twin: iri for iri, twin in self.twins.items()}

    def constrained(self, iri: str) -> str:
        """The one name for a property and its twin."""
        return self._constrained.get(iri, iri)

    def broader(self, iri: str, declared: Mapping[str, Sequence[str]] | None = None) -> list[str]:
        """The property and its super-properties, nearest first. `declared` adds those of a user's file."""

        def above(name: str) -> Iterator[str]:
            term = self.registry.terms.get(name)
            parents = term.references(fields.SUBPROPERTY_OF) if term else (declared or {}).get(name, ())
            return map(self.constrained, parents)

        return list(reachable([self.constrained(iri)], above))

    def slot(self, iri: str, declared: Mapping[str, Sequence[str]] | None = None) -> Slot | None:
        """Where a property's values go: its own place, or that of its nearest super-property."""
        return next((self._slots[each] for each in self.broader(iri, declared) if each in self._slots), None)

    @cached_property
    def properties(self) -> Mapping[Slot, list[str]]:
        """Every property of the registry that goes in each slot, twins and sub-properties included."""
        found: dict[Slot, list[str]] = {slot: [] for slot in self.root.below}
        prefixes = {self.registry.terms[iri].prefix for iri in self._slots if iri in self.registry.terms}
        names = [
            iri
            for prefix in sorted(prefixes)
            for iri in (t.iri for t in self.registry[prefix].terms.values())
        ]
        for iri in dict.fromkeys((*self._slots, *names)):
            if slot := self.slot(iri):
                found[slot] += filter(None, (iri, self.twins.get(iri)))
        return found
