"""The rules that make IRIs resolve, for nginx, Apache, w3id.org and `termpress serve`."""

from __future__ import annotations

from termpress.website.rules.apache import apache_files
from termpress.website.rules.nginx import nginx_files
from termpress.website.rules.routes import FILE, find_routes
from termpress.website.rules.w3id import w3id_files
from termpress.website.section import Section

_NO_JEKYLL = ".nojekyll"
"""Without it, GitHub Pages runs Jekyll on a branch, and Jekyll drops the folders named "~"."""


class ServerRulesSection(Section):
    def publish(self) -> None:
        routes = find_routes(self.registry, self.site.addresses)
        self.site.file(FILE, routes.as_json())
        files = nginx_files(routes) | apache_files(routes) | w3id_files(routes, self.site.addresses)
        for address, text in files.items():
            self.site.file(address, text.encode())
        if _NO_JEKYLL not in self.site.options.files:
            self.site.file(_NO_JEKYLL, b"")
