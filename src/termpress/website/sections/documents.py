"""The mirrored documents of a standard, and the links from its elements to its full examples."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from termpress.collation import sort_key
from termpress.model import fields
from termpress.model.documents import Contents, ContentsEntry, Document, FullExample, Heading, page_key
from termpress.model.namespaces import is_web_address
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.document_search import block_anchor, document_entries
from termpress.website.mirrored_links import MirroredText, document_address
from termpress.website.search_index import Searchable, SearchEntry
from termpress.website.section import NOTHING, Link, Section
from termpress.website.upstream_files import upstream_folder
from termpress.website.view import View

_LONG_LIST = 24
_NEIGHBOURS = 4
"""In a long list, the side of a page names only this many entries before it and after it."""


class Line(NamedTuple):
    """An entry of a table of contents, as a page shows it. One with no title stands for those left out."""

    title: str = ""
    url: str = ""
    below: Sequence[Line] = ()
    is_current: bool = False


class DocumentsSection(Section, Searchable):
    @cached_property
    def _standards(self) -> list[tuple[Vocabulary, Contents]]:
        """The vocabularies that have documents, each with its table of contents."""
        return [(v, v.upstream.contents) for v in self.registry.written if v.upstream and v.upstream.contents]

    def navigation(self, view: View) -> Iterable[Link]:
        for vocabulary, contents in self._standards:
            for *_, first in list(contents.trails.values())[:1]:
                yield Link(contents.name, document_address(vocabulary, first, self.site.addresses))

    def publish(self) -> None:
        for vocabulary, contents in self._standards:
            beside = _terms_by_folder(vocabulary)
            for url, trail in contents.trails.items():
                self._publish(vocabulary, contents, trail, beside.get(page_key(url), []))

    def search_entries(self) -> Iterator[SearchEntry]:
        for vocabulary, contents in self._standards:
            for url, (*_, entry) in contents.trails.items():
                title, blocks = vocabulary.mirrored.documents.get(url, Document("", ()))
                address = document_address(vocabulary, entry, self.site.addresses)
                page = SearchEntry(title or entry.title, address, vocabulary.language, context=contents.name)
                yield from document_entries(page, blocks)

    def vocabulary_panel(self, vocabulary: Vocabulary, view: View) -> Markup:
        contents = next((found for owner, found in self._standards if owner is vocabulary), None)
        if not contents:
            return NOTHING
        lines = [_line(entry, view, depth=1) for entry in contents.entries]
        return view.render(
            "documents/vocabulary.html", name=contents.name, lines=lines, vocabulary=vocabulary
        )

    def term_panel(self, term: Term, view: View) -> Markup:
        if not (uses := self._uses.get(term.iri)):
            return NOTHING
        return view.render("documents/term.html", uses=uses, language=term.language)

    @cached_property
    def _uses(self) -> dict[str, list[Link]]:
        """For each property, the full examples that have a value of it, in the order of the contents."""
        uses: dict[str, list[Link]] = {}
        for vocabulary, contents in self._standards:
            for url, (*_, entry) in contents.trails.items():
                title, blocks = vocabulary.mirrored.documents.get(url, Document("", ()))
                parts = (
                    part for block in blocks if isinstance(block, FullExample) for part in block.examples
                )
                link = Link(title or entry.title, document_address(vocabulary, entry, self.site.addresses))
                for iri in {value.property for part in parts for value in part.values}:
                    uses.setdefault(iri, []).append(link)
        return uses

    def _publish(
        self, vocabulary: Vocabulary, contents: Contents, trail: Sequence[ContentsEntry], terms: list[Term]
    ) -> None:
        site, entry, about = self.site, trail[-1], vocabulary.about
        address = document_address(vocabulary, entry, site.addresses)
        view = site.view(address, vocabulary.language)
        document = vocabulary.mirrored.documents.get(entry.url)
        folder = upstream_folder(vocabulary)
        page = site.draw(
            address,
            "documents/page.html",
            vocabulary.language,
            {},
            title=(document and document.title) or entry.title,
            standard=vocabulary,
            name=contents.name,
            source=entry.url,
            document=document,
            above=[_line(each, view) for each in trail[:-1]],
            below=[_line(each, view, depth=2) for each in entry.below],
            side=_unfolded(contents.entries, trail, view),
            terms=sorted(terms, key=lambda term: sort_key(term.label().text, vocabulary.language)),
            levels=_heading_levels(document),
            figures={url: folder + figure.name for url, figure in vocabulary.mirrored.figures.items()},
            mirrored=MirroredText(view),
            block_anchor=block_anchor,
            publisher=about.code(fields.PUBLISHER),
            credit=view.part(
                "term/credit.html",
                credit=contents.credit or about.code(fields.CREDIT),
                license=next(filter(is_web_address, about.references(fields.LICENSE)), ""),
                language=about.language,
            ),
        )
        site.write_page(address, page)


def _line(entry: ContentsEntry, view: View, depth: int = 0) -> Line:
    """An entry, with those under it to some depth. A long list is left to the entry's own page."""
    is_shown = depth and (len(entry.below) <= _LONG_LIST or entry.path is None)
    below = [_line(each, view, depth - 1) for each in entry.below] if is_shown else []
    return Line(entry.title, entry.url and MirroredText(view).target(entry.url), below)


def _unfolded(entries: Sequence[ContentsEntry], trail: Sequence[ContentsEntry], view: View) -> list[Line]:
    """The entries, of which only those on the way to the page are opened."""
    here = next((n for n, entry in enumerate(entries) if trail and entry is trail[0]), 0)
    start, end = 0, len(entries)
    if end > _LONG_LIST:
        start, end = max(0, here - _NEIGHBOURS), here + _NEIGHBOURS + 1
    lines = [_line(entry, view) for entry in entries[start:end]]
    if trail:
        below = _unfolded(trail[0].below, trail[1:], view)
        lines[here - start] = lines[here - start]._replace(below=below, is_current=len(trail) == 1)
    return [Line()] * (start > 0) + lines + [Line()] * (end < len(entries))


def _terms_by_folder(vocabulary: Vocabulary) -> dict[str, list[Term]]:
    """The terms by the folder of their page upstream, whose front page lists them in its menu."""
    folders: dict[str, list[Term]] = {}
    for term in vocabulary.terms.values():
        for url in term.references(fields.PAGE):
            folders.setdefault(f"{page_key(url).rstrip('/').rpartition('/')[0]}/", []).append(term)
    return folders


def _heading_levels(document: Document | None) -> dict[int, int]:
    """For each rank of heading that upstream uses, ours, counted from `<h2>` with no gaps."""
    ranks = {block.rank for block in document.blocks if isinstance(block, Heading)} if document else ()
    return {rank: min(level, 6) for level, rank in enumerate(sorted(ranks), 2)}
