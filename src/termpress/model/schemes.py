"""Syntax encoding schemes (SES): what an aggregated statement is made of, in what order, with what marks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from termpress.model.statements import Statement
from termpress.problems import Location


class Agreement(NamedTuple):
    """Picks among the gendered labels of a concept, in one language."""

    ending: str
    after: tuple[str, ...]
    """The concepts that call for the label with that ending. Any other calls for the label without it."""


@dataclass(frozen=True, eq=False)
class Component:
    """One place in a scheme: an element, or a nameless group of components that repeat together."""

    location: Location
    element: str = ""
    group: tuple[Component, ...] = ()
    required: bool = False
    repeatable: bool = False
    before: str = ""
    """The mark that introduces it, unless it opens the statement."""
    repeat: str = ""
    """The mark between its values. A first component with none begins a new statement with each value."""
    enclose: str = ""
    """A pair of brackets round all its values."""
    enclose_each: bool = False
    bare_if_first: bool = False
    """It goes without its brackets when it opens the statement."""
    alternative: bool = False
    """It may open the statement in place of the first component."""
    parallel_to: str = ""
    """The element of the same scheme that it gives again in another language."""
    also: tuple[str, ...] = ()
    """Elements that share its place although they are not its sub-properties."""
    otherwise: tuple[str, ...] = ()
    """Elements that take its place when there is nothing better."""
    heading: bool = False
    """It names the record, so a linked node that has it is a record of its own."""
    translated: bool = False
    """Values in different languages, here and in its parts, are translations of one another."""
    capital: bool = False
    agreement: Mapping[str, Agreement] = field(default_factory=dict)
    """By language."""

    @property
    def elements(self) -> Iterator[Component]:
        """Itself or, for a group, the members at every depth."""
        if self.element:
            yield self
        for member in self.group:
            yield from member.elements


@dataclass(frozen=True, eq=False)
class EncodingScheme:
    iri: str
    """Its class; or its element, for an aggregated statement that has no class."""
    element: str
    """The property whose values follow it. Empty for the scheme of a whole record."""
    components: tuple[Component, ...]
    example: tuple[Statement, ...]
    """The parts of one statement, all about the same blank node."""
    location: Location

    @property
    def elements(self) -> Iterator[Component]:
        for component in self.components:
            yield from component.elements
