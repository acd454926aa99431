"""The JSON Schemas of the source files, and the page that says which is for which."""

from __future__ import annotations

import json
from collections.abc import Iterable

from termpress.sources.file_kinds import FILE_KINDS
from termpress.website.section import Link, Section
from termpress.website.view import View

_FOLDER, _TITLE = "schemas/", "JSON Schema"


class SchemasSection(Section):
    def footer(self, view: View) -> Iterable[Link]:
        yield Link(_TITLE, _FOLDER)

    def publish(self) -> None:
        site, language = self.site, self.registry.language
        kinds = {f"{_FOLDER}{kind.name}.json": kind for kind in FILE_KINDS}
        for address, kind in kinds.items():
            site.file(address, json.dumps(kind.schema(), indent=1).encode() + b"\n")
        base = f"{site.options.url.rstrip('/') or 'SITE'}/"
        site.page(
            _FOLDER, "schemas/list.html", language, languages=[language], title=_TITLE, kinds=kinds, base=base
        )
