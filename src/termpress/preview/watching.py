"""Noticing that a project's sources have changed.

They are polled, as MkDocs polls them: that works on every file system, and sees folders that come later.
"""

from __future__ import annotations

import os
import time
from contextlib import suppress
from pathlib import Path

from termpress.formats.reading import decode, read_bytes
from termpress.limits import SOURCE_BYTES
from termpress.model.registry import CONFIG, INPUT_FOLDERS
from termpress.problems import InputError
from termpress.sources.yamlfile import parse_yaml, text_of

_SECONDS_BETWEEN_LOOKS = 0.25


class Watcher:
    """Make it before the first build, so that an edit during that build is not missed."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._seen = self._look()

    def wait(self) -> list[str]:
        """Until something has changed and then kept still for a moment. Gives the files that changed."""
        latest = self._seen
        while True:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
            previous, latest = latest, self._look()
            if latest == previous != self._seen:
                changed = {path for path, _ in latest.items() ^ self._seen.items()}
                self._seen = latest
                return sorted(Path(os.path.relpath(path, self._root)).as_posix() for path in changed)

    def _look(self) -> dict[Path, tuple[int, int, int]]:
        files = [self._root / CONFIG]
        for top in {*INPUT_FOLDERS, "site", *self._configured_folders()}:
            for folder, children, names in os.walk(self._root / top):
                children[:] = filter(_is_source, children)
                files += (Path(folder, name) for name in names if _is_source(name))
        stamps = {}
        for file in files:
            with suppress(OSError):
                status = file.stat()
                stamps[file] = status.st_mtime_ns, status.st_size, status.st_ino
        return stamps

    def _configured_folders(self) -> list[str]:
        """Where `mkdocs.yml` has put the pages and templates. Its faults are for the build to report."""
        try:
            text = decode(read_bytes(self._root / CONFIG, CONFIG, SOURCE_BYTES), CONFIG)
            keys = parse_yaml(text, CONFIG, []).mapping()
        except InputError:
            return []
        theme = keys["theme"].mapping() if "theme" in keys else {}
        return [name for name in (text_of(keys, "docs_dir"), text_of(theme, "custom_dir")) if name]


def _is_source(name: str) -> bool:
    """Editors keep backups and lock files beside the sources, and termpress its unfinished writes."""
    return not name.startswith((".", "#", "~$")) and not name.endswith("~")
