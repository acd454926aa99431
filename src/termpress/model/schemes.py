"""Syntax encoding schemes (SES): what an aggregated statement is made of, in what order, with what marks."""

from __future__ import annotations

import re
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


class Joining(NamedTuple):
    """What a record's scheme prescribes where the end of a value meets a mark."""

    keep_both: tuple[str, ...] = ()
    """The marks that are added even to a value that ends with them."""
    space_between: tuple[tuple[str, str], ...] = ()
    """Endings of values, each with a mark that a space keeps apart from it."""


@dataclass(frozen=True, eq=False)
class Component:
    """One place in a scheme: an element, or a nameless group of components that repeat together."""

    location: Location
    element: str = ""
    group: tuple[Component, ...] = ()
    required: bool = False
    conditional: bool = False
    """It is required where it applies or is available."""
    repeatable: bool = False
    per_language: bool = False
    """It may be repeated only in another language."""
    before: str = ""
    """The mark that introduces it, unless it opens the statement."""
    repeat: str = ""
    """The mark between its values. A first component with none begins a new statement with each value."""
    enclose: str = ""
    """A pair of brackets round all its values."""
    enclose_each: bool = False
    bare_if_first: bool = False
    """It can stand in for a missing head, and then goes without its brackets."""
    insert_after: re.Pattern[str] | None = None
    """It goes inside the statement's first value, after the start of it that this matches."""
    unless: tuple[tuple[re.Pattern[str], Component], ...] = ()
    """Exceptions: the start of a value, and the component with the marks for such a value."""
    open_end: str = ""
    """It is a range, and this mark follows a first item that has no last."""
    details: str = ""
    """The brackets round the description that a value's own node gives of it."""
    order: tuple[str, ...] = ()
    """Properties and namespaces whose values come first, in this order."""
    interrupted_by: tuple[str, ...] = ()
    """Later elements of the statement that may also come before it, for an earlier part of the head."""
    shared: bool = False
    """One value of it, after several statements, applies to them all."""
    for_each: bool = False
    """One value of it, beside several heads, is shown with each."""
    alternative: bool = False
    """It may open the statement in place of the first component."""
    parallel_to: str = ""
    """The element of the same scheme that it gives again in another language."""
    parallel_mark: str = ""
    """Its values in different languages are parallel, and this mark introduces those after the first."""
    whole_or_last: bool = False
    """A parallel element that joins the rest of its language only if it repeats every value in each."""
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
    joining: Joining = field(default_factory=Joining)

    @property
    def elements(self) -> Iterator[Component]:
        for component in self.components:
            yield from component.elements
