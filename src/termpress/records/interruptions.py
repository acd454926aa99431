"""Statements whose head is resumed after another element, as in "Dawn : a play ; Dusk : a farce"."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from termpress.records.placed_values import PlacedValue
from termpress.records.scheme_tree import Slot


class Stretches(NamedTuple):
    values: list[list[PlacedValue]]
    """Each stretch is a part of the head, with what follows that part."""
    guessed: list[PlacedValue]
    """The values that might as well be in another stretch."""


def stretches(slot: Slot, values: Sequence[PlacedValue]) -> Stretches:
    """The loose values of a statement, cut where a component that is `interrupted_by` another resumes."""
    if not any(value.slot.component.interrupted_by for value in values):
        return Stretches([list(values)], [])
    ordered = sorted(values, key=lambda value: value.position)
    heads = [value for value in ordered if slot.children[0].holds(value.slot)]
    cuts, guessed = [], []
    for previous, head in pairwise(heads):
        start, end = ordered.index(previous), ordered.index(head)
        later = {value.slot for value in ordered[end:]}
        causes = [v for v in ordered[start + 1 : end] if head.slot.yields_to(v.slot) or v.slot in later]
        if causes and head.slot.component.interrupted_by:
            cuts.append(end)
            guessed.append(causes[0])
    if cuts:
        return Stretches(
            [ordered[start:end] for start, end in pairwise([0, *cuts, len(ordered)])], guessed[:1]
        )
    return _uninterrupted(ordered, heads)


def _uninterrupted(values: list[PlacedValue], heads: list[PlacedValue]) -> Stretches:
    """With every part of the head together in the file, only the counts hint at what goes with what."""
    kinds: dict[Slot, list[PlacedValue]] = {}
    for value in values if len(heads) > 1 else ():
        if heads[-1].slot.yields_to(value.slot):
            kinds.setdefault(value.slot, []).append(value)
    alike = len({head.slot for head in heads}) == 1
    if not (kinds and alike and all(len(group) == len(heads) for group in kinds.values())):
        return Stretches([values], [group[0] for group in kinds.values() if alike or len(group) > 1])
    cut = [list(each) for each in zip(heads, *kinds.values(), strict=True)]
    placed = {value for each in cut for value in each}
    cut[-1] += [value for value in values if value not in placed]
    return Stretches(cut, [] if all(value.listed for value in placed) else [cut[0][1]])
