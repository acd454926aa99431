"""RDF statements, each with the layer and the line that it came from."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum
from typing import NamedTuple

from termpress.problems import Location


class Literal(NamedTuple):
    """Text as it was written. `language` is in canonical case; at most one of the two is set."""

    text: str
    language: str = ""
    datatype: str = ""


Node = str | Literal
"""A literal, or a string: an IRI, or a blank node as "_:label"."""


class Origin(Enum):
    LOCAL = "local"
    UPSTREAM = "upstream"
    DERIVED = "derived"


class Statement(NamedTuple):
    subject: str
    predicate: str
    object: Node
    origin: Origin = Origin.DERIVED
    location: Location | None = None
    fingerprint: str = ""
    """For a translation: the fingerprint of the text that it was made from."""
    sic: bool = False
    """For a translation: it is meant as it stands, so the translators' checks pass over it."""
    also_upstream: bool = False
    """For a local statement: upstream says the same, so that changing it takes an erratum."""

    @property
    def triple(self) -> tuple[str, str, Node]:
        return self.subject, self.predicate, self.object

    @property
    def language(self) -> str:
        return self.object.language if isinstance(self.object, Literal) else ""

    @property
    def text(self) -> str:
        """The literal's text, or the IRI."""
        return self.object.text if isinstance(self.object, Literal) else self.object


def is_blank(node: Node) -> bool:
    return isinstance(node, str) and node.startswith("_:")


def by_subject(statements: Iterable[Statement]) -> dict[str, list[Statement]]:
    subjects: dict[str, list[Statement]] = {}
    for statement in statements:
        subjects.setdefault(statement.subject, []).append(statement)
    return subjects
