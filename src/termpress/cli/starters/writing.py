"""Put a new project's files in a folder. Nothing is overwritten, and a failure leaves nothing behind."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

from termpress.cli.starters.contents import GIT_IGNORE
from termpress.formats.atomic import locked, staged_folder, write_file
from termpress.problems import InputError, Location, error

# What a forge puts in a new repository.
_FORGE_FILES = (".", "README", "LICENSE", "LICENCE", "COPYING")


def write_starter(folder: Path, files: Mapping[str, bytes]) -> int:
    """Write `files` into a new or empty folder, and give the number written."""
    with locked(folder):
        if not folder.exists():
            with staged_folder(folder.resolve()) as staged:
                return _add(staged, files)
        _refuse_if_in_use(folder, files)
        # The folder may be a clone, or somebody's working directory, so it is filled and not replaced.
        return _add(folder, files)


def _refuse_if_in_use(folder: Path, files: Mapping[str, bytes]) -> None:
    if folder.is_dir():
        present = sorted(
            path.name for path in folder.iterdir() if not path.name.upper().startswith(_FORGE_FILES)
        )
        present += [name for name in files if name.startswith(".github/") and (folder / name).exists()]
        if not present:
            return
        message = f"this folder is not empty: it has {present[0]}."
    else:
        message = "this is a file."
    raise InputError(error(Location(str(folder)), "not-empty", message, "Name a new or empty folder."))


def _add(folder: Path, files: Mapping[str, bytes]) -> int:
    new = {name: data for name, data in files.items() if not (folder / name).exists()}
    with ExitStack() as undo:
        for name, data in new.items():
            path = folder / name
            for parent in reversed(path.parents):
                if not parent.exists():
                    parent.mkdir()
                    undo.callback(parent.rmdir)
            write_file(path, data)
            undo.callback(path.unlink)
        if GIT_IGNORE not in new:
            _add_lines(folder / GIT_IGNORE, files[GIT_IGNORE])
        undo.pop_all()
    return len(new)


def _add_lines(path: Path, lines: bytes) -> None:
    old = path.read_bytes()
    if missing := [line for line in lines.splitlines() if line not in old.splitlines()]:
        write_file(path, b"\n".join([old.removesuffix(b"\n"), *missing, b""]))
