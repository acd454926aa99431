"""A forest of any size as lists that fold, spread over pages.

Each list of children is written once, on one page, and the other folds that hold it link to that place.
So the pages together have one line for each link of the hierarchy, however many paths there are.
`assets/tree.js` fetches such a list when its fold is opened.
"""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass, field
from typing import NamedTuple

from termpress.model.terms import Term
from termpress.website.forest import Forest

LINES_ON_A_PAGE = 500
_LONGEST_LIST, _RANGE = 200, 100
_DEEPEST = 12
_FEW_LINES, _MOST_LINES_OPEN = 3, 40


class Span(NamedTuple):
    """Some neighbours among the children of `above`, or among the top terms."""

    above: Term | None
    start: int
    end: int


@dataclass(eq=False)
class Line:
    """A term, or in a very long list the range of terms from `term` to `last`."""

    term: Term
    last: Term | None = None
    branch: Branch | None = None
    """What its fold holds."""


@dataclass(eq=False)
class Branch:
    """One list of the tree."""

    span: Span
    number: int
    lines: list[Line] = field(default_factory=list)
    page: int = 0
    """0 for the page that shows the top terms."""
    holder: Line | None = None
    """The line in whose fold it is written; None if it has a heading of its own."""
    is_open: bool = False


class FoldingTree:
    """The tree of `forest` in one language, with about `room` lines on the page of its top terms."""

    def __init__(self, forest: Forest, language: str, room: int) -> None:
        self._forest, self._language = forest, language
        self._branches: dict[Span, Branch] = {}
        self._waiting: deque[Branch] = deque()
        self.top = self._branch(Span(None, 0, len(forest.children.get(None, ()))))
        self._fill(self.top, 0, room)
        self._open_top()
        self.pages: list[list[Branch]] = []
        """The branches that have a heading on each further page. The first is page 1."""
        room = 0
        while self._waiting:
            if (branch := self._waiting.popleft()).lines:
                continue
            if room <= 0:
                self.pages.append([])
                room = LINES_ON_A_PAGE
            self.pages[-1].append(branch)
            room = self._fill(branch, len(self.pages), room)

    def _fill(self, first: Branch, page: int, room: int) -> int:
        """Put `first` on a page, and level by level as much under it as fits. Gives the room left."""
        queue: deque[tuple[Branch, Line | None, int]] = deque([(first, None, 0)])
        while queue:
            branch, holder, depth = queue.popleft()
            if branch.lines:
                continue
            if holder and (len(self._starts(branch.span)) > room or depth > _DEEPEST):
                self._waiting.append(branch)
                continue
            branch.lines, branch.page, branch.holder = self._lines(branch.span), page, holder
            room -= len(branch.lines)
            queue += ((line.branch, line, depth + 1) for line in branch.lines if line.branch)
        return room

    def _open_top(self) -> None:
        """Open whole levels while the tree stays short, so that one root does not hide everything."""
        level, shown = [self.top], len(self.top.lines)
        while level:
            lines = (line for branch in level for line in branch.lines)
            level = [line.branch for line in lines if line.branch and line.branch.holder is line]
            more = sum(len(branch.lines) for branch in level)
            if shown > _FEW_LINES and shown + more > _MOST_LINES_OPEN:
                return
            shown += more
            for branch in level:
                branch.is_open = True

    def _lines(self, span: Span) -> list[Line]:
        terms, starts = self._forest.below(span.above, self._language), self._starts(span)
        if starts.step == 1:
            return [Line(term, None, self._under(term)) for term in terms[span.start : span.end]]
        spans = [Span(span.above, start, min(start + starts.step, span.end)) for start in starts]
        return [Line(terms[each.start], terms[each.end - 1], self._branch(each)) for each in spans]

    def _starts(self, span: Span) -> range:
        """Where each line of a list begins: at every term, or in a long list at every hundredth."""
        step = 1
        while span.end - span.start > step * _LONGEST_LIST:
            step *= _RANGE
        return range(span.start, span.end, step)

    def _under(self, term: Term) -> Branch | None:
        children = self._forest.children.get(term)
        return self._branch(Span(term, 0, len(children))) if children else None

    def _branch(self, span: Span) -> Branch:
        if span not in self._branches:
            self._branches[span] = Branch(span, len(self._branches))
        return self._branches[span]
