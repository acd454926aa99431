"""Finds a registry's terms by a name in any language, also through a typing slip."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from termpress.collation import fold
from termpress.model import fields
from termpress.model.registry import Registry
from termpress.model.terms import Term
from termpress.website.search_index import NAMING_FIELDS, names_of

# Scores, out of 100. A name that is only similar stays below them all.
IDENTIFIED, SAME_TEXT, SAME_LETTERS, SAME_WORDS, _SIMILAR = 100, 99, 94, 90, 85
_SYNONYM = 2
"""What an alternative or hidden label scores less than a preferred one."""
_WORD = re.compile(r"[^\W_]+")
_MOST_WORDS = 30


class Name(NamedTuple):
    term: Term
    text: str
    language: str
    is_synonym: bool


class Found(NamedTuple):
    name: Name
    score: float
    is_exact: bool
    """Whether the query is the name, in any case, or an identifier."""


class NameIndex:
    """The labels, notations and identifiers of every published term."""

    def __init__(self, registry: Registry) -> None:
        self._registry = registry
        self._by_identifier: dict[str, list[Term]] = {}
        self._by_key: dict[str, list[Name]] = {}
        for vocabulary in registry.published:
            for term in vocabulary.terms.values():
                for identifier in {term.id, term.curie, *(start + term.id for start in vocabulary.aliases)}:
                    self._by_identifier.setdefault(identifier, []).append(term)
                for statement, rank in names_of(term):
                    is_synonym = NAMING_FIELDS[rank] in (fields.ALT_LABEL, fields.HIDDEN_LABEL)
                    name = Name(term, statement.text, statement.language, is_synonym)
                    self._by_key.setdefault(_key(name.text), []).append(name)
        self._keys = list(self._by_key)
        self._keys_by_word: dict[str, list[str]] = {}
        for key in self._keys:
            for word in set(key.split()):
                self._keys_by_word.setdefault(word, []).append(key)
        self._words = sorted(self._keys_by_word)

    def term(self, name: str) -> Term | None:
        """The published term with this IRI or CURIE."""
        term = self._registry.term(name)
        return term if term and not self._registry[term.prefix].reference else None

    def find(self, query: str, *, unfinished: bool = False) -> dict[Term, Found]:
        """Each term that may be meant, by its best name. If `unfinished`, the last word is only begun."""
        best: dict[Term, Found] = {}
        for found in self._matches(query.strip(), unfinished):
            term = found.name.term
            known = best.get(term)
            # Many a label is the same in several languages; the source language then speaks for them.
            if not known or (found.score, found.name.language == term.language) > (known.score, False):
                best[term] = found
        return best

    def _matches(self, query: str, unfinished: bool) -> Iterator[Found]:
        named = self.term(query.strip("<>"))
        for term in [named] if named else self._by_identifier.get(query, ()):
            # A bare identifier, such as 12, may as well be another term's notation or label.
            yield Found(Name(term, query, "", False), IDENTIFIED if named else SAME_TEXT, True)
        key, tidied = _key(query), _tidy(query)
        for name in self._by_key.get(key, ()) if key else ():
            own = _tidy(name.text)
            score = SAME_TEXT if own == tidied else SAME_LETTERS if fold(own) == fold(tidied) else SAME_WORDS
            # Of "Polish" and "polish", the one that was typed is meant.
            yield Found(name, score + (name.text == query) - _SYNONYM * name.is_synonym, own == tidied)
        for other, likeness in self._similar(key, unfinished):
            for name in self._by_key[other]:
                yield Found(name, round(_SIMILAR * likeness - _SYNONYM * name.is_synonym, 1), False)

    def _similar(self, key: str, unfinished: bool) -> Iterator[tuple[str, float]]:
        """The keys that are `key` with a slip, or that hold all its words; each with a likeness up to 1."""
        for other in _near(key, self._keys):
            yield other, OSA.normalized_similarity(key, other)
        words = key.split()[:_MOST_WORDS]
        shared: set[str] = set()
        slips = 0
        for number, word in enumerate(words, 1):
            spellings = [word] if word in self._keys_by_word else []
            if unfinished and number == len(words):
                first, end = (bisect_left(self._words, bound) for bound in (word, f"{word}\U0010ffff"))
                spellings = self._words[first:end]
            slips += not spellings
            holders = {k for each in spellings or _near(word, self._words) for k in self._keys_by_word[each]}
            if not (shared := holders if number == 1 else shared & holders):
                return
        for other in shared:
            share = min(len(key), len(other)) / max(len(key), len(other))
            yield other, 0.45 + 0.4 * share + 0.1 * other.startswith(key) - min(0.3, 0.1 * slips)


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).casefold().split())


def _key(text: str) -> str:
    """The words of `text` without case or accents; the text itself if it is all symbols."""
    return " ".join(_WORD.findall(fold(text))) or _tidy(text)


def _near(text: str, choices: list[str]) -> list[str]:
    """The choices within one slip of `text`, or two if it is long. A number with a slip is another number."""
    if len(text) < 3 or not any(map(str.isalpha, text)):
        return []
    found = process.extract(text, choices, scorer=OSA.distance, score_cutoff=1 + (len(text) > 7), limit=None)
    return [choice for choice, _, _ in found]
