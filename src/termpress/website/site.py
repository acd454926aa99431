"""What every part of the site writes through: templates, views, pages, files and downloads."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from markupsafe import Markup

from termpress.collation import natural_key
from termpress.model.registry import Registry
from termpress.model.vocabulary import ELEMENTS, Vocabulary
from termpress.website.addresses import Addresses
from termpress.website.hooks import Hooks, Link, Page
from termpress.website.interface import Interface, read_interface
from termpress.website.language_links import LanguageLinks
from termpress.website.output import Download, Output
from termpress.website.prose import WrittenPage
from termpress.website.templating import Templates
from termpress.website.view import View

_MOST_CACHED = 40_000


class SiteOptions(NamedTuple):
    """What the site takes from MkDocs."""

    url: str = ""
    written: Sequence[WrittenPage] = ()
    files: frozenset[str] = frozenset()
    """The addresses of the files that MkDocs writes."""
    templates: str | None = None
    """A folder whose templates replace the theme's."""
    stylesheets: Sequence[str] = ()
    repo_url: str = ""
    """Used if the registry names no repository."""


class Site:
    def __init__(
        self,
        registry: Registry,
        folder: Path,
        options: SiteOptions,
        sections: Sequence[Callable[[Site], Hooks]],
    ) -> None:
        if options.repo_url and not registry.repo_url:
            registry = replace(registry, repo_url=options.repo_url)
        self.registry, self.options = registry, options
        self.addresses = Addresses(registry, options.url, options.files)
        self.languages = registry.languages
        self.output = Output(folder)
        self.templates = Templates(options.templates, site=self, registry=registry)
        self._interfaces: dict[str, Interface] = {}
        self._views: dict[tuple[str, str | None], View] = {}
        self.sections = [section(self) for section in sections]

    @cached_property
    def vocabularies(self) -> list[Vocabulary]:
        """The vocabularies that have pages: element sets first, and each derived set after its source."""
        return sorted(
            self.registry.published,
            key=lambda v: (v.kind != ELEMENTS, natural_key(v.derived_from or v.prefix), v.derived_from),
        )

    def interface(self, language: str) -> Interface:
        if language not in self._interfaces:
            self._interfaces[language] = read_interface(self.registry.root, language)
        return self._interfaces[language]

    def view(self, address: str, language: str) -> View:
        """The view from the page at `address`, language folder included."""
        above = address.rpartition("/")[0]
        key = language, above[: above.rfind("/") + 1] if above else None
        if key not in self._views:
            self._views[key] = View(self.addresses, self.templates, self.interface(language), *key)
        return self._views[key]

    def trim_views(self) -> None:
        """Drop the views once their caches are large, or they would grow with every vocabulary."""
        if sum(view.cached for view in self._views.values()) > _MOST_CACHED:
            self._views.clear()

    def navigation(self, view: View) -> list[Link]:
        titles = {page.address: page.nav_title for page in self.options.written}
        written = [
            Link(
                titles.get(f"{view.language}/{page.address}") or view._(page.nav_title),
                self.addresses.page(address, view.language) if address.endswith("/") else address,
            )
            for page in self.options.written
            if page.nav_title and (address := page.address).partition("/")[0] not in self.languages[1:]
        ]
        return [
            Link(view._("Vocabularies"), self.addresses.page("", view.language)),
            *written,
            *(link for section in self.sections for link in section.navigation(view)),
            Link(view._("Downloads"), self.addresses.page("downloads/", view.language)),
        ]

    def page(
        self,
        address: str,
        template: str,
        language: str,
        *,
        languages: Sequence[str] | None = None,
        **context: Any,
    ) -> None:
        """Write one of the site's own pages, such as "search/", in one of the `languages` that it has."""
        versions = {tag: self.addresses.page(address, tag, [tag]) for tag in languages or self.languages}
        own = self.addresses.page(address, language, [language])
        self.write_page(own, self.draw(own, template, language, versions, **context))

    def draw(
        self, address: str, template: str, language: str, versions: dict[str, str], **context: Any
    ) -> bytes:
        """A page's HTML. `versions` gives its address in each of its languages."""
        view = self.view(address, language)
        languages = LanguageLinks(view, address, versions)
        page = Page(address, versions, template, context.get("term"), context.get("vocabulary"))
        context["head"] = Markup("".join([section.head(page, view) for section in self.sections]))
        context |= {"this_page": page, "view": view, "_": view._, "language_links": languages}
        return self.templates[template].render(context).encode()

    def write_page(self, address: str, data: bytes) -> None:
        self.output.write(f"{address}index.html", data)
        self.output.written.pages.append(address)

    def file(self, address: str, data: bytes) -> None:
        self.output.write(address, data)

    def download(
        self, title: str, address: str, data: bytes, format: str, triples: int | None = None
    ) -> Download:
        """Write a file that is also listed on the downloads page and packed in the zip."""
        self.file(address, data)
        download = Download(title, address, format, len(data), hashlib.sha256(data).hexdigest(), triples)
        self.output.written.downloads.append(download)
        return download
