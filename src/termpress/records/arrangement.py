"""A record's values grouped into aggregated statements, such as a place and a publisher into an imprint."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from termpress.records.occurrences import Occurrence
from termpress.records.pairing import INTERRUPTING, UNPAIRED, by_slot, pair
from termpress.records.placed_values import PlacedValue
from termpress.records.repeated_values import reconcile, without_echoes
from termpress.records.scheme_tree import Slot


def arrange(slot: Slot, values: Sequence[PlacedValue]) -> list[Occurrence]:
    """The occurrences of `slot` that `values`, which all lie in it or below, make up."""
    if len(values) == 1 and values[0].slot is slot and not values[0].parts:
        return [Occurrence(slot, values[0].position, values[0])]
    texts: dict[str, Occurrence] = {}
    for value in values:
        if value.slot is slot and not value.parts:
            texts.setdefault(value.text, Occurrence(slot, value.position, value))
    nodes = [value for value in values if value.slot is slot and value.parts]
    loose = [value for value in values if value.slot is not slot]
    if len(nodes) == 1 and not (_has_head(slot, loose) and _has_head(slot, nodes[0].parts)):
        # One statement, partly nested and partly not.
        return arrange(
            slot, [part for value in values for part in (value.parts if value in nodes else [value])]
        )
    nested = [occurrence for node in nodes for occurrence in arrange(slot, node.parts)]
    return reconcile(list(texts.values()), nested, _statements(slot, loose) if loose else [])


def arrange_parts(slot: Slot, values: Sequence[PlacedValue]) -> list[Occurrence]:
    """The occurrences of each component of `slot`."""
    shares: dict[Slot, list[PlacedValue]] = {}
    for value in values:
        shares.setdefault(value.slot.path[len(slot.path)], []).append(value)
    return [each for child in slot.children if child in shares for each in arrange(child, shares[child])]


def _has_head(slot: Slot, values: Sequence[PlacedValue]) -> bool:
    return any(slot.begins_with(value.slot) for value in values)


def _statements(slot: Slot, values: Sequence[PlacedValue]) -> list[Occurrence]:
    """Each head begins a statement, and the rest is shared out among those."""
    parts = sorted(arrange_parts(slot, values), key=lambda part: part.position)
    if len(parts) == 1:
        return [Occurrence(slot, parts[0].position, parts=parts)]
    openers = without_echoes([part for part in parts if part.slot.opens])
    heads = [part for part in openers if part.headed or part.slot is slot.children[0]]
    followers = [part for part in parts if not part.slot.opens]
    followers += [part for part in openers if not part.headed and part.slot is not slot.children[0]]
    if not heads:
        return [Occurrence(slot, parts[0].position, parts=followers)]
    if len(heads) == 1:
        _doubt_interruptions(heads[0], followers)
    runs = _runs(heads, followers)
    shares = pair([run[0] for run in runs], followers)
    return [
        Occurrence(slot, run[0].position, parts=[*run, *share])
        for whole in _rejoined(list(zip(runs, shares, strict=True)))
        for run, share in _one_each(*whole)
    ]


_Draft = tuple[list[Occurrence], list[Occurrence]]
"""The heads and the followers of a statement."""


def _doubt_interruptions(head: Occurrence, followers: list[Occurrence]) -> None:
    """A subtitle between two works' titles, or a number before a subseries that has its own, may belong
    to that part of the head alone. A scheme has no such place for it."""
    values = head.values
    for slot, group in by_slot(followers).items() if len(values) > 1 else ():
        for follower in group:
            before = {value.slot for value in values if value.position < follower.position}
            after = {value.slot for value in values if value.position > follower.position}
            if before & after or (before and after and len(group) > 1 and not slot.component.repeatable):
                follower.doubt = INTERRUPTING


def _repeats(head: Occurrence, other: Occurrence) -> bool:
    """Whether the two can stand in one statement, as two places can before one publisher."""
    return head.slot is other.slot and bool(head.slot.component.repeat)


def _runs(heads: list[Occurrence], followers: list[Occurrence]) -> list[list[Occurrence]]:
    """Heads that can share a statement do so when the file has nothing between them."""
    runs: list[list[Occurrence]] = []
    is_head, previous = set(heads), None
    for part in sorted((*heads, *followers), key=lambda part: part.position):
        if part in is_head and previous in is_head and _repeats(runs[-1][-1], part):
            runs[-1].append(part)
        elif part in is_head:
            runs.append([part])
        previous = part
    return runs


def _rejoined(drafts: list[_Draft]) -> list[_Draft]:
    """Heads stay apart only if that keeps followers of one kind apart; else the order was chance."""
    kinds = Counter(slot for _, share in drafts for slot in {follower.slot for follower in share})
    chance = all(count == 1 for count in kinds.values())
    joined: list[_Draft] = []
    for run, share in drafts:
        if joined and _repeats(joined[-1][0][-1], run[0]) and (chance or not share):
            joined[-1][0].extend(run)
            joined[-1][1].extend(share)
        else:
            joined.append((run, share))
    return joined


def _one_each(run: list[Occurrence], share: list[Occurrence]) -> list[_Draft]:
    """A statement has exactly one of some things, such as a media type. Several mean several statements."""
    for slot, group in by_slot(share).items() if run[0].slot.component.repeat else ():
        if len(group) == len(run) > 1 and slot.component.required and slot.component.repeatable:
            group[0].doubt = UNPAIRED  # Two places and two publishers may as well be two pairs.
        if len(group) > 1 and slot.component.required and not slot.component.repeatable:
            others = [follower for follower in share if follower.slot is not slot]
            if len(group) == len(run):
                return [
                    ([h], [one, *rest]) for h, one, rest in zip(run, group, pair(run, others), strict=True)
                ]
            for one in group if len(run) > 1 else ():
                one.doubt = UNPAIRED
            return [(run, [one, *others]) for one in group]
    return [(run, share)]
