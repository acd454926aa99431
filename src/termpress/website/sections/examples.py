"""The site's share of examples."""

from __future__ import annotations

from termpress.website.section import Section


class ExamplesSection(Section):
    pass
