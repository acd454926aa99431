"""Language tags (BCP 47): spelling, validity, names, direction and closeness."""

from __future__ import annotations

import re
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from babel import Locale

# RFC 5646, section 2.1, less the reserved primary subtags of 4 to 8 letters, which only ever
# turn up as mistakes such as "french".
_WELL_FORMED = re.compile(
    r"[a-z]{2,3}(-[a-z]{3}){0,3}(-[a-z]{4})?(-[a-z]{2}|-[0-9]{3})?(-[a-z0-9]{5,8}|-[0-9][a-z0-9]{3})*"
    r"(-[a-wyz0-9](-[a-z0-9]{2,8})+)*(-x(-[a-z0-9]{1,8})+)?",
    re.IGNORECASE | re.ASCII,
)
# What the RDF syntaxes can write after "@".
_WRITABLE = re.compile(r"[a-zA-Z]+(-[a-zA-Z0-9]+)*")
_RIGHT_TO_LEFT_SCRIPTS = {"Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"}


@cache
def canonical(tag: str) -> str:
    """The conventional case (RFC 5646, 2.1.1), so that `fr-fr` and `fr-FR` are one language."""
    parts = tag.lower().split("-")
    for index in range(1, len(parts)):
        if len(parts[index - 1]) == 1:
            break
        if len(parts[index]) == 2:
            parts[index] = parts[index].upper()
        elif len(parts[index]) == 4 and parts[index].isalpha():
            parts[index] = parts[index].title()
    return "-".join(parts)


def primary(tag: str) -> str:
    """The first subtag, which names the language: "pt" of "pt-BR"."""
    return tag.partition("-")[0]


@cache
def is_well_formed(tag: str) -> bool:
    """Whether `tag` has the syntax of BCP 47, whatever its subtags mean."""
    return len(tag) <= 35 and _WELL_FORMED.fullmatch(tag) is not None


@cache
def is_writable(tag: str) -> bool:
    """Whether Turtle and N-Triples can write `tag` after a literal."""
    return _WRITABLE.fullmatch(tag) is not None


@cache
def is_valid(tag: str) -> bool:
    """Well formed and, if its code has two letters, a real language. CLDR lists only those in full."""
    code = primary(tag).lower()
    return is_well_formed(tag) and (len(code) == 3 or code in _english().languages)


def parse_tag(text: str) -> str:
    """The language tag that someone typed, in its conventional case.

    For anything else, the `ValueError` is the rest of a sentence that begins with the text.

    >>> parse_tag("pt-br")
    'pt-BR'
    >>> parse_tag("french")
    Traceback (most recent call last):
    ValueError: is not a language tag. Did you mean fr?
    """
    if not is_valid(text):
        raise ValueError(f"is not a language tag. {suggest_tag(text)}")
    return canonical(text)


def suggest_tag(tag: str) -> str:
    """Advice for someone who wrote `tag` for a language."""
    by_name = {name.casefold(): code for code, name in _english().languages.items()}
    guess = canonical(by_name.get(tag.casefold(), tag).replace("_", "-"))
    return f"Did you mean {guess}?" if is_valid(guess) else "Use a code such as fr, pt-BR or sr-Latn."


@cache
def script(tag: str) -> str:
    """The ISO 15924 code of the script that `tag` states or implies; empty if unknown."""
    from babel.core import get_global

    code, *rest = canonical(tag).split("-")
    for part in rest:
        if len(part) == 4 and part.isalpha():
            return part
    likely = get_global("likely_subtags")
    full = likely.get("_".join([code, *rest[:1]])) or likely.get(code, "")
    return next((part for part in full.split("_") if len(part) == 4), "")


def direction(tag: str) -> str:
    """The value of HTML's `dir` attribute for text in the language `tag`."""
    return "rtl" if script(tag) in _RIGHT_TO_LEFT_SCRIPTS else "ltr"


@cache
def own_name(tag: str) -> str:
    """The language's name in itself, such as "български"."""
    locale = _locale(tag)
    return (locale and locale.get_display_name()) or name(tag, "en")


@cache
def name(tag: str, in_language: str) -> str:
    """What speakers of `in_language` call the language `tag`."""
    locale, reader = _locale(tag), _locale(in_language) or _english()
    return (locale and locale.get_display_name(reader)) or str(reader.languages.get(tag, tag))


@cache
def closeness(tag: str, wanted: str) -> int:
    """2 for the same tag, 1 for a variety that a reader of `wanted` reads as their own, else 0."""
    if tag == wanted:
        return 2
    return int(primary(tag) == primary(wanted) and script(tag) == script(wanted))


@cache
def _locale(tag: str) -> Locale | None:
    from babel import Locale, UnknownLocaleError

    try:
        locale = Locale.parse(tag, sep="-")
    except (ValueError, UnknownLocaleError):
        return None
    return None if primary(tag) == "und" else locale


@cache
def _english() -> Locale:
    from babel import Locale

    return Locale("en")
