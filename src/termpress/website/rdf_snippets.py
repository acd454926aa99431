"""A term's RDF, for its files and for the tabs of its pages."""

from __future__ import annotations

import json
from functools import cached_property
from html import escape
from typing import Any

from markupsafe import Markup

from termpress.formats.rdf.jsonld_compaction import laid_out
from termpress.formats.rdf.serialize import Document
from termpress.formats.rdf.syntaxes import JSON_LD, RDF_XML, TURTLE, Format
from termpress.languages import closeness
from termpress.model.namespaces import Prefixes
from termpress.model.statements import Statement

TABS = (JSON_LD, TURTLE, RDF_XML)

_compact_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


def script_json(data: object) -> Markup:
    """JSON for a script element, in which "<" could begin its end tag."""
    return Markup(_compact_json(data).replace("<", "\\u003c"))


class Snippets:
    def __init__(self, statements: list[Statement], prefixes: Prefixes, *, whole: bool = True) -> None:
        self._statements, self._prefixes, self.whole = statements, prefixes, whole
        self._document = Document(statements, prefixes)
        self._texts: dict[Format, str] = {}

    def text(self, syntax: Format) -> str:
        if syntax not in self._texts:
            self._texts[syntax] = (
                laid_out(self._json_ld) if syntax is JSON_LD else self._document.write(syntax)
            )
        return self._texts[syntax]

    @cached_property
    def _json_ld(self) -> dict[str, Any]:
        return self._document.json_ld()

    @cached_property
    def tabs(self) -> dict[Format, Markup]:
        return {syntax: Markup(escape(self.text(syntax).rstrip(), False)) for syntax in TABS}

    @cached_property
    def embedded(self) -> Markup:
        return script_json(self._json_ld)

    @cached_property
    def size(self) -> int:
        """The bytes that the tabs and the script add to a page."""
        return sum(len(text.encode()) for text in (self.embedded, *self.tabs.values()))

    def in_language(self, language: str) -> Snippets:
        """The same RDF without the texts in other languages than `language`."""
        kept = [s for s in self._statements if not s.language or closeness(s.language, language)]
        return Snippets(kept, self._prefixes, whole=False)

    def shortened(self) -> Snippets:
        """The first few short statements, for a term that says more than a page can hold."""
        kept = [statement for statement in self._statements if len(statement.text) < 300]
        return Snippets(kept[:12], self._prefixes, whole=False)
