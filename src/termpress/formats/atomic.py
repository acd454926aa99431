"""Replace a file or a folder all at once, and keep two runs from doing so together."""

from __future__ import annotations

import ctypes
import getpass
import hashlib
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_AT_CURRENT_DIRECTORY, _RENAME_EXCHANGE = -100, 2


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Hold the right to write `path`, waiting for any other run that has it. A kill releases it."""
    digest = hashlib.sha256(os.fsencode(f"{_user()}:{path.resolve()}")).hexdigest()[:24]
    # In the temporary folder, so that no lock file litters the project.
    file = Path(tempfile.gettempdir()) / f"termpress-{digest}.lock"
    if sys.platform == "win32":
        from filelock import FileLock

        with FileLock(file):
            yield
        return
    # Elsewhere the system's own lock serves, since filelock is slow to import.
    import fcntl

    descriptor = os.open(file, os.O_RDWR | os.O_CREAT | os.O_NOFOLLOW, 0o600)
    try:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            print(f"Waiting for another run that is writing {path.name}…", file=sys.stderr)
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)


def write_file(path: Path, data: bytes) -> None:
    """Afterwards `path` holds all of `data`, or what it held before."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.termpress-{os.getpid()}")
    try:
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as failure:
        raise OSError(failure.errno, failure.strerror, str(path)) from failure
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def staged_folder(target: Path) -> Iterator[Path]:
    """An empty folder that takes the place of `target` if the block ends well.

    Hold `locked` on `target`, or on a folder above it, throughout.
    """
    new = target.with_name(f".{target.name}.termpress-new")
    old = target.with_name(f".{target.name}.termpress-old")
    if old.exists() and not target.exists():
        old.rename(target)  # A run was killed between the two renames below.
    for leftover in (new, old):
        shutil.rmtree(leftover, ignore_errors=True)
    new.mkdir(parents=True)
    try:
        yield new
        if not target.exists():
            new.rename(target)
        elif not _exchange(new, target):
            target.rename(old)
            try:
                new.rename(target)
            except BaseException:
                old.rename(target)
                raise
            shutil.rmtree(old, ignore_errors=True)
    finally:
        shutil.rmtree(new, ignore_errors=True)


def _exchange(first: Path, second: Path) -> bool:
    """Swap two folders in one step, where the system can (Linux's renameat2)."""
    swap = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
    here = _AT_CURRENT_DIRECTORY
    return swap is not None and not swap(here, bytes(first), here, bytes(second), _RENAME_EXCHANGE)


def _user() -> str:
    return str(os.getuid()) if hasattr(os, "getuid") else getpass.getuser()
