"""Sets of mappings between vocabularies. A mapping is one triple, from a term to a term."""

from __future__ import annotations

from collections import abc
from dataclasses import dataclass, field
from typing import NamedTuple

from termpress.model import fields
from termpress.model.namespaces import Prefixes
from termpress.model.statements import Origin, Statement
from termpress.model.upstream import Copy, Upstream
from termpress.problems import Location

FOLDER = "mappings"

EQUIVALENT_PROPERTY = fields.BY_KEY["equivalent_property"]
EQUIVALENT_CLASS = fields.BY_KEY["equivalent_class"]
PROPERTY_RELATIONS = (fields.SUBPROPERTY_OF, EQUIVALENT_PROPERTY)
CLASS_RELATIONS = (fields.SUBCLASS_OF, EQUIVALENT_CLASS)
CONCEPTUAL_RELATIONS = (
    fields.EXACT_MATCH,
    fields.BY_KEY["close_match"],
    fields.BROAD_MATCH,
    fields.NARROW_MATCH,
    fields.RELATED_MATCH,
)
"""These compare meanings. Unlike the others, they license no inference about data."""
RELATIONS = {row.predicate: row for row in (*CONCEPTUAL_RELATIONS, *PROPERTY_RELATIONS, *CLASS_RELATIONS)}

_INDICATORS = {
    "=": (fields.EXACT_MATCH, EQUIVALENT_PROPERTY, EQUIVALENT_CLASS),
    "<": (fields.BROAD_MATCH, fields.SUBPROPERTY_OF, fields.SUBCLASS_OF),
    ">": (fields.NARROW_MATCH,),
}
INDICATORS = {row.predicate: sign for sign, rows in _INDICATORS.items() for row in rows}
"""As in an alignment table: the subject is the same as, narrower than or broader than the object."""


class Mapping(NamedTuple):
    subject: str
    predicate: str
    object: str
    location: Location
    """Where it is written, or where its upstream is named."""
    origin: Origin = Origin.LOCAL
    note: str = ""

    @property
    def triple(self) -> tuple[str, str, str]:
        return self.subject, self.predicate, self.object

    @property
    def inclusions(self) -> list[tuple[str, str]]:
        """What it entails, as pairs of a narrower and a broader term. An equivalence gives two."""
        relation = RELATIONS.get(self.predicate)
        if relation is None or relation in CONCEPTUAL_RELATIONS:
            return []
        both_ways = relation in (EQUIVALENT_PROPERTY, EQUIVALENT_CLASS)
        return [(self.subject, self.object), *[(self.object, self.subject)] * both_ways]


@dataclass(frozen=True)
class MappingErratum:
    """Corrects upstream's map."""

    reason: str
    location: Location
    renamed: abc.Mapping[str, str]
    """The IRI meant, for each that upstream gets wrong."""
    dropped: frozenset[tuple[str, str]]
    """Subjects and objects, as upstream has them."""


@dataclass(frozen=True, eq=False)
class MappingSet:
    name: str
    """The stem of its file in `registry/mappings/`."""
    iri: str
    title: str
    location: Location
    prefixes: Prefixes
    summary: str = ""
    credit: str = ""
    license: str = ""
    source: str = ""
    justification: str = ""
    """How it was made, as a term of the Semantic Mapping Vocabulary."""
    mappings: tuple[Mapping, ...] = ()
    labels: abc.Mapping[str, str] = field(default_factory=dict)
    """For terms that are in none of the registry's vocabularies."""
    upstream: Upstream | None = None
    errata: tuple[MappingErratum, ...] = ()
    copies: tuple[Copy, ...] = ()
    others: tuple[Statement, ...] = ()
    """What upstream's file says that is no mapping."""

    @property
    def awaits_mirror(self) -> bool:
        return self.upstream is not None and not self.copies
