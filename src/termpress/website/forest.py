"""Some terms of a vocabulary as trees, in which a term stands under each of its parents.

The paths through a polyhierarchy can be exponentially many, so every walk here has a bound.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice

from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.notations import notations_of

Path = tuple[Term | None, ...]
"""A term's ancestors, from the top down. It begins with None if those further up are left out."""


class Forest:
    """The links among `terms`. With `as_written`, siblings keep the order of the sources."""

    def __init__(self, vocabulary: Vocabulary, terms: Sequence[Term], *, as_written: bool = False) -> None:
        self.vocabulary, self.terms, self._as_written = vocabulary, terms, as_written
        self._sorted: dict[tuple[Term | None, str], list[Term]] = {}
        self._positions: dict[tuple[Term | None, str], dict[Term, int]] = {}

    @cached_property
    def parents(self) -> dict[Term, list[Term]]:
        """Each term's parents among the terms, less one link of every cycle. Parents are listed first."""
        members, above = set(self.terms), self.vocabulary.parents
        parents: dict[Term, list[Term]] = {}
        for start in self.terms:
            climbing = {} if start in parents else {start: iter(above.get(start.id, ()))}
            stack = list(climbing)
            while stack:
                term = stack[-1]
                unseen = (
                    p for p in climbing[term] if p in members and p not in climbing and p not in parents
                )
                if parent := next(unseen, None):
                    climbing[parent] = iter(above.get(parent.id, ()))
                    stack.append(parent)
                else:
                    parents[term] = [p for p in above.get(term.id, ()) if p in parents]
                    stack.pop()
        return parents

    @cached_property
    def children(self) -> dict[Term | None, list[Term]]:
        """The terms under each term that has any, and the top terms under None."""
        children: dict[Term | None, list[Term]] = {}
        for term in self.terms:
            above: Sequence[Term | None] = self.parents[term]
            for parent in above or [None]:
                children.setdefault(parent, []).append(term)
        return children

    def below(self, above: Term | None, language: str) -> list[Term]:
        """Children, or for None the top terms, in the order in which they are shown."""
        terms = self.children.get(above, [])
        if len(terms) < 2:
            return terms
        if (above, language) not in self._sorted:
            if self._as_written:
                terms = sorted(terms, key=lambda term: term.location)
            else:
                terms = notations_of(self.vocabulary).in_order(terms, language)
            self._sorted[above, language] = terms
        return self._sorted[above, language]

    def position(self, term: Term, above: Term | None, language: str) -> int:
        """The index of `term` in `below(above, language)`."""
        siblings = self.below(above, language)
        if len(siblings) < 50:
            return siblings.index(term)
        if (above, language) not in self._positions:
            self._positions[above, language] = {sibling: n for n, sibling in enumerate(siblings)}
        return self._positions[above, language][term]

    def outline(self, language: str, most: int) -> list[tuple[Term, int]] | None:
        """Every term under every parent, with its depth; None if that takes more than `most` lines."""
        if len(self.terms) > most:
            return None
        lines = list(islice(self._walk(language, again=True), most + 1))
        return lines if len(lines) <= most else None

    def in_order(self, language: str) -> Iterator[Term]:
        """Each term once, where it first stands."""
        return (term for term, _ in self._walk(language, again=False))

    def paths(self, term: Term, most: int, longest: int) -> list[Path]:
        """Up to `most` paths down to `term`, taken through each of its parents in turn."""
        climbs = [self._climb(parent, longest) for parent in self.parents[term][:most]]
        found: list[Path] = []
        while climbs and len(found) < most:
            climb = climbs.pop(0)
            if path := next(climb, None):
                found.append(path)
                climbs.append(climb)
        return found or [()]

    def _climb(self, term: Term, longest: int) -> Iterator[Path]:
        stack: list[tuple[tuple[Term, ...], int]] = [((term,), 0)]
        while stack:
            path, turn = stack.pop()
            parents = self.parents[path[0]]
            if not parents or len(path) == longest:
                yield (None, *path) if parents else path
                continue
            if turn + 1 < len(parents):
                stack.append((path, turn + 1))
            stack.append(((parents[turn], *path), 0))

    def _walk(self, language: str, *, again: bool) -> Iterator[tuple[Term, int]]:
        stack, seen = [(term, 0) for term in reversed(self.below(None, language))], set()
        while stack:
            term, depth = stack.pop()
            if again or term not in seen:
                seen.add(term)
                yield term, depth
                stack += [(child, depth + 1) for child in reversed(self.below(term, language))]
