"""Terms, areas and their translations, by the table of fields."""

from __future__ import annotations

from termpress.model import fields
from termpress.model.fields import Field, Kind, Shape
from termpress.model.namespaces import BUILT_IN, Prefixes
from termpress.model.terms import VOCABULARY_ID
from termpress.sources.entries import EXAMPLE_KEYS, ITEM_KEYS, STATEMENTS
from termpress.sources.schema_parts import (
    TEXT,
    TEXTS,
    Schema,
    choice,
    described,
    either,
    named,
    record,
    several,
    table,
)
from termpress.sources.translations import FINGERPRINTS, SIC, text_keys, translation_keys
from termpress.sources.value_reader import VALUE_KEYS

_VALUE = named("value")
_TAKES = {
    Shape.TEXT: "Text",
    Shape.MARKDOWN: "Markdown",
    Shape.CODE: "Text that is the same in every language",
    Shape.REFERENCE: "An identifier, a CURIE or an IRI",
}
_shorten = Prefixes(BUILT_IN).shorten

OTHER_STATEMENTS = described(table(several(_VALUE)), "Predicates that have no field, each with its values.")
DEFINITIONS = {"value": either(TEXT, record(VALUE_KEYS, list=several(_VALUE), statements=OTHER_STATEMENTS))}


def field_shapes(kind: Kind) -> dict[str, Schema]:
    shapes = {key: _field(field, _value(field)) for key, field in fields.by_key(kind).items()}
    return {**shapes, STATEMENTS: OTHER_STATEMENTS}


def translation() -> Schema:
    return {
        **table(_translated(Kind.OTHER)),
        "properties": {VOCABULARY_ID: _translated(Kind.VOCABULARY)},
        "patternProperties": {r"^\(area .*\)$": _translated(Kind.AREA)},
    }


def _value(field: Field) -> Schema:
    if field.shape is Shape.MARKDOWN:
        example = record(EXAMPLE_KEYS, ["values"], values=table(TEXTS))
        return either(TEXT, record(ITEM_KEYS, ["text"], examples=several(example)))
    if field.keywords:
        # A word in small letters can only be a keyword, so a misspelt one is caught.
        reference = {"type": ["string", "object", "null"], "pattern": "[^a-z]"}
        return either(choice(field.keywords), {"allOf": [reference, _VALUE]})
    return _VALUE


def _field(field: Field, value: Schema) -> Schema:
    published = not field.predicate.startswith(fields.UNPUBLISHED)
    predicates = " or ".join(_shorten(iri) for iri in (field.predicate, field.skos_predicate) if iri)
    heading = f"{field.heading} ({predicates})" if published else field.heading
    text = f"{heading}. {_TAKES[field.shape]}{', or a list of them' if field.many else ''}."
    if field.many:
        return described(several(value), text)
    if not field.per_language:
        return described(either(value, {"type": "array", "items": value, "maxItems": 1}), text)
    return described(value, text)


def _translated(kind: Kind) -> Schema:
    keys = text_keys(kind)
    return record(
        translation_keys(kind),
        **{key: _field(fields.BY_KEY[key], TEXT) for key in keys},
        **{
            FINGERPRINTS: described(record(keys), "For each field, the fingerprint of its source text."),
            SIC: described(several(choice(keys)), "Fields that are right, whatever the checks make of them."),
            STATEMENTS: described(table(TEXTS), "Texts of predicates that have no field."),
        },
    )
