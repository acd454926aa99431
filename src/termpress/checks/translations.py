"""Checks of translations."""

from __future__ import annotations

from collections.abc import Iterator

from termpress.model.registry import Registry
from termpress.problems import Problem


def check_translations(registry: Registry) -> Iterator[Problem]:
    yield from ()
