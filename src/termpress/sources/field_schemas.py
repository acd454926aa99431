"""The JSON Schema of each field's value, worked out from the table of fields."""

from __future__ import annotations

from termpress.model import fields
from termpress.model.fields import Field, Kind, Shape
from termpress.model.namespaces import BUILT_IN, Prefixes
from termpress.sources.declaration import Keys, Required
from termpress.sources.json_schema import TEXT, TEXTS, Schema, choice, described, either, several, table
from termpress.sources.value_reader import VALUE

EXAMPLE_KEYS = Keys(values=Required(table(TEXTS)), note=TEXT)
MARKDOWN_ITEM_KEYS = Keys(text=Required(TEXT), examples=several(EXAMPLE_KEYS.schema))

_SHAPE_DESCRIPTIONS = {
    Shape.TEXT: "Text",
    Shape.MARKDOWN: "Markdown",
    Shape.CODE: "Text that is the same in every language",
    Shape.REFERENCE: "An identifier, a CURIE or an IRI",
}
_shorten = Prefixes(BUILT_IN).shorten


def field_schemas(kind: Kind) -> dict[str, Schema]:
    """The schema of every field that an entry of this kind may have, by the field's key."""
    return {key: field_schema(field, _one_value(field)) for key, field in fields.by_key(kind).items()}


def field_schema(field: Field, value: Schema) -> Schema:
    """The schema of a field, with its description, given the schema of one of its values."""
    published = not field.predicate.startswith(fields.UNPUBLISHED)
    predicates = " or ".join(_shorten(iri) for iri in (field.predicate, field.skos_predicate) if iri)
    heading = f"{field.heading} ({predicates})" if published else field.heading
    text = f"{heading}. {_SHAPE_DESCRIPTIONS[field.shape]}{', or a list of them' if field.many else ''}."
    if field.many:
        return described(several(value), text)
    if not field.per_language:
        return described(either(value, {"type": "array", "items": value, "maxItems": 1}), text)
    return described(value, text)


def _one_value(field: Field) -> Schema:
    if field.shape is Shape.MARKDOWN:
        return either(TEXT, MARKDOWN_ITEM_KEYS.schema)
    if field.keywords:
        # A word in small letters can only be a keyword, so a misspelt one is caught.
        reference = {"type": ["string", "object", "null"], "pattern": "[^a-z]"}
        return either(choice(field.keywords), {"allOf": [reference, VALUE]})
    return VALUE
