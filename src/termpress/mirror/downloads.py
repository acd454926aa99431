"""A file as upstream sent it, and the name under which it is kept."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath
from urllib.parse import unquote
from xml.parsers import expat

from termpress.formats.gzip_files import is_gzip
from termpress.mirror.figures import image_suffix
from termpress.model.paths import safe_segment
from termpress.problems import InputError

_RDF_SUFFIXES = (".ttl", ".nt", ".n3", ".xml", ".rdf", ".owl", ".jsonld")
_XML = re.compile(rb"<[?!]|<[\w:.-]+\s")
_JSON = re.compile(rb"\[?\s*\{")
# A browser runs these languages inside any XML file.
_LIVE_NAMESPACES = {f"http://www.w3.org/{name}" for name in ("1999/xhtml", "2000/svg", "1998/Math/MathML")}


class UnreachableError(InputError):
    """A server is down or busy, so that a later try may well succeed."""


@dataclass(frozen=True)
class FetchedFile:
    """The bytes of one upstream file, with what is needed to ask whether they have changed."""

    url: str
    data: bytes
    final_url: str
    """Where redirects led: the base of relative IRIs and links."""
    etag: str = ""
    modified: str = ""
    """The Last-Modified header."""
    date: str = ""
    """The day these bytes were first fetched; empty until they are stored."""
    charset: str | None = None
    """The charset of the Content-Type header: empty if it names none, None if no header was seen."""

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def file_names(downloads: Iterable[FetchedFile], *, pages: bool = False) -> list[str]:
    """A file name for each download: upstream's own if it is safe and still free, whatever the case."""
    names: dict[str, str] = {}
    for download in downloads:
        address = unquote(re.split(r"[?#]", download.url)[0])
        path = PurePosixPath(f"{address}index" if pages and address.endswith("/") else address)
        stem = safe_segment(path.stem or "upstream")
        suffix = (
            (image_suffix(download.data) or ".html.txt")
            if pages
            else _suffix(path.suffix.lower(), download.data)
        )
        name, number = stem + suffix, 1
        while name.casefold() in names:
            number += 1
            name = f"{stem}-{number}{suffix}"
        names[name.casefold()] = name
    return list(names.values())


def _suffix(given: str, data: bytes) -> str:
    """The ending of a stored file. The site offers it unchanged, so no browser may run it as script."""
    if is_gzip(data):
        return ".gz"
    if given not in _RDF_SUFFIXES:
        start = data[:4096].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff \t\r\n")
        given = ".rdf" if _XML.match(start) else ".jsonld" if _JSON.match(start) else ".ttl"
    if given in (".xml", ".rdf", ".owl") and _may_run(data):
        return given + ".txt"
    return given


def _may_run(xml: bytes) -> bool:
    """Whether a browser could run script in this XML. It is parsed, as entities can hide a namespace."""
    names: set[str | None] = set()
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartNamespaceDeclHandler = lambda _prefix, namespace: names.add(namespace)
    parser.ProcessingInstructionHandler = lambda target, _data: names.add(target)
    try:
        parser.Parse(xml, True)
    except (expat.ExpatError, ValueError, LookupError):
        return True
    return not names.isdisjoint({*_LIVE_NAMESPACES, "xml-stylesheet"})
