"""The order of a statement's parts when some are given again in other languages.

One element is followed by its parallels. Two or more are given together, a language at a time.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from termpress.records.occurrences import Occurrence
from termpress.records.pairing import are_listed_alike, by_slot, pair
from termpress.records.scheme_tree import Slot

UNTAGGED = "no language tag says which of several parallel statements it belongs to"
UNEVEN = "the record does not say which of several values it is parallel to"


class Run(NamedTuple):
    """Occurrences that are shown together, with the marks of `slot`."""

    slot: Slot
    occurrences: list[Occurrence]
    mark: str = ""
    """What introduces them in place of the slot's own mark."""


@dataclass(eq=False)
class _Element:
    """What a statement has of one component: its own occurrences, and those in other languages."""

    slot: Slot
    own: list[Occurrence]
    parallels: list[Occurrence] = field(default_factory=list)
    mark: str = ""


_Language = dict[_Element, list[Occurrence]]


def in_display_order(statement: Occurrence) -> list[Run]:
    """The parts of a statement as they are shown. A parallel whose place is a guess is given its `doubt`."""
    elements = _elements(statement)
    if sum(bool(each.parallels or _inner_parallels(each)) for each in elements) > 1:
        elements = [_lifted(each) if _inner_parallels(each) else each for each in elements]
    together = [each for each in elements if each.parallels]
    together = [each for each in together if each is together[0] or _keeps_step(each, together[0])]
    runs: list[Run] = []
    for element in elements:
        if len(together) > 1 and element in together:
            runs.append(Run(element.slot, element.own))
            runs += _parallel_runs(together) if element is together[-1] else ()
        else:
            runs += _alone(element)
    return [run for run in runs if run.occurrences]


def _elements(statement: Occurrence) -> list[_Element]:
    parts = by_slot(statement.parts)
    elements = [_Element(s, parts.get(s, [])) for s in statement.slot.children if not s.component.parallel_to]
    by_element = {each.slot.element: each for each in elements}
    for slot, occurrences in parts.items():
        if slot.component.parallel_to:
            original = by_element[slot.component.parallel_to]
            original.parallels += occurrences
            original.mark = slot.component.before
    for element in elements:
        if element.slot.component.parallel_mark and len(element.own) > 1:
            _part_by_language(element, elements[0])
    return elements


def _part_by_language(element: _Element, head: _Element) -> None:
    """An element with no parallel element of its own is parallel to itself where its language tags differ."""
    tags = [each.language for each in element.own]
    if all(tags):
        main = next((each.language for each in head.own if each.language in tags), tags[0])
        element.parallels += [each for each in element.own if each.language != main]
        element.own = [each for each in element.own if each.language == main]
        element.mark = element.slot.component.parallel_mark
    elif head.parallels and head.own:
        element.own[-1].doubt = UNTAGGED


def _inner_parallels(element: _Element) -> list[Occurrence]:
    return [part for each in element.own for part in each.parts if part.slot.component.parallel_to]


def _lifted(element: _Element) -> _Element:
    """An aggregated element with its parts' parallels taken out, as whole statements of its own kind."""
    lifted = _Element(
        element.slot, [], list(element.parallels), _inner_parallels(element)[0].slot.component.before
    )
    for statement in element.own:
        inner = _elements(statement)
        if statement.value or any(each.own for each in inner):
            lifted.own.append(replace(statement, parts=[part for each in inner for part in each.own]))
        for language in _languages([each for each in inner if each.parallels]):
            parts = [
                part if part.slot.children else replace(part, slot=each.slot)
                for each, group in language.items()
                for part in group
            ]
            lifted.parallels.append(Occurrence(element.slot, parts[0].position, parts=parts))
    return lifted


def _keeps_step(element: _Element, first: _Element) -> bool:
    """Whether the element joins the others. If `whole_or_last`, it needs every value in every language."""
    if not element.own or not any(each.slot.component.whole_or_last for each in element.parallels):
        return True
    return len(element.parallels) >= len(element.own) * len(_languages([first]))


def _alone(element: _Element) -> Iterator[Run]:
    own, count = element.own, len(element.own)
    if count > 1 and any(len(language[element]) != count for language in _languages([element])):
        element.parallels[0].doubt = UNEVEN
        count = sum(each.position < element.parallels[0].position for each in own) or count
    yield Run(element.slot, own[:count])
    yield from _parallel_runs([element])
    yield Run(element.slot, own[count:], element.slot.component.repeat)


def _parallel_runs(elements: Sequence[_Element]) -> Iterator[Run]:
    follows = any(each.own for each in elements)
    for language in _languages(elements):
        for index, (element, occurrences) in enumerate(language.items()):
            yield Run(element.slot, occurrences, element.mark if follows and not index else "")
        follows = True


def _languages(elements: Sequence[_Element]) -> list[_Language]:
    """The parallels of the elements, sorted into languages by their tags, or else by their order."""
    if not elements or not elements[0].parallels:
        return []
    first, size = elements[0], len(elements[0].own) or 1
    tagged: dict[str, _Language] = {}
    for element in elements:
        for occurrence in element.parallels:
            tagged.setdefault(occurrence.language, {}).setdefault(element, []).append(occurrence)
    if "" not in tagged and all(len(each.get(first, ())) <= size for each in tagged.values()):
        return list(tagged.values())
    heads = first.parallels[:: 1 if len(first.parallels) % size else size]
    languages: list[_Language] = [{} for _ in heads]
    for element in elements:
        if len(heads) > 1 and element is not first and not are_listed_alike(heads, element.parallels):
            element.parallels[0].doubt = UNTAGGED
        for language, share in zip(languages, _shares(heads, element.parallels), strict=True):
            language.update({element: share} if share else {})
    return languages


def _shares(heads: list[Occurrence], parallels: list[Occurrence]) -> list[list[Occurrence]]:
    size, rest = divmod(len(parallels), len(heads))
    return (
        pair(heads, parallels) if rest else [parallels[i : i + size] for i in range(0, len(parallels), size)]
    )
