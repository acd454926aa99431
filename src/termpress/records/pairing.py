"""Which of several heads each follower belongs to: numbers to series, publishers to places.

RDF does not say, so the order of the file is the only evidence, and what rests on it is a guess.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from itertools import groupby

from termpress.records.occurrences import Occurrence
from termpress.records.scheme_tree import Slot

UNPAIRED = "the record does not say which of several statements it belongs to"
INTERRUPTING = "the file has it between the parts of a statement, and it is shown after them all"


def by_slot(occurrences: Sequence[Occurrence]) -> dict[Slot, list[Occurrence]]:
    """The occurrences grouped by slot, with the slots in the order of the scheme."""
    ordered = sorted(occurrences, key=lambda each: each.slot.order)
    return {slot: list(group) for slot, group in groupby(ordered, key=lambda each: each.slot)}


def pair(heads: Sequence[Occurrence], followers: Sequence[Occurrence]) -> list[list[Occurrence]]:
    """For each head, in the order of the file, its followers."""
    if len(heads) == 1:
        return [list(followers)]
    paired: list[list[Occurrence]] = [[] for _ in heads]
    starts = [head.position for head in heads]
    gaps = {follower: bisect_left(starts, follower.position) for follower in followers}
    interleaved = any(0 < gap < len(heads) for gap in gaps.values())
    for slot, group in by_slot(followers).items():
        if len(group) == 1 and slot.component.for_each and not interleaved:
            group = group * len(heads)
        one_each = len(group) == len(heads) and not (interleaved and slot.component.repeatable)
        # Some files put each follower ahead of its head.
        ahead = {gaps[follower] for follower in group} == set(range(len(heads)))
        for index, follower in enumerate(group):
            place = gaps[follower] if ahead else max(gaps[follower] - 1, 0)
            paired[index if one_each else place].append(follower)
    return paired


def are_listed_alike(heads: Sequence[Occurrence], followers: Sequence[Occurrence]) -> bool:
    """Whether the two come from RDF lists of one length, which do say what goes with what."""
    return len(heads) == len(followers) and all(each.values[0].listed for each in (*heads, *followers))
