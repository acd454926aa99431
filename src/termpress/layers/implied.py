"""The statements that nobody should have to write: types, membership and top concepts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from termpress.layers.membership import NAMING
from termpress.layers.ownership import Ownership
from termpress.model import fields
from termpress.model.drafts import Entry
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


def implied_membership(
    iri: str, kind: Kind, statements: Sequence[Statement], vocabulary_kind: str, ownership: Ownership
) -> Field | None:
    """The field that is filled in to tie a term in YAML to its vocabulary; None if it points elsewhere."""
    field = belonging_field(kind, vocabulary_kind)
    if any(statement.predicate == field.predicate for statement in statements):
        return None
    # A scheme may list a concept that another publisher defines.
    return None if field is fields.DEFINED_BY and ownership.names_another_owner(iri, statements) else field


def implied_for_term(
    entry: Entry, kind: Kind, statements: list[Statement], settings: Settings, ownership: Ownership
) -> list[Statement]:
    """The type, membership and deprecation that a term in YAML leaves unsaid. Upstream's terms get none."""
    iri, stated = entry.iri, {statement.predicate for statement in statements}
    implied = []
    if fields.TYPE.predicate not in stated and not entry.untyped:
        implied.append(Statement(iri, fields.TYPE.predicate, fields.TYPES[kind]))
    if not entry.unattached and (
        field := implied_membership(iri, kind, statements, settings.kind, ownership)
    ):
        implied.append(Statement(iri, field.predicate, settings.iri))
    deprecated = (iri, fields.STATUS.predicate, fields.STATUSES["deprecated"])
    if OWL + "deprecated" not in stated and any(s.triple == deprecated for s in statements):
        implied.append(Statement(iri, OWL + "deprecated", Literal("true", datatype=XSD + "boolean")))
    return implied


def implied_for_vocabulary(statements: list[Statement], settings: Settings) -> list[Statement]:
    stated = {statement.predicate for statement in statements}
    implied = []
    if fields.TYPE.predicate not in stated:
        implied.append(Statement(settings.iri, fields.TYPE.predicate, default_type(settings.kind)))
    if stated.isdisjoint(NAMING):
        implied.append(Statement(settings.iri, fields.TITLE.predicate, Literal(settings.prefix)))
    return implied


def add_top_concepts(concepts: Mapping[str, list[Statement]], about: list[Statement], scheme: str) -> None:
    """Mark each concept of `scheme` with nothing above it, unless the YAML names the top concepts itself."""
    everything = [statement for statements in (about, *concepts.values()) for statement in statements]
    marks = ((fields.TOP_CONCEPT_OF.predicate, scheme), (scheme, fields.HAS_TOP_CONCEPT))
    if any(
        s.origin is Origin.LOCAL and (s.triple[1:] == marks[0] or s.triple[:2] == marks[1])
        for s in everything
    ):
        return
    members = {
        s.subject for s in everything if s.predicate == fields.IN_SCHEME.predicate and s.object == scheme
    }
    below = {s.subject for s in everything if s.predicate == fields.BROADER.predicate}
    below |= {s.text for s in everything if s.predicate == fields.NARROWER.predicate}
    for iri, statements in concepts.items():
        if iri in members and iri not in below:
            statements.append(Statement(iri, fields.TOP_CONCEPT_OF.predicate, scheme))
            about.append(Statement(scheme, fields.HAS_TOP_CONCEPT, iri))
