"""What refers to each term: its sub-types, the properties that use a class, and the like."""

from __future__ import annotations

from termpress.model import fields
from termpress.model.registry import Registry

Backlinks = dict[str, dict[str, list[str]]]
"""For a term's IRI, the IRIs of the published terms that refer to it, by the heading of their row."""

_REVERSED = {row.predicate: row.reverse_heading for row in fields.FIELDS if row.reverse_heading}


def find_backlinks(registry: Registry) -> Backlinks:
    found: Backlinks = {}
    for vocabulary in registry.published:
        for term in vocabulary.terms.values():
            twins = [s.object for s in term.by_predicate.get(fields.HAS_UNCONSTRAINED, ())]
            for predicate, statements in term.by_predicate.items():
                if heading := _REVERSED.get(predicate):
                    targets = [s.text for s in statements if s.object not in twins]
                elif predicate == fields.HAS_UNCONSTRAINED:
                    heading, targets = fields.UNCONSTRAINED_TWIN.reverse_heading, [s.text for s in statements]
                elif predicate == fields.VALUE_VOCABULARY.predicate and not vocabulary.derived_from:
                    named = [registry.vocabularies.get(s.text) for s in statements]
                    heading, targets = fields.USED_WITH, [each.iri for each in named if each]
                else:
                    continue
                for target in targets:
                    found.setdefault(target, {}).setdefault(heading, []).append(term.iri)
    return found
