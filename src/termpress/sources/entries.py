"""A term, an area or a vocabulary's description, read by the table of fields."""

from __future__ import annotations

from termpress.model import fields
from termpress.model.drafts import PENDING_LABEL, Entry
from termpress.model.fields import Field, Kind, Shape
from termpress.model.statements import Literal, Node, Origin, Statement
from termpress.model.terms import Example, ExampleValue
from termpress.sources import yamlfile
from termpress.sources.value_reader import ValueReader
from termpress.sources.yamlfile import text_of

STATEMENTS = "statements"
TERM_KEYS = dict.fromkeys([*fields.by_key(Kind.OTHER), "iri", STATEMENTS])
AREA_KEYS = dict.fromkeys(fields.by_key(Kind.AREA))
DESCRIPTION_KEYS = dict.fromkeys([*fields.by_key(Kind.VOCABULARY), STATEMENTS])
ITEM_KEYS = ("text", "examples")
EXAMPLE_KEYS = ("values", "note")


def draft_predicate(field: Field) -> str:
    return PENDING_LABEL if field is fields.LABEL else field.predicate


def items_of(field: Field, node: yamlfile.Node) -> list[yamlfile.Node]:
    """The values written for a field, with a problem if there are more than it takes."""
    items = node.each()
    if isinstance(node.value, list) and not field.many:
        if field.per_language and len(items) > 1:
            fix = "Keep one, and move the others to alt_label." if field is fields.LABEL else "Keep one."
            node.error("one-value", f"there is one {field.key} per language, but here are {len(items)}.", fix)
        elif len(items) > 1:
            fix = f'Keep one, or give the others under "{STATEMENTS}".'
            node.error("one-value", f"{field.key} takes one value, but here are {len(items)}.", fix)
        elif field.per_language:
            node.text()
        return items[:1]
    return items


def fill(entry: Entry, keys: dict[str, yamlfile.Node], reader: ValueReader, language: str) -> Entry:
    """Add to `entry` what its fields say. Keys that are no field are the caller's."""
    for key, node in keys.items():
        if key == STATEMENTS:
            entry.statements += reader.statements(entry.iri, node)
        elif field := fields.BY_KEY.get(key):
            predicate = draft_predicate(field)
            items = items_of(field, node)
            entry.untyped |= field is fields.TYPE and node.value == []
            for position, item in enumerate(items):
                if field.shape is Shape.MARKDOWN and isinstance(item.value, dict):
                    item = _with_examples(entry, field, position, item, reader)
                if (value := _value(field, item, reader, language)) is not None:
                    entry.statements.append(
                        Statement(entry.iri, predicate, value, Origin.LOCAL, item.location)
                    )
    return entry


def _value(field: Field, node: yamlfile.Node, reader: ValueReader, language: str) -> Node | None:
    if isinstance(node.value, dict) and field.shape is not Shape.MARKDOWN:
        return reader.explicit(node)
    text = node.text()
    if field.shape is not Shape.REFERENCE:
        return Literal(text, language if field.per_language else "") if text else None
    if field.keywords and ":" not in text and (field is fields.STATUS or text.islower()):
        return field.keywords.get(text.lower()) or field.keywords.get(node.choice(field.keywords))
    return (text and reader.reference(node)) or None


def _with_examples(
    entry: Entry, field: Field, position: int, node: yamlfile.Node, reader: ValueReader
) -> yamlfile.Node:
    """Add an item's examples to `entry`, and return the node that holds its text."""
    keys = node.mapping(ITEM_KEYS, required=["text"])
    for example in keys["examples"].each() if "examples" in keys else ():
        parts = example.mapping(EXAMPLE_KEYS, required=["values"])
        values = [
            ExampleValue(reader.reference(texts, name), text.text())
            for name, texts in (parts["values"].mapping() if "values" in parts else {}).items()
            for text in texts.each()
        ]
        note = text_of(parts, "note")
        entry.examples.append(Example(field, position, tuple(values), note, location=example.location))
    return keys.get("text") or yamlfile.Node("", node.location, node.problems)
