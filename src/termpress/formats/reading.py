"""The one place where input files become bytes and text."""

from __future__ import annotations

import codecs
from pathlib import Path

from termpress.limits import MEGABYTE
from termpress.problems import InputError, Location, error

# The UTF-32 marks begin with the UTF-16 ones, so they come first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def read_bytes(path: Path, name: str, limit: int, *, inside: Path | None = None) -> bytes:
    """The bytes of the file that messages call `name`. A link that leads out of `inside` is refused."""
    where = Location(name)
    try:
        if inside is not None and not path.resolve().is_relative_to(inside):
            message = f"this is a link to a file outside {inside.name}/."
            raise InputError(error(where, "outside-link", message, "Put the file itself here."))
        with path.open("rb") as file:
            size = path.stat().st_size
            # A pipe has no size, so it is read up to the limit.
            data = file.read(size + 1 if size else limit + 1) if size <= limit else b""
    except (OSError, RuntimeError) as failure:
        cause = getattr(failure, "strerror", None) or "its links form a loop"
        raise InputError(error(where, "unreadable", f"cannot read this file: {cause}.")) from None
    if max(size, len(data)) > limit:
        message = f"this file is larger than the limit of {limit // MEGABYTE} MB."
        raise InputError(error(where, "too-large", message, "Split it."))
    return data


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) // 16:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def decode(data: bytes, name: str, encoding: str | None = None, *, fix: str = "Save it as UTF-8.") -> str:
    """Text in the marked encoding, else in `encoding`, else UTF-8. A code page is never guessed."""
    encoding = marked_encoding(data) or encoding or "utf-8"
    try:
        return data.decode(encoding).lstrip("\ufeff")
    except LookupError:
        raise InputError(
            error(Location(name), "encoding", f"there is no encoding {encoding}.", fix)
        ) from None
    except UnicodeDecodeError as failure:
        line = data[: failure.start].decode(encoding, "replace").count("\n") + 1
        message = (
            f"this file is not {encoding.upper()} text: byte 0x{data[failure.start]:02X} "
            "is a different letter in each Windows code page."
        )
        raise InputError(error(Location(name, line), "encoding", message, fix)) from None
