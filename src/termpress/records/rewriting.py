"""Records rewritten in another vocabulary, going only from a narrower term to a broader one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from termpress.checks.references import missing_term
from termpress.model import fields
from termpress.model.mappings import (
    CLASS_RELATIONS,
    CONCEPTUAL_RELATIONS,
    PROPERTY_RELATIONS,
    RELATIONS,
    Mapping,
)
from termpress.model.namespaces import RDF, Prefixes
from termpress.model.reachability import reachable
from termpress.model.registry import FILE, Registry
from termpress.model.statements import Node, Statement
from termpress.problems import InputError, Location, Problem, counted, did_you_mean, error, warning
from termpress.records.record_file import RecordFile


class Rewritten(NamedTuple):
    statements: list[Statement]
    prefixes: Prefixes
    unmapped: int
    """How many of the file's statements had no mapping."""
    warnings: list[Problem]


class MappingChains:
    """The ways up from any property or class to the terms of one namespace."""

    def __init__(self, registry: Registry, prefix: str) -> None:
        self._registry, self.prefix = registry, prefix
        namespaces = {p: n for each in registry.mappings for p, n in each.prefixes.namespaces.items()}
        self.prefixes = Prefixes({**namespaces, **registry.prefixes.namespaces})
        if prefix not in self.prefixes.namespaces:
            message = f"the registry has no prefix {prefix}."
            fix = (
                did_you_mean(prefix, self.prefixes.namespaces)
                or f"It has {', '.join(registry.vocabularies)}."
            )
            raise InputError(error(Location(FILE), "unknown-vocabulary", message, fix))
        self._above: dict[str, list[str]] = defaultdict(list)
        for mapping in _links(registry):
            for narrower, broader in mapping.inclusions:
                self._above[narrower].append(broader)
        self._targets: dict[str, list[str]] = {}

    def is_target(self, iri: str) -> bool:
        if term := self._registry.terms.get(iri):
            return term.prefix == self.prefix
        found = self.prefixes.prefix_of(iri)
        return found is not None and self.prefixes.namespaces[found] == self.prefixes.namespaces[self.prefix]

    def targets(self, iri: str) -> list[str]:
        """The most specific terms that `iri` entails. Of several that are equivalent, the nearest."""
        if iri not in self._targets:
            found = [iri] if self.is_target(iri) else list(filter(self.is_target, self._upwards(iri)))
            above = {each: set(self._upwards(each)) for each in found}
            self._targets[iri] = [
                each
                for index, each in enumerate(found)
                if not any(each in above[nearer] for nearer in found[:index])
                and not any(each in above[other] and other not in above[each] for other in found[index + 1 :])
            ]
        return self._targets[iri]

    def is_reachable(self) -> bool:
        """Whether any chain leads into the namespace from outside it."""
        outside = (above for iri, above in self._above.items() if not self.is_target(iri))
        return any(self.is_target(iri) for above in outside for iri in above)

    def _upwards(self, iri: str) -> list[str]:
        return list(reachable([iri], lambda current: self._above.get(current, ())))


def rewrite(records: RecordFile, registry: Registry, prefix: str, *, keep: bool = False) -> Rewritten:
    """The records in the terms of `prefix`, values unchanged. With `keep`, unmapped statements stay."""
    chains = MappingChains(registry, prefix)
    mapped = [_mapped(statement, chains) for statement in records.statements]
    if not any(mapped) and not chains.is_reachable():
        raise InputError(_no_way(records, registry, chains))
    nested = _holding(records.statements, mapped)
    wrapping = _wrapping(records.statements, mapped)
    statements: list[Statement] = []
    unmapped: dict[tuple[str, bool], list[Statement]] = defaultdict(list)
    for statement, rewritten in zip(records.statements, mapped, strict=True):
        statements += rewritten
        if not rewritten and statement in wrapping:
            statements.append(statement)
        elif not rewritten:
            kept = keep or statement.object in nested
            statements += [statement] * kept
            unmapped[_term_of(statement), kept].append(statement)
    warnings = [_unmapped(records, registry, prefix, *key, group) for key, group in unmapped.items()]
    warnings += _deprecated(records, registry, [s for group in mapped for s in group])
    if unmapped and any(each.awaits_mirror for each in registry.mappings):
        message = "some of the registry's maps are not mirrored, and may have what is missing."
        warnings.append(warning(Location(records.name), "not-mirrored", message, "Run: termpress mirror"))
    prefixes = Prefixes({**records.prefixes.namespaces, **chains.prefixes.namespaces})
    return Rewritten(statements, prefixes, sum(map(len, unmapped.values())), warnings)


