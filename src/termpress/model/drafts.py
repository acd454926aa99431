"""The local layer of a vocabulary: what its YAML says, before upstream is merged in."""

from __future__ import annotations

from dataclasses import dataclass, field

from termpress.model.fields import UNPUBLISHED
from termpress.model.statements import Statement
from termpress.model.terms import Erratum, Example
from termpress.model.vocabulary import Settings
from termpress.problems import Location

PENDING_LABEL = UNPUBLISHED + "label"
"""A label's predicate depends on the kind of its term, which may be known only to upstream."""


@dataclass
class Entry:
    """What one file says under one key."""

    id: str
    iri: str
    location: Location
    statements: list[Statement] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    untyped: bool = False
    """It says `type: []`, and so declines the default type."""
    unattached: bool = False
    """It says `in_scheme: []` or `defined_by: []`, and so is not said to belong to its vocabulary."""


@dataclass
class Draft:
    settings: Settings
    about: Entry
    terms: dict[str, Entry] = field(default_factory=dict)
    areas: dict[str, Entry] = field(default_factory=dict)
    translations: dict[str, list[Entry]] = field(default_factory=dict)
    """By language."""
    outside: list[Statement] = field(default_factory=list)
    errata: list[Erratum] = field(default_factory=list)
    unconstrained: Draft | None = None
    """The settings and description of the set to derive."""
    complete: bool = True
    """False if a file of terms could not be read."""
