"""A translation is published with the predicate of its source text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from termpress.model import fields
from termpress.model.drafts import PENDING_LABEL
from termpress.model.field_reading import read_fields, source_predicates
from termpress.model.fields import PENDING_TRANSLATION, Field, Kind
from termpress.model.statements import Statement
from termpress.model.vocabulary import Settings

Describe = Callable[[str], Sequence[Statement]]
"""Gives the statements about a subject."""


def predicates_of_sources(
    source: Iterable[Statement],
    kind: Kind,
    language: str,
    describe: Describe,
    settings: Settings | None = None,
) -> dict[Field, list[str]]:
    """For each field of text that a subject has, the predicate of each of its texts in `language`."""
    by_predicate: dict[str, list[Statement]] = {}
    described = {}
    for statement in source:
        if statement.language in ("", language):
            if statement.predicate == PENDING_LABEL:
                statement = statement._replace(predicate=fields.LABEL.predicate_for(kind))
            by_predicate.setdefault(statement.predicate, []).append(statement)
            if isinstance(statement.object, str):
                described[statement.object] = describe(statement.object)
    reading = read_fields(by_predicate, kind, language, described, settings.read_from if settings else ())
    return {
        field: source_predicates(values, field, kind, language)
        for field, values in reading.by_field.items()
        if field.per_language
    }


def with_source_predicates(
    translations: Sequence[Statement],
    source: Iterable[Statement],
    kind: Kind,
    settings: Settings,
    describe: Describe,
) -> list[Statement]:
    """One subject's translations, in which each text written under a field's key now has a predicate."""
    predicates = (
        predicates_of_sources(source, kind, settings.language, describe, settings) if translations else {}
    )
    counts: Counter[tuple[Field, str]] = Counter()
    published = []
    for statement in translations:
        if statement.predicate.startswith(PENDING_TRANSLATION):
            field = fields.BY_KEY[statement.predicate.removeprefix(PENDING_TRANSLATION)]
            choices = predicates.get(field) or [field.predicate_for(kind)]
            position = 0 if field in fields.SYNONYMS else counts[field, statement.language]
            counts[field, statement.language] += 1
            statement = statement._replace(predicate=choices[min(position, len(choices) - 1)])
        published.append(statement)
    return published
