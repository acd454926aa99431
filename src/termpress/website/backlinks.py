"""What refers to each term: its sub-types, the properties that use a class, its members, and the like."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from termpress.model import fields
from termpress.model.class_expressions import listed_members, named_classes, superclasses
from termpress.model.registry import Registry
from termpress.model.statements import Node, is_blank
from termpress.model.terms import Term

Backlinks = dict[str, dict[str, list[str]]]
"""For a term's IRI, the IRIs of the published terms that refer to it, by the heading of their row."""

DOMAINS = (fields.DOMAIN, fields.DOMAIN_INCLUDES)
RANGES = (fields.RANGE, fields.RANGE_INCLUDES)
LISTS_OF_MEMBERS = (fields.MEMBER_LIST, fields.ONE_OF)


def find_backlinks(registry: Registry) -> Backlinks:
    found: Backlinks = {}
    for vocabulary in registry.published:
        for term in vocabulary.terms.values():
            for heading, targets in _references(term, registry):
                for target in targets:
                    if isinstance(target, str) and not is_blank(target):
                        iris = found.setdefault(target, {}).setdefault(heading, [])
                        if term.iri not in iris[-1:]:
                            iris.append(term.iri)
    return found


def _references(term: Term, registry: Registry) -> Iterator[tuple[str, Iterable[Node]]]:
    """All that a term refers to, with the heading under which each target names the term in turn."""
    twins = term.references(fields.UNCONSTRAINED_TWIN)
    yield fields.UNCONSTRAINED_TWIN.reverse_heading, twins
    yield fields.SUBCLASS_OF.reverse_heading, (iri for iri in superclasses(term) if iri not in twins)
    for field, statements in term.reading.by_field.items():
        if field in DOMAINS or field in RANGES:
            yield field.reverse_heading, named_classes(term, field)
        elif field in LISTS_OF_MEMBERS:
            yield field.reverse_heading, listed_members(term, field)
        elif field is fields.TYPE:
            yield fields.MEMBER.heading, (s.object for s in statements if s.object in registry.terms)
        elif field is fields.VALUE_VOCABULARY and not registry[term.prefix].derived_from:
            yield fields.USED_WITH, (registry[s.text].iri for s in statements if s.text in registry)
        elif field.reverse_heading:
            yield field.reverse_heading, (s.text for s in statements if s.object not in twins)
