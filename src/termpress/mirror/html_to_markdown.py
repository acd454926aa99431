"""HTML as Markdown: paragraphs, lists, tables, emphasis and links. All else is kept as plain text."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from bs4 import Tag
from bs4.element import PageElement

from termpress.mirror.html_tree import HEADINGS, collapsed

_BLOCKS = {
    *HEADINGS, "address", "article", "aside", "blockquote", "caption", "dd", "details", "div", "dl", "dt",
    "figcaption", "figure", "footer", "header", "hr", "li", "ol", "p", "pre", "section", "summary", "table",
    "td", "th", "tr", "ul",
}  # fmt: skip
_SPECIAL = re.compile(r"[\\`*_\[\]<|]|&(?=#?\w+;)")
_BLOCK_START = re.compile(r"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)[-+#>=~:])", re.MULTILINE)
_WORDS = re.compile(r"[^\W_](.*[^\W_])?", re.DOTALL)
_BREAK = "\n"


class _Run(NamedTuple):
    text: str
    emphasis: bool = False
    strong: bool = False
    target: str = ""


@dataclass(frozen=True)
class MarkdownWriter:
    target: Callable[[Tag], str]
    """Where a link leads; empty to keep only its text."""
    is_emphasis: Callable[[Tag], bool]
    is_strong: Callable[[Tag], bool]

    def write(self, nodes: Iterable[PageElement]) -> str:
        return "\n\n".join(self._blocks(nodes, _Run("")))

    def _blocks(self, nodes: Iterable[PageElement], style: _Run) -> list[str]:
        blocks: list[str] = []
        for inline, group in groupby(self._pieces(nodes, style), lambda piece: isinstance(piece, _Run)):
            pieces = list(group)
            if inline:
                blocks.append(_paragraph([piece for piece in pieces if isinstance(piece, _Run)]))
            else:
                blocks += map(str, pieces)
        return list(filter(None, blocks))

    def _pieces(self, nodes: Iterable[PageElement], style: _Run) -> Iterator[_Run | str]:
        """Runs of text, and finished blocks between them."""
        for node in nodes:
            if not isinstance(node, Tag):
                yield style._replace(text=collapsed(str(node)))
                continue
            inner = _Run(
                "",
                style.emphasis or node.name in ("i", "em", "cite") or self.is_emphasis(node),
                style.strong or node.name in ("b", "strong", "dt", *HEADINGS) or self.is_strong(node),
                (node.name == "a" and self.target(node)) or style.target,
            )
            if node.name == "br":
                yield _Run(_BREAK)
            elif node.name in ("ul", "ol"):
                yield self._list(node, inner)
            elif node.name == "table":
                yield self._table(node, inner)
            elif node.name in _BLOCKS:
                yield "\n\n".join(self._blocks(node.contents, inner))
            else:
                yield from self._pieces(node.contents, inner)

    def _list(self, tag: Tag, style: _Run) -> str:
        start = str(tag.get("start", ""))
        first = int(start) if re.fullmatch(r"[0-9]{1,6}", start) else 1
        items: list[list[str]] = []
        for child in tag.contents:
            if blocks := self._blocks([child], style):
                if items and not (isinstance(child, Tag) and child.name == "li"):
                    items[-1] += blocks  # Such as a sub-list written beside its item.
                else:
                    items.append(blocks)
        lines = []
        for number, blocks in enumerate(items, first):
            marker = f"{number}. " if tag.name == "ol" else "- "
            # With no blank line before a sub-list, the items stay close together.
            text = re.sub(r"\n\n(?=- |1\. )", "\n", "\n\n".join(blocks))
            lines.append(marker + re.sub(r"\n(?!\n)", "\n" + " " * len(marker), text))
        return "\n".join(lines)

    def _table(self, tag: Tag, style: _Run) -> str:
        """Markdown has only plain grids. Any other table is given cell by cell."""
        rows = [row.find_all(("td", "th"), recursive=False) for row in tag.find_all("tr")]
        if not tag.find(("table", "ul", "ol")) and len({len(row) for row in rows}) == 1 and rows[0]:
            grid = [["\n".join(self._blocks(cell.contents, style)) for cell in row] for row in rows]
            whole = "".join(cell.get_text() for row in rows for cell in row)
            if not any("\n" in cell for row in grid for cell in row) and _same(whole, tag.get_text()):
                grid.insert(1, ["---"] * len(grid[0]))
                return "\n".join(f"| {' | '.join(row)} |" for row in grid)
        return "\n\n".join(self._blocks(tag.contents, style))


def _same(first: str, second: str) -> bool:
    return "".join(first.split()) == "".join(second.split())


def _paragraph(runs: list[_Run]) -> str:
    parts: list[str] = []
    for target, linked in groupby(runs, lambda run: run.target):
        text = _styled(linked)
        if target and (core := text.strip()):
            before, _, after = text.partition(core)
            if parts and parts[-1].endswith("!"):
                parts[-1] = parts[-1][:-1] + r"\!"  # Or the link would be an image.
            text = f"{before}[{core}]({target}){after}"
        parts.append(text)
    lines = (re.sub(" +", " ", line).strip() for line in "".join(parts).split(_BREAK))
    return "\\\n".join(_BLOCK_START.sub(r"\1\\\2", line) for line in lines if line)


def _styled(runs: Iterable[_Run]) -> str:
    result, closed = "", False
    for marks, group in groupby(runs, lambda run: "*" * (run.emphasis + 2 * run.strong)):
        text = "".join(run.text for run in group)
        # Markdown takes asterisks for emphasis only where they touch a letter, and not each other.
        core = _WORDS.search(text) if marks else None
        if core and (core.start() or not closed):
            before, after = text[: core.start()], text[core.end() :]
            result += f"{_escaped(before)}{marks}{_escaped(core[0])}{marks}{_escaped(after)}"
            closed = not after
        elif text:
            result, closed = result + _escaped(text), False
    return result


def _escaped(text: str) -> str:
    return re.sub(r"&(?=#?\w*$)", r"\\&", _SPECIAL.sub(r"\\\g<0>", text))
