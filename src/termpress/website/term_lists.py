"""The list of a group's terms: a table if it is short or flat, and otherwise a tree that folds."""

from __future__ import annotations

from markupsafe import Markup

from termpress.model import fields
from termpress.model.terms import Term
from termpress.website.addresses import LISTS
from termpress.website.folding_tree import LINES_ON_A_PAGE, Branch, FoldingTree
from termpress.website.hierarchy import Apart, Group, Hierarchy
from termpress.website.site import Site
from termpress.website.view import View

_TEMPLATE = "vocabulary/listing.html"
_LINES_WITHOUT_FOLDS, _DEPTH_WITHOUT_FOLDS = 60, 5
_SHORT_ID = 12
_LINES_ON_AN_OVERVIEW, _LINES_OF_A_SCHEME = 4 * LINES_ON_A_PAGE, 100


class TermList:
    """One group of a vocabulary in one language."""

    def __init__(self, site: Site, hierarchy: Hierarchy, group: Group, language: str) -> None:
        self._site, self._vocabulary = site, hierarchy.vocabulary
        self._group, self._language = group, language
        forest = hierarchy.forests[group]
        self.total = len(forest.terms)
        room = _LINES_OF_A_SCHEME if isinstance(group, Term) else _room_on_the_overview(hierarchy)
        rows = forest.outline(language, room)
        # An area is a chapter of a standard, which is read from top to bottom.
        if rows and group not in self._vocabulary.areas and (depth := max(depth for _, depth in rows)):
            rows = None if len(rows) > _LINES_WITHOUT_FOLDS or depth > _DEPTH_WITHOUT_FOLDS else rows
        self._content = FoldingTree(forest, language, room) if rows is None else rows

    def draw(self, view: View) -> Markup:
        # Without JavaScript, a hash IRI lands on the first line of its term.
        anchored = self._vocabulary.namespace.endswith("#") and not isinstance(self._group, Term)
        macros = view.templates.macros(_TEMPLATE)
        if isinstance(self._content, FoldingTree):
            return macros.tree(self._content.top, _Drawing(self, view, 0, anchored=anchored))
        rows = [(term, depth, term.code(fields.SECTION)) for term, depth in self._content]
        has_long_ids = any(len(term.borrowed_as or term.id) > _SHORT_ID for term, _ in self._content)
        return macros.table(rows, has_long_ids, _Drawing(self, view, 0, anchored=anchored))

    def publish_branches(self) -> None:
        """Write the further pages of a tree, for `assets/tree.js` and for readers with no JavaScript."""
        site, language = self._site, self._language
        for number, branches in enumerate(
            self._content.pages if isinstance(self._content, FoldingTree) else (), 1
        ):
            address = self.address(number)
            view = site.view(address, language)
            page = site.draw(
                address,
                "vocabulary/branches.html",
                language,
                {},
                title=view.titles.label(self._vocabulary.about).text,
                vocabulary=self._vocabulary,
                branches=branches,
                drawing=_Drawing(self, view, number, anchored=False),
            )
            site.write_page(address, page)

    @property
    def name(self) -> str:
        """The group's part in addresses and anchors."""
        group, addresses = self._group, self._site.addresses
        if isinstance(group, Term):
            return f"scheme-{addresses.name(group)}"
        if isinstance(group, Apart):
            return group.value
        areas = list(self._vocabulary.areas)
        return f"area-{areas.index(group)}" if group in areas else str(group)

    def address(self, page: int) -> str:
        """Page 0 is where the top terms are: the scheme's page or the overview."""
        addresses, language = self._site.addresses, self._language
        if page:
            return f"{addresses.vocabulary(self._vocabulary, language)}{LISTS}/tree-{self.name}-{page}/"
        if isinstance(self._group, Term):
            return addresses.term(self._group, language)
        return addresses.vocabulary(self._vocabulary, language)


class _Drawing:
    """What the template asks while it draws one page of a list."""

    def __init__(self, listing: TermList, view: View, page: int, *, anchored: bool) -> None:
        self._listing, self.view, self._page = listing, view, page
        self._name, self._anchored = listing.name, anchored
        self._drawn: set[Term] = set()

    def anchor(self, term: Term) -> str:
        """The id of a term's line, if lines have ids and this is its first."""
        if not self._anchored or term in self._drawn:
            return ""
        self._drawn.add(term)
        return term.id

    def id(self, branch: Branch) -> str:
        return f"tp-{self._name}-{branch.number}"

    def url(self, branch: Branch) -> str:
        page = "" if branch.page == self._page else self._listing.address(branch.page)
        link = self.view.url(f"{page}#{self.id(branch)}")
        return link if page else link[link.index("#") :]


def _room_on_the_overview(hierarchy: Hierarchy) -> int:
    if len(hierarchy.vocabulary) <= LINES_ON_A_PAGE:
        return LINES_ON_A_PAGE
    groups = sum(not isinstance(group, Term) for group in hierarchy.forests)
    return max(_LINES_WITHOUT_FOLDS, min(LINES_ON_A_PAGE, _LINES_ON_AN_OVERVIEW // groups))
