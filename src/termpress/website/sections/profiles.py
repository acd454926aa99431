"""The site's share of profiles."""

from __future__ import annotations

from termpress.website.section import Section


class ProfilesSection(Section):
    pass
