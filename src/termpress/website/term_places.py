"""Where a term stands, as its page shows it: the breadcrumbs, the side tree, and a scheme's concepts."""

from __future__ import annotations

from typing import NamedTuple

from markupsafe import Markup

from termpress.model import fields
from termpress.model.terms import Term
from termpress.website.forest import Path
from termpress.website.hierarchy import Apart, Group, Hierarchy
from termpress.website.side_tree import SideTree
from termpress.website.site import Site
from termpress.website.term_lists import TermList
from termpress.website.view import View

_MOST_PATHS, _LONGEST_PATH, _MOST_CRUMBS = 24, 16, 160
_PATHS_IN_VIEW = 3


class Place(NamedTuple):
    crumbs: Markup
    side: Markup
    members: Markup
    """On the page of a concept scheme, the section that lists its concepts."""


class TermPlaces:
    """Draws the `Place` of each term of one vocabulary."""

    def __init__(self, site: Site, hierarchy: Hierarchy) -> None:
        self._site, self._hierarchy = site, hierarchy
        self._trees = {group: SideTree(forest) for group, forest in hierarchy.forests.items()}

    def draw(self, term: Term, view: View) -> Place:
        hierarchy, macros = self._hierarchy, view.templates.macros("vocabulary/place.html")
        group = hierarchy.group(term)
        paths, are_all = ([()], True) if group is Apart.DEPRECATED else self._paths(term, group)
        start = self._start(term, group, view)
        trails = [[ancestor and view.link(ancestor.iri) for ancestor in path] for path in paths]
        in_view = _PATHS_IN_VIEW - (len(trails) > _PATHS_IN_VIEW)  # The fold takes the last line.
        crumbs = macros.crumbs(start, trails[:in_view], trails[in_view:], are_all, term.curie, view)
        tree = Markup() if group is Apart.DEPRECATED else self._trees[group].draw(term, paths, view)
        index_url = view.url(view.addresses.index(hierarchy.vocabulary, 1, view.language))
        members = Markup()
        if term in hierarchy.forests:
            listing = TermList(self._site, hierarchy, term, view.language)
            members = macros.members(listing.draw(view), listing.total, view)
        return Place(crumbs, macros.side(start[-1], tree, index_url, view), members)

    def _paths(self, term: Term, group: Group) -> tuple[list[Path], bool]:
        """The paths that the page has room for, and whether those are all."""
        paths = self._hierarchy.forests[group].paths(term, _MOST_PATHS + 1, _LONGEST_PATH)
        kept = paths[:_MOST_PATHS]
        while len(kept) > 1 and sum(map(len, kept)) > _MOST_CRUMBS:
            kept.pop()
        return kept, len(kept) == len(paths)

    def _start(self, term: Term, group: Group, view: View) -> list[Markup]:
        """The links that begin every path: the vocabulary, then the term's area or scheme."""
        vocabulary = self._hierarchy.vocabulary
        links = [view.link(vocabulary.iri)]
        if area := vocabulary.areas.get(code := term.code(fields.AREA)):
            url = view.url(view.addresses.area(vocabulary, code, view.language))
            links.append(view.templates.macros("vocabulary/place.html").area(url, view.label(area)))
        elif isinstance(group, Term):
            links.append(view.link(group.iri))
        return links
