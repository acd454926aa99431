"""The stamp on each exported row, which tells the import what the translator was shown."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from typing import NamedTuple

# The leading letter also keeps a spreadsheet from reading the stamp as a number or a time.
_VERSION = "v1"
_STAMP = re.compile(rf"{_VERSION}:([\w-]+):([0-9a-f]{{8}})?:([0-9a-f]{{8}})?")


class Stamp(NamedTuple):
    """What a row held when it was exported, written as `v1:PREFIX:SOURCE:TRANSLATION`."""

    prefix: str
    source: str
    """The fingerprint of the field's source texts; empty if it had none."""
    translation: str
    """The digest of the row's translation; empty if it had none."""

    def __str__(self) -> str:
        return ":".join((_VERSION, *self))


def read_stamp(cell: str) -> Stamp | None:
    match = _STAMP.fullmatch(cell)
    return Stamp(*match.groups("")) if match else None


def comparable(text: str) -> str:
    """`text` less the differences that come of a passage through a spreadsheet."""
    return unicodedata.normalize("NFC", re.sub(r"\r+\n?", "\n", text)).strip()


def digest(text: str) -> str:
    """A short hash of one translation. Unlike a fingerprint, it changes when a doubled space is mended."""
    return text and hashlib.sha256(comparable(text).encode()).hexdigest()[:8]
