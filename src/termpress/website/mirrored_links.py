"""Upstream's text with its links kept on this site, wherever the page that they lead to is mirrored."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

from markupsafe import Markup

from termpress.model import fields
from termpress.model.documents import ContentsEntry, page_key
from termpress.model.vocabulary import Vocabulary
from termpress.website.addresses import Addresses
from termpress.website.prose import render_markdown, with_links
from termpress.website.upstream_files import upstream_folder
from termpress.website.view import View

_places: WeakKeyDictionary[Addresses, dict[str, str]] = WeakKeyDictionary()
"""For each site, by `page_key`: the IRI of a term or vocabulary, or else "/" and an address on the site."""


def document_address(vocabulary: Vocabulary, entry: ContentsEntry, addresses: Addresses) -> str:
    """Where a document is. It has one page, in the language of its vocabulary."""
    return addresses.page(f"{upstream_folder(vocabulary)}{entry.path}", vocabulary.language)


class MirroredText(NamedTuple):
    """Renders text for the pages that share a view."""

    view: View

    def markdown(self, text: str) -> Markup:
        """Markdown as HTML, in which a link to a page that is mirrored leads to ours."""
        return Markup(with_links(render_markdown(text), self.target) if text else "")

    def target(self, name: str) -> str:
        """Where a link to a URL or a CURIE leads."""
        view, addresses = self.view, self.view.addresses
        if "://" in name:
            if addresses not in _places:
                _places[addresses] = {page_key(url): place for url, place in _mirrored(addresses)}
            if place := _places[addresses].get(page_key(name)):
                return view.url(place[1:]) if place.startswith("/") else view.target(place)
        return view.resolve(name)


def _mirrored(addresses: Addresses) -> Iterator[tuple[str, str]]:
    """The URL of each page and figure that has a place on this site, with that place."""
    for vocabulary in addresses.registry.written:
        upstream = vocabulary.upstream
        if not upstream or not upstream.pages:
            continue
        if upstream.pages.terms:
            yield upstream.url, vocabulary.iri
            continue
        for url, figure in vocabulary.mirrored.figures.items():
            yield url, f"/{upstream_folder(vocabulary)}{figure.name}"
        for *_, entry in upstream.contents.trails.values() if upstream.contents else ():
            address = document_address(vocabulary, entry, addresses)
            yield from ((url, f"/{address}") for url in (entry.url, *entry.other_urls))
        for term in vocabulary.terms.values():
            yield from (
                (url, term.iri) for url in term.references(fields.PAGE) if url.startswith(upstream.url)
            )
