"""What the words of a text give away: that it is a sentence or a list, or that nobody translated it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

_WORD = re.compile(r"[^\W\d_]+")
_WORD_OR_NUMBER = re.compile(r"\w+")
# One of these characters says about as much as three letters of an alphabet.
_DENSE = r"[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]"  # Slow to compile, and seldom needed.
# A full stop may only close an abbreviation: "и т. д.", or "etc." in one of Europe's languages.
_ET_CETERA = "etc|ecc|usw|itd|itp|osv|jne|stb|atd|utt|enz|κλπ"
_FULL_STOP = re.compile(rf"(?:[^\s.]{{3}}(?<!{_ET_CETERA})\.|[!。।۔։።])[\"”»)]?\s*\Z")
_CURLY = re.compile("[“”„‘’‚«»][^“”„«»]*[“”‘’«»]")
_FOREIGN_COMMA = re.compile(r"\S\s*([،，、])\s*\S")
_LIST_OF_WORDS = re.compile(r"[^\s,\d]+(?:(,) [^\s,\d]+)+")


def is_sentence(label: str, model: str) -> bool:
    """Whether `label` is worded or ends like a sentence, where `model`, its source, is a name."""
    if len(label) < 5 or model.rstrip().endswith((".", "?", "!", "。")):
        return False
    words = label.count(" ") + 1 + (0 if label.isascii() else len(re.findall(_DENSE, label)) // 2)
    if words < 3:
        return False
    length, expected = _length(label), _length(model)
    if _FULL_STOP.search(label) or (label.rstrip().endswith(".") and words > 5 and length > 2.5 * expected):
        return True
    # An acronym may be spelt out.
    return words > 7 and length > max(50, 3 * expected) and not model.isupper()


def is_copied(text: str, sources: Sequence[str]) -> bool:
    """Whether `text` is one of `sources`, and too long for two languages to share by chance."""
    if not any(is_same(text, source) for source in sources):
        return False
    # A name, such as "New York" or "Blu-ray Disc", has no word that begins with a small letter.
    ordinary = [word for word in text.split() if word[0].islower() and _WORD.fullmatch(word.rstrip(".,;"))]
    return len(text.split()) > 1 and any(len(word) > 2 for word in ordinary)


def in_curly_quotes(text: str, sources: Sequence[str]) -> bool:
    """Whether all of `text` is in typographic quotation marks, though its source is not."""
    return bool(_CURLY.fullmatch(text)) and not any(source[:1] in "\"'“”„‘’‚«»" for source in sources)


def list_comma(text: str, names: Sequence[str]) -> str:
    """The comma that makes `text` look like a list, unless one of the term's `names` has a comma too."""
    found = _FOREIGN_COMMA.search(text) or _LIST_OF_WORDS.fullmatch(text)
    return found[1] if found and not any(mark in name for name in names for mark in ",،，、") else ""


def is_same(first: str, second: str) -> bool:
    """Whether they have the same words and numbers, whatever their case and punctuation."""
    # Nearly all pairs differ early, and this runs for every translation.
    start = (first[:1] + second[:1]).lower()
    if start.isalpha() and start.isascii() and start[0] != start[-1]:
        return False
    return _words(first) == _words(second)


def _words(text: str) -> list[str]:
    return _WORD_OR_NUMBER.findall(unicodedata.normalize("NFC", text).casefold())


def _length(text: str) -> int:
    return len(text) if text.isascii() else len(text) + 2 * len(re.findall(_DENSE, text))
