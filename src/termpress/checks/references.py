"""Every reference into one of the registry's namespaces leads to a term of the right kind."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from termpress.checks.severity import statement_problem
from termpress.model import fields
from termpress.model.fields import Field, Kind, Shape
from termpress.model.registry import Registry
from termpress.model.statements import Origin, Statement
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Location, Problem, did_you_mean, error

_EXPECTED = {
    fields.DOMAIN: Kind.CLASS,
    fields.RANGE: Kind.CLASS,
    fields.SUBCLASS_OF: Kind.CLASS,
    fields.SUBPROPERTY_OF: Kind.PROPERTY,
    fields.INVERSE_OF: Kind.PROPERTY,
}
# These name addresses, not terms, even inside a namespace.
_ADDRESSES = (fields.LEXICAL_ALIAS, fields.PAGE, fields.DEFINED_BY, fields.IN_SCHEME, fields.TOP_CONCEPT_OF)
_MARKDOWN_LINK = re.compile(r"\]\(([A-Za-z][\w-]*:[^)\s/]+)\)")


class MissingTerm(NamedTuple):
    """The words of a problem about a term that does not exist."""

    message: str
    fix: str
    """A "Did you mean…?", or empty if no term is near."""


def check_references(registry: Registry) -> Iterator[Problem]:
    for vocabulary in registry.written:
        for entry in (*vocabulary.areas.values(), *vocabulary.terms.values()):
            table = fields.by_predicate(entry.kind)
            for predicate, group in entry.by_predicate.items():
                field = table.get(predicate)
                if field and is_checked_reference(field):
                    for statement in group:
                        for code, message, fix in _reference_faults(
                            registry, vocabulary, entry, field, statement
                        ):
                            yield statement_problem(vocabulary, [statement], code, message, fix)
            for example in entry.examples:
                for value in example.values:
                    if example.location and (missing := missing_term(registry, value.property)):
                        yield error(example.location, "dangling-reference", *missing)
    for record in registry.examples:
        for iri in {node for s in record.statements for node in s.triple[1:] if isinstance(node, str)}:
            if missing := missing_term(registry, iri):
                yield error(
                    record.location,
                    "dangling-reference",
                    f"in {record.name}.ttl, {missing.message}",
                    missing.fix,
                )


def is_checked_reference(field: Field | None) -> bool:
    """Whether the values of this field must lead to something that the registry has."""
    return field is not None and field.shape is not Shape.TEXT and field not in _ADDRESSES


def missing_term(registry: Registry, iri: str) -> MissingTerm | None:
    """What to say of an IRI that lies in a namespace of the registry and is no term there; else None."""
    vocabulary = None if iri in registry.terms else registry.vocabulary_of(iri)
    if not vocabulary or not vocabulary.complete or iri in (vocabulary.iri, vocabulary.namespace):
        return None
    identifier = iri.removeprefix(vocabulary.namespace)
    return MissingTerm(f"{vocabulary.prefix} has no term {identifier}.", vocabulary.suggest(identifier))


def check_term(registry: Registry, iri: str, where: Location, kind: Kind | None = None) -> Iterator[Problem]:
    """An IRI in one of the registry's namespaces must be a term there, and of `kind` if that is given."""
    term = registry.terms.get(iri)
    if term and kind and term.kind not in (kind, Kind.OTHER):
        yield error(where, "wrong-kind", f"{term.curie} is a {term.kind}, but a {kind} is needed here.")
    elif missing := missing_term(registry, iri):
        yield error(where, "unknown-term", *missing)


def _reference_faults(
    registry: Registry, vocabulary: Vocabulary, entry: Term, field: Field, statement: Statement
) -> Iterator[tuple[str, str, str]]:
    """The code, message and fix for each thing wrong with what `statement` refers to."""
    text = statement.text
    if field is fields.AREA and vocabulary.areas and text not in vocabulary.areas:
        yield (
            "dangling-reference",
            f"areas.yaml has no area {text}.",
            f"It has {', '.join(vocabulary.areas)}.",
        )
    elif field is fields.VALUE_VOCABULARY and text not in registry.vocabularies:
        yield (
            "dangling-reference",
            f"there is no vocabulary {text}.",
            did_you_mean(text, registry.vocabularies),
        )
    elif field.shape is Shape.MARKDOWN and statement.origin is Origin.LOCAL:
        for curie in _MARKDOWN_LINK.findall(text):
            if missing := missing_term(registry, vocabulary.prefixes.expand(curie) or ""):
                yield "dangling-reference", *missing
    elif field.shape is Shape.REFERENCE and isinstance(statement.object, str):
        expected, target = _EXPECTED.get(field), registry.terms.get(text)
        if missing := missing_term(registry, text):
            keyword = did_you_mean(text.removeprefix(vocabulary.namespace), field.keywords)
            yield "dangling-reference", missing.message, keyword or missing.fix
        elif expected and target and target.kind not in (expected, Kind.OTHER):
            message = (
                f"the {field.key} of {entry.id} must be a {expected}, but {target.curie} is a {target.kind}."
            )
            yield "wrong-kind", message, f'If it is a {expected}, give it "type: {expected}".'
