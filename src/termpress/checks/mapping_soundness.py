"""No sub-property mapping between properties whose domains or ranges are incompatible.

If A is a sub-property of B, whatever has A has B, and so falls in B's domain. That is sound only if A's
domain lies within B's already, and likewise for ranges (Gordon Dunsire, "Mapping ISBD and RDA element
sets", 2011).
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

from termpress.checks.severity import mapping_problem
from termpress.model import fields
from termpress.model.blank_nodes import BlankNodes
from termpress.model.constraints import Constraint, Constraints, TermWithNodes
from termpress.model.fields import Field
from termpress.model.mappings import CLASS_RELATIONS, PROPERTY_RELATIONS, RELATIONS, Mapping
from termpress.model.namespaces import BUILT_IN, RDFS, XSD
from termpress.model.reachability import reachable
from termpress.model.registry import Registry
from termpress.model.statements import Origin
from termpress.model.terms import Term
from termpress.problems import Problem, warning

_FIELDS = (fields.DOMAIN, fields.RANGE)
_PLAIN_VALUES = (RDFS + "Literal", XSD, BUILT_IN["rdf"])


def check_soundness(registry: Registry) -> Iterator[Problem]:
    mappings = [*(m for each in registry.mappings for m in each.mappings), *_written_on_terms(registry)]
    check = _SoundnessCheck(registry, mappings)
    for mapping in mappings:
        if RELATIONS.get(mapping.predicate) in PROPERTY_RELATIONS:
            verdicts = [p for pair in mapping.inclusions for p in check.problems(mapping, *pair)]
            yield from sorted(verdicts, key=lambda problem: problem.severity)[:1]


def _written_on_terms(registry: Registry) -> Iterator[Mapping]:
    """A link to another vocabulary is a mapping wherever it is written. Others' data is left as it is."""
    for vocabulary in registry.written:
        for term in () if vocabulary.imported else vocabulary.terms.values():
            for row in PROPERTY_RELATIONS:
                for statement in term.values(row):
                    other = (
                        registry.vocabulary_of(statement.text) if statement.origin is Origin.LOCAL else None
                    )
                    if other and other is not vocabulary and statement.location:
                        yield Mapping(term.iri, row.predicate, statement.text, statement.location)


