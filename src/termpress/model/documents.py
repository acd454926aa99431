"""Documents: the pages of a standard upstream that are about no one term, such as its introduction."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from urllib.parse import unquote, urldefrag

from termpress.model.terms import Example
from termpress.problems import Location


def page_key(url: str) -> str:
    """The form in which two addresses of one page are equal.

    >>> page_key("https://example.org/docs/index.html#top") == page_key("http://example.org/docs/")
    True
    """
    address = unquote(urldefrag(url).url).partition("://")[2]
    return address.removesuffix("index.html") if address.endswith("/index.html") else address


@dataclass(frozen=True)
class DocumentRules:
    """CSS selectors that find the parts of a document. An empty one finds nothing."""

    content: str
    title: str = ""
    passages: str = ""
    """Each is a passage of its own, which the examples inside it illustrate."""
    stipulations: str = ""
    records: str = ""
    """A box of examples that together describe one resource."""
    rows: str = ""
    """Rows of tables that are not marked up as tables. Each child element is a cell."""
    header_rows: str = ""
    headwords: str = ""
    """The first cells of a glossary's rows."""
    ignore: str = ""


@dataclass(frozen=True)
class ContentsEntry:
    """One line of the table of contents: a document, a link to some other page, or only a heading."""

    title: str
    url: str = ""
    path: str | None = None
    """A document's folder inside its vocabulary's, such as `intro/` or the empty one; None for the rest."""
    other_urls: tuple[str, ...] = ()
    """Addresses by which upstream's links also mean this page."""
    below: tuple[ContentsEntry, ...] = ()

    def walk(self, above: tuple[ContentsEntry, ...] = ()) -> Iterator[tuple[ContentsEntry, ...]]:
        """The trail from the top down to this entry, and then to each one under it."""
        yield (trail := (*above, self))
        for entry in self.below:
            yield from entry.walk(trail)


@dataclass(frozen=True)
class Contents:
    """What `documents.yaml` says: which documents and figures upstream has, and how to read them."""

    name: str
    """A short name for the whole, for the site's header."""
    rules: DocumentRules
    entries: tuple[ContentsEntry, ...]
    written_at: Mapping[str, Location]
    """The line of each selector."""
    credit: str = ""
    """Closes each document, in place of the vocabulary's own credit."""
    figures: tuple[str, ...] = ()
    """The URLs of the images that the documents show."""
    icons: tuple[tuple[str, str], ...] = ()
    """Selectors of elements that upstream's style sheet draws as pictures, each with text to stand for it."""

    @cached_property
    def trails(self) -> dict[str, tuple[ContentsEntry, ...]]:
        """For each document, by URL and in reading order, the entries from the top down to its own."""
        trails = (trail for entry in self.entries for trail in entry.walk())
        return {trail[-1].url: trail for trail in trails if trail[-1].path is not None}


class Heading(NamedTuple):
    text: str
    rank: int
    """As in upstream's HTML: 4 for an `<h4>`."""


class Prose(NamedTuple):
    """Guidance or a stipulation, with the examples that follow it."""

    text: str
    """Markdown."""
    is_stipulation: bool = False
    examples: tuple[Example, ...] = ()


class Figure(NamedTuple):
    url: str
    """Empty for an image that is not mirrored."""
    alternative: str
    """The text that stands for the image."""
    caption: str = ""
    """Markdown."""


class GridRow(NamedTuple):
    cells: tuple[str, ...]
    headword: str = ""
    """In a glossary, the word that the row explains."""
    anchor: str = ""
    """The `id` of a glossary's row on our page."""


class Grid(NamedTuple):
    """A table whose cells are Markdown."""

    header: tuple[str, ...]
    rows: list[GridRow]


class FullExample(NamedTuple):
    """The description of one resource. Each part is some values, and a note on the last of them."""

    examples: tuple[Example, ...]


Block = Heading | Prose | Figure | Grid | FullExample


class Document(NamedTuple):
    """What a mirrored document says."""

    title: str
    blocks: tuple[Block, ...]
