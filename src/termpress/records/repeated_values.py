"""A record may say one thing twice: as a punctuated string, as a nested node, and element by element."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from termpress.records.occurrences import Occurrence
from termpress.records.pairing import UNPAIRED
from termpress.records.placed_values import PlacedValue

DIFFERS = "it is not in the statement that the record also gives as a whole"

_WORD = re.compile(r"\w")
_LOOSE_MARKS = " .,:;/=+"


def reconcile(strings: list[Occurrence], nodes: list[Occurrence], flat: list[Occurrence]) -> list[Occurrence]:
    """The occurrences of one aggregated element, with nothing said twice and nothing lost.

    A string or a node shows what goes with what, so it is preferred to loose elements that only repeat it.
    """
    if not strings and not nodes:
        return flat
    kept = [string for string in strings if not _is_bettered(string, (*nodes, *flat))]
    for newcomers in (nodes, flat):
        said = _Said(kept)
        kept = kept + [rest for each in newcomers if (rest := _absorb(each, said))] if kept else newcomers
    return sorted(kept, key=lambda each: each.position)


def without_echoes(alternatives: list[Occurrence]) -> list[Occurrence]:
    """Of a title and the compound title that spells it out, one is enough."""
    kept = list(alternatives)
    for slot in sorted({each.slot for each in kept}, key=lambda slot: -slot.order):
        others = [value for each in kept if each.slot is not slot for value in each.values]
        if others:
            kept = [e for e in kept if e.slot is not slot or not all(_any_has(others, v) for v in e.values)]
    return kept


def is_within(part: PlacedValue, whole: PlacedValue, *, delimited: bool = False) -> bool:
    """Whether `whole` has the words of `part`; if `delimited`, with only punctuation next to them."""
    text = _plain(whole.text)
    for spelling in _spellings(part):
        if spelling in text and next(_find(spelling, text, delimited), None) is not None:
            return True
    return False


class _Said:
    """What the occurrences kept so far already say."""

    def __init__(self, hosts: Sequence[Occurrence]) -> None:
        self.hosts = hosts
        self.values = [(host, value) for host in hosts for value in host.values]
        self.exactly = {(value.slot, _plain(value.text)): host for host, value in self.values}
        self.strings = [(host, value) for host, value in self.values if value.slot.children]

    def host_of(self, value: PlacedValue) -> Occurrence | None:
        if host := self.exactly.get((value.slot, _plain(value.text))):
            return host
        for host, string in self.strings:
            # "York" is not the place in "New York : Dover", but a name may follow "by".
            opening = string.slot.begins_with(value.slot)
            if string.slot.holds(value.slot) and is_within(value, string, delimited=opening):
                return host
        if value.slot.children and _is_spelt_out(
            value, (v for _, v in self.values if value.slot.holds(v.slot))
        ):
            return self.hosts[-1]
        return None


def _absorb(occurrence: Occurrence, said: _Said) -> Occurrence | None:
    """What is new in `occurrence`, if that is a whole statement. New parts alone join a kept statement."""
    hosts = {value: host for value in occurrence.values if (host := said.host_of(value))}
    rest = _without(occurrence, hosts)
    if rest is None:
        return None
    if rest.headed or any(slot.component.interrupted_by for slot in rest.opening):
        if said.strings and not occurrence.slot.component.repeatable:
            rest.doubt = occurrence.doubt = DIFFERS
        return rest if any(occurrence.slot.begins_with(value.slot) for value in hosts) else occurrence
    host = max(hosts.values() or said.hosts, key=lambda each: each.position)
    for part in rest.parts:
        has_choice = (len(said.hosts) > 1 and not hosts) or part.slot.component.open_end
        if has_choice and not part.slot.component.shared:
            part.doubt = UNPAIRED
    host.parts += rest.parts
    return None


def _without(occurrence: Occurrence, said: dict[PlacedValue, Occurrence]) -> Occurrence | None:
    value = None if occurrence.value in said else occurrence.value
    parts = [rest for part in occurrence.parts if (rest := _without(part, said))]
    return replace(occurrence, value=value, parts=parts) if value or parts else None


def _is_bettered(string: Occurrence, details: Sequence[Occurrence]) -> bool:
    """Whether the elements say all that the string does, and either can be translated or fill a gap in it."""
    assert string.value
    found, missing = [], []
    for detail in details:
        inside = [value for value in detail.values if is_within(value, string.value)]
        found += inside
        missing += [value for value in detail.values if inside and value not in inside]
    if not found or not _is_spelt_out(string.value, found):
        return False
    last = max(value.slot.order for value in found)
    return any(value.spellings for value in found) or any(value.slot.order < last for value in missing)


def _is_spelt_out(string: PlacedValue, values: Iterable[PlacedValue]) -> bool:
    text = rest = _plain(string.text)
    for spelling in {spelling for value in values for spelling in _spellings(value)}:
        for start in _find(spelling, text, delimited=False):
            rest = rest[:start] + " " * len(spelling) + rest[start + len(spelling) :]
    return rest != text and not _WORD.search(rest)


def _any_has(wholes: Iterable[PlacedValue], part: PlacedValue) -> bool:
    return any(is_within(part, whole, delimited=True) for whole in wholes)


def _find(words: str, text: str, delimited: bool) -> Iterator[int]:
    start = text.find(words)
    while start >= 0:
        end = start + len(words)
        before, after = text[max(start - 2, 0) : start], text[end : end + 2]
        if delimited:
            # A count is no part of a name: "score" is the designation in "1 score".
            before, after = before.rstrip().rstrip("0123456789"), after.lstrip()
        if not _WORD.match(before[-1:]) and not _WORD.match(after):
            yield start
        start = text.find(words, start + 1)


@lru_cache(maxsize=4096)
def _spellings(value: PlacedValue) -> set[str]:
    return {
        _plain(text).strip(_LOOSE_MARKS) or _plain(text) for text in (value.text, *value.spellings) if text
    }


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).casefold().split())
