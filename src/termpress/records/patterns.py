"""A scheme in the abstract: its marks, with the components' names where values would be."""

from __future__ import annotations

from collections.abc import Sequence

from termpress.model.schemes import Component
from termpress.records.marks import Piece

ALTERNATIVE = " | "


def pattern(components: Sequence[Component]) -> list[Piece]:
    """The marks of a scheme, with a piece that has an `element` and no text where each value would be."""
    pieces: list[Piece] = []
    for component in components:
        inner = [Piece("", component.element)] if component.element else pattern(component.group)
        if component.enclose:
            inner = [Piece(component.enclose[0]), *inner, Piece(component.enclose[1])]
        if component.open_end and component.group:
            inner = [*inner, Piece(component.open_end), *inner]
        mark = [Piece(ALTERNATIVE if component.alternative else component.before)] if pieces else []
        pieces = [*inner, *mark, *pieces] if component.insert_after else [*pieces, *mark, *inner]
    return pieces
