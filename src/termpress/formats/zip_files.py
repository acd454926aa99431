"""Zip files with no dates in them, so that the same members give the same bytes on any system."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterable

_UNIX, _PLAIN_FILE = 3, 0o100644 << 16


def zip_member(name: str) -> zipfile.ZipInfo:
    member = zipfile.ZipInfo(name)
    member.compress_type, member.create_system, member.external_attr = (
        zipfile.ZIP_DEFLATED,
        _UNIX,
        _PLAIN_FILE,
    )
    return member


def zipped(members: Iterable[tuple[str, bytes]], level: int | None = None) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in members:
            archive.writestr(zip_member(name), data, compresslevel=level)
    return buffer.getvalue()
