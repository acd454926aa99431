"""The site's share of schemes."""

from __future__ import annotations

from termpress.website.section import Section


class SchemesSection(Section):
    pass
