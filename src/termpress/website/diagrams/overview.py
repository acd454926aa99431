"""The diagram of an element set: its principal classes as a tree, and the properties that join them."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.terms import Term
from termpress.model.vocabulary import ELEMENTS, Vocabulary
from termpress.website.backlinks import Backlinks
from termpress.website.diagrams.layout import BELOW_PARENT, ROW, Arrow, Arrows, Box, Name, Tree
from termpress.website.diagrams.names import arrow_to, domains, name_of, ranges
from termpress.website.hooks import NOTHING
from termpress.website.view import View

_MOST_TERMS, _MOST_ROWS, _MOST_ARROWS_OF_A_CLASS = 12, 16, 4
_DEEPEST = 7
_TOP = 10

Joins = dict[Term, list[Arrow]]


def draw_overview_diagram(vocabulary: Vocabulary, backlinks: Backlinks, view: View) -> Markup:
    """An element set that has no classes shows its principal properties instead."""
    if vocabulary.kind != ELEMENTS:
        return NOTHING
    current = [term for term in vocabulary.terms.values() if not term.deprecated and not term.is_datatype]
    classes = [term for term in current if term.kind is Kind.CLASS]
    terms = classes or [term for term in current if term.kind is Kind.PROPERTY]
    if not terms:
        return NOTHING
    forest = _Forest(terms, backlinks)
    rows = list(forest.walk(forest.roots))
    joins = _joins([term for term, _ in rows], forest, backlinks, view)
    heading = view._("Classes") if classes else view._("Properties")

    names = {term: forest.name(term, vocabulary, view) for term, _ in rows}
    tree, boxes = _tree(rows, forest, names, joins, heading)
    arrows, compact = None, None
    if joins:
        arrows = Arrows([arrow for group in joins.values() for arrow in group])
        for term, group in joins.items():
            headings = (view._("Range of") if arrow.is_incoming else view._("Properties") for arrow in group)
            named = [
                (f"{names[term].text}: {each}", arrow) for each, arrow in zip(headings, group, strict=True)
            ]
            arrows.place(named, boxes[term], boxes[term].y - 1)
        tree.lead_out([boxes[term] for term in joins])
        compact, _ = _tree(rows, forest, names, {}, heading)
    macros = view.templates.macros("term/diagram.html")
    ends = [arrow.end for group in joins.values() for arrow in group if arrow.end]
    has_counts = any(name.suffix for name in (*names.values(), *ends))
    return macros.of_element_set(tree, arrows, compact, heading, len(rows), len(terms), has_counts, view)


def _tree(
    rows: list[tuple[Term, int]], forest: _Forest, names: dict[Term, Name], joins: Joins, heading: str
) -> tuple[Tree, dict[Term, Box]]:
    """The tree, in which each term has as many rows as it has arrows beside it."""
    tree, boxes, y = Tree(), {}, _TOP
    for term, depth in rows:
        boxes[term] = tree.place(heading, names[term], depth, y, depth + 1)
        y += ROW * len(joins.get(term, [term]))
        y += 0 if forest.shown.isdisjoint(forest.children[term]) else BELOW_PARENT
    for term, box in boxes.items():
        tree.connect(box, [below for child, below in boxes.items() if child in forest.children[term]])
    return tree, boxes


class _Forest:
    """Terms, each under the parent nearest the top, and weighed by their descendants and properties."""

    def __init__(self, terms: list[Term], backlinks: Backlinks) -> None:
        members = set(terms)
        self.children: dict[Term, list[Term]] = {}
        self.roots: list[Term] = []
        self.shown: set[Term] = set()
        order: list[Term] = []
        # The terms of a cycle have no root, so they come last, and the first of them becomes one.
        for start in sorted(terms, key=lambda term: not members.isdisjoint(term.parents)):
            if start not in self.children:
                self.roots.append(start)
                order += self._grow(start, members)
        self.size: dict[Term, int] = {}
        self.weight: dict[Term, int] = {}
        for term in reversed(order):
            links = backlinks.get(term.iri, {})
            has, receives = (len(links.get(row.reverse_heading, ())) for row in (fields.DOMAIN, fields.RANGE))
            # A class with no properties of its own is often a kind of value, however many lead to it.
            used = has + min(receives, 1 + 2 * has)
            self.size[term] = 1 + sum(self.size[child] for child in self.children[term])
            own = 0 if term.borrowed else 1 + used
            self.weight[term] = own + sum(self.weight[child] for child in self.children[term])
        self._choose()

    def _grow(self, root: Term, members: set[Term]) -> list[Term]:
        found = [root]
        self.children[root] = []
        for term in found:  # The list grows as it is read.
            for child in term.children:
                if child in members and child not in self.children:
                    self.children[child] = []
                    self.children[term].append(child)
                    found.append(child)
        return found

    def _choose(self) -> None:
        """Show the heaviest terms, each only after its parent."""
        waiting = [(-self.weight[term], term.id, 0, term) for term in self.roots]
        heapq.heapify(waiting)
        while waiting and len(self.shown) < _MOST_TERMS:
            _, _, depth, term = heapq.heappop(waiting)
            self.shown.add(term)
            for child in self.children[term] if depth < _DEEPEST else ():
                heapq.heappush(waiting, (-self.weight[child], child.id, depth + 1, child))

    def name(self, term: Term, vocabulary: Vocabulary, view: View) -> Name:
        """A term's name, with the number of the terms below it that are not shown."""
        hidden = sum(self.size[child] for child in self.children[term] if child not in self.shown)
        return name_of(term.iri, vocabulary, view)._replace(suffix=f"+{hidden}" if hidden else "")

    def walk(self, terms: list[Term], depth: int = 0) -> Iterator[tuple[Term, int]]:
        """The chosen terms with their depths, parents first, and the heaviest of siblings first."""
        for term in sorted(self.shown.intersection(terms), key=lambda term: (-self.weight[term], term.id)):
            yield term, depth
            yield from self.walk(self.children[term], depth + 1)


