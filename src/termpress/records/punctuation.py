"""Statements as text, with the marks that their schemes prescribe."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from termpress.languages import primary
from termpress.model.schemes import Component
from termpress.records.marks import Piece, append, as_text, enclosed
from termpress.records.occurrences import Occurrence
from termpress.records.pairing import by_slot
from termpress.records.parallels import Run, in_display_order
from termpress.records.placed_values import PlacedValue
from termpress.records.ranges import ranges, without_open_end
from termpress.records.repeated_values import is_within
from termpress.records.scheme_tree import Slot

_LAST_RESORT = ", "
"""Between values of an element whose scheme foresees only one."""


def punctuate(slot: Slot, occurrences: Sequence[Occurrence], *, bare: bool = False) -> list[Piece]:
    """The text of all the occurrences of one slot, with the marks between and, unless `bare`, round them."""
    return _series(slot, slot.component, occurrences, None, bare=bare)


def _series(
    slot: Slot,
    component: Component,
    occurrences: Sequence[Occurrence],
    head: PlacedValue | None,
    *,
    bare: bool,
    after: str = "",
) -> list[Piece]:
    occurrences = _said_once(sorted(occurrences, key=lambda each: _rank(component, each)))
    between = component.repeat or component.before or _LAST_RESORT
    texts: list[tuple[str, list[Piece]]] = []
    if component.open_end:
        items = [_statement(each, head) for each in occurrences]
        mark = component.before or _LAST_RESORT
        # What runs beside an open range is open too.
        paired = not after.endswith(component.open_end)
        texts = [(mark, each) for each in ranges(items, component.open_end, paired=paired)]
    else:
        for previous, occurrence in zip([None, *occurrences], occurrences, strict=False):
            one = _statement(occurrence, head)
            if occurrence.parts and between == between.strip() and one != without_open_end(one, between):
                one = [*without_open_end(one, between), Piece(between)]
            if previous and (mark := _continuing_mark(previous, occurrence)):
                append(texts[-1][1], mark, one, slot.joining)
            else:
                texts.append(
                    (between if slot.element or _can_open(occurrence) else _inner_mark(occurrence), one)
                )
    brackets = "" if bare else component.enclose
    pieces: list[Piece] = []
    for mark, one in texts:
        append(
            pieces,
            mark,
            enclosed(one, brackets if component.enclose_each else "", slot.joining),
            slot.joining,
        )
    return pieces if component.enclose_each else enclosed(pieces, brackets, slot.joining)


def _rank(component: Component, occurrence: Occurrence) -> int:
    """The place in the component's `order` of the occurrence's property, statement or value vocabulary."""
    if not component.order:
        return 0
    value = occurrence.values[0]
    names = {value.element, value.namespace, *(slot.element for slot in value.slot.path)}
    return next((index for index, name in enumerate(component.order) if name in names), len(component.order))


def _said_once(occurrences: list[Occurrence]) -> list[Occurrence]:
    """No text stands twice, and a `shared` element that the next statement repeats is left to that one."""
    kept = [
        replace(each, parts=[part for part in each.parts if not _is_repeated(part.slot, each, following)])
        for each, following in pairwise(occurrences)
    ]
    unique: dict[object, Occurrence] = {}
    for each in (*kept, *occurrences[-1:]):
        is_plain = each.value and not (each.parts or each.details)
        unique.setdefault(each.values[0].text if is_plain else each, each)
    return list(unique.values())


def _is_repeated(slot: Slot, statement: Occurrence, following: Occurrence) -> bool:
    if not (slot.component.shared and statement.headed):
        return False
    ours, theirs = ([v.text for v in each.values if slot.holds(v.slot)] for each in (statement, following))
    return ours == theirs


def _continuing_mark(previous: Occurrence, statement: Occurrence) -> str:
    """The mark for a statement that carries on the last: in another language, or with its next title."""
    opening = statement.opening
    if parallel := next((slot for slot in opening if slot.component.parallel_to), None):
        return parallel.component.before
    if opening and opening[-1].component.interrupted_by:
        resumed, last = (
            opening[-1],
            max((value.slot for value in previous.values), key=lambda slot: slot.order),
        )
        if last is resumed or resumed.yields_to(last):
            return resumed.component.repeat
    return ""


def _can_open(group: Occurrence) -> bool:
    return group.headed or any(slot.component.bare_if_first for slot in group.opening[:1])


def _inner_mark(group: Occurrence) -> str:
    """A group that lacks its head and has no mark of its own is introduced by that of its first part."""
    marks = (slot.component.before for slot in (group.slot, *group.opening))
    return next(filter(None, marks), _LAST_RESORT)


def _statement(occurrence: Occurrence, head: PlacedValue | None) -> list[Piece]:
    slot = occurrence.slot
    pieces = [_piece(occurrence.value, head)] if occurrence.value else []
    for holder, details in by_slot(occurrence.details).items():
        text = enclosed(punctuate(holder, details, bare=True), slot.component.details, slot.joining)
        append(pieces, " ", text, slot.joining)
    if occurrence.parts:
        runs = in_display_order(occurrence)
        for run in _without_echoes(runs):
            _add(pieces, run, runs[0].occurrences[0].value)
    return pieces


def _without_echoes(runs: list[Run]) -> list[Run]:
    """Words joined by a bare space are one phrase, so "1 score" and "score" are not "1 score score"."""
    first, *rest = runs
    head, kept = first.occurrences[0].value, []
    for run in rest:
        component, occurrences = run.slot.component, run.occurrences
        if (
            head
            and not (run.mark or component.before.strip())
            and (component.unless or not component.enclose)
        ):
            occurrences = [each for each in occurrences if not (each.value and is_within(each.value, head))]
            if len(first.occurrences) == 1 and any(e.value and is_within(head, e.value) for e in occurrences):
                first = first._replace(occurrences=[])
        kept.append(run._replace(occurrences=occurrences))
    return [first, *kept]


def _add(pieces: list[Piece], run: Run, head: PlacedValue | None) -> None:
    mark, slot = run.mark, run.slot
    for component, group in groupby(run.occurrences, key=lambda each: _variant(slot.component, each)):
        occurrences = list(group)
        bare, after = component.bare_if_first and not pieces, as_text(pieces[-1:])
        text = _series(slot, component, occurrences, head, bare=bare, after=after)
        mark = (
            mark
            or component.before
            or (component.repeat if occurrences[0].headed else _inner_mark(occurrences[0]))
        )
        if pieces and component.insert_after:
            _insert(pieces, text, mark, component.insert_after)
        else:
            append(pieces, mark or _LAST_RESORT, text, slot.joining)
        mark = ""


def _variant(component: Component, occurrence: Occurrence) -> Component:
    """The component, with the marks of the first of its exceptions that the value matches."""
    text = occurrence.value.text if occurrence.value else ""
    return next((variant for pattern, variant in component.unless if pattern.match(text)), component)


def _insert(pieces: list[Piece], text: list[Piece], mark: str, after: re.Pattern[str]) -> None:
    """Put `text` inside the first value, as "col." goes into "31 maps"."""
    first = pieces[0]
    cut = match.end() if (match := after.match(first.text)) else 0
    front, back = first._replace(text=first.text[:cut]), first._replace(text=first.text[cut:])
    pieces[:1] = [piece for piece in (front, *text, Piece(mark), back) if piece.text]


def _piece(value: PlacedValue, head: PlacedValue | None) -> Piece:
    text, component = value.text, value.slot.component
    rule = component.agreement.get(value.language) or component.agreement.get(primary(value.language))
    if rule and value.forms and head and head.spellings:
        marked = head.statement.text in rule.after
        text = next((form for form in value.forms if form.endswith(rule.ending) == marked), text)
    if component.capital:
        text = text[0].title() + text[1:]
    return Piece(text, value.statement.predicate, value.language)
