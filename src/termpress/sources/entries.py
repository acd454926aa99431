"""A term, an area or a vocabulary's description, read by the table of fields."""

from __future__ import annotations

from termpress.model import fields
from termpress.model.drafts import PENDING_LABEL, Entry
from termpress.model.fields import Field, Kind, Shape
from termpress.model.statements import Literal, Node, Origin, Statement
from termpress.model.terms import Example, ExampleValue
from termpress.sources.declaration import Keys
from termpress.sources.field_schemas import EXAMPLE_KEYS, MARKDOWN_ITEM_KEYS, field_schemas
from termpress.sources.json_schema import (
    TEXT,
)
from termpress.sources.value_reader import OTHER_STATEMENTS, ValueReader
from termpress.sources.yamlfile import YamlNode, list_of, mapping_of, text_of

STATEMENTS = "statements"
TERM_KEYS = Keys(**field_schemas(Kind.OTHER), iri=TEXT, statements=OTHER_STATEMENTS)
AREA_KEYS = Keys(**field_schemas(Kind.AREA))


def draft_predicate(field: Field) -> str:
    """A field's predicate in a draft. A label's depends on the term's kind, which is not yet known."""
    return PENDING_LABEL if field is fields.LABEL else field.predicate


def items_of(field: Field, node: YamlNode) -> list[YamlNode]:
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


def read_fields(entry: Entry, keys: dict[str, YamlNode], reader: ValueReader, language: str) -> Entry:
    """Add to `entry` the statements that the fields among `keys` make. Other keys are passed over."""
    for key, node in keys.items():
        if key == STATEMENTS:
            entry.statements += reader.statements(entry.iri, node)
        elif field := fields.BY_KEY.get(key):
            predicate = draft_predicate(field)
            items = items_of(field, node)
            entry.untyped |= field is fields.TYPE and node.value == []
            entry.unattached |= field in (fields.IN_SCHEME, fields.DEFINED_BY) and node.value == []
            for position, item in enumerate(items):
                if field.shape is Shape.MARKDOWN and isinstance(item.value, dict):
                    item = _with_examples(entry, field, position, item, reader)
                if (value := _value(field, item, reader, language)) is not None:
                    entry.statements.append(
                        Statement(entry.iri, predicate, value, Origin.LOCAL, item.location)
                    )
    return entry


def _value(field: Field, node: YamlNode, reader: ValueReader, language: str) -> Node | None:
    if isinstance(node.value, dict) and field.shape is not Shape.MARKDOWN:
        return reader.explicit(node)
    text = node.text()
    if field.shape is not Shape.REFERENCE:
        return Literal(text, language if field.per_language else "") if text else None
    if field.keywords and ":" not in text and (field is fields.STATUS or text.islower()):
        return field.keywords.get(text.lower()) or field.keywords.get(node.choice(field.keywords))
    return (text and reader.reference(node)) or None


def _with_examples(
    entry: Entry, field: Field, position: int, node: YamlNode, reader: ValueReader
) -> YamlNode:
    """Add an item's examples to `entry`, and return the node that holds its text."""
    keys = MARKDOWN_ITEM_KEYS.read(node)
    for example in list_of(keys, "examples"):
        parts = EXAMPLE_KEYS.read(example)
        values = [
            ExampleValue(reader.reference(texts, name), text.text())
            for name, texts in mapping_of(parts, "values").items()
            for text in texts.each()
        ]
        note = text_of(parts, "note")
        entry.examples.append(Example(field, position, tuple(values), note, location=example.location))
    return keys.get("text") or YamlNode("", node.location, node.problems)
