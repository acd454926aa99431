"""Which subjects of a graph are the terms of a vocabulary."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from termpress.layers.skosxl import is_label
from termpress.model import fields
from termpress.model.blank_nodes import Described
from termpress.model.concept_schemes import CONCEPT_SCHEME
from termpress.model.fields import Kind
from termpress.model.namespaces import OWL, split_iri
from termpress.model.statements import Statement, is_blank
from termpress.model.terms import VOCABULARY_ID

VOCABULARY_TYPES = (OWL + "Ontology", CONCEPT_SCHEME)
MEMBERSHIP = (fields.IN_SCHEME.predicate, fields.DEFINED_BY.predicate)
BELONGING = (*MEMBERSHIP, fields.TOP_CONCEPT_OF.predicate)
"""The predicates with which a term names its scheme or its ontology."""
NAMING = frozenset({*fields.NAMING_PREDICATES, *fields.TITLE.also_reads, *fields.LABEL.also_reads})
"""The predicates that give a term or a vocabulary a name."""


def stated_kind(statements: Iterable[Statement], default: Kind = Kind.OTHER) -> Kind:
    """The kind of term that a subject's `rdf:type`s make it; `default` if it has none."""
    types = [statement.text for statement in statements if statement.predicate == fields.TYPE.predicate]
    return fields.kind_of(types) if types else default


def has_type(statements: Iterable[Statement], *types: str) -> bool:
    """Whether a subject has one of these `rdf:type`s."""
    return any(s.predicate == fields.TYPE.predicate and s.object in types for s in statements)


def has_vocabulary_type(statements: Iterable[Statement]) -> bool:
    """Whether a subject is a concept scheme or an ontology."""
    return has_type(statements, *VOCABULARY_TYPES)


def vocabulary_names(namespace: str, iri: str) -> set[str]:
    """The IRIs by which terms refer to a vocabulary."""
    return {iri, namespace, namespace.rstrip("/#")}


def find_terms(subjects: Described, namespace: str, iri: str, taken: Collection[str] = ()) -> dict[str, str]:
    """The terms' IRIs by identifier, avoiding the identifiers `taken`.

    A term lies in the namespace, or lies outside it and says that it belongs to the vocabulary.
    A label or a note that has an IRI is no term.
    """
    names = vocabulary_names(namespace, iri)
    found: dict[str, str] = {}
    strays = []
    for subject, statements in subjects.items():
        if subject == iri or is_blank(subject) or is_label(statements):
            continue
        identifier = subject.removeprefix(namespace)
        if subject in names:
            # The collection of all concepts may have the namespace for its IRI.
            if stated_kind(statements) is Kind.COLLECTION:
                strays.append(subject)
        elif identifier != subject and identifier not in taken and identifier != VOCABULARY_ID:
            found[identifier] = subject
        elif identifier != subject or any(
            s.predicate in MEMBERSHIP and s.object in names for s in statements
        ):
            strays.append(subject)
    return found | name_strays(strays, {*found, *taken})


def name_strays(iris: Iterable[str], taken: Collection[str]) -> dict[str, str]:
    """Identifiers for terms whose IRI is not the namespace and an identifier: each IRI's end, if free."""
    found: dict[str, str] = {}
    numbers: dict[str, int] = {}
    for iri in sorted(iris):
        name = identifier = split_iri(iri.rstrip("/#"))[1] or "term"
        while identifier in found or identifier in taken or identifier == VOCABULARY_ID:
            numbers[name] = numbers.get(name, 1) + 1
            identifier = f"{name}-{numbers[name]}"
        found[identifier] = iri
    return found
