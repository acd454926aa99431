"""Where a vocabulary or a map comes from, and what the mirror holds of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from termpress.model.statements import Statement
from termpress.model.terms import Example
from termpress.problems import Location


@dataclass(frozen=True)
class Upstream:
    name: str
    """Its folder under `mirror/`."""
    url: str
    location: Location
    omit: frozenset[str] = frozenset()
    """Subjects whose statements are left out."""


@dataclass(frozen=True)
class Copy:
    """One upstream file in the mirror."""

    url: str
    path: Path
    date: str
    """The day these bytes were first fetched, as YYYY-MM-DD."""
    sha256: str
    size: int


@dataclass(frozen=True)
class UpstreamLayer:
    """What the mirrored files say. It is empty while nothing is mirrored."""

    copies: tuple[Copy, ...] = ()
    statements: tuple[Statement, ...] = ()
    examples: Mapping[str, tuple[Example, ...]] = field(default_factory=dict)
    """By the IRI of their term."""
