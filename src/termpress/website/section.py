"""A section is one feature's share of the site: its own pages, and panels on the pages of others."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from markupsafe import Markup

from termpress.model.examples import ExampleRecord
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary

if TYPE_CHECKING:
    from termpress.website.site import Site
    from termpress.website.view import View

NOTHING = Markup()


class Link(NamedTuple):
    text: str
    address: str
    """From the site's root, with its language folder."""


class Download(NamedTuple):
    """A file for the downloads page and the zip. `Site.download` makes one."""

    title: str
    address: str
    format: str
    size: int
    sha256: str
    triples: int | None


class Section:
    """Every method is optional. Panels may be drawn in another process, so they change nothing."""

    def __init__(self, site: Site) -> None:
        self.site = site
        self.registry = site.registry

    def navigation(self, view: View) -> Iterable[Link]:
        """Links for the header of every page."""
        return ()

    def footer(self, view: View) -> Iterable[Link]:
        return ()

    def publish(self) -> None:
        """Write the section's pages and files with `site.page`, `site.file` and `site.download`."""

    def term_panel(self, term: Term, view: View) -> Markup:
        """A `<section>` with an `<h2>`. This runs for every term page, so it must be quick."""
        return NOTHING

    def vocabulary_panel(self, vocabulary: Vocabulary, view: View) -> Markup:
        return NOTHING

    def example_panel(self, record: ExampleRecord, view: View) -> Markup:
        return NOTHING
