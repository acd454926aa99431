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
"""Each language has its own, or none, so they are never missing."""


class State(StrEnum):
    MISSING = "missing"
    TRANSLATED = "translated"
    STALE = "stale"
    OPTIONAL = "optional"


class Text(NamedTuple):
    """One field of one entry: the unit of translation."""

    term: Term
    field: Field

    @property
    def source(self) -> list[str]:
        return self.term.texts(self.field, self.term.language)

    def state(self, language: str) -> State:
        if self.term.texts(self.field, language):
            return State.STALE if self.term.is_stale(self.field, language) else State.TRANSLATED
        # A term with a masculine and a feminine form has these as alternative labels, and no other.
        named = self.field is fields.LABEL and self.term.texts(fields.ALT_LABEL, language)
        return State.OPTIONAL if named or self.field in SYNONYMS else State.MISSING


@dataclass(frozen=True)
class Coverage:
    vocabulary: Vocabulary
    language: str
    labels: int
    """How many terms have a label to translate."""
    texts: int
    """How many texts there are to translate, labels included."""
    missing: list[Text]
    stale: list[Text]

    @property
    def missing_labels(self) -> list[Text]:
        return list(filter(_is_label, self.missing))

    @property
    def labels_done(self) -> int:
        return self.labels - len(self.missing_labels)

    @property
    def texts_done(self) -> int:
        return self.texts - len(self.missing)


@cache
def translatable_fields(kind: Kind) -> dict[str, Field]:
    """By predicate, in the order of the field table."""
    return {predicate: field for predicate, field in fields.by_predicate(kind).items() if field.translatable}


def texts_of(term: Term) -> Iterator[Text]:
    """The translatable fields that `term` has in any language."""
    table = translatable_fields(term.kind)
    return (Text(term, table[predicate]) for predicate in term.by_predicate if predicate in table)


def coverage(vocabulary: Vocabulary, languages: Iterable[str]) -> list[Coverage]:
    """For each of `languages` but the vocabulary's own. Nobody is asked to translate a deprecated term."""
    wanted = [
        text
        for entry in vocabulary.entries
        if not entry.deprecated
        for text in texts_of(entry)
        if text.field not in SYNONYMS and text.source
    ]
    labels = sum(map(_is_label, wanted))
    found = []
    for language in languages:
        if language != vocabulary.language:
            by_state: dict[State, list[Text]] = {state: [] for state in State}
            for text in wanted:
                by_state[text.state(language)].append(text)
            missing, stale = by_state[State.MISSING], by_state[State.STALE]
            found.append(Coverage(vocabulary, language, labels, len(wanted), missing, stale))
    return found


def by_term(texts: Iterable[Text]) -> list[tuple[Term, list[Field]]]:
    """The entries that lack a label come first, since readers miss that most."""
    groups: dict[Term, list[Field]] = {}
    for term, field in texts:
        groups.setdefault(term, []).append(field)
    return sorted(groups.items(), key=lambda group: fields.LABEL not in group[1])


def _is_label(text: Text) -> bool:
    return text.field is fields.LABEL and text.term.kind in fields.TERMS
