"""Application profiles: which classes and properties a community uses, and under what rules."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from termpress.model.namespaces import Prefixes
from termpress.problems import Location


class Obligation(StrEnum):
    """Only the first is enforced, and the second where a rule says `when`."""

    MANDATORY = "mandatory"
    CONDITIONAL = "conditional"
    RECOMMENDED = "recommended"
    OPTIONAL = "optional"


class Repeatability(StrEnum):
    YES = "true"
    NO = "false"
    PER_LANGUAGE = "per language"


class ValueType(StrEnum):
    ANY = "any"
    TEXT = "text"
    IRI = "iri"
    NODE = "node"
    """An IRI or a blank node."""


@dataclass(frozen=True)
class ClassRule:
    iri: str
    obligation: Obligation
    note: str
    location: Location


@dataclass(frozen=True)
class PropertyRule:
    iri: str
    obligation: Obligation
    repeatable: Repeatability
    value: ValueType
    note: str
    location: Location
    datatype: str = ""
    vocabularies: tuple[str, ...] = ()
    """The namespaces that its values come from."""
    shape: str = ""
    """The name of the profile's shape that its values follow."""
    when: str = ""
    """The property that makes it mandatory."""
    alternatives: tuple[str, ...] = ()
    """Properties that meet its obligation as well."""


@dataclass(frozen=True)
class EntityShape:
    """The rules for one kind of thing."""

    name: str
    label: str
    note: str
    iri_pattern: str
    """How its IRIs are made; for readers only."""
    scheme: str
    """The class whose encoding schemes let a record give an element flat, nested or in a coarser string."""
    classes: tuple[ClassRule, ...]
    properties: tuple[PropertyRule, ...]
    location: Location


@dataclass(frozen=True, eq=False)
class Profile:
    name: str
    """The stem of its file in `registry/profiles/`."""
    title: str
    summary: str
    note: str
    credit: str
    source: str
    license: str
    namespace: str
    """Of the IRIs of its SHACL shapes."""
    prefixes: Prefixes
    shapes: tuple[EntityShape, ...]
    location: Location
