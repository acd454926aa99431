"""A file as upstream sent it, and the name under which it is kept."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath
from urllib.parse import unquote

from termpress.model.paths import safe_segment

_RDF_SUFFIXES = (".ttl", ".nt", ".n3", ".xml", ".rdf", ".owl", ".jsonld")
# A browser runs these languages inside any XML file. An entity or a reference could spell their names.
_LIVE_XML = re.compile(
    rb"w3\.org/(1999/xhtml|2000/svg)|<\?xml-stylesheet|xmlns[^=<>]{0,99}=\s*[\"'][^\"'<>]*&"
)


@dataclass(frozen=True)
class Download:
    url: str
    data: bytes
    final_url: str
    """Where redirects led: the base of relative IRIs and links."""
    etag: str = ""
    modified: str = ""
    """The Last-Modified header."""
    date: str = ""
    """The day these bytes were first fetched; empty until they are stored."""

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def file_names(downloads: Iterable[Download]) -> list[str]:
    """A name for each: upstream's own if it is safe and still free, even where case does not count."""
    names: dict[str, str] = {}
    for download in downloads:
        path = PurePosixPath(unquote(re.split(r"[?#]", download.url)[0]))
        stem, suffix = safe_segment(path.stem or "upstream"), _suffix(path.suffix.lower(), download.data)
        name, number = stem + suffix, 1
        while name.casefold() in names:
            number += 1
            name = f"{stem}-{number}{suffix}"
        names[name.casefold()] = name
    return list(names.values())


def _suffix(given: str, data: bytes) -> str:
    """The site offers the file unchanged, so it must not be served as anything that can run script."""
    if given not in _RDF_SUFFIXES:
        return ".html.txt" if given in (".html", ".htm") else ".txt"
    if given in (".xml", ".rdf", ".owl") and _LIVE_XML.search(data.replace(b"\0", b"")):
        return given + ".txt"
    return given
