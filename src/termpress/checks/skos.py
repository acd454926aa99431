"""The integrity conditions of the SKOS Reference. S14, one label per language, is in `labels`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from termpress.checks.severity import statement_problem
from termpress.model import fields
from termpress.model.namespaces import SKOS
from termpress.model.reachability import reachable
from termpress.model.registry import Registry
from termpress.model.statements import Node, Statement
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Problem, quoted

_LABELS = (SKOS + "prefLabel", fields.ALT_LABEL.predicate, fields.HIDDEN_LABEL.predicate)
_DISJOINT_TYPES = {
    SKOS + "Concept": "concept",
    SKOS + "ConceptScheme": "concept scheme",
    SKOS + "Collection": "collection",
    SKOS + "OrderedCollection": "collection",
}
_INEXACT = (fields.BROAD_MATCH, fields.NARROW_MATCH, fields.RELATED_MATCH)


def check_skos(registry: Registry) -> Iterator[Problem]:
    vocabularies = registry.written
    hierarchy = _BroaderTransitive(vocabularies)
    exact = {
        frozenset((t.iri, iri)) for t in registry.terms.values() for iri in t.references(fields.EXACT_MATCH)
    }
    for vocabulary in vocabularies:
        for term in vocabulary.terms.values():
            yield from _disjoint_types(vocabulary, term)
            yield from _disjoint_labels(vocabulary, term)
            for statement in (*term.values(fields.RELATED), *term.values(fields.RELATED_MATCH)):
                if hierarchy.joins(term.iri, statement.text):
                    other = registry.prefixes.shorten(statement.text)
                    message = (
                        f"{term.id} is related to {other}, but one is broader than the other (SKOS S27)."
                    )
                    yield statement_problem(
                        vocabulary, [statement], "skos-related", message, "Keep one of the two links."
                    )
            for row in _INEXACT if exact else ():
                for statement in term.values(row):
                    if frozenset((term.iri, statement.text)) in exact:
                        other = registry.prefixes.shorten(statement.text)
                        message = f"{other} is both an exact_match and a {row.key} of {term.id} (SKOS S46)."
                        yield statement_problem(vocabulary, [statement], "skos-match", message, "Keep one.")


def _disjoint_types(vocabulary: Vocabulary, term: Term) -> Iterator[Problem]:
    types = [statement for statement in term.values(fields.TYPE) if statement.text in _DISJOINT_TYPES]
    names = sorted({_DISJOINT_TYPES[statement.text] for statement in types})
    if len(names) > 1:
        message = f"{term.id} cannot be both a {names[0]} and a {names[1]} (SKOS S9, S37)."
        yield statement_problem(vocabulary, types, "skos-types", message, "Keep one type.")


def _disjoint_labels(vocabulary: Vocabulary, term: Term) -> Iterator[Problem]:
    seen: dict[Node, Statement] = {}
    for predicate in _LABELS:
        for statement in term.by_predicate.get(predicate, ()):
            if (first := seen.setdefault(statement.object, statement)) is not statement:
                message = f"{quoted(statement.text)} is two kinds of label of {term.id} (SKOS S13)."
                fix = "Keep it in only one of label, alt_label and hidden_label."
                yield statement_problem(vocabulary, [first, statement], "skos-labels", message, fix)


class _BroaderTransitive:
    """`skos:broaderTransitive`, which broader matches also feed (S41)."""

    def __init__(self, vocabularies: Iterable[Vocabulary]) -> None:
        self._above: dict[str, list[str]] = {}
        for term in (term for vocabulary in vocabularies for term in vocabulary.terms.values()):
            for iri in (*term.references(fields.BROADER), *term.references(fields.BROAD_MATCH)):
                self._above.setdefault(term.iri, []).append(iri)
            for iri in (*term.references(fields.NARROWER), *term.references(fields.NARROW_MATCH)):
                self._above.setdefault(iri, []).append(term.iri)

    def joins(self, first: str, second: str) -> bool:
        """Whether either concept is broader than the other, at any distance."""
        return self._reaches(first, second) or self._reaches(second, first)

    def _reaches(self, start: str, goal: str) -> bool:
        return goal in reachable(self._above.get(start, ()), lambda iri: self._above.get(iri, ()))
