"""How messages about records name terms and values, and what they say of a term that does not exist."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from termpress.model import fields
from termpress.model.registry import Registry
from termpress.model.statements import Literal, Node, is_blank
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import quoted
from termpress.records.graph import RecordGraph


class Unknown(NamedTuple):
    message: str
    fix: str


def term_name(graph: RecordGraph, iri: str) -> str:
    """Such as "isbd:P1004 (has title proper)"."""
    term = graph.layout.registry.terms.get(iri)
    label = term.label(graph.language).text if term else ""
    return f"{term.curie} ({label})" if term and label != term.id else graph.prefixes.shorten(iri)


def value_name(graph: RecordGraph, node: Node) -> str:
    if isinstance(node, Literal):
        return quoted(" ".join(node.text.split()))
    return "a blank node" if is_blank(node) else term_name(graph, node)


@lru_cache(maxsize=256)
def unknown_term(graph: RecordGraph, iri: str) -> Unknown | None:
    """What to say of an IRI that lies in a namespace of the registry and is no term there."""
    registry = graph.layout.registry
    vocabulary = registry.vocabulary_of(iri)
    if iri in registry.terms or not vocabulary or not vocabulary.complete:
        return None
    name = iri.removeprefix(vocabulary.namespace)
    if not name or iri in vocabulary.outside_by_subject:
        return None
    message = f"{vocabulary.prefix} has no term {name}."
    if term := _meant(registry, vocabulary, name):
        return Unknown(message, f"Did you mean {term_name(graph, term.iri)}?")
    return Unknown(message, vocabulary.suggest(name).replace("mean ", f"mean {vocabulary.prefix}:", 1))


def _meant(registry: Registry, vocabulary: Vocabulary, name: str) -> Term | None:
    """The term that `name` stands for by some other rule than misspelling."""
    # The classes are not repeated in an unconstrained set.
    if vocabulary.derived_from and name in registry[vocabulary.derived_from].terms:
        return registry[vocabulary.derived_from].terms[name]
    if name.isdigit():
        return next((term for identifier, term in vocabulary.terms.items() if identifier[1:] == name), None)
    for term in vocabulary.terms.values():
        aliases = term.references(fields.LEXICAL_ALIAS)
        if vocabulary.namespace + name in aliases or name in (s.text for s in term.values(fields.NAME)):
            return term
    return None


def either(names: Sequence[str]) -> str:
    """Such as "a, b or c"."""
    return f"{', '.join(names[:-1])} or {names[-1]}" if len(names) > 1 else "".join(names)
