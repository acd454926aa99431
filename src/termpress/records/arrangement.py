"""A record's values grouped into aggregated statements, such as a place and a publisher into an imprint."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from termpress.records.interruptions import stretches
from termpress.records.occurrences import Occurrence
from termpress.records.pairing import INTERRUPTING, UNPAIRED, are_listed_alike, by_slot, pair
from termpress.records.placed_values import PlacedValue
from termpress.records.repeated_values import reconcile, without_echoes
from termpress.records.scheme_tree import Slot


def arrange(slot: Slot, values: Sequence[PlacedValue]) -> list[Occurrence]:
    """The occurrences of `slot` that `values`, which all lie in it or below, make up."""
    own = [value for value in values if value.slot is slot and not value.parts]
    if len(own) == len(values) and not slot.children:
        # Two heads with one text are one, but a follower may recur, once for each of its heads.
        unique = {v.text if slot.opens and not v.listed else v: v for v in reversed(own)}
        return [_single(value) for value in sorted(unique.values(), key=lambda value: value.position)]
    texts = {value.text: _single(value) for value in reversed(own)}
    nodes = _joined(slot, [value for value in values if value.slot is slot and value.parts])
    loose = [value for value in values if value.slot is not slot]
    if len(nodes) == 1 and not (_has_head(slot, loose) and _has_head(slot, nodes[0].parts)):
        # One statement, partly nested and partly not.
        return arrange(slot, sorted((*own, *nodes[0].parts, *loose), key=lambda value: value.position))
    nested = [occurrence for node in nodes for occurrence in arrange(slot, node.parts)]
    strings = sorted(texts.values(), key=lambda each: each.position)
    return reconcile(strings, nested, _loose_statements(slot, loose) if loose else [])


def arrange_parts(slot: Slot, values: Sequence[PlacedValue]) -> list[Occurrence]:
    """The occurrences of each component of `slot`."""
    shares: dict[Slot, list[PlacedValue]] = {}
    for value in values:
        shares.setdefault(value.slot.path[len(slot.path)], []).append(value)
    return [each for child in slot.children if child in shares for each in arrange(child, shares[child])]


def _single(value: PlacedValue) -> Occurrence:
    details = arrange(value.slot.parent, value.details) if value.details and value.slot.parent else []
    return Occurrence(value.slot, value.position, value, details=details)


def _joined(slot: Slot, nodes: list[PlacedValue]) -> list[PlacedValue]:
    """Nodes that differ only in the opening group are one statement, as a first and a last issue are."""
    group = slot.children[0]
    if len(nodes) < 2 or group.element or group.component.repeat in ("", slot.component.repeat):
        return nodes
    inside = {node: tuple(part for part in node.parts if group.holds(part.slot)) for node in nodes}
    rest = {node: [part for part in node.parts if not group.holds(part.slot)] for node in nodes}
    said = {node: [part if part.parts else (part.slot, part.text) for part in rest[node]] for node in nodes}
    runs: list[list[PlacedValue]] = []
    for node in nodes:
        if runs and inside[node] and inside[runs[-1][-1]] and said[runs[-1][-1]] in ([], said[node]):
            runs[-1].append(node)
        else:
            runs.append([node])
    return [
        replace(run[0], parts=(*(replace(n, slot=group, parts=inside[n]) for n in run), *rest[run[-1]]))
        if len(run) > 1
        else run[0]
        for run in runs
    ]


def _has_head(slot: Slot, values: Sequence[PlacedValue]) -> bool:
    return any(slot.begins_with(value.slot) for value in values)


def _loose_statements(slot: Slot, values: Sequence[PlacedValue]) -> list[Occurrence]:
    cut, guessed = stretches(slot, values)
    statements = [statement for stretch in cut for statement in _statements(slot, stretch)]
    for part in (part for statement in statements for part in statement.all) if guessed else ():
        if part.value in guessed:
            part.doubt = UNPAIRED
    return statements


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
        first, heads = next(iter(by_slot(followers).items()))
        if not first.component.bare_if_first:
            return [Occurrence(slot, parts[0].position, parts=followers)]
        followers = [part for part in followers if part.slot is not first]
    if early := _before_any_head(slot, heads[0], followers):
        rest = [value for value in values if value not in {v for each in early for v in each.values}]
        early[0].doubt = UNPAIRED
        return [Occurrence(slot, early[0].position, parts=early), *_statements(slot, rest)]
    if late := _beyond_all_heads(heads, followers):
        rest = [value for value in values if value not in {each.value for each in late}]
        late[0].doubt = UNPAIRED
        return [*_statements(slot, rest), *(Occurrence(slot, each.position, parts=[each]) for each in late)]
    if len(heads) == 1:
        _doubt_interruptions(heads[0], followers)
    runs = _runs(heads, followers)
    shares = pair([run[0] for run in runs], followers)
    drafts = [
        draft for whole in _rejoined(list(zip(runs, shares, strict=True))) for draft in _one_each(*whole)
    ]
    for group in by_slot(followers).values() if len(heads) > 1 and len(drafts) > 1 else ():
        if not are_listed_alike(heads, group):
            group[0].doubt = UNPAIRED
    return [Occurrence(slot, run[0].position, parts=[*run, *share]) for run, share in drafts]


_Draft = tuple[list[Occurrence], list[Occurrence]]
"""The heads and the followers of a statement."""


def _before_any_head(slot: Slot, head: Occurrence, followers: list[Occurrence]) -> list[Occurrence]:
    """Followers that make a group by themselves, as "Studies" does in "Studies. Series 3, Europe"."""
    if slot.element or not slot.component.before:
        return []
    alone = [part for part in followers if part.slot.component.repeat == slot.component.before and part.value]
    later = {part.slot for part in alone if part.position > head.position}
    return [part for part in alone if part.position < head.position and part.slot in later]


def _beyond_all_heads(heads: list[Occurrence], followers: list[Occurrence]) -> list[Occurrence]:
    """Followers of which each head takes one, left over: the second date of a serial with one number."""
    return [part for part in followers if part.slot.component.for_each and part.value][len(heads) :]


def _doubt_interruptions(head: Occurrence, followers: list[Occurrence]) -> None:
    """A number before a subseries that has its own may belong to that part of the head alone, and the
    scheme has no such place for it."""
    values = head.values
    for group in by_slot(followers).values() if len(values) > 1 else ():
        for follower in group:
            before = {value.slot for value in values if value.position < follower.position}
            after = {value.slot for value in values if value.position > follower.position}
            if before & after or (before and after and len(group) > 1):
                follower.doubt = INTERRUPTING


def _repeats(head: Occurrence, other: Occurrence) -> bool:
    """Whether the two can stand in one statement, as two places can before one publisher."""
    return head.slot is other.slot and head.slot.opens and bool(head.slot.component.repeat)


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
    head = run[0].slot.component
    for slot, group in by_slot(share).items() if head.repeat and run[0].slot.opens else ():
        part = slot.component
        if len(group) > 1 and not part.repeatable and (part.required or not head.repeatable):
            others = [follower for follower in share if follower.slot is not slot]
            if len(group) == len(run):
                return [
                    ([h], [one, *rest]) for h, one, rest in zip(run, group, pair(run, others), strict=True)
                ]
            if part.required:
                return [(run, [one, *others]) for one in group]
        # Two places and two publishers may as well be two pairs. What is only listed has no pairs.
        is_apart = part.before != head.repeat and (part.required or not part.shared)
        if len(run) > 1 and is_apart and (len(group) > 1 or not head.repeatable):
            group[0].doubt = UNPAIRED
    return [(run, share)]
