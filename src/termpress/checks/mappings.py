"""Mappings lead to terms that exist and are of the right kind, and do not contradict each other."""

from __future__ import annotations

from collections.abc import Iterator

from termpress.checks.mapping_soundness import check_soundness
from termpress.checks.references import missing_term
from termpress.checks.severity import mapping_problem
from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.mappings import CLASS_RELATIONS, PROPERTY_RELATIONS, RELATIONS, Mapping, MappingSet
from termpress.model.registry import Registry
from termpress.problems import Problem, warning

_KINDS = {
    **{row.predicate: Kind.PROPERTY for row in PROPERTY_RELATIONS},
    **{row.predicate: Kind.CLASS for row in CLASS_RELATIONS},
}
# No two of these can hold between one pair of terms (SKOS Reference, S27 and S46).
_EXCLUSIVE = {
    row.predicate
    for row in (fields.EXACT_MATCH, fields.BROAD_MATCH, fields.NARROW_MATCH, fields.RELATED_MATCH)
}
_CONVERSE = {
    fields.BROAD_MATCH.predicate: fields.NARROW_MATCH.predicate,
    fields.NARROW_MATCH.predicate: fields.BROAD_MATCH.predicate,
}


def check_mappings(registry: Registry) -> Iterator[Problem]:
    for mapping_set in registry.mappings:
        for mapping in mapping_set.mappings:
            yield from _check_terms(registry, mapping)
        yield from _check_contradictions(mapping_set)
    yield from check_soundness(registry)


def _check_terms(registry: Registry, mapping: Mapping) -> Iterator[Problem]:
    expected = _KINDS.get(mapping.predicate)
    for iri in mapping.triple:
        if missing := missing_term(registry, iri):
            yield mapping_problem(mapping, "dangling-reference", *missing)
    for term in map(registry.terms.get, (mapping.subject, mapping.object)):
        if expected and term and term.kind not in (expected, Kind.OTHER):
            message = (
                f"{RELATIONS[mapping.predicate].key} is for a {expected}, but {term.curie} is a {term.kind}."
            )
            yield mapping_problem(
                mapping, "wrong-kind", message, "Use broad_match or exact_match to compare meanings."
            )


def _check_contradictions(mapping_set: MappingSet) -> Iterator[Problem]:
    shorten = mapping_set.prefixes.shorten
    seen: dict[tuple[str, str, str], Mapping] = {}
    related: dict[tuple[str, str], tuple[str, Mapping]] = {}
    for mapping in mapping_set.mappings:
        subject, predicate, target = mapping.triple
        if (first := seen.setdefault(mapping.triple, mapping)) is not mapping:
            message = f"this mapping to {shorten(target)} is already given on line {first.location.line}."
            yield warning(mapping.location, "duplicate-mapping", message, "Remove one.")
        elif predicate in _EXCLUSIVE:
            if subject > target:
                subject, predicate, target = target, _CONVERSE.get(predicate, predicate), subject
            relation, first = related.setdefault((subject, target), (predicate, mapping))
            if relation != predicate:
                stated = shorten(mapping.subject), RELATIONS[mapping.predicate].key, shorten(mapping.object)
                earlier = f"{RELATIONS[first.predicate].key} on line {first.location.line}"
                message = f"{' '.join(stated)} contradicts the {earlier}."
                yield mapping_problem(mapping, "contradictory-mapping", message, "Keep one.")
