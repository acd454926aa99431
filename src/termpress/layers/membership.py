"""Which subjects of a graph are the terms of a vocabulary."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence

from termpress.layers.skosxl import is_label
from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import OWL, SKOS, split_iri
from termpress.model.statements import Statement, is_blank
from termpress.model.terms import VOCABULARY_ID

VOCABULARY_TYPES = (OWL + "Ontology", SKOS + "ConceptScheme")
MEMBERSHIP = (fields.IN_SCHEME.predicate, fields.DEFINED_BY.predicate)


def stated_kind(statements: Iterable[Statement], default: Kind = Kind.OTHER) -> Kind:
    """The kind of term that a subject's `rdf:type`s make it; `default` if it has none."""
    types = [statement.text for statement in statements if statement.predicate == fields.TYPE.predicate]
    return fields.kind_of(types) if types else default


def find_terms(
    subjects: Mapping[str, Sequence[Statement]], namespace: str, iri: str, taken: Collection[str] = ()
) -> dict[str, str]:
    """The terms' IRIs by identifier, avoiding the identifiers `taken`.

    A term lies in the namespace, or lies outside it and says that it belongs to the vocabulary.
    """
    names = {iri, namespace, namespace.rstrip("/#")}
    found: dict[str, str] = {}
    strays = []
    for subject, statements in subjects.items():
        if subject in names or is_blank(subject) or is_label(statements):
            continue
        identifier = subject.removeprefix(namespace)
        if identifier != subject and identifier not in taken and identifier != VOCABULARY_ID:
            found[identifier] = subject
        elif identifier != subject or any(
            s.predicate in MEMBERSHIP and s.object in names for s in statements
        ):
            strays.append(subject)
    for subject in sorted(strays):
        name = identifier = split_iri(subject.rstrip("/#"))[1] or "term"
        number = 1
        while identifier in found or identifier in taken or identifier == VOCABULARY_ID:
            number += 1
            identifier = f"{name}-{number}"
        found[identifier] = subject
    return found
