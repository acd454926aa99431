"""A profile must name terms, shapes and schemes that exist, and each shape must apply to something."""

from __future__ import annotations

from collections.abc import Iterator

from termpress.checks.references import check_term
from termpress.model.fields import Kind
from termpress.model.profiles import EntityShape, Profile
from termpress.model.registry import Registry
from termpress.problems import Problem, did_you_mean, error, quoted, warning


def check_profiles(registry: Registry) -> Iterator[Problem]:
    names: dict[str, Profile] = {}
    for profile in registry.profiles:
        if (first := names.setdefault(profile.name.casefold(), profile)) is not profile:
            message = f"this name differs from {first.name} only in case, so their pages would collide."
            yield error(profile.location, "duplicate-profile", message, "Rename one.")
        for shape in profile.shapes:
            yield from _check_shape(registry, profile, shape)
            yield from _check_terms(registry, profile, shape)


def _check_shape(registry: Registry, profile: Profile, shape: EntityShape) -> Iterator[Problem]:
    shapes = {each.name: each for each in profile.shapes}
    if shape.scheme and shape.scheme not in (s.iri for s in registry.schemes if not s.element):
        message = f"no schemes.yaml describes {profile.prefixes.shorten(shape.scheme)} as a whole record."
        yield error(shape.location, "unknown-scheme", message)
    used = any(rule.shape == shape.name for each in profile.shapes for rule in each.properties)
    if not (shape.classes or shape.scheme or used):
        fix = "Give it classes, or name it as the shape of a property."
        yield warning(shape.location, "unused-shape", f"the shape {shape.name} applies to nothing.", fix)
    for rule in shape.properties:
        if rule.shape and rule.shape not in shapes:
            message = f"this profile has no shape {quoted(rule.shape)}."
            yield error(rule.location, "unknown-shape", message, did_you_mean(rule.shape, shapes))


def _check_terms(registry: Registry, profile: Profile, shape: EntityShape) -> Iterator[Problem]:
    uses = [(rule.iri, rule.location, Kind.CLASS) for rule in shape.classes]
    for rule in shape.properties:
        named = filter(None, (rule.iri, rule.when, *rule.alternatives))
        uses += [(iri, rule.location, Kind.PROPERTY) for iri in named]
    for iri, where, kind in uses:
        yield from check_term(registry, iri, where, kind)
        if (term := registry.terms.get(iri)) and term.deprecated and not registry[term.prefix].reference:
            message = f"the profile {profile.name} uses {term.curie}, which is deprecated."
            yield warning(where, "deprecated-term", message)
