"""Builders of JSON Schema (draft 7, which YAML editors know best), for the values of source files.

An editor reads `1.10` as a number and `no` as false, where termpress reads text. So any scalar is text here.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

Schema = dict[str, Any]


class Recursive(dict[str, Any]):
    """A `$ref` to a schema that contains itself. `define` gives that schema."""

    def __init__(self, name: str, define: Callable[[], Schema]) -> None:
        super().__init__({"$ref": f"#/definitions/{name}"})
        self.name, self.define = name, define


def definitions(schema: Schema) -> dict[str, Schema]:
    """The definition of every `Recursive` that `schema` uses, by name."""
    found: dict[str, Schema] = {}
    waiting: list[object] = [schema]
    while waiting:
        part = waiting.pop()
        if isinstance(part, Recursive) and part.name not in found:
            waiting.append(found.setdefault(part.name, part.define()))
        elif isinstance(part, dict | list):
            waiting += part.values() if isinstance(part, dict) else part
    return found


def described(schema: Schema, description: str) -> Schema:
    """`schema` with the description that an editor shows."""
    # Draft 7 ignores whatever stands beside a $ref.
    return {"description": description, **({"allOf": [schema]} if "$ref" in schema else schema)}


def choice(words: Iterable[str]) -> Schema:
    return {"enum": [str(word) for word in words]}


def either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def several(item: Schema) -> Schema:
    """A list of items, or one item alone."""
    return either(item, {"type": ["array", "null"], "items": item})


def table(value: Schema) -> Schema:
    """A mapping whose keys the file's writer chooses, such as identifiers."""
    return {"type": ["object", "null"], "additionalProperties": value}


TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}
TEXTS = several(TEXT)
FLAG: Schema = {"enum": [True, False, "true", "false", "yes", "no"]}
PREFIXES = described(table({"type": "string"}), "More prefixes, each with its namespace.")
