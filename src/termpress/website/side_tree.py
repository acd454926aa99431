"""The tree beside a term's page: its whole area if that is small, else a window on its branch."""

from __future__ import annotations

from collections.abc import Iterable

from markupsafe import Markup

from termpress.model.terms import Term
from termpress.website.hierarchy import Group, Outline
from termpress.website.view import View

_WHOLE_TERMS, _WHOLE_DEPTH = 60, 5
_ANCESTORS, _SIBLINGS_EACH_SIDE, _CHILDREN = 4, 10, 20
_MORE = '<li class="more">…</li>'


class Tree:
    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self._whole: dict[tuple[Group, str], str] = {}

    def draw(self, term: Term, view: View) -> Markup:
        group, link = self._outline.group(term), str(view.link(term.iri))
        if (group, view.language) not in self._whole:
            self._whole[group, view.language] = self._draw_whole(group, view)
        tree = self._whole[group, view.language] or ("" if term.deprecated else self._window(term, view))
        current = link.replace("<a ", '<a aria-current="page" ', 1)
        return Markup(tree.replace(link, current, 1))

    def _draw_whole(self, group: Group, view: View) -> str:
        outline = self._outline
        if len(outline.members.get(group, ())) > _WHOLE_TERMS:
            return ""
        if any(depth > _WHOLE_DEPTH for _, depth in outline.walk(group, view.language)):
            return ""

        def branch(above: Term | Group) -> str:
            return _list(
                f"<li>{view.link(t.iri)}{branch(t)}</li>" for t in outline.below(above, view.language)
            )

        return branch(group)

    def _window(self, term: Term, view: View) -> str:
        def items(terms: list[Term]) -> list[str]:
            return [f"<li>{view.link(each.iri)}</li>" for each in terms]

        children = self._outline.below(term, view.language)
        below = _list([*items(children[:_CHILDREN]), _MORE * (len(children) > _CHILDREN)])
        siblings, position = self._outline.place(term, view.language)
        start, end = max(0, position - _SIBLINGS_EACH_SIDE), position + _SIBLINGS_EACH_SIDE + 1
        tree = _list(
            [
                _MORE * (start > 0),
                *items(siblings[start:position]),
                f"<li>{view.link(term.iri)}{below}</li>",
                *items(siblings[position + 1 : end]),
                _MORE * (end < len(siblings)),
            ]
        )
        for ancestor in reversed(self._outline.ancestors(term, _ANCESTORS)):
            tree = f"<ul><li>{view.link(ancestor.iri)}{tree}</li></ul>"
        return tree


def _list(items: Iterable[str]) -> str:
    joined = "".join(items)
    return f"<ul>{joined}</ul>" if joined else ""
