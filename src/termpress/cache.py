"""The user's cache folder, for what is slow to work out and the same every time, such as a compiled template.

An entry is named by a hash of everything that it was made from, so it cannot be stale. It begins with a
checksum, so a damaged one is passed over. The folder may be deleted, or unwritable, at any time.
"""

from __future__ import annotations

import hashlib
import importlib.util
import json
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs

_CHECKSUM_BYTES = hashlib.sha256().digest_size


class CacheEntry:
    """The place of the bytes that follow from `inputs`, which must include the code that makes them."""

    def __init__(self, *inputs: str) -> None:
        self._name = hashlib.sha256(ascii((sys.version, *inputs)).encode()).hexdigest()
        self._path = Path(platformdirs.user_cache_dir("termpress", appauthor=False), self._name)

    def read(self) -> bytes | None:
        try:
            stored = self._path.read_bytes()
        except OSError:
            return None
        data = stored[_CHECKSUM_BYTES:]
        return data if stored[:_CHECKSUM_BYTES] == self._checksum(data) else None

    def write(self, data: bytes) -> None:
        draft = self._path.with_suffix(f".{os.getpid()}-{threading.get_ident()}")
        with suppress(OSError):
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            try:
                draft.write_bytes(self._checksum(data) + data)
                draft.replace(self._path)
            finally:
                draft.unlink(missing_ok=True)

    def _checksum(self, data: bytes) -> bytes:
        return hashlib.sha256(self._name.encode() + data).digest()


def cached_json(work: Callable[[], Any], *inputs: str) -> Any:
    """What `work` gives, as JSON keeps it. It is done only if the cache has nothing for these `inputs`."""
    entry = CacheEntry(*inputs)
    if (data := entry.read()) is None:
        entry.write(data := json.dumps(work()).encode())
    return json.loads(data)


@cache
def code_of(module_file: str) -> str:
    """A module's source, as one of the inputs of what it makes."""
    return Path(module_file).read_text("utf-8")


@cache
def version_of(package: str) -> str:
    """The source of a package's `__init__.py`, which states its version. It is read, not imported."""
    spec = importlib.util.find_spec(package)
    assert spec and spec.origin, package
    return code_of(spec.origin)
