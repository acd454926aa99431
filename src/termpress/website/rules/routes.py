"""Which paths stand for which vocabularies and terms.

A term whose folder has the name that ends its IRI is not listed: the server looks for its files.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple
from urllib.parse import unquote

from termpress.model import fields
from termpress.model.registry import Registry
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.addresses import VOCABULARY_ENDINGS, Addresses

FILE = "server/routes.json"
FORMAT = 1
STAND_IN = ".redirect"
"""Marks a folder whose page only stands in for these rules, on a host that has none."""

# Written out as a pattern, a longer path might not fit on a line of nginx's configuration.
_LONGEST_PATH = 900
_HTTP_IRI = re.compile(r"https?://[^/?#]*/?([^?#]*)(#.*)?", re.IGNORECASE)
# Servers refuse or rewrite such a path before any rule sees it.
_UNREACHABLE = re.compile(r"[\x00-\x1f\x7f\ufffd]|//|^/|(^|/)\.\.?(/|$)")

Role = Literal["own", "iri", "alias", "moved", "kept"]


class VocabularyPath(NamedTuple):
    """A path that stands for a vocabulary. Paths are not percent-encoded, and have no slash at either end."""

    path: str
    role: Role
    """Whether `path` is the vocabulary's own folder, the path of its IRI, or the path of an alias.

    A folder that it has left is "moved", or "kept" if that is still the path of its IRI.
    """
    folder: str
    languages: tuple[str, ...]
    holds_terms: bool
    """Whether `path/NAME` stands for the term in `folder/NAME`."""


@dataclass
class Routes:
    """The paths that the server rules answer, as `server/routes.json` holds them."""

    places: list[VocabularyPath] = field(default_factory=list)
    terms: dict[str, str] = field(default_factory=dict)
    """The term's folder, by the path of each IRI that no entry of `places` covers."""
    aliases: dict[str, str] = field(default_factory=dict)
    """The address to redirect to, by the path of each alias that no entry of `places` covers."""

    def as_json(self) -> bytes:
        places = [place._asdict() for place in self.places]
        content = {"format": FORMAT, "places": places, "terms": self.terms, "aliases": self.aliases}
        return json.dumps(content, ensure_ascii=False, indent=1).encode() + b"\n"


def find_routes(registry: Registry, addresses: Addresses) -> Routes:
    """The routes of every published IRI and alias, by path alone: the host is ignored.

    Where paths clash, a folder comes before an IRI, and an IRI before an alias.
    """
    places: dict[str, VocabularyPath] = {}
    for role in ("own", "iri", "alias"):
        for vocabulary in registry.published:
            for place in _places(vocabulary, addresses):
                if place.role == role:
                    places.setdefault(place.path, place)
    for vocabulary in registry.published:
        folder = addresses.path(vocabulary)
        for path in addresses.former_paths(vocabulary):
            left: Role = "kept" if path in places and places[path].role == "iri" else "moved"
            places[path] = VocabularyPath(path, left, folder, vocabulary.languages, holds_terms=True)
    routes = Routes(list(places.values()))

    def add(table: dict[str, str], iri: str, address: str) -> None:
        for path in _paths_of(iri, addresses):
            parent, _, name = path.rpartition("/")
            place = places.get(parent)
            is_covered = place and place.holds_terms and f"{place.folder}/{name}" == address
            if not is_covered and path not in places and path not in routes.terms:
                table.setdefault(path, address)

    folders = [
        (vocabulary, term, addresses.term(term).removesuffix("/"))
        for vocabulary in registry.published
        for term in vocabulary.terms.values()
    ]
    for _, term, folder in folders:
        add(routes.terms, term.iri, folder)
    for vocabulary, term, folder in folders:
        for iri in other_iris(term, vocabulary):
            add(routes.aliases, iri, folder)
    for place in routes.places:
        for ending in VOCABULARY_ENDINGS if place.path and place.role != "own" else ():
            routes.aliases.setdefault(place.path + ending, place.folder + ending)
    return routes


def other_iris(term: Term, vocabulary: Vocabulary) -> Iterator[str]:
    """A term's lexical aliases, and its IRIs in the other spellings of its namespace."""
    lexical = term.references(fields.LEXICAL_ALIAS)
    yield from lexical
    for alias in (*vocabulary.aliases, *vocabulary.moved_from):
        for iri in (term.iri, *lexical):
            if iri.startswith(vocabulary.namespace):
                yield alias + iri.removeprefix(vocabulary.namespace)


def _places(vocabulary: Vocabulary, addresses: Addresses) -> Iterator[VocabularyPath]:
    folder = addresses.path(vocabulary)
    yield VocabularyPath(folder, "own", folder, vocabulary.languages, holds_terms=True)
    names: list[tuple[Role, str, bool]] = [
        ("iri", vocabulary.namespace, vocabulary.namespace.endswith("/")),
        ("iri", vocabulary.iri, False),
        *(("alias", alias, alias.endswith("/")) for alias in (*vocabulary.aliases, *vocabulary.moved_from)),
    ]
    for role, iri, holds_terms in names:
        for path in _paths_of(iri, addresses):
            yield VocabularyPath(path, role, folder, vocabulary.languages, holds_terms)


def _paths_of(iri: str, addresses: Addresses) -> Iterator[str]:
    """The path of an IRI; and, if it begins with the address of a site in a sub-path, what follows that."""
    if (path := _path_of(iri)) is not None:
        yield path
        if (inside := addresses.within(iri)) is not None and inside != path:
            yield inside


def _path_of(iri: str) -> str | None:
    """The decoded path of an HTTP IRI; None if no request can name the IRI by its path alone."""
    if not (match := _HTTP_IRI.fullmatch(iri)):
        return None
    path = unquote(match[1]).removesuffix("/")
    return None if _UNREACHABLE.search(path) or len(path.encode()) > _LONGEST_PATH else path
