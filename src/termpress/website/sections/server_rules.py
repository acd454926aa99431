"""The rules that make IRIs resolve, for nginx, Apache and `termpress serve`."""

from __future__ import annotations

from termpress.website.rules.apache import apache_files
from termpress.website.rules.nginx import nginx_files
from termpress.website.rules.routes import FILE, find_routes
from termpress.website.section import Section


class ServerRulesSection(Section):
    def publish(self) -> None:
        routes = find_routes(self.registry, self.site.addresses)
        self.site.file(FILE, routes.as_json())
        for address, text in (nginx_files(routes) | apache_files(routes)).items():
            self.site.file(address, text.encode())
