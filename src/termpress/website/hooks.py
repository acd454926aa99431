"""What the site asks of each of its sections. `section.Section` adds the site that they write through."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from markupsafe import Markup

from termpress.model.examples import ExampleRecord
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.view import View

NOTHING = Markup()


class Link(NamedTuple):
    text: str
    address: str
    """From the site's root, with its language folder."""


class Page(NamedTuple):
    """The page that is being drawn."""

    address: str
    versions: Mapping[str, str]
    """Its address in each of its languages, the source language first. Empty if it has only one address."""
    template: str
    """Tells the kind of page, such as "term/page.html", "vocabulary/overview.html" or "home.html"."""
    term: Term | None
    vocabulary: Vocabulary | None


class Hooks:
    """Every method is optional. Panels may be drawn in another process, so they change nothing."""

    def navigation(self, view: View) -> Iterable[Link]:
        """Links for the header of every page."""
        return ()

    def head(self, page: Page, view: View) -> Markup:
        """Elements for the `<head>`. This runs for every page, so it must be quick."""
        return NOTHING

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
