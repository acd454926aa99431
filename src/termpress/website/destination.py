"""The site's folder is replaced whole, and only if it is empty or a build made it."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from termpress.formats.atomic import locked, staged_folder
from termpress.problems import InputError, Location, error

MARKER = ".termpress"
_MARKER_TEXT = "termpress build made this folder, and the next build replaces all of it.\n"


@contextmanager
def new_site(destination: Path) -> Iterator[Path]:
    """An empty folder that becomes `destination` if the block ends well."""
    target = destination.resolve()
    with locked(target):
        _refuse_if_foreign(target)
        with staged_folder(target) as folder:
            yield folder
            (folder / MARKER).write_text(_MARKER_TEXT, "utf-8")
            _keep_hidden_files(target, folder)


def _refuse_if_foreign(target: Path) -> None:
    if not target.exists() or (
        target.is_dir() and ((target / MARKER).is_file() or not any(target.iterdir()))
    ):
        return
    message = "termpress did not make this, so it will not replace it."
    fix = "Build into a new or empty folder with --out, or remove this yourself."
    raise InputError(error(Location(str(target)), "foreign-folder", message, fix))


def _keep_hidden_files(old: Path, new: Path) -> None:
    """Carry the old site's hidden files over, as MkDocs does, so that the site can be a git checkout."""
    for path in old.glob(".*"):
        if (new / path.name).exists():
            continue
        if path.is_dir() and not path.is_symlink():
            shutil.copytree(path, new / path.name, symlinks=True)
        else:
            shutil.copy2(path, new / path.name, follow_symlinks=False)
