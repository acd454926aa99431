"""The shapes that source files are made of, in JSON Schema (draft 7, which YAML editors know best).

An editor reads `1.10` as a number and `no` as false, where termpress reads text. So any scalar is text here.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Any

Schema = dict[str, Any]

_SCALARS = ["string", "number", "boolean", "null"]
TEXT: Schema = {"type": _SCALARS}
FLAG: Schema = {"enum": [True, False, "true", "false", "yes", "no"]}


def described(schema: Schema, description: str) -> Schema:
    # Draft 7 ignores whatever stands beside a $ref.
    return {"description": description, **({"allOf": [schema]} if "$ref" in schema else schema)}


def named(definition: str) -> Schema:
    return {"$ref": f"#/definitions/{definition}"}


def choice(words: Iterable[str]) -> Schema:
    return {"enum": [str(word) for word in words]}


def either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def several(item: Schema) -> Schema:
    """A list, or its only item."""
    return either(item, {"type": ["array", "null"], "items": item})


def table(value: Schema) -> Schema:
    """Keys of the writer's choosing."""
    return {"type": ["object", "null"], "additionalProperties": value}


def record(keys: Iterable[str], required: Collection[str] = (), /, **shapes: Schema) -> Schema:
    """The keys that a reader in `sources` allows. One that `shapes` does not name takes text."""
    return {
        "type": "object" if required else ["object", "null"],
        "properties": {key: shapes.get(key, TEXT) for key in keys},
        **({"required": list(required)} if required else {}),
        "additionalProperties": False,
    }


TEXTS = several(TEXT)
PREFIXES = described(table({"type": "string"}), "More prefixes, each with its namespace.")
