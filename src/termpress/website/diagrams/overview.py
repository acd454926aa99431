"""The diagram of an element set: its principal classes as a tree, and the properties that join them."""

from __future__ import annotations

import heapq
from collections.abc import Iterator

from markupsafe import Markup

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.terms import Term
from termpress.model.vocabulary import ELEMENTS, Vocabulary
from termpress.website.backlinks import Backlinks
from termpress.website.diagrams.layout import BELOW_PARENT, ROW, Arrow, Arrows, Box, Tree
from termpress.website.diagrams.names import arrow_to, name_of, ranges
from termpress.website.hooks import NOTHING
from termpress.website.view import View

_MOST_TERMS, _MOST_ROWS, _MOST_ARROWS_OF_A_CLASS = 12, 16, 4
_DEEPEST = 7
_TOP = 10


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

    tree, y = Tree(), _TOP
    arrows = Arrows([arrow for group in joins.values() for arrow in group]) if joins else None
    boxes: dict[Term, Box] = {}
    for term, depth in rows:
        below = forest.children[term]
        hidden = sum(forest.size[child] for child in below if child not in forest.shown)
        name = name_of(term.iri, vocabulary, view)._replace(suffix=f"+{hidden}" if hidden else "")
        box = boxes[term] = tree.place(heading, name, depth, y, depth + 1)
        if arrows and term in joins:
            arrows.place(
                [(f"{term.label(view.language).text}: {view._('Properties')}", a) for a in joins[term]],
                box,
                y,
            )
        y += ROW * len(joins.get(term, [term])) + BELOW_PARENT * any(c in forest.shown for c in below)
    for term, box in boxes.items():
        tree.connect(box, sorted((boxes[c] for c in forest.children[term] if c in boxes), key=lambda b: b.y))
    tree.lead_out([boxes[term] for term in joins])
    macros = view.templates.macros("term/diagram.html")
    return macros.of_element_set(tree, arrows, heading, len(rows), len(terms), view)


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
            used = sum(len(links.get(row.reverse_heading, ())) for row in (fields.DOMAIN, fields.RANGE))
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

    def walk(self, terms: list[Term], depth: int = 0) -> Iterator[tuple[Term, int]]:
        """The chosen terms with their depths, parents first, and the heaviest of siblings first."""
        for term in sorted(self.shown.intersection(terms), key=lambda term: (-self.weight[term], term.id)):
            yield term, depth
            yield from self.walk(self.children[term], depth + 1)


def _joins(terms: list[Term], forest: _Forest, backlinks: Backlinks, view: View) -> dict[Term, list[Arrow]]:
    """For each class, properties that lead to different classes, first to others in the diagram."""
    registry = view.registry
    candidates: dict[Term, list[tuple[str, list[str]]]] = {}
    for term in terms:
        iris = backlinks.get(term.iri, {}).get(fields.DOMAIN.reverse_heading, ())
        ranked = []
        for each in (registry.terms[iri] for iri in iris if not registry.terms[iri].deprecated):
            ends = ranges(each)
            end = registry.terms.get(ends[0]) if ends else None
            is_class = end is not None and end in forest.weight
            ranked.append(
                (
                    (not is_class, not ends, end is term, end not in forest.shown, len(ends), len(each.id)),
                    each.iri,
                    ends,
                )
            )
        by_end: dict[str, tuple[str, list[str]]] = {}
        for _, iri, ends in sorted(ranked):
            by_end.setdefault(ends[0] if ends else iri, (iri, ends))
        candidates[term] = list(by_end.values())

    chosen: dict[Term, list[Arrow]] = {}
    spare = _MOST_ROWS - len(terms)
    for turn in range(_MOST_ARROWS_OF_A_CLASS):
        for term, found in candidates.items():
            if len(found) > turn and (spare > 0 or not turn):
                spare -= bool(turn)
                chosen.setdefault(term, []).append(arrow_to(*found[turn], registry[term.prefix], view))
    return chosen
