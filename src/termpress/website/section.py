"""A section is one feature's share of the site: its own pages, and panels on the pages of others."""

from __future__ import annotations

from termpress.website.hooks import NOTHING, Hooks, Link, Page
from termpress.website.output import Download
from termpress.website.site import Site

__all__ = ["NOTHING", "Download", "Link", "Page", "Section"]


class Section(Hooks):
    """A subclass overrides the methods of `Hooks` that it needs, and is listed in `sections.SECTIONS`."""

    def __init__(self, site: Site) -> None:
        self.site = site
        self.registry = site.registry