def _joins(terms: list[Term], forest: _Forest, backlinks: Backlinks, view: View) -> Joins:
    """For each class, properties that lead to different classes, first to others in the diagram.

    A class that has no properties gets one that leads to it.
    """
    registry = view.registry

    def rank(source: Term, link: Term) -> tuple[int, ...]:
        ends = ranges(link)
        end = registry.terms.get(ends[0]) if ends else None
        is_top = end is not None and 2 * forest.size.get(end, 0) > len(forest.size) > _MOST_TERMS
        says_little = end is source or is_top
        breadth = len(ends) + len(domains(link))
        return end not in forest.size, not ends, says_little, end not in forest.shown, breadth, len(link.id)

    candidates: dict[Term, list[tuple[str, list[str]]]] = {}
    for term in terms:
        iris = backlinks.get(term.iri, {}).get(fields.DOMAIN.reverse_heading, ())
        current = (registry.terms[iri] for iri in iris if not registry.terms[iri].deprecated)
        by_end: dict[str, tuple[str, list[str]]] = {}
        for each in sorted(current, key=partial(rank, term)):
            ends = ranges(each)
            by_end.setdefault(ends[0] if ends else each.iri, (each.iri, ends))
        candidates[term] = list(by_end.values())

    chosen: Joins = {}
    spare = _MOST_ROWS - len(terms)
    for turn in range(_MOST_ARROWS_OF_A_CLASS):
        for term, found in candidates.items():
            if len(found) > turn and (spare > 0 or not turn):
                spare -= bool(turn)
                chosen.setdefault(term, []).append(arrow_to(*found[turn], registry[term.prefix], view))
    for term in terms:
        links = backlinks.get(term.iri, {}).get(fields.RANGE.reverse_heading, ())
        incoming = [registry.terms[iri] for iri in links if not registry.terms[iri].deprecated]
        if incoming and term not in chosen:
            link = min(incoming, key=lambda each: len(each.id))
            arrow = arrow_to(link.iri, domains(link), registry[term.prefix], view)
            chosen[term] = [arrow._replace(is_incoming=True)]
    return {term: chosen[term] for term in terms if term in chosen}
