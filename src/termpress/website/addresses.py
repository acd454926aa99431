"""Where everything is in the site. An address is a path from the site's root, not percent-encoded."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from urllib.parse import quote, unquote

from termpress.formats.exports import EXPORT_FORMATS
from termpress.formats.rdf.syntaxes import DUMP_FORMATS, Format
from termpress.languages import closeness
from termpress.model.paths import safe_segment
from termpress.model.registry import Registry
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.sources.moves import former_names, path_of
from termpress.sources.settings import default_path

LISTS = "~"
"""The folder, inside a vocabulary's, of its area and A to Z pages. No term's name can be this."""

_SITE_FOLDERS = (
    "assets downloads examples mappings profiles schemas search server translations upstream versions"
)
_KEPT_IN_A_URL = "%/:@[]+,="
_FILE_ENDINGS = ("", *(f".{syntax.extension}" for syntax in DUMP_FORMATS))
VOCABULARY_ENDINGS = tuple(f".{syntax.extension}" for syntax in (*DUMP_FORMATS, *EXPORT_FORMATS))
"""Those of the files that may lie beside a vocabulary's folder."""
_WEB_IRI = re.compile(r"https?://([^/?#]*)([^?#]*)(#.*)?", re.IGNORECASE)


class Addresses:
    def __init__(self, registry: Registry, url: str = "", written: Iterable[str] = ()) -> None:
        """`url` is the site's public address, and `written` are the addresses of the files from `site/`."""
        self.registry = registry
        self.url = f"{quote(url.rstrip('/'), _KEPT_IN_A_URL)}/" if url else ""
        """The site's public address with its final slash, or "" if that is not known."""
        reserved = {*_SITE_FOLDERS.split(), *(language.casefold() for language in registry.languages)}
        self._paths = {v.prefix: _clear_of(reserved, v.path) for v in registry.published}
        self._reserved = reserved
        self._move_into_site(written)
        self._names = {v.prefix: self._term_names(v) for v in registry.published}
        self.vocabularies_by_iri = {iri: v for v in registry.published for iri in (v.namespace, v.iri)}
        """The vocabularies that have pages, by their IRIs and by their namespaces."""

    def absolute(self, address: str) -> str:
        """The full URL of `address`, or "" if the site's own is not known."""
        return self.url and self.url + quote(address)

    def within(self, iri: str) -> str | None:
        """The address, with no final slash, that a request for `iri` asks this site for; None if another."""
        site, asked = _WEB_IRI.fullmatch(self.url), _WEB_IRI.fullmatch(iri)
        # The scheme is ignored, since hosts send http on to https.
        if not site or not asked or site[1].lower() != asked[1].lower():
            return None
        root, path = unquote(site[2]), unquote(asked[2]).removesuffix("/") + "/"
        return path[len(root) : -1] if path.startswith(root) else None

    def has_pages(self, prefix: str) -> bool:
        return prefix in self._paths

    def path(self, vocabulary: Vocabulary) -> str:
        """A vocabulary's folder: `vocabulary.path`, less the site's own sub-path, and clear of its pages."""
        return self._paths[vocabulary.prefix]

    def former_paths(self, vocabulary: Vocabulary) -> list[str]:
        """The folders that a vocabulary has moved from, and that now redirect to it."""
        names = former_names(vocabulary, self.registry.releases)
        # Its own path is among them if the site's address has shortened that.
        left = [vocabulary.path, *(path_of(name, vocabulary) for name in names)]
        left += filter(None, map(self._folder_within, names))
        paths = dict.fromkeys(_clear_of(self._reserved, path) for path in left)
        return [path for path in paths if path not in self._paths.values()]

    def name(self, term: Term) -> str:
        """The term's folder: its identifier, unless that is unsafe or differs from another only in case."""
        return self._names[term.prefix][term.id]

    def page(self, address: str, language: str, languages: Sequence[str] | None = None) -> str:
        """A page of the site's own, such as "search/", in the best of the `languages` that it has."""
        chosen = self.choose(language, languages or self.registry.languages)
        return address if chosen == self.registry.language else f"{chosen}/{address}"

    def vocabulary(self, vocabulary: Vocabulary, language: str = "") -> str:
        """A vocabulary's page for a reader of `language`; by default in its source language."""
        chosen = self.choose(language, vocabulary.languages) if language else vocabulary.language
        path = self._paths[vocabulary.prefix]
        return f"{path}/" if chosen == vocabulary.language else f"{chosen}/{path}/"

    def term(self, term: Term, language: str = "") -> str:
        return f"{self.vocabulary(self.registry[term.prefix], language)}{self.name(term)}/"

    def area(self, vocabulary: Vocabulary, code: str, language: str = "") -> str:
        return f"{self.vocabulary(vocabulary, language)}{LISTS}/area-{safe_segment(code)}/"

    def index(self, vocabulary: Vocabulary, number: int, language: str = "") -> str:
        """One page of a vocabulary's A to Z, numbered from 1."""
        return f"{self.vocabulary(vocabulary, language)}{LISTS}/a-z{f'-{number}' if number > 1 else ''}/"

    def dump(self, vocabulary: Vocabulary, syntax: Format) -> str:
        return f"{self._paths[vocabulary.prefix]}.{syntax.extension}"

    def term_file(self, term: Term, syntax: Format) -> str:
        return f"{self._paths[term.prefix]}/{self.name(term)}.{syntax.extension}"

    def choose(self, language: str, available: Sequence[str]) -> str:
        """The best available language: `language` or a variety of it, the site's own, or the first."""
        if language in available:
            return language
        near = (
            tag
            for wanted in (language, self.registry.language)
            for tag in available
            if closeness(tag, wanted)
        )
        return next(near, available[0])

    def _folder_within(self, namespace: str) -> str:
        return "/".join(safe_segment(part) for part in (self.within(namespace) or "").split("/") if part)

    def _move_into_site(self, written: Iterable[str]) -> None:
        """Drop the site's sub-path from the folder of a namespace that begins with the site's address."""
        taken = {path.casefold() for path in self._paths.values()}
        pages = [address.casefold() for address in written]
        for vocabulary in self.registry.published:
            path = self._folder_within(vocabulary.namespace)
            if not path or vocabulary.path != default_path(vocabulary.namespace, vocabulary.prefix):
                continue
            folded = path.casefold()
            is_written = any(page.startswith((f"{folded}/", f"{folded}.")) for page in pages)
            if folded not in taken and not is_written and _clear_of(self._reserved, path) == path:
                taken.add(folded)
                self._paths[vocabulary.prefix] = path

    def _term_names(self, vocabulary: Vocabulary) -> dict[str, str]:
        folder = f"{self._paths[vocabulary.prefix]}/".casefold()
        nested = [
            p.casefold()[len(folder) :] for p in self._paths.values() if p.casefold().startswith(folder)
        ]
        taken = {
            "index.html",
            *(path.partition("/")[0] + ending for path in nested for ending in ("", *VOCABULARY_ENDINGS)),
        }
        names = {}
        # A released term keeps its folder when one that differs only in case is added.
        first = {i: r.number for r in self.registry.releases[::-1] for v in r.vocabularies for i in v.terms}
        for identifier in sorted(vocabulary.terms, key=lambda key: first.get(vocabulary[key].iri, math.inf)):
            name = base = safe_segment(identifier)
            number = 1
            while not taken.isdisjoint(files := [name.casefold() + ending for ending in _FILE_ENDINGS]):
                number += 1
                name = f"{base}~{number}"
            taken.update(files)
            names[identifier] = name
        return names


def is_in_a_site_folder(address: str) -> bool:
    """Whether `address` lies in one of the folders that the site fills itself, such as `downloads/`."""
    return address.casefold().partition("/")[0] in _SITE_FOLDERS.split()


def _clear_of(reserved: set[str], path: str) -> str:
    first, slash, _ = path.casefold().partition("/")
    # A namespace such as /examples/colours/ can share the folder; /examples/ itself, or /es/…, cannot.
    shareable = slash and first in _SITE_FOLDERS.split()
    return f"ns/{path}" if (first in reserved and not shareable) or first.endswith(".html") else path
