"""Statements as text, with the marks that their schemes prescribe."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from termpress.languages import primary
from termpress.records.occurrences import Occurrence
from termpress.records.pairing import by_slot, pair_by_language
from termpress.records.placed_values import PlacedValue
from termpress.records.repeated_values import is_within
from termpress.records.scheme_tree import Slot

_LAST_RESORT = ", "
"""Between values of an element whose scheme foresees only one."""


class Piece(NamedTuple):
    """A value, or with no `element` a mark."""

    text: str
    element: str = ""
    language: str = ""


def as_text(pieces: Iterable[Piece]) -> str:
    return "".join(piece.text for piece in pieces)


def append(pieces: list[Piece], mark: str, more: Sequence[Piece]) -> None:
    """Add `mark` and `more` to `pieces`. No text begins with a mark, and a mark is not doubled."""
    if pieces and more:
        last, sign = pieces[-1].text, mark.rstrip()
        if sign and last.endswith(sign):
            mark = mark[len(sign) :]
        elif mark.startswith(".") and last.endswith((".", "。")):
            mark = mark[1:]
        elif sign and mark.startswith(" ") and more[0].text.startswith(mark.lstrip()):
            mark = " "
        pieces.append(Piece(mark))
    pieces += more


def punctuate(slot: Slot, occurrences: Sequence[Occurrence], *, enclosed: bool = True) -> list[Piece]:
    """The text of all the occurrences of one slot, with the marks between and round them."""
    return _series(slot, occurrences, None, enclosed=enclosed)


def _series(
    slot: Slot, occurrences: Sequence[Occurrence], head: PlacedValue | None, *, enclosed: bool
) -> list[Piece]:
    component = slot.component
    brackets = component.enclose if enclosed else ""
    between = component.repeat or component.before or _LAST_RESORT
    pieces: list[Piece] = []
    for occurrence in occurrences:
        one = _statement(occurrence, head)
        if occurrence.parts and between == between.strip():
            one = _open_ended(one, between)
        mark = between if occurrence.headed or slot.element else _inner_mark(occurrence)
        append(pieces, mark, _enclosed(one, brackets) if component.enclose_each else one)
    return pieces if component.enclose_each else _enclosed(pieces, brackets)


def _open_ended(pieces: list[Piece], mark: str) -> list[Piece]:
    """The mark of an open range follows the whole statement: "Vol. 1-" and "1990-" are "Vol. 1 (1990)-"."""
    closed = [p._replace(text=p.text.removesuffix(mark) or p.text) if p.element else p for p in pieces]
    return pieces if closed == pieces else [*closed, Piece(mark)]


def _inner_mark(group: Occurrence) -> str:
    """A group that lacks its head and has no mark of its own is introduced by that of its first part."""
    while not group.slot.component.before and group.parts:
        group = min(group.parts, key=lambda part: part.slot.order)
    return group.slot.component.before or _LAST_RESORT


def _statement(occurrence: Occurrence, head: PlacedValue | None) -> list[Piece]:
    pieces = [_piece(occurrence.value, head)] if occurrence.value else []
    if not occurrence.parts:
        return pieces
    parts = by_slot(occurrence.parts)
    first = next(iter(parts.values()))[0].value
    originals = [slot for slot in occurrence.slot.children if not slot.component.parallel_to]
    parallels = {
        original: [p for slot in parts if slot.component.parallel_to == original.element for p in parts[slot]]
        for original in originals
        if original.element
    }
    # With a parallel head, the parallel elements follow as a whole statement, after the last that has one.
    whole = bool(parallels.get(originals[0]))
    last = max((slot for slot in parallels if parallels[slot]), key=lambda slot: slot.order, default=None)
    for slot in originals:
        own = [part for part in parts.get(slot, ()) if not _is_echo(part, first)]
        if whole or not parallels.get(slot):
            _add(pieces, slot, own, first)
        else:
            _add_with_parallels(pieces, slot, own, parallels[slot])
        if whole and slot is last:
            _add_parallel_statements(pieces, parallels)
    return pieces


def _is_echo(part: Occurrence, first: PlacedValue | None) -> bool:
    """Words joined by a bare space are one phrase, so "1 score" and "score" are not "1 score score"."""
    component = part.slot.component
    if component.before.strip() or component.enclose or not (part.value and first):
        return False
    return part.slot is not first.slot and is_within(part.value, first)


def _add(
    pieces: list[Piece], slot: Slot, occurrences: Sequence[Occurrence], head: PlacedValue | None = None
) -> None:
    if occurrences:
        component, first = slot.component, occurrences[0]
        mark = component.before or (_inner_mark(first) if not first.headed else component.repeat)
        enclosed = bool(pieces) or not component.bare_if_first
        append(pieces, mark or _LAST_RESORT, _series(slot, occurrences, head, enclosed=enclosed))


def _add_with_parallels(
    pieces: list[Piece], slot: Slot, own: list[Occurrence], parallels: list[Occurrence]
) -> None:
    mark = parallels[0].slot.component.before
    in_step = len(own) == len(parallels)
    _add(pieces, slot, own[:1] if in_step else own)
    for index, parallel in enumerate(parallels):
        if in_step and index:
            append(pieces, slot.component.repeat or slot.component.before, punctuate(slot, [own[index]]))
        append(pieces, mark if own or index else slot.component.before, punctuate(slot, [parallel]))


def _add_parallel_statements(pieces: list[Piece], parallels: dict[Slot, list[Occurrence]]) -> None:
    (_, heads), *rest = parallels.items()
    original_of = {follower.slot: slot for slot, followers in rest for follower in followers}
    shares = pair_by_language(heads, [follower for _, followers in rest for follower in followers])
    for head, share in zip(heads, shares, strict=True):
        append(pieces, head.slot.component.before, _statement(head, None))
        for slot, followers in by_slot(share).items():
            _add(pieces, original_of[slot], followers)


def _piece(value: PlacedValue, head: PlacedValue | None) -> Piece:
    text, component = value.text, value.slot.component
    rule = component.agreement.get(value.language) or component.agreement.get(primary(value.language))
    if rule and value.forms and head and head.spellings:
        marked = head.statement.text in rule.after
        text = next((form for form in value.forms if form.endswith(rule.ending) == marked), text)
    if component.capital:
        text = text[0].title() + text[1:]
    return Piece(text, value.statement.predicate, value.language)


def _enclosed(pieces: list[Piece], brackets: str) -> list[Piece]:
    text = as_text(pieces)
    if not brackets or _is_enclosed(text, brackets) or _is_enclosed(text, "()"):
        return pieces
    return [Piece(brackets[0]), *pieces, Piece(brackets[1])]


def _is_enclosed(text: str, brackets: str) -> bool:
    """Whether nothing but spaces lies outside the brackets, as in "(A ; 1) (B ; 2)"."""
    depth = 0
    for character in text:
        depth += character == brackets[0]
        if depth < 1 and character != " ":
            return False
        depth -= character == brackets[1]
    return text.endswith(brackets[1])
