"""Noticing that a project's sources have changed.

They are polled, as MkDocs polls them: that works on every file system, and sees folders that come later.
"""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from termpress.model.registry import CONFIG, INPUT_FOLDERS
from termpress.website.mkdocs_settings import configured_folders


class Watcher:
    """Make it before the first reading, so that an edit during that reading is not missed."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._seen = self._look()

    def changed(self) -> list[str]:
        """The files that have come, gone or changed since the last call, named from the project's root."""
        previous, self._seen = self._seen, self._look()
        paths = {path for path, _ in previous.items() ^ self._seen.items()}
        return sorted(Path(os.path.relpath(path, self._root)).as_posix() for path in paths)

    def _look(self) -> dict[str, tuple[int, ...]]:
        # Every request looks, so this keeps to plain strings.
        files = [str(self._root / CONFIG)]
        for top in {*INPUT_FOLDERS, "site", *configured_folders(self._root)}:
            for folder, children, names in os.walk(self._root / top):
                children[:] = filter(_is_source, children)
                files += (f"{folder}{os.sep}{name}" for name in names if _is_source(name))
        stamps: dict[str, tuple[int, ...]] = {}
        for file in files:
            with suppress(OSError):
                status = os.stat(file)  # noqa: PTH116
                stamps[file] = status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
        return stamps


def _is_source(name: str) -> bool:
    """Editors keep backups and lock files beside the sources, and termpress its unfinished writes."""
    return not name.startswith((".", "#", "~$")) and not name.endswith("~")
