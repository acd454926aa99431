"""The home page and the pages of `site/`. One under `site/es/` is the Spanish version of its namesake."""

from __future__ import annotations

import re
from collections.abc import Iterator
from urllib.parse import unquote, urljoin

from markupsafe import Markup

from termpress.checks.references import missing_term
from termpress.model.namespaces import is_absolute
from termpress.model.registry import Registry
from termpress.model.vocabulary import ELEMENTS
from termpress.website.prose import WrittenPage, focusable, with_addresses
from termpress.website.site import Site
from termpress.website.view import View


def dangling_links(page: WrittenPage, registry: Registry) -> Iterator[tuple[str, str]]:
    """A message and a suggestion for each link to a term that the registry lacks."""
    for target in re.findall(r'<a\b[^>]*\shref="([\w-]+:[^"/]+)"', page.html):
        if fault := missing_term(registry, registry.prefixes.expand(unquote(target)) or ""):
            yield fault


class WrittenPages:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._pages: dict[str, dict[str, WrittenPage]] = {"": {}}
        for page in site.options.written:
            language, address = self._split(page.address)
            self._pages.setdefault(address, {})[language] = page

    def draw(self, page: WrittenPage) -> bytes:
        """A written page in the site's frame, for MkDocs to write."""
        language, address = self._split(page.address)
        return self._draw(address, language)

    def publish_untranslated(self) -> None:
        """A page that has no translation stands in every language's frame, so that a reader stays there."""
        for address, written in self._pages.items():
            for language, version in self._versions(address).items():
                if language not in written:
                    self._site.write_page(version, self._draw(address, language))

    def _draw(self, address: str, language: str) -> bytes:
        site, versions = self._site, self._versions(address)
        written = language if language in self._pages[address] else site.registry.language
        page = self._pages[address].get(written)
        return site.draw(
            versions[language],
            "written.html" if address else "home.html",
            language,
            versions,
            title=page.title if page and address else "",
            content=self._content(page, site.view(versions[language], language)) if page else "",
            content_language=written,
            groups={
                "Element sets": [v for v in site.vocabularies if v.kind == ELEMENTS],
                "Value vocabularies": [v for v in site.vocabularies if v.kind != ELEMENTS],
            },
        )

    def _versions(self, address: str) -> dict[str, str]:
        site, written = self._site, self._pages[address]
        everywhere = not address or (address.endswith("/") and site.registry.language in written)
        return {
            tag: site.addresses.page(address, tag) for tag in site.languages if everywhere or tag in written
        }

    def _content(self, page: WrittenPage, view: View) -> Markup:
        """A written page's HTML, with CURIEs resolved and relative addresses as seen from `view`."""

        def resolve(target: str) -> str:
            if is_absolute(target):
                return view.resolve(target) or target
            if target.startswith(("#", "/")) or "?" in target:
                return target
            path, mark, fragment = target.partition("#")
            address = unquote(urljoin(f"/{page.address}", path))[1:]
            # A translation has anchors of its own.
            if address in self._pages and not mark:
                address = self._versions(address).get(view.language, address)
            return view.url(address) + mark + fragment

        return Markup(focusable(with_addresses(page.html, resolve)))

    def _split(self, address: str) -> tuple[str, str]:
        first, _, rest = address.partition("/")
        return (first, rest) if first in self._site.languages[1:] else (self._site.registry.language, address)
