"""The tree beside a term's page: its whole group if that is small, else a window on its branches."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from termpress.model.terms import Term
from termpress.website.forest import Forest, Path
from termpress.website.view import View

_WHOLE_LINES, _WHOLE_DEPTH = 70, 5
_PARENTS, _ANCESTORS, _SIBLINGS, _CHILDREN = 4, 7, 20, 20
_TEMPLATE = "vocabulary/side_tree.html"

Line = tuple[Term | None, int]
"""A term and its depth. None stands for terms that are left out."""
_Nest = dict[Term | None, "_Nest"]


class SideTree:
    """Draws the side trees of one forest. A whole tree is drawn once for all the pages that show it."""

    def __init__(self, forest: Forest) -> None:
        self._forest = forest
        self._whole: dict[str, Markup] = {}

    def draw(self, term: Term, paths: Sequence[Path], view: View) -> Markup:
        """The tree for the page of `term`, whose own links are marked as the current ones."""
        if view.language not in self._whole:
            lines = self._forest.outline(view.language, _WHOLE_LINES) or []
            too_deep = any(depth > _WHOLE_DEPTH for _, depth in lines)
            self._whole[view.language] = Markup() if too_deep or not lines else _draw(lines, view)
        tree = self._whole[view.language] or _draw(self._window(term, paths, view.language), view)
        link = view.link(term.iri)
        return Markup(str.replace(tree, link, view.templates.macros(_TEMPLATE).current(link[2:])))

    def _window(self, term: Term, paths: Sequence[Path], language: str) -> list[Line]:
        """The term under each of its first parents; under the very first, with its siblings and children."""
        forest, nest = self._forest, _Nest()
        for number, path in enumerate(paths[: min(_PARENTS, len(forest.parents[term])) or 1]):
            inner = nest
            for ancestor in path if len(path) <= _ANCESTORS else (None, *path[1 - _ANCESTORS :]):
                inner = inner.setdefault(ancestor, {})
            inner.setdefault(term, {})
            if number == 0:
                home = inner
        above = paths[0][-1] if paths[0] else None
        siblings, position = forest.below(above, language), forest.position(term, above, language)
        start = max(0, min(position - _SIBLINGS // 2, len(siblings) - _SIBLINGS - 1))
        end = start + _SIBLINGS + 1
        children = forest.below(term, language)
        home[term] = {child: {} for child in [*children[:_CHILDREN], *[None] * (len(children) > _CHILDREN)]}
        around = [*[None] * (start > 0), *siblings[start:end], *[None] * (end < len(siblings))]

        def lines(level: _Nest, depth: int) -> Iterator[Line]:
            for each in [*around, *(t for t in level if t not in around)] if level is home else level:
                yield each, depth
                if level.get(each):
                    yield from lines(level[each], depth + 1)

        return list(lines(nest, 0))


def _draw(lines: Sequence[Line], view: View) -> Markup:
    steps, previous = [], -1
    for term, depth in lines:
        steps.append((term and view.link(term.iri), depth - previous))
        previous = depth
    return Markup(view.templates.macros(_TEMPLATE).tree(steps, previous))
