"""The checks that need the whole model. Faults of spelling and shape are found as files are read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from termpress.checks.hierarchy import check_hierarchy
from termpress.checks.labels import check_labels
from termpress.checks.mappings import check_mappings
from termpress.checks.misplaced_files import with_misplaced_files
from termpress.checks.near_misses import check_near_misses
from termpress.checks.profiles import check_profiles
from termpress.checks.publishing import check_publishing
from termpress.checks.references import check_references
from termpress.checks.releases import check_releases
from termpress.checks.schemes import check_schemes
from termpress.checks.skos import check_skos
from termpress.checks.terms import check_terms
from termpress.checks.translations import check_translations
from termpress.model.registry import Registry
from termpress.problems import Problem

_CHECKS = (
    check_references,
    check_near_misses,
    check_terms,
    check_hierarchy,
    check_labels,
    check_skos,
    check_publishing,
    check_translations,
    check_mappings,
    check_schemes,
    check_profiles,
    check_releases,
)


_OF_SYNTAX = ("syntax", "unquoted-colon")


def run_checks(registry: Registry) -> Iterator[Problem]:
    for check in _CHECKS:
        yield from check(registry)


def all_problems(registry: Registry, of_reading: Sequence[Problem]) -> list[Problem]:
    """The problems of reading and those of every check, by file and line."""
    problems = with_misplaced_files(registry, [*of_reading, *run_checks(registry)])
    # A line that does not parse was read by a guess, so nothing else is said of it.
    guessed = {problem.location for problem in problems if problem.code in _OF_SYNTAX and problem.line}
    return sorted({p for p in problems if p.code in _OF_SYNTAX or p.location not in guessed})
