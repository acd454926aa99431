"""The checks that need the whole model. Faults of spelling and shape are found as files are read."""

from __future__ import annotations

from collections.abc import Iterator

from termpress.checks.hierarchy import check_hierarchy
from termpress.checks.labels import check_labels
from termpress.checks.mappings import check_mappings
from termpress.checks.profiles import check_profiles
from termpress.checks.publishing import check_publishing
from termpress.checks.references import check_references
from termpress.checks.releases import check_releases
from termpress.checks.schemes import check_schemes
from termpress.checks.skos import check_skos
from termpress.checks.translations import check_translations
from termpress.model.registry import Registry
from termpress.problems import Problem

_CHECKS = (
    check_references,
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


def run_checks(registry: Registry) -> Iterator[Problem]:
    for check in _CHECKS:
        yield from check(registry)
