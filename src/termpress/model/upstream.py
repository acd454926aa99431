"""Where a vocabulary or a map comes from, and what the mirror holds of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from termpress.model.documents import Contents, Document
from termpress.model.statements import Statement
from termpress.model.terms import Example
from termpress.problems import Location


@dataclass(frozen=True)
class PageRules:
    """CSS selectors that find a term's text on its page upstream. An empty one finds nothing."""

    content: str
    fields: tuple[tuple[str, str], ...]
    """Each field's key, with the selector of its values."""
    names: tuple[tuple[str, str], ...] = ()
    """Words that the pages give in place of a link, each with its IRI."""
    ignore: str = ""
    symbols: str = ""
    """Elements that are read as their `title`."""
    example: str = ""
    """A box of examples, in which `<hr>` divides one from the next."""
    example_property: str = ""
    example_value: str = ""
    emphasis: str = ""
    strong: str = ""
    terms: str = ""
    """On one page that lists all the terms, the part about each. `fields` are then found inside it."""
    about: tuple[tuple[str, str], ...] = ()
    """On such a page, the fields of the vocabulary itself, each with its selector."""


@dataclass(frozen=True)
class Upstream:
    name: str
    """Names its folder under `mirror/`."""
    location: Location
    urls: tuple[str, ...] = ()
    """Of RDF files; with `pages`, the one address under which the terms' pages lie."""
    files: tuple[str, ...] = ()
    """RDF files kept in `registry/`, from the project's root. They are read where they are."""
    base: str = ""
    """For relative IRIs, in place of a file's own address."""
    omit: frozenset[str] = frozenset()
    """Subjects whose statements are left out."""
    pages: PageRules | None = None
    contents: Contents | None = None
    """With `pages`: the documents that lie beside the terms' pages."""
    allowed_removals: tuple[str, ...] = ()
    """Patterns for the terms and fields that a new copy may lack, and for pages that may lack `</html>`."""

    @property
    def url(self) -> str:
        """The first address; empty if there are only local files."""
        return self.urls[0] if self.urls else ""


@dataclass(frozen=True)
class Copy:
    """One upstream file, or all of a vocabulary's element pages as one zip."""

    url: str
    """For a file kept in `registry/`, its path from the project's root."""
    path: Path
    date: str
    """The day these bytes were first fetched, as YYYY-MM-DD; empty for a file kept in `registry/`."""
    sha256: str
    size: int
    name: str
    """The file name to offer it under: unique in its vocabulary, and of no type that a browser runs."""


@dataclass(frozen=True)
class UpstreamLayer:
    """What the mirrored files say. It is empty while nothing is mirrored."""

    copies: tuple[Copy, ...] = ()
    statements: tuple[Statement, ...] = ()
    examples: Mapping[str, tuple[Example, ...]] = field(default_factory=dict)
    """By the IRI of their term."""
    documents: Mapping[str, Document] = field(default_factory=dict)
    """By URL."""
    figures: Mapping[str, Copy] = field(default_factory=dict)
    """The images of the documents, by URL."""
