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

    @property
    def all(self) -> Iterator[Occurrence]:
        yield self
        for part in self.parts:
            yield from part.all

    @property
    def values(self) -> list[PlacedValue]:
        return [each.value for each in self.all if each.value]

    @property
    def headed(self) -> bool:
        """Whether it has what such a statement begins with, as a series has its title."""
        return self.value is not None or any(part.slot.opens and part.headed for part in self.parts)
