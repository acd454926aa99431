"""Telling the code page of a translator's file from its languages and from the texts it was exported with."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterable
from contextlib import suppress
from functools import cache
from itertools import pairwise

from termpress.formats.sheets import windows_code_page
from termpress.languages import primary
from termpress.problems import Location, Problem, note, warning

# What "CSV" can mean on Windows, on a Macintosh and under DOS.
_CODE_PAGES = (
    *(f"windows-{number}" for number in range(1250, 1259)),
    *("cp874", "cp932", "cp949", "gb18030", "mac-roman", "mac-cyrillic", "mac-latin2", "cp850", "cp852"),
    *("cp866", "koi8-r", "iso-8859-2"),
)
_COMMON_SIGNS = frozenset("\u00a0–—‘’“”«»…°§©®€£×·•½²³ºª№")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_WORD = re.compile(r"[^\W\d_]{2,}")
_SIGN_IN_A_WORD = re.compile(r"[A-Za-z][^\w\x00-\x7f\u00a0\u3000-\uffef’–—·][A-Za-z]")
# Another alphabet, read as Latin, is all accents.
_ACCENTS_ONLY = re.compile(r"(?<!\w)[\u00c0-\u024f]{4,}(?!\w)")
_STROKED = str.maketrans("đĐłŁıħĦ", "dDlLihH")
_MOST_KNOWN_TEXTS = 50


def find_code_page(data: bytes, languages: Collection[str], known_texts: Iterable[str]) -> str | None:
    """The code page of bytes that are not Unicode; None if the evidence does not settle it.

    A code page fits if it gives back the `known_texts` best, and spells all else with the letters of the
    `languages`. That of Windows for those languages is taken, unless another makes better words.

    >>> find_code_page("P1;a pour édition".encode("windows-1252"), ["fr", "en"], [])
    'windows-1252'
    >>> find_code_page("P1;заглавие".encode("windows-1251"), ["fr", "en"], []) is None
    True
    """
    known = [" ".join(text.split()) for text in known_texts if not text.isascii()]
    readings = _readings(data)
    found = {page: _evidence(data, page, text, known[:_MOST_KNOWN_TEXTS]) for page, text in readings.items()}
    most = max(found.values(), default=0)
    letters = frozenset().union(*(_exemplars(tag, 0) for tag in languages))
    allowed = _COMMON_SIGNS.union(*known, *(_exemplars(tag, kind) for tag in languages for kind in (0, 1, 3)))
    fitting = {
        page: text for page, text in readings.items() if found[page] == most and _is_spelt(text, allowed)
    }
    scores = {page: sum(c in letters for c in _NOT_ASCII.findall(text)) for page, text in fitting.items()}
    usual = [page for page in (*map(windows_code_page, languages), "windows-1252") if page in fitting]
    if usual and scores[usual[0]] == max(scores.values()):
        return usual[0]
    return next(iter(fitting)) if most and len(set(fitting.values())) == 1 else None


def code_page_notice(where: Location, page: str, language: str) -> Problem:
    """Says which code page was taken, and warns if the language has letters that this one cannot hold."""
    message = f"this file is not Unicode, and was read as {page}."
    if lacking := sorted(letter for letter in _exemplars(language, 0) if not _holds(page, letter)):
        message += f" That has no {', '.join(lacking[:5])}, so saving may have changed such letters."
        return warning(where, "code-page", message, 'Look over the texts, or save the file as "CSV UTF-8".')
    return note(where, "code-page", message)


def originals_by_damage(texts: Iterable[str], page: str) -> dict[str, str]:
    """The texts that a code page cannot hold, by what saving makes of them: "?", or a letter with no accent.

    >>> originals_by_damage(["é", "čaj"], "windows-1252")
    {'?aj': 'čaj', 'caj': 'čaj'}
    """

    def nearest(letter: str) -> str:
        plain = unicodedata.normalize("NFD", letter.translate(_STROKED))[0]
        return letter if _holds(page, letter) else plain if _holds(page, plain) else "?"

    return {
        damaged: text
        for text in texts
        if not _holds(page, text)
        for damaged in (text.encode(page, "replace").decode(page), "".join(map(nearest, text)))
    }


def _evidence(data: bytes, page: str, reading: str, known: list[str]) -> int:
    """How many known texts the file has as `page` would save them, lost letters and all."""
    damaged = originals_by_damage(known, page) if page == "windows-1252" else {}
    lost = {text for saved, text in damaged.items() if saved.encode(page) in data}
    return sum(text in reading or text in lost for text in known)


def _holds(page: str, text: str) -> bool:
    try:
        text.encode(page)
    except UnicodeEncodeError:
        return False
    return True


def _readings(data: bytes) -> dict[str, str]:
    """The lines that are not ASCII, as each code page reads them, with white space evened out."""
    lines = b"\n".join(line for line in data.splitlines() if not line.isascii())
    readings = {}
    for page in _CODE_PAGES:
        with suppress(UnicodeDecodeError):
            readings[page] = " ".join(unicodedata.normalize("NFC", lines.decode(page)).split())
    return readings


def _is_spelt(text: str, allowed: frozenset[str]) -> bool:
    """Whether `text` has only the `allowed` characters, and no sign or capital in the middle of a word."""
    if not all(c in allowed or c.lower() in allowed for c in set(_NOT_ASCII.findall(text))):
        return False
    if _ACCENTS_ONLY.search(text):
        return False
    words = {word for word in _WORD.findall(text) if not word.isascii()}
    shouted = [word for word in words if word.isupper() and len(word) > 3]
    return not (
        _SIGN_IN_A_WORD.search(text) or any(map(_has_odd_capital, words)) or 2 * len(shouted) > len(words)
    )


def _has_odd_capital(word: str) -> bool:
    return any(a.islower() and b.isupper() and not (a + b).isascii() for a, b in pairwise(word))


@cache
def _exemplars(tag: str, kind: int) -> frozenset[str]:
    """CLDR's letters (0), letters of loanwords (1) or punctuation (3) for a language; none if it has none."""
    import icu  # type: ignore[import-untyped]

    if primary(tag) not in icu.Locale.getAvailableLocales():
        return frozenset()
    found = "".join(icu.LocaleData(tag.replace("-", "_")).getExemplarSet(0, kind))
    if kind == 1 and primary(tag) in ("ja", "zh"):  # CLDR lists only the commonest ideographs.
        found += "".join(map(chr, range(0x4E00, 0xA000)))
    return frozenset(found)
