"""How much of a vocabulary is translated, and what is missing or stale."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from termpress.model import fields
from termpress.model.fields import Field, Kind
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary

SYNONYMS = (fields.ALT_LABEL, fields.HIDDEN_LABEL)
"""Each language has its own synonyms, or none, so these fields are never missing."""


class UnitState(StrEnum):
    """How far one field of one entry is translated into a language."""

    MISSING = "missing"
    TRANSLATED = "translated"
    STALE = "stale"
    OPTIONAL = "optional"


class Unit(NamedTuple):
    """One field of one entry: the unit of translation."""

    term: Term
    field: Field

    @property
    def source(self) -> list[str]:
        return self.term.texts(self.field, self.term.language)

    def state(self, language: str) -> UnitState:
        if self.term.texts(self.field, language):
            return UnitState.STALE if self.term.is_stale(self.field, language) else UnitState.TRANSLATED
        # A term with a masculine and a feminine form has these as alternative labels, and no other.
        named = self.field is fields.LABEL and self.term.texts(fields.ALT_LABEL, language)
        return UnitState.OPTIONAL if named or self.field in SYNONYMS else UnitState.MISSING


@dataclass(frozen=True)
class Coverage:
    """How much of one vocabulary is translated into one language."""

    vocabulary: Vocabulary
    language: str
    labels: int
    """How many terms have a label to translate."""
    texts: int
    """How many texts there are to translate, labels included."""
    missing: list[Unit]
    stale: list[Unit]

    @property
    def missing_labels(self) -> list[Unit]:
        return list(filter(_is_label, self.missing))

    @property
    def labels_done(self) -> int:
        return self.labels - len(self.missing_labels)

    @property
    def texts_done(self) -> int:
        return self.texts - len(self.missing)


@cache
def translatable_fields(kind: Kind) -> dict[str, Field]:
    """The fields that a translator may write for an entry of `kind`, by predicate, in the table's order."""
    return {predicate: field for predicate, field in fields.by_predicate(kind).items() if field.translatable}


def units_of(term: Term) -> Iterator[Unit]:
    """The translatable fields that `term` has in any language."""
    return (Unit(term, field) for field in term.translatable_fields())


def coverage(vocabulary: Vocabulary, languages: Iterable[str]) -> list[Coverage]:
    """The coverage of each of `languages` but the vocabulary's own. Deprecated terms are not counted."""
    wanted = [
        unit
        for entry in vocabulary.entries
        if not entry.deprecated
        for unit in units_of(entry)
        if unit.field not in SYNONYMS and unit.source
    ]
    labels = sum(map(_is_label, wanted))
    found = []
    for language in languages:
        if language != vocabulary.language:
            by_state: dict[UnitState, list[Unit]] = {state: [] for state in UnitState}
            for unit in wanted:
                by_state[unit.state(language)].append(unit)
            missing, stale = by_state[UnitState.MISSING], by_state[UnitState.STALE]
            found.append(Coverage(vocabulary, language, labels, len(wanted), missing, stale))
    return found


def by_term(units: Iterable[Unit]) -> list[tuple[Term, list[Field]]]:
    """The fields grouped by entry. Entries that lack a label come first, since readers miss that most."""
    groups: dict[Term, list[Field]] = {}
    for term, field in units:
        groups.setdefault(term, []).append(field)
    return sorted(groups.items(), key=lambda group: fields.LABEL not in group[1])


def _is_label(unit: Unit) -> bool:
    return unit.field is fields.LABEL and unit.term.kind in fields.TERMS
