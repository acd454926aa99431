"""All that is said of an entry, as spelt-out values by field and language."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from termpress.model import fields
from termpress.model.blank_nodes import BlankNodes
from termpress.model.fields import Field, Kind
from termpress.model.namespaces import Prefixes
from termpress.model.statements import Origin, Statement, is_blank
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary


class Slot(NamedTuple):
    name: str
    """A field's key, or the CURIE of a predicate that is no field."""
    language: str = ""
    field: Field | None = None


Facts = dict[Slot, dict[str, bool]]
"""Each value, and whether somebody stated it, as against its following from other statements."""


def statement_facts(statements: Iterable[Statement], kind: Kind, values: BlankNodes) -> Facts:
    table = fields.by_predicate(kind)
    facts: Facts = {}
    for statement in statements:
        field = table.get(statement.predicate)
        slot = Slot(field.key if field else values.spell(statement.predicate), statement.language, field)
        keywords = (word for word, iri in field.keywords.items() if iri == statement.object) if field else ()
        value = next(iter(keywords), None) or values.spell(statement.object)
        facts.setdefault(slot, {})[value] = statement.origin is not Origin.DERIVED or field is fields.TYPE
    return facts


def term_facts(term: Term, values: BlankNodes) -> Facts:
    facts = statement_facts(term.statements, term.kind, values)
    for example in term.examples:
        parts = [f"{value.label or values.spell(value.property)}: {value.text}" for value in example.values]
        text = "\n".join(filter(None, (*parts, example.note)))
        facts.setdefault(Slot(f"examples of {example.field.key}"), {})[text] = True
    for erratum in term.errata:
        action = f"tags as {erratum.retag}" if erratum.retag else "drops"
        text = f'{action} the {erratum.field.key} "{erratum.begins}": {erratum.reason}'
        facts.setdefault(Slot("erratum"), {})[text] = True
    return facts


def vocabulary_facts(vocabulary: Vocabulary, values: BlankNodes) -> Facts:
    """Its description, its settings, and the blank nodes that nothing refers to."""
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
        "upstream": [vocabulary.upstream.url] if vocabulary.upstream and not vocabulary.derived_from else [],
        "statements": sorted(map(values.spell, unattached)),
    }
    own = {Slot(name): dict.fromkeys(texts, True) for name, texts in settings.items() if texts}
    return own | term_facts(vocabulary.about, values)


def shared_prefixes(vocabularies: Iterable[Vocabulary]) -> Prefixes:
    """One spelling for every IRI. Later vocabularies have the last word."""
    namespaces: dict[str, str] = {}
    for vocabulary in vocabularies:
        for prefix, namespace in vocabulary.prefixes.namespaces.items():
            namespaces.pop(prefix, None)
            namespaces[prefix] = namespace
    return Prefixes(namespaces)
