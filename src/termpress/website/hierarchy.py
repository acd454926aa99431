"""A vocabulary as a forest, in which each current term stands once, under its first parent."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from termpress.collation import sort_key
from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary

Group = str | Kind
"""An area's code; for a term in no area, its kind."""


class Hierarchy:
    """The trees of one vocabulary: one forest for each area, or for each kind of term outside the areas."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.members: dict[Group, list[Term]] = {}
        self.deprecated: list[Term] = []
        for term in vocabulary.terms.values():
            (self.deprecated if term.deprecated else self.members.setdefault(self.group(term), [])).append(
                term
            )
        self._sorted: dict[tuple[Term | Group, str], list[Term]] = {}
        self._positions: dict[tuple[Term | Group, str], dict[Term, int]] = {}

    def group(self, term: Term) -> Group:
        """The area or kind under whose heading `term` is listed."""
        code = term.code(fields.AREA)
        return code if code in self.vocabulary.areas else term.kind

    @property
    def groups(self) -> list[Group]:
        return [*self.vocabulary.areas, *(kind for kind in Kind if kind in self.members)]

    @cached_property
    def parent(self) -> dict[Term, Term]:
        """Each term's first current parent in its own group. One link of every cycle is left out."""
        parent = {}
        for group, terms in self.members.items():
            for term in terms:
                above = self.vocabulary.parents.get(term.id, ())
                if found := [p for p in above if not p.deprecated and self.group(p) == group]:
                    parent[term] = found[0]
        reached_from: dict[Term, Term] = {}
        for start in list(parent):
            term = start
            while term in parent and term not in reached_from:
                reached_from[term], term = start, parent[term]
            if reached_from.get(term) is start:
                del parent[term]
        return parent

    def ancestors(self, term: Term, most: int) -> list[Term]:
        """The nearest `most` ancestors of `term`, from the top down."""
        found: list[Term] = []
        while term in self.parent and len(found) < most:
            term = self.parent[term]
            found.insert(0, term)
        return found

    def below(self, above: Term | Group, language: str) -> list[Term]:
        """Children, or a group's top terms. Areas keep the order of the sources; the rest are A to Z."""
        terms = self._children.get(above, [])
        if len(terms) < 2:
            return terms
        if (above, language) not in self._sorted:
            if terms[0].code(fields.AREA) in self.vocabulary.areas:
                terms = sorted(terms, key=lambda term: term.location)
            else:
                terms = sorted(terms, key=lambda term: sort_key(term.label(language).text, language))
            self._sorted[above, language] = terms
        return self._sorted[above, language]

    def place(self, term: Term, language: str) -> tuple[list[Term], int]:
        """A term's siblings, itself among them, and its position there."""
        above = self.parent.get(term) or self.group(term)
        siblings = self.below(above, language)
        if len(siblings) < 50:
            return siblings, siblings.index(term)
        if (above, language) not in self._positions:
            self._positions[above, language] = {sibling: n for n, sibling in enumerate(siblings)}
        return siblings, self._positions[above, language][term]

    def walk(self, group: Group, language: str) -> Iterator[tuple[Term, int]]:
        """Each term of a group with its depth, parents first."""
        stack = [(term, 0) for term in reversed(self.below(group, language))]
        while stack:
            term, depth = stack.pop()
            yield term, depth
            stack += [(child, depth + 1) for child in reversed(self.below(term, language))]

    def in_order(self) -> list[Term]:
        """Every term, next to its neighbours in the tree. Pages drawn in this order share their links."""
        language = self.vocabulary.language
        return [*(term for group in self.groups for term, _ in self.walk(group, language)), *self.deprecated]

    @cached_property
    def _children(self) -> dict[Term | Group, list[Term]]:
        children: dict[Term | Group, list[Term]] = {}
        for group, terms in self.members.items():
            for term in terms:
                children.setdefault(self.parent.get(term, group), []).append(term)
        return children
