"""Encoding schemes must name terms that exist, and give each element one place in one tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from termpress.checks.references import check_term
from termpress.model.fields import Kind
from termpress.model.registry import Registry
from termpress.model.schemes import Component, EncodingScheme
from termpress.problems import Location, Problem, error


def check_schemes(registry: Registry) -> Iterator[Problem]:
    shorten = registry.prefixes.shorten
    by_element: dict[str, EncodingScheme] = {}
    placed: dict[str, Location] = {}
    namespaces = {vocabulary.namespace for vocabulary in registry.vocabularies.values()}
    for scheme in registry.schemes:
        yield from check_term(registry, scheme.iri, scheme.location)
        if scheme.element and by_element.setdefault(scheme.element, scheme) is not scheme:
            message = (
                f"{shorten(scheme.element)} already has a scheme at {by_element[scheme.element].location}."
            )
            yield error(scheme.location, "duplicate-scheme", message, "Keep one.")
        if scheme.element not in ("", scheme.iri):
            yield from check_term(registry, scheme.element, scheme.location, Kind.PROPERTY)
        yield from _check_marks(registry, scheme.components)
        for component in scheme.elements:
            for iri in (component.element, *component.also, *component.otherwise):
                yield from check_term(registry, iri, component.location, Kind.PROPERTY)
                if iri in placed:
                    message = f"{shorten(iri)} already has a place, at {placed[iri]}."
                    fix = "An element is part of one statement only."
                    yield error(component.location, "placed-twice", message, fix)
                placed.setdefault(iri, component.location)
            for iri in (*component.interrupted_by, *component.order):
                if iri not in namespaces:
                    yield from check_term(registry, iri, component.location, Kind.PROPERTY)
            for rule in component.agreement.values():
                for iri in rule.after:
                    yield from check_term(registry, iri, component.location)
    for scheme in registry.schemes:
        parts = _parts(scheme, by_element)
        if scheme.element in parts:
            message = f"{shorten(scheme.element)} is, through its components, a part of itself."
            yield error(scheme.location, "cycle", message)
        yield from _check_example(registry, scheme, parts)


def _check_marks(registry: Registry, components: Sequence[Component]) -> Iterator[Problem]:
    earlier: set[str] = set()
    for index, component in enumerate(components):
        name = registry.prefixes.shorten(component.element) or "this group"
        if index and not component.before:
            message = f"{name} has no mark, so it would run into what comes before it."
            yield error(component.location, "no-mark", message, 'Add one in quotation marks: before: " ; ".')
        if not component.parallel_to:
            earlier.add(component.element)
        elif component.parallel_to not in earlier:
            original = registry.prefixes.shorten(component.parallel_to)
            message = f"{name} is parallel to {original}, which is no earlier element of the same list."
            yield error(component.location, "bad-parallel", message)
        yield from _check_marks(registry, component.group)


def _parts(scheme: EncodingScheme, by_element: dict[str, EncodingScheme]) -> set[str]:
    """The IRIs of the scheme's elements, and of the elements of their schemes, at every depth."""
    found: set[str] = set()
    pending = [scheme]
    while pending:
        for component in pending.pop().elements:
            if component.element not in found and component.element in by_element:
                pending.append(by_element[component.element])
            found.update((component.element, *component.also, *component.otherwise))
    return found


def _check_example(registry: Registry, scheme: EncodingScheme, parts: set[str]) -> Iterator[Problem]:
    shorten = registry.prefixes.shorten
    for statement in scheme.example:
        where = statement.location or scheme.location
        if statement.predicate not in parts:
            message = (
                f"the example has {shorten(statement.predicate)}, which is no part of {shorten(scheme.iri)}."
            )
            yield error(where, "bad-example", message)
        if isinstance(statement.object, str):
            yield from check_term(registry, statement.object, where)
