"""The geometry of a diagram: a tree of terms, and beside it their properties as arrows.

Each is a panel no wider than a phone, so that a narrow page can stack them and keep the text legible.
Everything stands in rows, so no line crosses a box and no layout program is needed.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

BOX_HEIGHT, ROW, INDENT = 24, 32, 18
BELOW_PARENT = 6
"""The room that an arrowhead needs below a parent's row."""
BELOW_SOURCE = 40
_MIDDLE, _PADDING, _HEAD = BOX_HEIGHT // 2, 8, 8
_TREE_WIDTH, _ARROWS_WIDTH = 350, 420
_ARROW_START, _WIDEST_END = 10, 160


class Name(NamedTuple):
    """What a box or an arrow is called, and where it leads."""

    text: str
    language: str = ""
    url: str = ""
    style: str = ""
    """Its CSS class; see `styles/diagrams.css`."""
    suffix: str = ""
    """Such as "+2". It stays when the text is cut."""
    title: str = ""
    """All that it stands for, if that is more than its text."""


class Box(NamedTuple):
    name: Name
    shown: str
    x: int
    y: int
    width: int


class Arrow(NamedTuple):
    property: Name
    end: Name | None = None
    is_incoming: bool = False


@dataclass
class Panel:
    """Boxes, and the data of the SVG paths between them."""

    width: int = 0
    height: int = 0
    lists: dict[str, list[tuple[int, list[Box]]]] = field(default_factory=dict)
    """For a screen reader: the boxes as lists with headings. Each item has its level."""
    lines: str = ""
    heads: str = ""
    joining: str = ""
    """The lines that meet those of the other panel, when the two stand side by side."""
    apart: str = ""
    """The lines that lead from `source` instead, when they do not."""
    source: Box | None = None

    def add(self, heading: str, boxes: list[Box], level: int = 1) -> None:
        self.lists.setdefault(heading, []).append((level, boxes))
        for box in boxes:
            self.width = max(self.width, box.x + box.width + 1)
            self.height = max(self.height, box.y + BOX_HEIGHT + 1)


class Tree(Panel):
    """Terms one below another, each indented under its parents, with UML's hollow arrowheads."""

    def place(self, heading: str, name: Name, depth: int, y: int, level: int = 1) -> Box:
        x = 1 + depth * INDENT
        self.add(heading, [box := _box(name, x, y + 1, _TREE_WIDTH - x)], level)
        return box

    def connect(self, parent: Box, children: Sequence[Box]) -> None:
        if children:
            x, y = parent.x + INDENT // 2, parent.y + BOX_HEIGHT
            self.heads += f"M{x} {y}l5 {_HEAD}h-10z"
            self.lines += f"M{x} {y + _HEAD}V{children[-1].y + _MIDDLE}"
            self.lines += "".join(f"M{x} {child.y + _MIDDLE}H{child.x}" for child in children)

    def connect_parents(self, parents: Sequence[Box], child: Box) -> None:
        """Join parents that stand level with one another, and so cannot be mistaken for a line of descent."""
        for parent in parents:
            self.heads += f"M{parent.x} {parent.y + _MIDDLE}l-{_HEAD} -5v10z"
            self.lines += f"M1 {parent.y + _MIDDLE}H{parent.x - _HEAD}"
        self.lines += f"M1 {parents[0].y + _MIDDLE}V{child.y + _MIDDLE}H{child.x}"

    def lead_out(self, boxes: Sequence[Box]) -> None:
        """Draw a line from each of these boxes to the edge, where the other panel takes it up."""
        self.width += _PADDING
        self.joining = "".join(f"M{box.x + box.width} {box.y + _MIDDLE}H{self.width}" for box in boxes)


class Arrows(Panel):
    """Properties, each a named line to the box of its range, or from that of its domain."""

    def __init__(self, arrows: Sequence[Arrow]) -> None:
        """All the `arrows` that will be placed are measured first, so that their ends line up."""
        super().__init__()
        ends = max((_width(arrow.end) for arrow in arrows if arrow.end), default=0)
        names = max(_width(arrow.property) for arrow in arrows) + 2 * _ARROW_START + _HEAD
        self._end_x = min(names, _ARROWS_WIDTH - min(ends, _WIDEST_END))

    def place(self, arrows: Sequence[tuple[str, Arrow]], source: Box, y: int) -> None:
        """Put the arrows of `source`, each under its heading, in rows from `y` down."""
        start, end_x = _ARROW_START, self._end_x
        for row, (heading, (name, end, is_incoming)) in enumerate(arrows):
            top = y + 1 + row * ROW
            line = top + _MIDDLE
            boxes = [_box(name, start + _HEAD, top - 10, end_x - start - 2 * _HEAD)]
            if end:
                boxes.append(_box(end, end_x, top, _ARROWS_WIDTH - end_x))
            if is_incoming or end:
                self.heads += f"M{start} {line}l8 -4v8z" if is_incoming else f"M{end_x} {line}l-8 -4v8z"
            self.lines += f"M{start} {line}H{end_x if end else boxes[0].x + boxes[0].width}"
            self.add(heading, boxes)
        first, entry = y + 1 + _MIDDLE, source.y + _MIDDLE
        self.lines += f"M{start} {first}v{(len(arrows) - 1) * ROW}"
        self.joining += f"M0 {entry}H{start}V{first}"
        self.height = max(self.height, entry + 1)

    def repeat(self, source: Box) -> None:
        """Head the panel with its source's box, for when it stands alone. Rows begin at `BELOW_SOURCE`."""
        self.source = source._replace(x=1, y=1)
        self.width = max(self.width, source.width + 2)
        self.apart = f"M{_ARROW_START} {BOX_HEIGHT + 1}V{BELOW_SOURCE + _MIDDLE + 1}"


def _box(name: Name, x: int, y: int, room: int) -> Box:
    shown, width = _fitted(name.text, name.suffix, room - 2 * _PADDING)
    return Box(name, shown, x, y, width + 2 * _PADDING)


def _width(name: Name) -> int:
    return _fitted(name.text, name.suffix, _ARROWS_WIDTH)[1] + 2 * _PADDING


@lru_cache(maxsize=8192)
def _fitted(text: str, suffix: str, room: int) -> tuple[str, int]:
    """As much of a text as fits, and its width in pixels."""
    suffix = f" {suffix}" if suffix else ""
    text = text[:200]
    width = sum(map(_advance, text + suffix))
    if width > room:
        width += _advance("…")
        while text and width > room:
            text, width = text[:-1], width - _advance(text[-1])
        text += "…"
    return text + suffix, round(width)


@lru_cache(maxsize=4096)
def _advance(character: str) -> float:
    """About the width of a character in a 13-pixel sans-serif font. The padding absorbs the error."""
    if unicodedata.combining(character):
        return 0
    if unicodedata.east_asian_width(character) in "WF" or character == "…":
        return 13
    if character in "iljtfrI.,:;'()/- ":
        return 4.8
    if character in "mwMWжмфшщыюЖМФШЩЫЮ":
        return 11
    return 9.2 if character.isupper() or character == "+" else 7.7
