"""The response headers that do not depend on negotiation."""

from __future__ import annotations

import re

from termpress.formats.exports import JSKOS, MARC
from termpress.formats.rdf.syntaxes import DUMP_FORMATS

ALWAYS = {
    "Access-Control-Allow-Origin": "*",
    # A browser asks first before it sends a long Accept, or one with a JSON-LD profile.
    "Access-Control-Allow-Headers": "*",
    "Access-Control-Allow-Methods": "GET, HEAD, OPTIONS",
    "X-Content-Type-Options": "nosniff",
}

MEDIA_TYPES = {
    **{syntax.extension: syntax.media_type for syntax in DUMP_FORMATS},
    "rdf": "application/rdf+xml",
    "atom": "application/atom+xml",
    "ndjson": JSKOS.media_type,
    "conf": "text/plain",
    "htaccess": "text/plain",
    "html": "text/html",
    "css": "text/css",
    "js": "text/javascript",
    "mjs": "text/javascript",
    "md": "text/markdown",
    "tsv": "text/tab-separated-values",
    "txt": "text/plain",
    "json": "application/json",
    "yaml": "application/yaml",
    "pdf": "application/pdf",
    "gz": "application/gzip",
    "zip": "application/zip",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "avif": "image/avif",
    "gif": "image/gif",
    "ico": "image/vnd.microsoft.icon",
    "jpeg": "image/jpeg",
    "jpg": "image/jpeg",
    "png": "image/png",
    "svg": "image/svg+xml",
    "webp": "image/webp",
    "woff2": "font/woff2",
    "mp4": "video/mp4",
}
"""Media types by file extension. Text types are sent with `charset=utf-8`; the others define their own."""

UNKNOWN_TYPE = "application/octet-stream"
OTHER_XML = {r"sitemap[0-9-]*\.xml$": "application/xml", r"[^/]+\.marc\.xml$": MARC.media_type}
"""Media types by a pattern for the file's whole name. Every other `.xml` file is RDF/XML."""


def is_text(media_type: str) -> bool:
    return media_type.startswith("text/")


def content_type(name: str) -> str:
    """The Content-Type of a file with this name."""
    for pattern, media_type in OTHER_XML.items():
        if re.match(pattern, name):
            return media_type
    media_type = MEDIA_TYPES.get(name.rpartition(".")[2].lower(), UNKNOWN_TYPE)
    return f"{media_type}; charset=utf-8" if is_text(media_type) else media_type
