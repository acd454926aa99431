"""The properties of a class: its own, and those that it inherits, by the class that they come from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from markupsafe import Markup

from termpress.collation import sort_key
from termpress.model import fields
from termpress.model.class_expressions import restrictions, superclasses
from termpress.model.reachability import reachable
from termpress.model.registry import Registry
from termpress.model.terms import Term
from termpress.website.backlinks import RANGES, Backlinks
from termpress.website.hooks import NOTHING
from termpress.website.value_cells import ValueCells
from termpress.website.view import View

_MOST_ANCESTORS = 50
_MOST_OWN, _MOST_INHERITED = 200, 300
_FEW_OWN = 25
_GLOSS_LENGTHS = (240, 120, 60, 0)


class Inherited(NamedTuple):
    ancestor: Markup
    properties: Markup
    """Empty if there is no room for them. The ancestor's page has them all."""
    total: int
    restrictions: list[Markup]


class ClassProperties:
    """Finds and draws the properties of classes. A domain that is a union counts for each of its members."""

    def __init__(self, registry: Registry, backlinks: Backlinks) -> None:
        self._registry, self._backlinks = registry, backlinks
        self._sorted: dict[tuple[str, str, str], list[Term]] = {}

    def referring(self, iri: str, heading: str, language: str) -> list[Term]:
        """The terms in one row of a term's backlinks, A to Z, with the deprecated ones last."""
        iris = self._backlinks.get(iri, {}).get(heading)
        if not iris:
            return []
        if (key := (iri, heading, language)) not in self._sorted:
            self._sorted[key] = sorted(
                (self._registry.terms[each] for each in iris),
                key=lambda term: (term.deprecated, sort_key(term.label(language).text, language)),
            )
        return self._sorted[key]

    def own(self, iri: str, language: str) -> list[Term]:
        return self.referring(iri, fields.DOMAIN.reverse_heading, language)

    def weight(self, iri: str) -> int:
        """How much a vocabulary makes of a class: one more than its properties and subclasses."""
        links = self._backlinks.get(iri, {})
        return 1 + sum(len(links.get(row.reverse_heading, ())) for row in (fields.DOMAIN, fields.SUBCLASS_OF))

    def drawings(self, term: Term, view: View) -> Iterator[Markup]:
        """The section of a class's page, ever shorter, for the page to take the first that fits."""
        own = self.own(term.iri, view.language)
        inherited = list(self._inherited(term, own, view))
        if not own and not inherited:
            yield NOTHING
            return
        macros = view.templates.macros("term/properties.html")
        shown = own if len(own) <= _MOST_OWN else own[:_FEW_OWN]
        rows = [(view.link(each.iri), self._ranges(each, view)) for each in shown]
        for length in _GLOSS_LENGTHS:
            glosses = [view.gloss(each, length) for each in shown] if length else []
            yield macros.section(rows, glosses, len(own), inherited, view)
        named = [group._replace(properties=NOTHING) for group in inherited]
        yield macros.section(rows, [], len(own), named, view)
        yield macros.section(rows[:_FEW_OWN], [], len(own), named, view)

    def _ranges(self, term: Term, view: View) -> list[Markup]:
        cells = ValueCells(self._registry[term.prefix], view)
        return [cells.draw(statement.object) for row in RANGES for statement in term.values(row)]

    def _inherited(self, term: Term, own: list[Term], view: View) -> Iterator[Inherited]:
        seen, room = set(own), _MOST_INHERITED
        said = set(self._restrictions(term, view))
        for iri in islice(reachable([term.iri], self._above), 1, _MOST_ANCESTORS + 1):
            properties = self.own(iri, view.language)
            if len(properties) <= _MOST_INHERITED:  # A longer list is only counted.
                properties = [each for each in properties if each not in seen]
                seen.update(properties)
            ancestor = self._registry.terms.get(iri)
            limits = (
                [each for each in self._restrictions(ancestor, view) if each not in said] if ancestor else []
            )
            said.update(limits)
            if not properties and not limits:
                continue
            cells = ValueCells(self._registry[(ancestor or term).prefix], view)
            links = NOTHING
            if 0 < len(properties) <= room:
                room -= len(properties)
                links = view.part("term/inherited.html", properties=tuple(properties))
            yield Inherited(cells.draw(iri), links, len(properties), limits)

    def _restrictions(self, term: Term, view: View) -> list[Markup]:
        return [ValueCells(self._registry[term.prefix], view).draw(node) for node in restrictions(term)]

    def _above(self, iri: str) -> Iterable[str]:
        return superclasses(term) if (term := self._registry.terms.get(iri)) else ()
