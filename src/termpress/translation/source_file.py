"""A YAML file of the registry that a command changes in place."""

from __future__ import annotations

import codecs
from pathlib import Path

from termpress.formats.atomic import write_file
from termpress.formats.reading import decode, marked_encoding
from termpress.formats.yaml_writer import Tree
from termpress.model.registry import FOLDER
from termpress.problems import InputError, Location, error
from termpress.sources.yamlfile import Sources
from termpress.translation.yaml_editing import read_tree, rewritten


class SourceFile:
    """Assign to `tree`, then `write`. Comments, order, line ends and encoding stay as they are."""

    def __init__(self, root: Path, name: str) -> None:
        """`name` is from the project's root. A file that does not exist is empty. Raises `InputError`."""
        self.name, self._path = name, (root / name).resolve()
        if not self._path.is_relative_to((root / FOLDER).resolve()):
            message = f"this leads by a link to a place outside {FOLDER}/."
            raise InputError(error(Location(name), "outside-link", message, "Remove the link."))
        self._data = Sources(root).bytes(root / name) if self._path.exists() else b""
        self._text = decode(self._data, name)
        self._read = read_tree(self._text, name)
        self.tree: Tree = self._read

    @property
    def is_changed(self) -> bool:
        return self.tree != self._read

    def new_bytes(self) -> bytes:
        """The file with its new values. `InputError` if its layout does not allow the change."""
        encoding = marked_encoding(self._data) or "utf-8"
        if encoding in ("utf-16", "utf-32"):
            encoding += "-le" if self._data.startswith(codecs.BOM_UTF16_LE) else "-be"
        mark = "\ufeff".encode(encoding)
        text = rewritten(self._text, self.name, self.tree)
        return (mark if self._data.startswith(mark) else b"") + text.encode(encoding)

    def write(self, data: bytes) -> None:
        for leftover in self._path.parent.glob(
            f".{self._path.name}.termpress-*"
        ):  # Of a run that was killed.
            leftover.unlink()
        write_file(self._path, data)
