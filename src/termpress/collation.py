"""The order of words in each language's alphabet, from ICU, and the order of identifiers."""

from __future__ import annotations

import importlib
import re
import unicodedata
from functools import cache
from typing import Any

from termpress.languages import script

NO_LETTER = "#"
"""The heading, in an A to Z, of labels that begin with no letter of an alphabet."""

_UNDECOMPOSED = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i"})
_NUMBER = re.compile(r"[0-9]+")
_OPENING_MARKS = " \"'([¿¡«“‘„"


def fold(text: str) -> str:
    """`text` without case or accents.

    >>> fold("Œuvre intégrale")
    'oeuvre integrale'
    """
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text.casefold()).translate(_UNDECOMPOSED)
    return "".join(character for character in decomposed if not unicodedata.combining(character))


def natural_key(text: str) -> str:
    """A sort key for identifiers. Dumps are in this order, so it must not depend on ICU's version.

    >>> sorted(["P10", "P2"], key=natural_key)
    ['P2', 'P10']
    """
    return _NUMBER.sub(lambda match: match[0].zfill(12), text)


def sort_key(text: str, language: str) -> tuple[bytes, str]:
    """A sort key for the alphabetical order of `language`, with numbers by their value.

    >>> sorted(["öl", "zebra"], key=lambda word: sort_key(word, "sv"))
    ['zebra', 'öl']
    """
    return _collator(language).getSortKey(text.lstrip(_OPENING_MARKS)), text


def initial(text: str, language: str) -> str:
    """The letter that `text` is filed under in an A to Z of `language`, or `NO_LETTER`.

    >>> initial("chata", "cs"), initial("chat", "fr")
    ('CH', 'C')
    """
    text = unicodedata.normalize("NFC", text)
    start = next((position for position, character in enumerate(text) if character.isalnum()), None)
    if start is None or not text[start].isalpha():
        return NO_LETTER
    index, letters = _alphabet(language)
    bucket: int = index.getBucketIndex(text[start:])
    if letter := letters[bucket]:
        return letter
    # The word is in another script than the language's. Ideographs are too many to be headings.
    wide = unicodedata.east_asian_width(text[start]) == "W"
    return NO_LETTER if wide else fold(text[start])[:1].upper() or NO_LETTER


def _icu() -> Any:
    """The `icu` module. It is imported on first use, since commands that sort nothing need none of it."""
    return importlib.import_module("icu")


@cache
def _collator(language: str) -> Any:
    icu = _icu()
    collator, *others = map(icu.Collator.createInstance, _locales(language))
    if others:
        collator = icu.RuleBasedCollator("".join(each.getRules() for each in (*others, collator)))
    collator.setAttribute(icu.UCollAttribute.NUMERIC_COLLATION, icu.UCollAttributeValue.ON)
    collator.setAttribute(icu.UCollAttribute.NORMALIZATION_MODE, icu.UCollAttributeValue.ON)
    return collator


@cache
def _alphabet(language: str) -> tuple[Any, list[str]]:
    """ICU's index of the language, and the letter of each bucket; "" for the buckets of other scripts."""
    icu = _icu()
    locales = _locales(language)
    builder = icu.AlphabeticIndex(_collator(language) if locales[1:] else locales[0])
    for locale in locales:
        builder.addLabels(locale)
        # The ready-made headings can lack a letter, as Serbian's lack Đ. A ligature is no letter.
        capitals = icu.LocaleData(locale.getName()).getExemplarSet(icu.USET_ADD_CASE_MAPPINGS, 0)
        builder.addLabels(icu.UnicodeSet("[[:Lu:]-[ÆŒẞ]]").retainAll(capitals))
    index = builder.buildImmutableIndex()
    return index, [label if kind == icu.UAlphabeticIndexLabelType.NORMAL else "" for label, kind in index]


def _locales(language: str) -> list[Any]:
    """ICU's locale for a tag, then that of its Latin spelling: text tagged `sr` comes in both scripts."""
    icu = _icu()
    locale, available = icu.Locale(language[:35]), icu.Locale.getAvailableLocales()
    if locale.getLanguage() not in available:
        return [icu.Locale("en")]  # ICU would fall back to the machine's locale.
    latin = f"{locale.getLanguage()}_Latn"
    both = latin in available and not locale.getScript() and script(language) != "Latn"
    return [locale, icu.Locale(latin)] if both else [locale]
