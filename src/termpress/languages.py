"""Language tags (BCP 47): spelling, validity, names, direction and closeness."""

from __future__ import annotations

import importlib
import re
from functools import cache
from typing import Any

from termpress import cldr

# RFC 5646, section 2.1, less the reserved primary subtags of 4 to 8 letters, which only ever
# turn up as mistakes such as "french".
_WELL_FORMED = re.compile(
    r"(?P<language>[a-z]{2,3})(?P<extended>(-[a-z]{3}){0,3})(-(?P<script>[a-z]{4}))?"
    r"(-(?P<region>[a-z]{2}|[0-9]{3}))?(?P<variants>(-[a-z0-9]{5,8}|-[0-9][a-z0-9]{3})*)"
    r"(?P<extensions>(-[a-wyz0-9](-[a-z0-9]{2,8})+)*(-x(-[a-z0-9]{1,8})+)?)",
    re.IGNORECASE | re.ASCII,
)
# The same section's tags of private use, and its irregular ones.
_OTHER_TAGS = re.compile(
    r"x(-[a-z0-9]{1,8})+|en-gb-oed|sgn-(be-fr|be-nl|ch-de)"
    r"|i-(ami|bnn|default|enochian|hak|klingon|lux|mingo|navajo|pwn|tao|tay|tsu)",
    re.IGNORECASE | re.ASCII,
)
_LONGEST_TAG = 100  # A tag becomes the name of a file.
# ISO 639's codes for undetermined, non-linguistic, mixed and uncoded text.
_NO_LANGUAGE = {"und", "zxx", "mul", "mis"}
# Where CLDR's alias is a neighbouring language and not ISO 639-1's code.
_TWO_LETTER_CODES = {"bih": "bh", "hbs": "sh", "tgl": "tl", "twi": "tw"}
# Northern and Southern Ndebele both call themselves isiNdebele.
_NAMESAKES = {"nd", "nr"}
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
    return len(tag) <= _LONGEST_TAG and bool(_WELL_FORMED.fullmatch(tag) or _OTHER_TAGS.fullmatch(tag))


@cache
def is_writable(tag: str) -> bool:
    """Whether Turtle and N-Triples can write `tag` after a literal."""
    return _WRITABLE.fullmatch(tag) is not None


@cache
def is_valid(tag: str) -> bool:
    """Well formed and, if its code has two letters, a real language. See also `intended_tag`."""
    code = primary(tag).lower()
    return is_well_formed(tag) and (
        len(code) != 2 or code in cldr.names("en")["languages"] or bool(_registered(code))
    )


@cache
def names_a_language(tag: str) -> bool:
    """Whether somebody could read a site in `tag`. Other tags mark codes, mixed text or private uses.

    >>> [names_a_language(tag) for tag in ("ja-Latn", "und-Latn", "zxx", "x-sort")]
    [True, False, False, False]
    """
    return is_valid(tag) and primary(tag).lower() not in {*_NO_LANGUAGE, "x"} and tag.lower() != "i-default"


def is_widely_known(tag: str) -> bool:
    """Whether CLDR knows the language. Nearly any three letters are the code of some rarer one."""
    return primary(tag).lower() in cldr.names("en")["languages"]


@cache
def intended_tag(tag: str) -> str:
    """The tag meant by a MARC or ISO 639-2 code that BCP 47 does not have; "" for any other tag.

    >>> intended_tag("ger"), intended_tag("fra-CA"), intended_tag("grc")
    ('de', 'fr-CA', '')
    """
    code, dash, rest = tag.lower().partition("-")
    if len(code) != 3 or is_widely_known(code):
        return ""
    # CLDR's aliases also fold true tags such as cmn into others, so the registry has the last word.
    shorter = _TWO_LETTER_CODES.get(code) or cldr.aliases().get(code)
    return canonical(f"{shorter.replace('_', '-')}{dash}{rest}") if shorter and not _registered(code) else ""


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
    by_name = {name.casefold(): code for code, name in cldr.names("en")["languages"].items()}
    guess = canonical(by_name.get(tag.casefold(), tag).replace("_", "-"))
    guess = intended_tag(guess) or guess
    return f"Did you mean {guess}?" if is_valid(guess) else "Use a code such as fr, pt-BR or sr-Latn."


