"""The forms in which a record may give one element, for a shape that follows the encoding schemes."""

from __future__ import annotations

from termpress.model import fields
from termpress.model.profiles import EntityShape
from termpress.records.scheme_tree import SchemeTree, Slot


class ElementForms:
    """The properties that can carry each element of one shape. With no `scheme`, only the element itself."""

    def __init__(self, tree: SchemeTree, entity: EntityShape) -> None:
        self.tree = tree
        self._areas = [a for a in tree.root.children if a.scheme and a.scheme.iri == entity.scheme]
        slots = [slot for area in self._areas for slot in area.below]
        self.aggregates = [iri for slot in slots if slot.children for iri in tree.properties[slot]]
        """The properties that may lead to a statement node."""
        self.constrained = [
            iri
            for slot in slots
            for iri in tree.properties[slot]
            if iri in tree.twins and entity.scheme in tree.registry.terms[iri].references(fields.DOMAIN)
        ]
        telling = [
            slot for slot in slots if slot in self._areas or any(s.component.heading for s in slot.path)
        ]
        self.of_records = list(
            dict.fromkeys((*self.constrained, *(iri for slot in telling for iri in tree.properties[slot])))
        )
        """The properties that mark a record out where it has no class."""

    def same(self, iri: str) -> list[str]:
        """The property and its twin."""
        if not self._slot(iri):
            return [iri]
        constrained = self.tree.constrained(iri)
        return [constrained, *filter(None, [self.tree.twins.get(constrained)])]

    def with_parts(self, iri: str) -> list[str]:
        """The property, its twin, their sub-properties, and the elements that they aggregate."""
        slot = self._slot(iri)
        if slot is None:
            return [iri]
        own = [p for p in self.tree.properties[slot] if self.tree.constrained(iri) in self.tree.broader(p)]
        return [*own, *(p for part in slot.below if part is not slot for p in self.tree.properties[part])]

    def holders(self, iri: str) -> list[str]:
        """The aggregated elements that the property is a part of."""
        slot = self._slot(iri)
        return [each for holder in slot.path[:-1] for each in self.tree.properties[holder]] if slot else []

    def _slot(self, iri: str) -> Slot | None:
        slot = self.tree.slot(iri)
        return slot if slot and slot.path[0] in self._areas else None
