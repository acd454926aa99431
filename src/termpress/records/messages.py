"""How messages about records name terms and values, and what they say of a term that does not exist."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from termpress.checks.references import MissingTerm, missing_term
from termpress.model import fields
from termpress.model.registry import Registry
from termpress.model.statements import Literal, Node, is_blank
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import quoted
from termpress.records.record_graph import RecordGraph


def term_name(graph: RecordGraph, iri: str) -> str:
    """A term's CURIE and label, such as "isbd:P1004 (has title proper)"."""
    term = graph.tree.registry.terms.get(iri)
    label = term.label(graph.language).text if term else ""
    return f"{term.curie} ({label})" if term and label != term.id else graph.prefixes.shorten(iri)


def value_name(graph: RecordGraph, node: Node) -> str:
    if isinstance(node, Literal):
        return quoted(" ".join(node.text.split()))
    return "a blank node" if is_blank(node) else term_name(graph, node)


@lru_cache(maxsize=256)
def unknown_term(graph: RecordGraph, iri: str) -> MissingTerm | None:
    """`missing_term` for an IRI in a record. The suggestion is a CURIE, in the reader's language."""
    registry = graph.tree.registry
    missing, vocabulary = missing_term(registry, iri), registry.vocabulary_of(iri)
    if not missing or not vocabulary or iri in vocabulary.outside_by_subject:
        return None
    if term := _meant(registry, vocabulary, iri.removeprefix(vocabulary.namespace)):
        return missing._replace(fix=f"Did you mean {term_name(graph, term.iri)}?")
    return missing._replace(fix=missing.fix.replace("mean ", f"mean {vocabulary.prefix}:", 1))


def _meant(registry: Registry, vocabulary: Vocabulary, name: str) -> Term | None:
    """The term that `name` stands for as a bare number, a lexical alias or a class with no twin."""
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
    """The names as alternatives, such as "a, b or c"."""
    return f"{', '.join(names[:-1])} or {names[-1]}" if len(names) > 1 else "".join(names)