class _SoundnessCheck:
    def __init__(self, registry: Registry, mappings: list[Mapping]) -> None:
        self.registry, self.mappings = registry, mappings

    def problems(self, mapping: Mapping, narrower: str, broader: str) -> Iterator[Problem]:
        if mapping.origin is Origin.LOCAL and (unknown := self._awaited(narrower, broader)):
            message = f"the domain and range of {self._name(unknown)} are not known, so this is not checked."
            yield warning(mapping.location, "unchecked-mapping", message, "Run: termpress mirror")
            return
        for field in _FIELDS:
            if self.hierarchy.unmet(frozenset(), self._constraints(broader, field)):
                problem = self._clash(mapping, narrower, broader, field)
                yield from [problem] if problem else self._narrowing(mapping, narrower, broader, field)

    def _clash(self, mapping: Mapping, narrower: str, broader: str, field: Field) -> Problem | None:
        # What lies below the narrower property lands in the same domain, so the rule holds for it too.
        for below in self._at_or_below(narrower):
            own = self._constraints(below, field)
            if not own or not (unmet := self.hierarchy.unmet(own, self._constraints(broader, field))):
                continue
            whose = "it" if below == narrower else f"its sub-property {self._name(below)}"
            claim = (
                f"{self._name(narrower)} cannot be a sub-property of {self._name(broader)}: "
                f"{whose} has the {field.key} {self._spelt(own)}"
            )
            if self._are_described(own, unmet):
                message = f"{claim}, which does not lie within the {field.key} {self._spelt(unmet)}."
                return mapping_problem(mapping, "unsound-mapping", message, self._advice(narrower, broader))
            message = f"{claim}, which is not known to lie within {self._spelt(unmet)}."
            fix = "If it does, say so with a subclass_of mapping."
            return warning(mapping.location, "doubtful-mapping", message, fix)
        return None

    def _narrowing(self, mapping: Mapping, narrower: str, broader: str, field: Field) -> Iterator[Problem]:
        imposed = self._constraints(broader, field)
        if (
            narrower in self.registry.terms
            and not self._constraints(narrower, field)
            and not _is_plain(imposed)
        ):
            message = (
                f"{self._name(narrower)} has no {field.key}, but as a sub-property of "
                f"{self._name(broader)} it would take on {self._spelt(imposed)}."
            )
            yield warning(mapping.location, "doubtful-mapping", message, self._advice(narrower, broader))

    @cached_property
    def hierarchy(self) -> Constraints:
        """The hierarchy without the mappings between properties, or each would vouch for itself."""
        judged = {mapping.triple for mapping in self.mappings}
        subjects = {mapping.subject for mapping in self.mappings}
        terms = {}
        for vocabulary in self.registry.vocabularies.values():
            values = BlankNodes(vocabulary.outside_by_subject, self.registry.prefixes)
            for term in vocabulary.terms.values():
                terms[term.iri] = TermWithNodes(
                    _without(term, judged) if term.iri in subjects else term, values
                )
        superclasses = defaultdict(list)
        for narrower, broader in self._inclusions(CLASS_RELATIONS):
            superclasses[narrower].append(broader)
        return Constraints(terms, superclasses)

    @cached_property
    def _below(self) -> dict[str, list[str]]:
        below = defaultdict(list)
        for term in self.registry.terms.values():
            for parent in term.references(fields.SUBPROPERTY_OF):
                below[parent].append(term.iri)
        for narrower, broader in self._inclusions(PROPERTY_RELATIONS):
            below[broader].append(narrower)
        return below

    def _inclusions(self, relations: tuple[Field, ...]) -> Iterator[tuple[str, str]]:
        return (p for m in self.mappings if RELATIONS.get(m.predicate) in relations for p in m.inclusions)

    def _at_or_below(self, iri: str) -> Iterator[str]:
        """A property and its sub-properties, down to any that has both a domain and a range of its own."""

        def below(current: str) -> Iterable[str]:
            return (
                ()
                if all(self._constraints(current, field) for field in _FIELDS)
                else self._below.get(current, ())
            )

        return reachable([iri], below)

    def _constraints(self, iri: str, field: Field) -> frozenset[Constraint]:
        return self.hierarchy.constraints(iri, field) if iri in self.registry.terms else frozenset()

    def _awaited(self, narrower: str, broader: str) -> str:
        """The property of the two whose domain is needed and not mirrored yet; "" if there is none."""
        constrained = any(self._constraints(broader, field) for field in _FIELDS)
        for iri in (broader, narrower) if constrained else (broader,):
            vocabulary = self.registry.vocabulary_of(iri)
            waiting = vocabulary and vocabulary.awaits_mirror and not vocabulary.complete
            if waiting and not self._constraints(iri, fields.DOMAIN):
                return iri
        return ""

    def _are_described(self, own: Iterable[Constraint], imposed: Iterable[Constraint]) -> bool:
        """Whether the registry knows all that lies above the narrower property's classes."""
        above = {iri for each in own for name in each for iri in self.hierarchy.classes_above(name)}
        unknown = {iri for iri in above if iri not in self.registry.terms}
        if not _is_plain(imposed):
            unknown = {iri for iri in unknown if not iri.startswith(_PLAIN_VALUES)}
        return all(iri in (RDFS + "Resource", BUILT_IN["owl"] + "Thing") for iri in unknown)

    def _advice(self, narrower: str, broader: str) -> str:
        if twin := self._twin(broader):
            return f"Map to its unconstrained twin, {twin}."
        advice = "Map to a property with no domain or range, or compare meanings only, with broad_match."
        if twin := self._twin(narrower):
            other = self.registry.prefixes.shorten(broader)
            advice += f" If they mean the same, put {other} under the unconstrained twin, {twin}."
        return advice

    def _twin(self, iri: str) -> str:
        term = self.registry.terms.get(iri)
        twins = term.by_predicate.get(fields.HAS_UNCONSTRAINED, ()) if term else ()
        return self.registry.prefixes.shorten(twins[0].text) if twins else ""

    def _name(self, iri: str) -> str:
        name, term = self.registry.prefixes.shorten(iri), self.registry.terms.get(iri)
        return f"{name} ({term.label().text})" if term and term.label().text != term.id else name

    def _spelt(self, constraints: Iterable[Constraint]) -> str:
        return " and ".join(sorted(" or ".join(sorted(map(self._name, each))) for each in constraints))


def _without(term: Term, triples: set[tuple[str, str, str]]) -> Term:
    kept = tuple(s for s in term.values(fields.SUBPROPERTY_OF) if s.triple not in triples)
    return replace(term, by_predicate={**term.by_predicate, fields.SUBPROPERTY_OF.predicate: kept})


def _is_plain(constraints: Iterable[Constraint]) -> bool:
    """Whether the constraints only ask for text, a number or the like."""
    return all(name.startswith(_PLAIN_VALUES) for each in constraints for name in each)
