"""The tree beside a term's page: its whole area if that is small, else a window on its branch."""

from __future__ import annotations

from collections.abc import Sequence

from markupsafe import Markup

from termpress.model.terms import Term
from termpress.website.hierarchy import Group, Hierarchy
from termpress.website.view import View

_WHOLE_TERMS, _WHOLE_DEPTH = 60, 5
_ANCESTORS, _SIBLINGS_EACH_SIDE, _CHILDREN = 4, 10, 20
_TEMPLATE = "vocabulary/side_tree.html"

Line = tuple[Term | None, int]
"""A term and its depth. None stands for terms that are left out."""


class Tree:
    """Draws the side trees of one vocabulary. A whole tree is drawn once for all the pages that show it."""

    def __init__(self, hierarchy: Hierarchy) -> None:
        self._hierarchy = hierarchy
        self._whole: dict[tuple[Group, str], Markup] = {}

    def draw(self, term: Term, view: View) -> Markup:
        """The tree for the page of `term`, whose own link is marked as the current one."""
        key = self._hierarchy.group(term), view.language
        if key not in self._whole:
            self._whole[key] = _draw(self._whole_group(*key), view)
        tree = self._whole[key] or _draw([] if term.deprecated else self._window(term, view.language), view)
        link = view.link(term.iri)
        return Markup(str.replace(tree, link, view.templates.macros(_TEMPLATE).current(link[2:]), 1))

    def _whole_group(self, group: Group, language: str) -> Sequence[Line]:
        """Every term of the group, or none if it is too large or too deep."""
        if len(self._hierarchy.members.get(group, ())) > _WHOLE_TERMS:
            return []
        lines = list(self._hierarchy.walk(group, language))
        return [] if any(depth > _WHOLE_DEPTH for _, depth in lines) else lines

    def _window(self, term: Term, language: str) -> Sequence[Line]:
        """The nearest ancestors, siblings and children of `term`."""
        ancestors = self._hierarchy.ancestors(term, _ANCESTORS)
        children = self._hierarchy.below(term, language)
        siblings, position = self._hierarchy.place(term, language)
        start, end = max(0, position - _SIBLINGS_EACH_SIDE), position + _SIBLINGS_EACH_SIDE + 1
        depth = len(ancestors)
        return [
            *((ancestor, level) for level, ancestor in enumerate(ancestors)),
            *[(None, depth)] * (start > 0),
            *((sibling, depth) for sibling in siblings[start : position + 1]),
            *((child, depth + 1) for child in children[:_CHILDREN]),
            *[(None, depth + 1)] * (len(children) > _CHILDREN),
            *((sibling, depth) for sibling in siblings[position + 1 : end]),
            *[(None, depth)] * (end < len(siblings)),
        ]


def _draw(lines: Sequence[Line], view: View) -> Markup:
    steps, previous = [], -1
    for term, depth in lines:
        steps.append((term and view.link(term.iri), depth - previous))
        previous = depth
    return Markup(view.templates.macros(_TEMPLATE).tree(steps, previous))
