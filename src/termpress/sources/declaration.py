"""How a kind of source file is declared. Its reader's keys, its JSON Schema and its place in `diff` follow.

To add a key, add a row to the `Keys` beside its reader. To add a kind of file, declare a `FileKind` beside
its reader and list it in `file_kinds.py`.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from termpress.model.registry import FOLDER
from termpress.sources.json_schema import Schema, definitions
from termpress.sources.yamlfile import Sources, YamlNode

IN_VOCABULARY = "**/"
"""Begins the place of a file that lies in a vocabulary's folder, wherever that is."""


class Required(NamedTuple):
    """Marks a key of `Keys` that must be given."""

    schema: Schema


class Keys:
    """The keys that one YAML mapping may have, each with the JSON Schema of its value.

    >>> keys = Keys(title=Required({"type": "string"}), note={"type": "string"})
    >>> list(keys), keys.schema["required"]
    (['title', 'note'], ['title'])
    """

    def __init__(self, /, **keys: Schema | Required) -> None:
        self._required = [key for key, value in keys.items() if isinstance(value, Required)]
        self._schemas = {
            key: value.schema if isinstance(value, Required) else value for key, value in keys.items()
        }

    def __iter__(self) -> Iterator[str]:
        return iter(self._schemas)

    def __contains__(self, key: object) -> bool:
        return key in self._schemas

    def read(self, node: YamlNode) -> dict[str, YamlNode]:
        """The node's known keys with their values. An unknown or a missing key is reported."""
        return node.mapping(self._schemas, self._required)

    @property
    def schema(self) -> Schema:
        return {
            "type": "object" if self._required else ["object", "null"],
            "properties": self._schemas,
            **({"required": self._required} if self._required else {}),
            "additionalProperties": False,
        }


class FileKind(NamedTuple):
    """One kind of YAML file under `registry/`."""

    name: str
    """Its JSON Schema is published as `schemas/NAME.json`."""
    place: str
    """A glob from `registry/`, such as `profiles/*.yaml` or `**/errata.yaml`."""
    content: Schema
    compared_in_model: bool = False
    """Whether `diff` finds its changes in the loaded registry. If not, it compares the file key by key."""

    @property
    def pattern(self) -> str:
        """The glob from the project's root."""
        return f"{FOLDER}/{self.place}"

    def schema(self) -> Schema:
        """The JSON Schema of a whole file."""
        used = definitions(self.content)
        return {
            "$schema": "http://json-schema.org/draft-07/schema#",
            "title": f"termpress: {self.pattern}",
            **self.content,
            **({"definitions": used} if used else {}),
        }

    def paths(self, sources: Sources, vocabulary_folder: Path | None = None) -> list[Path]:
        """The files of this kind that exist: those of one vocabulary, if vocabularies have them."""
        path = (vocabulary_folder or sources.root / FOLDER) / self.place.removeprefix(IN_VOCABULARY)
        if path.name == "*.yaml":
            return sources.files(path.parent)
        return [path] if path.exists() else []

    def document(self, sources: Sources, vocabulary_folder: Path | None = None) -> YamlNode | None:
        """The tree of the one file of this kind; None if it is absent or cannot be read."""
        paths = self.paths(sources, vocabulary_folder)
        return sources.read(paths[0]) if paths else None
