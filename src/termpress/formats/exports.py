"""The formats that serve one kind of tool, and the reading of a concept that their writers share.

Unlike a dump, an export holds only what its format has a place for.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date

from termpress.formats.rdf.syntaxes import Format
from termpress.model import fields
from termpress.model.fields import Field, Kind
from termpress.model.namespaces import DCT
from termpress.model.statements import Literal, is_blank
from termpress.model.terms import Term
from termpress.model.vocabulary import CONCEPTS, Vocabulary

MARC = Format("marc.xml", "MARC 21", "application/marcxml+xml")
JSKOS = Format("jskos.ndjson", "JSKOS", "application/x-ndjson")
CONTEXT = Format("context.jsonld", "JSON-LD context", "application/ld+json")

EXPORT_FORMATS = (MARC, JSKOS, CONTEXT)

MATCHES = tuple(fields.BY_KEY[f"{kind}_match"] for kind in ("exact", "close", "broad", "narrow", "related"))

_CONVERSES = {
    fields.BROADER: fields.NARROWER,
    fields.NARROWER: fields.BROADER,
    fields.RELATED: fields.RELATED,
}
_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def own_concepts(vocabulary: Vocabulary) -> list[Term]:
    """The concepts of a value vocabulary, less those that it borrows. An element set has none."""
    terms = vocabulary.terms.values() if vocabulary.kind == CONCEPTS else ()
    return [term for term in terms if term.kind is Kind.CONCEPT and not term.borrowed]


def texts_by_language(term: Term, *rows: Field) -> dict[str, list[str]]:
    """The plain texts of some fields. Untagged text counts as the source language."""
    found: dict[str, dict[str, None]] = {}
    by_field = term.reading.by_field
    for row in rows:
        for statement in by_field.get(row, ()):
            if isinstance(statement.object, Literal) and (text := term.plain_text(statement)):
                found.setdefault(statement.language or term.language, {})[text] = None
    return {language: list(texts) for language, texts in found.items()}


def notations(term: Term) -> list[str]:
    codes = (s.text.strip() for s in term.values(fields.NOTATION) if isinstance(s.object, Literal))
    return list(dict.fromkeys(filter(None, codes)))


def stated_date(term: Term, *names: str) -> date | None:
    """The day in the first of these Dublin Core properties, such as "created", that gives a whole one."""
    for name in names:
        for statement in term.by_predicate.get(DCT + name, ()):
            if match := _DATE.match(statement.text):
                with suppress(ValueError):
                    return date.fromisoformat(match[0])
    return None


def iris(term: Term, field: Field) -> list[str]:
    """A field's references, less blank nodes, which mean nothing outside a graph."""
    return [iri for iri in term.references(field) if not is_blank(iri)]


class Neighbours:
    """Each concept's broader, narrower and related ones, whichever end of the link the source states."""

    def __init__(self, concepts: Iterable[Term]) -> None:
        self._links: dict[tuple[str, Field], dict[str, None]] = {}
        for term in concepts:
            for field, converse in _CONVERSES.items():
                for iri in iris(term, field):
                    self._links.setdefault((term.iri, field), {})[iri] = None
                    self._links.setdefault((iri, converse), {})[term.iri] = None

    def of(self, term: Term, field: Field) -> list[str]:
        return list(self._links.get((term.iri, field), ()))
