"""Gzipped input, which is never unpacked past a limit."""

from __future__ import annotations

import gzip
import io
import zlib

from termpress.limits import MEGABYTE
from termpress.problems import InputError, Location, error


def is_gzip(data: bytes) -> bool:
    return data.startswith(b"\x1f\x8b")


def unpacked(packed: bytes, limit: int) -> bytes | None:
    """Gunzip, up to one byte past `limit`. None if the stream is cut off or garbled."""
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(packed)) as stream:
            return stream.read(limit + 1)
    except (EOFError, gzip.BadGzipFile, zlib.error):
        return None


def content_of(data: bytes, name: str, limit: int) -> bytes:
    """The bytes of the file that messages call `name`, unpacked if it is gzipped. Raises `InputError`."""
    if not is_gzip(data):
        return data
    if (content := unpacked(data, limit)) is None:
        raise InputError(error(Location(name), "cut-off", "this gzip file is cut off or garbled."))
    if len(content) > limit:
        message = f"this file unpacks past the limit of {limit // MEGABYTE} MB."
        raise InputError(error(Location(name), "too-large", message))
    return content
