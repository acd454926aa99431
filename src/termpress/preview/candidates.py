"""The terms that a reconciliation query may mean, best first, and whether the first is certain."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from termpress.collation import fold, natural_key
from termpress.model import fields
from termpress.model.fields import Field
from termpress.model.registry import Registry
from termpress.model.terms import Term
from termpress.preview.name_index import SAME_WORDS, Found, Name, NameIndex
from termpress.preview.query_batch import Query, RefusalError
from termpress.problems import did_you_mean, quoted

PROPERTIES = {
    field.key: field
    for field in fields.FIELDS
    if field.kinds & fields.TERMS and field.shape is not fields.Shape.MARKDOWN
}
"""The fields by which a query may tell namesakes apart."""

_LONGEST_QUERY = 1000
_DEPRECATED, _DISAGREEING = 0.9, 0.7
"""What a score is multiplied by."""
_PARENTS = (fields.BROADER, fields.SUBCLASS_OF, fields.SUBPROPERTY_OF)


class Candidate(NamedTuple):
    found: Found
    score: float
    agrees: bool
    """Whether it has a given value of each of the query's properties."""
    is_certain: bool = False

    @property
    def term(self) -> Term:
        return self.found.name.term


class Candidates:
    """Answers queries on one registry. A query's types are vocabularies, and its properties are fields."""

    def __init__(self, registry: Registry) -> None:
        self._registry = registry
        self._types = {name: v.prefix for v in registry.published for name in (v.iri, v.namespace, v.prefix)}
        self._by_value: dict[Field, dict[str, list[Term]]] = {}

    @cached_property
    def index(self) -> NameIndex:
        return NameIndex(self._registry)

    def rank(self, query: Query, *, unfinished: bool = False) -> list[Candidate]:
        """Raises `RefusalError` for a type or property that the registry lacks."""
        prefixes = self._prefixes(query.types)
        holders = [self._holders(pid, values) for pid, values in query.properties if "".join(values).strip()]
        found: dict[Term, Found] = {}
        if query.text.strip() and len(query.text) <= _LONGEST_QUERY:
            found = self.index.find(query.text, unfinished=unfinished)
        elif holders and not query.text.strip():
            found = {t: Found(Name(t, "", "", False), SAME_WORDS, True) for t in set.intersection(*holders)}
        candidates, named = [], self.index.term(query.text.strip().strip("<>"))
        for term, each in found.items():
            if term.prefix in prefixes or (term is named and not query.types):
                missed = sum(term not in terms for terms in holders)
                score = each.score * _DISAGREEING**missed * (_DEPRECATED if term.deprecated else 1)
                candidates.append(Candidate(each, round(score, 1), not missed))
        best = heapq.nsmallest(query.limit + 1, candidates, lambda c: (-c.score, natural_key(c.term.curie)))
        if best and _is_certain(*best[:2]):
            best[0] = best[0]._replace(is_certain=True)
        return best[: query.limit]

    def _prefixes(self, types: Sequence[str]) -> set[str]:
        """With no type, all vocabularies but the derived ones, whose terms repeat their sources' names."""
        for name in types:
            if name not in self._types:
                known = [vocabulary.prefix for vocabulary in self._registry.published]
                fix = did_you_mean(name, known) or f"The types are {', '.join(known)}."
                raise RefusalError(f"There is no type {quoted(name)}. {fix}")
        return {self._types[name] for name in types} or {v.prefix for v in self._registry.written}

    def _holders(self, pid: str, values: Sequence[str]) -> set[Term]:
        """The terms that have any of `values` in the field `pid`."""
        if pid not in PROPERTIES:
            fix = did_you_mean(pid, PROPERTIES) or "Use a field's key, such as notation or broader."
            raise RefusalError(f"There is no property {quoted(pid)}. {fix}")
        if (field := PROPERTIES[pid]) not in self._by_value:
            by_value: dict[str, list[Term]] = {}
            for term in self._registry.terms.values():
                for text in self._values(term, field):
                    by_value.setdefault(fold(text.strip()), []).append(term)
            self._by_value[field] = by_value
        return {term for value in values for term in self._by_value[field].get(fold(value.strip()), ())}

    def _values(self, term: Term, field: Field) -> Iterator[str]:
        """A field's texts. A term that it refers to counts by its IRI, its identifiers and its labels."""
        texts = [statement.text for statement in term.values(field)]
        for text in texts + [parent.iri for parent in term.parents if field in _PARENTS]:
            yield text
            if other := self._registry.terms.get(text):
                yield from (other.id, other.curie, *(label.text for label in other.values(fields.LABEL)))


def _is_certain(first: Candidate, second: Candidate | None = None) -> bool:
    """Clients take a certain candidate without asking, so it is exact, current and alone."""
    alone = not second or second.score < first.score - 1
    return first.found.is_exact and first.agrees and alone and not first.term.deprecated
