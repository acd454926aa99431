"""The site's share of translations."""

from __future__ import annotations

from termpress.website.section import Section


class TranslationsSection(Section):
    pass
