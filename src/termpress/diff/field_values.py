"""The comparison by meaning: all that is said of a subject, by field and language, and what differs in it.

Git revisions, releases and copies of an upstream are all compared through `differences`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from termpress.model import fields
from termpress.model.fields import Field, Kind, Shape
from termpress.model.namespaces import Prefixes
from termpress.model.statements import Literal, Node, Origin, Statement, is_blank
from termpress.model.terms import Example, Term
from termpress.model.vocabulary import Vocabulary

Spell = Callable[[Node], str]
"""Gives the text by which a node is compared. It must not depend on the label of a blank node."""


class FieldSlot(NamedTuple):
    """One field in one language."""

    name: str
    """A field's key, or the CURIE of a predicate that is no field."""
    language: str = ""
    field: Field | None = None


class FieldValue(NamedTuple):
    node: Node
    stated: bool = True
    """False if the value only follows from other statements, so that its coming or going is no change."""


FieldValues = dict[FieldSlot, dict[str, FieldValue]]
"""The values in each slot, by their spelling."""


class Difference(NamedTuple):
    """The values of one slot that went and that came, by spelling; all if only their order changed."""

    slot: FieldSlot
    before: dict[str, FieldValue]
    after: dict[str, FieldValue]


def differences(old: FieldValues, new: FieldValues) -> Iterator[Difference]:
    """Each slot that differs. Order counts only in Markdown fields, whose items are read in sequence."""
    for slot in {**new, **old}:
        was, now = old.get(slot, {}), new.get(slot, {})
        before = {text: value for text, value in was.items() if value.stated and text not in now}
        after = {text: value for text, value in now.items() if value.stated and text not in was}
        if before or after:
            yield Difference(slot, before, after)
        elif slot.field and slot.field.shape is Shape.MARKDOWN and [*was] != [*now]:
            yield Difference(slot, was, now)


def subject_values(
    statements: Iterable[Statement], kind: Kind, spell: Spell, examples: Iterable[Example] = ()
) -> FieldValues:
    """The statements and examples of one subject, sorted into the fields that its kind has."""
    table = fields.by_predicate(kind)
    values: FieldValues = {}
    for statement in statements:
        field = table.get(statement.predicate)
        slot = FieldSlot(field.key if field else spell(statement.predicate), statement.language, field)
        keywords = (word for word, iri in field.keywords.items() if iri == statement.object) if field else ()
        text = next(iter(keywords), None) or spell(statement.object)
        stated = statement.origin is not Origin.DERIVED or field is fields.TYPE
        values.setdefault(slot, {})[text] = FieldValue(statement.object, stated)
    for example in examples:
        parts = [f"{value.label or spell(value.property)}: {value.text}" for value in example.values]
        _add_text(values, f"examples of {example.field.key}", "\n".join(filter(None, (*parts, example.note))))
    return values


def term_values(term: Term, spell: Spell) -> FieldValues:
    """A term's statements, examples and errata."""
    values = subject_values(term.statements, term.kind, spell, term.examples)
    for erratum in term.errata:
        statement = f'the {erratum.field.key} "{erratum.begins}"'
        _add_text(values, "erratum", f"{erratum.action} {statement}: {erratum.reason}")
    return values


def vocabulary_values(vocabulary: Vocabulary, spell: Spell) -> FieldValues:
    """A vocabulary's settings, its description, and the blank nodes that nothing in it refers to."""
    unattached = {subject for subject in vocabulary.outside_by_subject if is_blank(subject)}
    if unattached:
        unattached -= {s.object for entry in vocabulary.entries for s in entry.statements}
        unattached -= {statement.object for statement in vocabulary.outside}
    settings = {
        "prefix": [vocabulary.prefix],
        "namespace": [vocabulary.namespace],
        "iri": [vocabulary.iri],
        "path": [vocabulary.path],
        "language": [vocabulary.language],
        "aliases": vocabulary.aliases,
        "moved_from": vocabulary.moved_from,
        "upstream": [vocabulary.upstream.url] if vocabulary.upstream and not vocabulary.derived_from else [],
        "statements": sorted(map(spell, unattached)),
    }
    values: FieldValues = {}
    for name, texts in settings.items():
        for text in texts:
            _add_text(values, name, text)
    return values | term_values(vocabulary.about, spell)


def shared_prefixes(vocabularies: Iterable[Vocabulary]) -> Prefixes:
    """Prefixes that give every IRI one CURIE on both sides. Later vocabularies have the last word."""
    namespaces: dict[str, str] = {}
    for vocabulary in vocabularies:
        for prefix, namespace in vocabulary.prefixes.namespaces.items():
            namespaces.pop(prefix, None)
            namespaces[prefix] = namespace
    return Prefixes(namespaces)


def _add_text(values: FieldValues, name: str, text: str) -> None:
    values.setdefault(FieldSlot(name), {})[text] = FieldValue(Literal(text))