@cache
def script(tag: str) -> str:
    """The ISO 15924 code of the script that `tag` states or implies; empty if unknown."""
    code, *rest = canonical(tag).split("-")
    for part in rest if len(code) > 1 else ():
        if len(part) == 1:
            break
        if len(part) == 4 and part.isalpha():
            return part
    likely = cldr.likely_scripts()
    return likely.get("_".join([code, *rest[:1]])) or likely.get(code, "")


def direction(tag: str) -> str:
    """The value of HTML's `dir` attribute for text in the language `tag`."""
    return "rtl" if script(tag) in _RIGHT_TO_LEFT_SCRIPTS else "ltr"


@cache
def own_name(tag: str) -> str:
    """The language's name in itself. It is in English for a romanisation, or if CLDR lacks the language.

    >>> own_name("bg"), own_name("ja-Hira"), own_name("ja-Latn")
    ('български', '日本語 (ひらがな)', 'Japanese (Latin)')
    """
    locale = _locale(tag)
    if not locale or primary(tag) not in cldr.names(locale)["languages"] or primary(tag) in _NAMESAKES:
        return name(tag, "en")
    romanised = script(tag) == "Latn" != script(locale.replace("_", "-"))
    return name(tag, "en" if romanised else tag)


@cache
def name(tag: str, in_language: str) -> str:
    """What speakers of `in_language` call the language `tag`. Every subtag shows, so no two tags share it.

    >>> name("de-CH", "fr"), name("zh-Latn", "en"), name("abc", "en")
    ('allemand (Suisse)', 'Chinese (Latin)', 'Ambala Ayta (abc)')
    """
    if not (parts := _WELL_FORMED.fullmatch(canonical(tag))):
        described = _registry().tag(tag).descriptions if _OTHER_TAGS.fullmatch(tag) else []
        return f"{described[0]} ({tag})" if described else tag
    readers = [cldr.names(locale) for locale in (_locale(in_language), "en") if locale]

    def named(table: str, subtag: str) -> str:
        found = (reader[table].get(subtag) for reader in readers)
        return str(next(filter(None, found), ""))

    code = parts["language"]
    language = named("languages", code) if is_widely_known(code) else ""
    # The registry's names repeat one another and CLDR's, as with iw and he, so they keep their code.
    details = [code if not language and _registered(code) else "", parts["extended"][1:]]
    language = language or (_registered(code).description[0] if _registered(code) else code)
    for table, subtag in (("scripts", parts["script"]), ("territories", parts["region"])):
        details += [named(table, subtag) or subtag] if subtag else []
    details += [named("variants", each.upper()) or each for each in parts["variants"].split("-")[1:]]
    details.append(parts["extensions"][1:])
    return f"{language} ({', '.join(filter(None, details))})" if any(details) else language


@cache
def closeness(tag: str, wanted: str) -> int:
    """2 for the same tag, 1 for a variety that a reader of `wanted` reads as their own, else 0."""
    if tag == wanted:
        return 2
    return int(primary(tag) == primary(wanted) and script(tag) == script(wanted))


@cache
def _locale(tag: str) -> str:
    """CLDR's locale for the language, in the tag's script if it has that; "" if it has none."""
    code = primary(tag).lower()
    if code in _NO_LANGUAGE or code not in cldr.locales():
        return ""
    return with_script if (with_script := f"{code}_{script(tag)}") in cldr.locales() else code


def _registry() -> Any:
    """IANA's registry of subtags. Reading it takes 50 ms, so it is asked only what CLDR does not know."""
    return importlib.import_module("language_tags").tags


@cache
def _registered(code: str) -> Any:
    """The entry of a language's code in IANA's registry, or None."""
    return _registry().language(code)
