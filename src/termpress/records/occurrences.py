"""One occurrence of an element in a description: a value, or a statement made of further occurrences."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from termpress.records.placed_values import PlacedValue
from termpress.records.scheme_tree import Slot


@dataclass(eq=False)
class Occurrence:
    slot: Slot
    position: int
    value: PlacedValue | None = None
    """Its text. For an aggregated element, the statement as the record punctuates it."""
    parts: list[Occurrence] = field(default_factory=list)
    """Of the slots directly below. They follow the value if there is both."""
    doubt: str = ""
    """Why its place is a guess."""
    details: list[Occurrence] = field(default_factory=list)
    """The description of the value itself, such as the pages and size of an accompanying booklet."""

    @property
    def all(self) -> Iterator[Occurrence]:
        yield self
        for part in self.parts:
            yield from part.all

    @property
    def values(self) -> list[PlacedValue]:
        return [each.value for each in self.all if each.value]

    @property
    def language(self) -> str:
        return self.values[0].language

    @property
    def opening(self) -> list[Slot]:
        """The slots of its first part, of that part's first part, and so on down to a value."""
        if self.value or not self.parts:
            return []
        first = min(self.parts, key=lambda part: part.slot.order)
        return [first.slot, *first.opening]

    @property
    def headed(self) -> bool:
        """Whether it has what such a statement begins with, as a series has its title."""
        return self.value is not None or any(part.slot.opens and part.headed for part in self.parts)
