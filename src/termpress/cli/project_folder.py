"""Which project a command works on, when it is run in a subfolder of one."""

from __future__ import annotations

from pathlib import Path

from termpress.model.registry import FILE, FOLDER, INPUT_FOLDERS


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


def project_to_import_into(start: Path) -> Path:
    """The enclosing project if `start` is in one of its own folders. Elsewhere, `import` begins one."""
    project = enclosing_project(start)
    return (
        project if any(start.is_relative_to(project / name) for name in (*INPUT_FOLDERS, "site")) else start
    )
