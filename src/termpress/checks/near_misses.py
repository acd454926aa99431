"""An IRI that just misses a known one, of a standard or of this registry, means nothing to any reader."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator
from functools import cached_property

from termpress.checks.references import is_checked_reference, missing_term
from termpress.checks.severity import statement_warning
from termpress.checks.standard_terms import STANDARD_TERMS
from termpress.model import fields
from termpress.model.namespaces import DC, DCT, RDF
from termpress.model.registry import Registry
from termpress.model.statements import Literal, Statement, is_blank
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Problem, closest

# Their values are web pages or other names, which may well resemble a term's IRI.
_ADDRESSES = {
    field.predicate
    for field in (fields.SEE_ALSO, fields.PAGE, fields.LEXICAL_ALIAS, fields.SOURCE, fields.DEFINED_BY)
}
_VARIABLE_PARTS = re.compile(r"^https?://(www\.)?|[/#]", re.IGNORECASE)
_CONTAINER_MEMBER = re.compile(rf"{re.escape(RDF)}_\d+")


def check_near_misses(registry: Registry) -> Iterator[Problem]:
    known = _KnownIris(registry)
    for vocabulary in registry.written:
        judged: dict[tuple[str, bool], tuple[str, str] | None] = {}
        for statement, iri, may_dangle in _uses(vocabulary):
            if (iri, may_dangle) not in judged:
                judged[iri, may_dangle] = known.miss(iri, vocabulary, may_dangle=may_dangle)
            if miss := judged[iri, may_dangle]:
                yield statement_warning(vocabulary, [statement], "near-miss", *miss)


def _uses(vocabulary: Vocabulary) -> Iterator[tuple[Statement, str, bool]]:
    """Each use of an IRI, and whether it could lead to no term without another check saying so."""
    groups = [
        (group, not is_checked_reference(fields.by_predicate(entry.kind).get(predicate)))
        for entry in vocabulary.entries
        for predicate, group in entry.by_predicate.items()
    ]
    for group, may_dangle in (*groups, *(((statement,), True) for statement in vocabulary.outside)):
        if group:
            yield group[0], group[0].predicate, True
        for statement in group:
            if isinstance(value := statement.object, Literal):
                if value.datatype:
                    yield statement, value.datatype, True
            elif statement.predicate not in _ADDRESSES and not is_blank(value):
                yield statement, value, may_dangle


class _KnownIris:
    def __init__(self, registry: Registry) -> None:
        self._registry = registry
        self._standard = {space + name for space, names in STANDARD_TERMS.items() for name in names}
        self._vocabularies = {name for v in registry.values() for name in (v.iri, v.namespace)}
        self._aliases = tuple(name for v in registry.values() for name in (*v.aliases, *v.moved_from))

    def miss(self, iri: str, vocabulary: Vocabulary, *, may_dangle: bool) -> tuple[str, str] | None:
        """The message and the suggestion, if `iri` is unknown and near one that is known."""
        registry, shorten = self._registry, vocabulary.prefixes.shorten
        if iri in self._standard or iri in registry.terms or iri in vocabulary.outside_by_subject:
            return None
        if iri.startswith((fields.UNPUBLISHED, *self._aliases)) or _CONTAINER_MEMBER.fullmatch(iri):
            return None
        for namespace, names in STANDARD_TERMS.items():
            if iri.startswith(namespace) and (name := iri.removeprefix(namespace)):
                meant = " or ".join(map(shorten, _standard_like(namespace, name, names)))
                return f"the standard has no {shorten(iri)}.", meant and f"Did you mean {meant}?"
        if own := registry.vocabulary_of(iri):
            # One number is always near another, so only words count as misspelt.
            is_word = not any(map(str.isdigit, iri.removeprefix(own.namespace)))
            if not may_dangle or iri in self._other_names:
                return None
            if is_word and (missing := missing_term(registry, iri)) and missing.fix:
                return missing
        if iri in self._vocabularies:
            return None
        if meant := self._by_outline.get(_outline(iri), ""):
            return f"{iri} is not quite the IRI {meant}.", f"Did you mean {shorten(meant)}?"
        return None

    @cached_property
    def _by_outline(self) -> dict[str, str]:
        return {_outline(iri): iri for iri in (*sorted(self._standard), *self._registry.terms)}

    @cached_property
    def _other_names(self) -> set[str]:
        """What lies in a namespace of the registry and is known, though it is no term."""
        terms = self._registry.terms.values()
        described = {subject for v in self._registry.values() for subject in v.outside_by_subject}
        return described | {alias for term in terms for alias in term.references(fields.LEXICAL_ALIAS)}


def _standard_like(namespace: str, name: str, names: tuple[str, ...]) -> list[str]:
    """The standard's terms that `name` may be meant for. Its namespace may be the slip, as in rdf:label."""
    if namespace == DC and name in STANDARD_TERMS[DCT]:
        return [DCT + name]
    match = closest(name, names)
    elsewhere = [space + name for space, others in STANDARD_TERMS.items() if name in others]
    if elsewhere and not (match and match.casefold() == name.casefold()):
        return elsewhere[:2]
    near = [match] if match else difflib.get_close_matches(name[:200], names, n=2, cutoff=0.5)
    return [namespace + each for each in near]


def _outline(iri: str) -> str:
    """What is left of an IRI without the parts that people get wrong: https, www, / or #, and case."""
    return _VARIABLE_PARTS.sub("", iri).casefold()
