"""The site's folder is replaced whole, and only if it is empty or a build made it."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from termpress.formats.atomic import locked, staged_folder
from termpress.model.registry import CONFIG, INPUT_FOLDERS
from termpress.problems import InputError, Location, Problem, error
from termpress.website.mkdocs_settings import configured_destination, configured_folders

MARKER = ".termpress"
_MARKER_TEXT = "termpress build made this folder, and the next build replaces all of it.\n"


@contextmanager
def new_site(destination: Path, root: Path) -> Iterator[Path]:
    """An empty folder that becomes `destination` if the block ends well. `root` is the project's folder."""
    target = destination.resolve()
    refuse_if_in_sources(target, root)
    with locked(target):
        _refuse_if_foreign(target)
        with staged_folder(target) as folder:
            yield folder
            (folder / MARKER).write_text(_MARKER_TEXT, "utf-8")
            _keep_hidden_files(target, folder)


def destination_problems(root: Path) -> Iterator[Problem]:
    """Why a build with no `--out` would refuse its folder. Only a folder in the sources is an error."""
    setting = configured_destination(root)
    default = "site" if (root / CONFIG).exists() else "public"
    target = (root / (setting.text() if setting else default)).resolve()
    try:
        refuse_if_in_sources(target, root)
    except InputError as failure:
        where = setting.location if setting else Location(default)
        yield from (replace(p, location=where, message=f"site_dir: {p.message}") for p in failure.problems)
        return
    try:
        _refuse_if_foreign(target)
    except InputError as failure:
        where = Location(os.path.relpath(target, root))
        yield from (replace(problem, location=where, severity="note") for problem in failure.problems)


def refuse_if_in_sources(target: Path, root: Path) -> None:
    """A site is never built inside a folder that a build reads, nor in place of one."""
    # site/ is MkDocs's own default for the result, where mkdocs.yml keeps the pages elsewhere.
    pages = () if (root / CONFIG).exists() and target == (root / "site").resolve() else ("site",)
    for name in (*INPUT_FOLDERS, *pages, ".git", *configured_folders(root)):
        folder = (root / name).resolve()
        if target.is_relative_to(folder):
            message = f"this is inside {name}/, which holds the project's own files."
        elif folder.is_relative_to(target) and folder.exists():
            message = f"this holds {name}/, which a build would remove."
        else:
            continue
        raise InputError(
            error(Location(str(target)), "foreign-folder", message, "Build into another folder.")
        )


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
