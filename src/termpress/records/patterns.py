"""A scheme in the abstract: its marks, with the components' names where values would be."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from termpress.model.schemes import Component
from termpress.records.marks import Piece

ALTERNATIVE = " | "


def pattern(components: Sequence[Component]) -> list[Piece]:
    """The marks of a scheme, with a piece that has an `element` and no text where each value would be."""
    pieces: list[Piece] = []
    for component in _by_language(components):
        inner = [Piece("", component.element)] if component.element else pattern(component.group)
        if component.enclose:
            inner = [Piece(component.enclose[0]), *inner, Piece(component.enclose[1])]
        if component.open_end and component.group:
            inner = [*inner, Piece(component.open_end), *inner]
        mark = [Piece(ALTERNATIVE if component.alternative else component.before)] if pieces else []
        pieces = [*inner, *mark, *pieces] if component.insert_after else [*pieces, *mark, *inner]
    return pieces


def _by_language(components: Sequence[Component]) -> list[Component]:
    """The parallel components together after the last that has one, as a description shows them."""
    originals = [each for each in components if not each.parallel_to]
    parallels = [each for each in components if each.parallel_to]
    if not parallels:
        return originals
    by_element = {each.element: each for each in originals}
    end = max(originals.index(by_element[each.parallel_to]) for each in parallels) + 1
    first, *rest = parallels
    rest = [replace(by_element[each.parallel_to], element=each.element) for each in rest]
    return [*originals[:end], first, *rest, *originals[end:]]
