"""A frozen version: the dumps as they were, with their checksums and the terms that they hold."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from termpress.model.paths import safe_segment

FOLDER = "versions"
FORMAT = 1
MANIFEST = "release.json"
CHANGES = "changes.json"
CHECKSUMS = "SHA256SUMS"

_VERSION = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,63}")


def is_version(name: str) -> bool:
    """Whether `name` can name a folder, here and in the site."""
    return bool(_VERSION.fullmatch(name)) and safe_segment(name) == name and name.lower() != "index.html"


@dataclass(frozen=True)
class FrozenVocabulary:
    prefix: str
    title: str
    kind: str
    namespace: str
    iri: str
    language: str
    path: str
    """Of its dumps in the release's folder, less their extension."""
    folder: str
    """Where its sources were."""
    derived_from: str
    mirrored: bool
    """Upstream's text is included."""
    triples: int
    terms: Mapping[str, str]
    """Each term's IRI, with the source file that listed it; "" if only upstream did."""
    identifiers: Mapping[str, str] = field(default_factory=dict)
    """Each term's identifier, which names its page, by its IRI."""
    aliases: tuple[str, ...] = ()
    moved_from: tuple[str, ...] = ()


@dataclass(frozen=True)
class FrozenDocument:
    """A set of mappings or a profile."""

    path: str
    """Of its files in the release's folder, less their extension."""
    title: str
    source: str
    """Its file in the registry."""
    formats: Mapping[str, str]
    """The extension of each of its files, by the name of the format."""


@dataclass(frozen=True)
class Release:
    version: str
    number: int
    """Its place in the order of release, from 1."""
    date: str
    previous: str
    vocabularies: tuple[FrozenVocabulary, ...]
    checksums: Mapping[str, str]
    """The SHA-256 of each of its files, by path in its folder."""
    documents: tuple[FrozenDocument, ...] | None = None
    """None in a release from before termpress froze mappings and profiles."""

    @property
    def day(self) -> datetime.date:
        return datetime.date.fromisoformat(self.date)

    @property
    def folder(self) -> str:
        """From the project's root, and equally from the site's."""
        return f"{FOLDER}/{self.version}"
