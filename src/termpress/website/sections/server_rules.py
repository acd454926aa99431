"""The site's share of server_rules."""

from __future__ import annotations

from termpress.website.section import Section


class ServerRulesSection(Section):
    pass
