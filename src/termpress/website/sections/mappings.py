"""The site's share of mappings."""

from __future__ import annotations

from termpress.website.section import Section


class MappingsSection(Section):
    pass
