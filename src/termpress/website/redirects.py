"""What a moved vocabulary leaves at its former paths, so that old links work on a host with no rules.

A page becomes a redirect. A dump or a term's RDF is copied, since no program follows a page's redirect.
"""

from __future__ import annotations

import os
import posixpath
from collections.abc import Iterator
from urllib.parse import quote

from termpress.model.vocabulary import Vocabulary
from termpress.website.site import Site


def publish_redirects(site: Site) -> None:
    """Run once the vocabularies' own files are written. What the site has at an address already stays."""
    moves = [
        (vocabulary, former, list(_files(site, vocabulary)))
        for vocabulary in site.vocabularies
        if (former := site.addresses.former_paths(vocabulary))
    ]
    for vocabulary, former, files in moves:
        for path in former:
            for language, ending in files:
                start = "" if language == vocabulary.language else f"{language}/"
                old, new = f"{start}{path}{ending}", f"{start}{site.addresses.path(vocabulary)}{ending}"
                if site.output.path(old).exists():
                    continue
                if ending.endswith("/index.html"):
                    site.file(old, redirect_page(site, old, new.removesuffix("index.html"), language))
                else:
                    site.file(old, site.output.path(new).read_bytes())


def _files(site: Site, vocabulary: Vocabulary) -> Iterator[tuple[str, str]]:
    """The language of each of a vocabulary's files, and what follows the vocabulary's path in its address."""
    own = site.addresses.path(vocabulary)
    nested = [p[len(own) :] for p in map(site.addresses.path, site.vocabularies) if p.startswith(f"{own}/")]
    others = tuple(path + mark for path in nested for mark in "/.")
    for language in vocabulary.languages:
        folder = site.output.path(site.addresses.vocabulary(vocabulary, language))
        beside = (path for path in folder.parent.iterdir() if path.name.startswith(f"{folder.name}."))
        for path in sorted(filter(os.path.isfile, (*beside, *folder.rglob("*")))):
            ending = os.fsencode(path.as_posix().removeprefix(folder.as_posix())).decode()
            if not ending.startswith(others):
                yield language, ending


def redirect_page(site: Site, address: str, target: str, language: str) -> bytes:
    """A page for `address` that sends a browser on to the page at `target`."""
    url = quote(posixpath.relpath(f"/{target}", f"/{posixpath.dirname(address)}")) + "/"
    view = site.view("", language)
    return view.render("moved.html", url=url, target=target).encode()
