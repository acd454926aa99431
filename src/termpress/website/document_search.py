"""A mirrored document as entries of the site's search."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from termpress.model.documents import Block, Figure, FullExample, Grid, Heading, Prose
from termpress.model.terms import Example
from termpress.website.search_index import SearchEntry

_PART = 4000
"""The search reads no more of one entry, so a longer document becomes several."""
# The mirror writes little Markdown, and escapes all that could be taken for it. So it needs no parser here.
_MARKUP = re.compile(r"\\(.)|\]\([^\s)]*\)|[*\[|]|^ *(?:-|\d+\.) ", re.DOTALL | re.MULTILINE)


def block_anchor(number: int) -> str:
    return f"part-{number}"


def document_entries(page: SearchEntry, blocks: Iterable[Block]) -> Iterator[SearchEntry]:
    """The `page` with its text, in as many parts as that takes, and an entry for each word of a glossary."""
    address, text = page.address, ""
    for number, block in enumerate(blocks, 1):
        for row in block.rows if isinstance(block, Grid) else ():
            if row.headword:
                place = f"{page.address}#{row.anchor}"
                context = f"{page.context} · {page.title}"
                yield SearchEntry(
                    row.headword, place, page.language, _plain(" ".join(row.cells[1:])), context
                )
        for piece in _pieces(block):
            if text and len(text) + len(piece) >= _PART:
                yield page._replace(address=address, text=text)
                address, text = f"{page.address}#{block_anchor(number)}", ""
            text = f"{text} {piece}".strip()
    yield page._replace(address=address, text=text)


def _pieces(block: Block) -> Iterator[str]:
    """The plain text of a block, a paragraph or value at a time, less any glossary entries."""
    match block:
        case Heading(text):
            yield text
        case Prose(text, _, examples):
            yield from map(_plain, text.splitlines())
            yield from _example_pieces(examples)
        case FullExample(examples):
            yield from _example_pieces(examples)
        case Figure(_, alternative, caption):
            yield _plain(caption) or alternative
        case Grid(_, rows):
            yield from (_plain(" ".join(row.cells)) for row in rows if not row.headword)


def _example_pieces(examples: Iterable[Example]) -> Iterator[str]:
    for example in examples:
        yield from (value.text for value in example.values)
        yield _plain(example.note)


def _plain(markdown: str) -> str:
    return " ".join(_MARKUP.sub(lambda match: match[1] or "", markdown).split())
