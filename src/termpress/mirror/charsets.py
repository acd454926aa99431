"""The charset that a server names. It comes after a byte-order mark, and before a file's own declaration.

That is the order of the HTML standard (13.2.3.2) and of RFC 7303 (3.2) for XML.
"""

from __future__ import annotations

import codecs
import re

from termpress.formats.reading import decode, marked_encoding

_PARAMETER = re.compile(r""";\s*charset\s*=\s*["']?([\w.:-]{1,40})""", re.IGNORECASE | re.ASCII)
_XML = re.compile(rb"\s*<([?!]|[\w:.-]+\s+[\w:.-]+\s*=)")
_PRINTABLE = bytes(range(0x20, 0x7F)).replace(b"\\", rb"\u0041")
_FIX = "The server names that charset, so its Content-Type header must be put right."


def charset_in(content_type: str) -> str:
    """The charset that a Content-Type header names, in lower case; empty if none."""
    found = _PARAMETER.search(content_type)
    return found[1].lower() if found else ""


def codec_for(label: str | None) -> str | None:
    """Python's codec for a charset; None if it has none, or if ASCII text would not survive it.

    UTF-16 is among those: its bytes give it away, so the label is wrong wherever it would matter.
    As in browsers, ASCII and Latin-1 stand for Windows-1252.
    """
    try:
        name = codecs.lookup(label or "unknown").name
        if _PRINTABLE.decode(name) != _PRINTABLE.decode():
            return None
    except (LookupError, ValueError):
        return None
    return "cp1252" if name in ("ascii", "iso8859-1") else name


def rdf_as_served(data: bytes, charset: str | None, name: str) -> bytes:
    """An RDF file's bytes, as UTF-8 with a byte-order mark where the server's charset decides their text.

    Turtle, N-Triples and JSON-LD are UTF-8 by definition, and many servers call all text Latin-1. So there
    the charset counts only for bytes that are not UTF-8.
    """
    codec = codec_for(charset)
    if not codec or marked_encoding(data) or (not _XML.match(data) and is_utf_8(data)):
        return data
    return served_text(data, codec, name).encode("utf-8-sig")


def served_text(data: bytes, codec: str, name: str) -> str:
    """The text of a file whose server named its charset. Raises `InputError` if the bytes do not fit it."""
    return decode(data, name, codec, fix=_FIX)


def is_utf_8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True