def _links(registry: Registry) -> Iterator[Mapping]:
    for mapping_set in registry.mappings:
        yield from mapping_set.mappings
    for term in registry.terms.values():
        for row in (*PROPERTY_RELATIONS, *CLASS_RELATIONS):
            yield from (Mapping(term.iri, row.predicate, iri, term.location) for iri in term.references(row))


def _term_of(statement: Statement) -> str:
    """What has to be mapped: the class of a type statement, and otherwise the property."""
    is_type = statement.predicate == fields.TYPE.predicate and isinstance(statement.object, str)
    return statement.text if is_type else statement.predicate


def _mapped(statement: Statement, chains: MappingChains) -> list[Statement]:
    term = _term_of(statement)
    if term == statement.predicate:
        return [statement._replace(predicate=target) for target in chains.targets(term)]
    return [statement._replace(object=target) for target in chains.targets(term)]


def _holding(statements: Sequence[Statement], mapped: Sequence[list[Statement]]) -> set[Node]:
    """The nodes at or above rewritten statements. Without the links to them, a record would fall apart."""
    holders: dict[Node, list[str]] = defaultdict(list)
    for statement in statements:
        holders[statement.object].append(statement.subject)
    rewritten = (group[0].subject for group in mapped if group)
    return set(reachable(rewritten, lambda node: holders.get(node, ())))


def _wrapping(statements: Sequence[Statement], mapped: Sequence[list[Statement]]) -> set[Statement]:
    """The statements that spell out a rewritten value: its list, container, `rdf:value` or label."""
    parts: dict[Node, list[Statement]] = defaultdict(list)
    for statement in statements:
        if _term_of(statement).startswith(RDF) or statement.predicate in fields.NAMING_PREDICATES[:2]:
            parts[statement.subject].append(statement)
    found = [part for group in mapped if group for part in parts.pop(group[0].object, ())]
    for part in found:  # The list grows as it is read.
        found += parts.pop(part.object, ())
    return set(found)


def _unmapped(
    records: RecordFile, registry: Registry, prefix: str, iri: str, kept: bool, statements: list[Statement]
) -> Problem:
    fate = f"{counted(len(statements), 'statement')} {'kept unchanged' if kept else 'left out'}"
    message = f"{_name(iri, records, registry)} has no mapping to {prefix}: {fate}."
    fix = " ".join(missing_term(registry, iri) or ()).strip()
    return warning(statements[0].location or Location(records.name), "unmapped", message, fix)


def _deprecated(records: RecordFile, registry: Registry, written: list[Statement]) -> Iterator[Problem]:
    firsts = {_term_of(statement): statement for statement in reversed(written)}
    for iri, statement in reversed(firsts.items()):
        if iri in registry.terms and registry.terms[iri].deprecated:
            message = f"this maps to {_name(iri, records, registry)}, which is deprecated."
            yield warning(statement.location or Location(records.name), "deprecated", message)


def _no_way(records: RecordFile, registry: Registry, chains: MappingChains) -> Problem:
    prefix = chains.prefix
    message, fix = f"no chain of sub-properties leads to {prefix}.", ""
    for mapping_set in registry.mappings:
        conceptual = (m for m in mapping_set.mappings if RELATIONS.get(m.predicate) in CONCEPTUAL_RELATIONS)
        if any(chains.is_target(mapping.object) for mapping in conceptual):
            fix = f"The set {mapping_set.name} only compares meanings, so it cannot convert records."
    if twin := next((v.prefix for v in registry.vocabularies.values() if v.derived_from == prefix), ""):
        fix = f"A constrained property is narrower than its twin. Try --to {twin}."
    if not fix and any(mapping_set.awaits_mirror for mapping_set in registry.mappings):
        fix = "Some maps are not mirrored. Run: termpress mirror"
    return error(Location(records.name), "no-mappings", message, fix)


def _name(iri: str, records: RecordFile, registry: Registry) -> str:
    term = registry.terms.get(iri)
    return f"{term.curie} ({term.label().text})" if term else records.prefixes.shorten(iri)
