"""Alphabetical order by language, with numbers in numeric order.

This covers what readers notice of the Unicode collation tailorings. ICU would cover all of them, but
its Python binding needs a compiler, and its order changes with the system's library.
"""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from termpress.languages import primary

# Letters in their own right, each run placed after its first letter.
_ALPHABETS = {
    "bs": "cčć dđ sš zž",
    "cs": "cč rř sš zž",
    "da": "zæøå",
    "es": "nñ",
    "et": "sšzž wõäöü",
    "fi": "zåäö",
    "hr": "cčć dđ sš zž",
    "hu": "oö uü",
    "is": "aá dð eé ií oó uú yý zþæö",
    "lt": "cč sš zž",
    "lv": "cč gģ kķ lļ nņ sš zž",
    "nb": "zæøå",
    "nn": "zæøå",
    "no": "zæøå",
    "pl": "aą cć eę lł nń oó sś zźż",
    "ro": "aăâ iî sș tț",
    "sk": "aä cč oô sš zž",
    "sl": "cčć dđ sš zž",
    "sr": "cčć dđ sš zž",
    "sv": "zåäö",
    "tr": "cç gğ hı oö sş uü",
}
_CYRILLIC = "гґ дђ еє зѕ иіїйј лљ нњ тћ уў чџ"
_UNDECOMPOSED = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i"})
_NUMBER = re.compile(r"[0-9]+")
_LAST = 0x10FF00


def fold(text: str) -> str:
    """`text` without case or accents."""
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text.casefold()).translate(_UNDECOMPOSED)
    return "".join(character for character in decomposed if not unicodedata.combining(character))


def natural_key(text: str) -> str:
    """A key that puts P2 before P10."""
    return _NUMBER.sub(lambda match: match[0].zfill(12), text)


def sort_key(text: str, language: str) -> tuple[str, str]:
    lower = unicodedata.normalize("NFC", text.casefold()).lstrip(" \"'([¿¡«“‘„")
    code = primary(language)
    if not lower.isascii() or code == "et":
        lower = "".join(_weight(character, code) for character in lower)
    return natural_key(lower), text


def initial(text: str, language: str) -> str:
    """The letter that `text` files under in an A to Z; "#" if it is no letter of an alphabet."""
    first = next((c for c in unicodedata.normalize("NFC", text.lower()) if c.isalnum()), "#")
    if not first.isalpha() or unicodedata.east_asian_width(first) == "W":
        return "#"
    return (first if first in _letters(primary(language)) else fold(first)[:1] or "#").upper()


@cache
def _letters(code: str) -> dict[str, str]:
    runs = f"{_ALPHABETS.get(code, '')} {_CYRILLIC}".split()
    return {letter: run[0] + chr(_LAST + rank) for run in runs for rank, letter in enumerate(run[1:])}


@cache
def _weight(character: str, code: str) -> str:
    if code == "zh" and "\u4e00" <= character <= "\u9fff":
        # GB 18030 lists the common characters in the order of their pinyin.
        return "\u4e00" + "".join(chr(0x100 + byte) for byte in character.encode("gb18030"))
    return _letters(code).get(character) or fold(character)
