"""The statements that nobody should have to write: types, membership and top concepts."""

from __future__ import annotations

from collections.abc import Mapping

from termpress.model import fields
from termpress.model.fields import Field, Kind
from termpress.model.namespaces import OWL, SKOS, XSD
from termpress.model.statements import Literal, Origin, Statement
from termpress.model.vocabulary import CONCEPTS, Settings


def default_kind(vocabulary_kind: str) -> Kind:
    return Kind.CONCEPT if vocabulary_kind == CONCEPTS else Kind.PROPERTY


def default_type(vocabulary_kind: str) -> str:
    """The `rdf:type` of a vocabulary that states none."""
    return SKOS + "ConceptScheme" if vocabulary_kind == CONCEPTS else OWL + "Ontology"


def belonging_field(kind: Kind, vocabulary_kind: str) -> Field:
    """The field that ties a term to its vocabulary: `in_scheme` or `defined_by`."""
    return fields.IN_SCHEME if kind is Kind.CONCEPT and vocabulary_kind == CONCEPTS else fields.DEFINED_BY


def implied_for_term(
    iri: str, kind: Kind, statements: list[Statement], settings: Settings, *, untyped: bool
) -> list[Statement]:
    """The type, membership and deprecation that a term in YAML leaves unsaid. Upstream's terms get none."""
    stated = {statement.predicate for statement in statements}
    implied = []
    if fields.TYPE.predicate not in stated and not untyped:
        implied.append(Statement(iri, fields.TYPE.predicate, fields.TYPES[kind]))
    belonging = belonging_field(kind, settings.kind)
    if belonging.predicate not in stated:
        implied.append(Statement(iri, belonging.predicate, settings.iri))
    deprecated = (iri, fields.STATUS.predicate, fields.STATUSES["deprecated"])
    if OWL + "deprecated" not in stated and any(s.triple == deprecated for s in statements):
        implied.append(Statement(iri, OWL + "deprecated", Literal("true", datatype=XSD + "boolean")))
    return implied


def implied_for_vocabulary(statements: list[Statement], settings: Settings) -> list[Statement]:
    stated = {statement.predicate for statement in statements}
    implied = []
    if fields.TYPE.predicate not in stated:
        implied.append(Statement(settings.iri, fields.TYPE.predicate, default_type(settings.kind)))
    if stated.isdisjoint(fields.NAMING_PREDICATES):
        implied.append(Statement(settings.iri, fields.TITLE.predicate, Literal(settings.prefix)))
    return implied


def add_top_concepts(concepts: Mapping[str, list[Statement]], about: list[Statement], scheme: str) -> None:
    """Mark each of `concepts` that has nothing above it, unless the YAML names the top concepts itself."""
    everything = [statement for statements in (about, *concepts.values()) for statement in statements]
    marks = (fields.TOP_CONCEPT_OF.predicate, fields.HAS_TOP_CONCEPT)
    if any(s.predicate in marks and s.origin is Origin.LOCAL for s in everything):
        return
    below = {s.subject for s in everything if s.predicate == fields.BROADER.predicate}
    below |= {s.text for s in everything if s.predicate == fields.NARROWER.predicate}
    for iri, statements in concepts.items():
        if iri not in below:
            statements.append(Statement(iri, fields.TOP_CONCEPT_OF.predicate, scheme))
            about.append(Statement(scheme, fields.HAS_TOP_CONCEPT, iri))
