"""Which project a command works on, when it is run in a subfolder of one."""

from __future__ import annotations

from pathlib import Path

from termpress.model.registry import FILE, FOLDER


def enclosing_project(start: Path) -> Path:
    """The nearest folder, from `start` upwards, that has `registry/registry.yaml`; failing that, `start`.

    The search ends at the top of a git repository, so a clone is never taken for part of a project around it.
    """
    if (start / FOLDER).is_dir():
        return start
    for folder in (start, *start.parents):
        if (folder / FILE).is_file():
            return folder
        if (folder / ".git").exists():
            break
    return start


def project_to_import_into(start: Path, *, named: bool) -> Path:
    """The enclosing project, unless the user means to begin a new one in `start`.

    They do if `start` was `named` with -C or is empty, and is not among another project's sources.
    """
    project = enclosing_project(start)
    if start.is_relative_to(project / FOLDER):
        return project
    return start if named or not any(start.iterdir()) else project
