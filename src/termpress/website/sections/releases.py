"""The site's share of releases."""

from __future__ import annotations

from termpress.website.section import Section


class ReleasesSection(Section):
    pass
