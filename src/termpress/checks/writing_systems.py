"""Writing systems: whether a text is in the script of its language."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from functools import cache

from termpress import languages

# For an ISO 15924 code, the words that begin the Unicode names of its letters.
LETTERS = {
    "Arab": "ARABIC", "Armn": "ARMENIAN", "Beng": "BENGALI", "Cyrl": "CYRILLIC", "Deva": "DEVANAGARI",
    "Ethi": "ETHIOPIC", "Geor": "GEORGIAN", "Grek": "GREEK", "Gujr": "GUJARATI", "Guru": "GURMUKHI",
    "Hans": "CJK", "Hant": "CJK", "Hebr": "HEBREW", "Jpan": "CJK HIRAGANA KATAKANA", "Khmr": "KHMER",
    "Knda": "KANNADA", "Kore": "HANGUL CJK", "Laoo": "LAO", "Latn": "LATIN", "Mlym": "MALAYALAM",
    "Mong": "MONGOLIAN", "Mymr": "MYANMAR", "Orya": "ORIYA", "Sinh": "SINHALA", "Taml": "TAMIL",
    "Telu": "TELUGU", "Thaa": "THAANA", "Thai": "THAI", "Tibt": "TIBETAN",
}  # fmt: skip
_KNOWN = frozenset(" ".join(LETTERS.values()).split())
# Languages in everyday use in a second script, which their plain tag therefore allows.
_ALSO = {
    "az": "Cyrl Arab", "bs": "Cyrl", "kk": "Latn", "ks": "Deva", "ku": "Arab", "mn": "Mong", "ms": "Arab",
    "pa": "Arab", "sd": "Deva", "sr": "Latn", "tt": "Latn", "uz": "Cyrl",
}  # fmt: skip
_WORD = re.compile(r"[^\W\d_]+")
_NOT_PROSE = re.compile(r"`[^`]*`|\]\([^()]*\)|https?://\S+")
_LATIN_ONLY = re.compile(r"[\x00-\u02ff\u1e00-\u1eff\u2000-\u206f]*")
_MIXED = re.compile(r"[A-Za-z][\u0400-\u04ff]|[\u0400-\u04ff][A-Za-z]")


def foreign_script(text: str, language: str) -> str:
    """The script, such as "Latin", that nearly all of `text` is in, if `language` is not written so."""
    expected = scripts_of(language)
    if not expected or ("LATIN" in expected and _LATIN_ONLY.fullmatch(text)):
        return ""
    # Acronyms and symbols such as DVD, MP3 and α are at home in any language.
    words = [w for w in _WORD.findall(_NOT_PROSE.sub(" ", text[:400])) if not _is_symbol(w)]
    counts = Counter(filter(None, map(_script_of, "".join(words))))
    own = sum(counts[name] for name in expected)
    if own * 20 >= counts.total():
        return ""
    name = counts.most_common(1)[0][0]
    return "Chinese" if name == "CJK" else name.title()


def mixed_word(text: str) -> tuple[str, str] | None:
    """A word with both Latin and Cyrillic letters, which look alike, and its odd letter."""
    if not _MIXED.search(text):
        return None
    word = next(word for word in (*_WORD.findall(text), text) if _MIXED.search(word))
    counts = Counter(filter(None, map(_script_of, word)))
    rare = min(counts, key=counts.__getitem__)
    return word, f"{rare.title()} {next(letter for letter in word if _script_of(letter) == rare)}"


@cache
def scripts_of(language: str) -> frozenset[str]:
    """The scripts that `language` is written in, as Unicode names them; empty if they are not known."""
    code, script = languages.primary(language), languages.script(language)
    if script not in LETTERS or code in ("und", "mul", "zxx") or "-x-" in language:
        return frozenset()
    scripts = [script] if f"-{script}" in language else [script, *_ALSO.get(code, "").split()]
    return frozenset(name for each in scripts for name in LETTERS[each].split())


def _is_symbol(word: str) -> bool:
    return word.isupper() or (len(word) < 3 and word.islower())


@cache
def _script_of(letter: str) -> str:
    name = unicodedata.name(letter, "").partition(" ")[0]
    return name if name in _KNOWN else ""
