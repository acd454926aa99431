"""Pages that stand in for the server rules on a static host, where an IRI's path is not that of its page."""

from __future__ import annotations

import os
import posixpath
from collections.abc import Iterator
from pathlib import Path

from termpress.model.paths import safe_segment
from termpress.website.redirects import redirect_page
from termpress.website.rules.routes import STAND_IN, other_iris
from termpress.website.site import Site


def publish_stand_ins(site: Site) -> None:
    """Run last: only addresses that are still free are filled."""
    strays = list(_stray_iris(site)) if site.addresses.url else []
    if not strays:
        return
    names = _Names(site.output.folder)
    for path, page, in_a_folder in strays:
        if names.has(f"{path}/index.html"):
            continue
        if in_a_folder and names.claim(address := f"{path}/index.html"):
            site.file(f"{path}/{STAND_IN}", b"")
        # Pages also answers /item with item.html, which can lie beside Item/ and is in no rule's way.
        elif not names.claim(address := f"{path}.html"):
            continue
        site.file(address, redirect_page(site, address, page, site.registry.language))


def _stray_iris(site: Site) -> Iterator[tuple[str, str, bool]]:
    """Each address that an IRI or alias asks this site for, with its page and whether a folder suits it.

    A folder suits what the server rules find by pattern. Before a path that they look up in a table, Apache
    would first add the folder's slash.
    """
    addresses = site.addresses
    for vocabulary in site.vocabularies:
        spellings = vocabulary.iri, vocabulary.namespace, *vocabulary.aliases, *vocabulary.moved_from
        named = [(iri, addresses.vocabulary(vocabulary)) for iri in spellings]
        terms = vocabulary.terms.values()
        named += [(term.iri, addresses.term(term)) for term in terms]
        named += [(iri, addresses.term(term)) for term in terms for iri in other_iris(term, vocabulary)]
        for iri, page in named:
            # The host never sees a term's fragment. The vocabulary's page follows that.
            path = None if iri.partition("#")[2] else addresses.within(iri)
            if (
                path
                and f"{path}/" != page
                and all(part and safe_segment(part) == part for part in path.split("/"))
            ):
                yield path, page, iri in spellings or page.endswith(f"/{posixpath.basename(path)}/")


class _Names:
    """The names of the site's files and folders, as a system that ignores case tells them apart."""

    def __init__(self, root: Path) -> None:
        self._taken: dict[str, str] = {}
        for folder, _, files in os.walk(start := os.fsencode(root)):
            above = folder[len(start) :].decode(errors="replace").replace(os.sep, "/")
            for name in files:
                self.claim(f"{above}/{name.decode(errors='replace')}"[1:])

    def has(self, address: str) -> bool:
        """Whether there is a file of exactly this name."""
        return self._taken.get(address.casefold()) == address

    def claim(self, address: str) -> bool:
        """Take the name of a file and those of its folders, unless something is in the way of one."""
        folders = [address[: index + 1] for index, character in enumerate(address) if character == "/"]
        wanted = {folder[:-1].casefold(): folder for folder in folders}
        if address.casefold() in self._taken or any(self._taken.get(k, v) != v for k, v in wanted.items()):
            return False
        self._taken |= {**wanted, address.casefold(): address}
        return True
