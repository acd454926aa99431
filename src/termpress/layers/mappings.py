"""A set of mappings from its two layers: upstream, minus errata, plus those written here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from termpress.layers.membership import MEMBERSHIP
from termpress.model import fields
from termpress.model.mappings import Mapping, MappingSet
from termpress.model.namespaces import OWL, RDF, RDFS, SKOS
from termpress.model.statements import Literal, Origin, Statement, is_blank
from termpress.model.upstream import UpstreamLayer
from termpress.problems import Problem, warning


def merge_mappings(local: MappingSet, layer: UpstreamLayer, problems: list[Problem]) -> MappingSet:
    if not local.upstream or not layer.copies:
        return local
    statements = [s for s in layer.statements if s.subject not in local.upstream.omit]
    problems += _idle_errata(local, statements)
    statements = list(_corrected(local, statements))
    headers = {s.subject for s in statements if s.triple[1:] == (fields.TYPE.predicate, OWL + "Ontology")}
    written = {mapping.triple for mapping in local.mappings}
    mirrored, others = [], []
    labels: dict[str, str] = {}
    for statement in statements:
        if statement.subject in headers or not _is_mapping(statement):
            others.append(statement)
            if statement.predicate in fields.NAMING_PREDICATES[:2] and isinstance(statement.object, Literal):
                labels[statement.subject] = labels.get(statement.subject, statement.text)
        elif (triple := (statement.subject, statement.predicate, statement.text)) not in written:
            written.add(triple)
            mirrored.append(Mapping(*triple, local.upstream.location, Origin.UPSTREAM))
    return replace(
        local,
        mappings=(*local.mappings, *mirrored),
        labels={**labels, **local.labels},
        copies=layer.copies,
        others=tuple(others),
    )


def _is_mapping(statement: Statement) -> bool:
    """A link between two named things, unless it only declares one of them."""
    subject, predicate, value = statement.triple
    if isinstance(value, Literal) or is_blank(subject) or is_blank(value) or predicate in MEMBERSHIP:
        return False
    return predicate != fields.TYPE.predicate or not value.startswith((RDF, RDFS, OWL, SKOS))


def _corrected(local: MappingSet, statements: Sequence[Statement]) -> Iterator[Statement]:
    dropped = {pair for erratum in local.errata for pair in erratum.dropped}
    renamed = {wrong: right for erratum in local.errata for wrong, right in erratum.renamed.items()}
    for statement in statements:
        subject, predicate, value = statement.triple
        if (subject, value) not in dropped:
            yield statement._replace(
                subject=renamed.get(subject, subject),
                predicate=renamed.get(predicate, predicate),
                object=renamed.get(value, value) if isinstance(value, str) else value,
            )


def _idle_errata(local: MappingSet, statements: Sequence[Statement]) -> Iterator[Problem]:
    named = {node for statement in statements for node in statement.triple}
    linked = {(statement.subject, statement.object) for statement in statements}
    shorten = local.prefixes.shorten
    for erratum in local.errata:
        absent = [shorten(iri) for iri in erratum.renamed if iri not in named]
        absent += [f"mapping from {shorten(a)} to {shorten(b)}" for a, b in sorted(erratum.dropped - linked)]
        if absent:
            fix = "If upstream has mended it, remove the erratum."
            yield warning(erratum.location, "unused-erratum", f"upstream has no {absent[0]}.", fix)
