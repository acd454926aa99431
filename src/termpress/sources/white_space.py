"""Stray and invisible white space in a translator's text.

It is found as the text is read: once the layers are merged, a text has upstream's spacing.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from termpress.model import fields
from termpress.model.fields import Field, Shape
from termpress.problems import Location, Problem, quoted, warning

_NAME_FIELDS = (fields.TITLE, fields.LABEL, fields.ALT_LABEL, fields.HIDDEN_LABEL)

# Persian and the Indic scripts need the joiners, Khmer and Thai the zero-width space, and right-to-left
# text the marks of direction. Beside a Latin, Greek or Cyrillic letter, none of them has work to do.
_PLAIN_LETTER = r"[A-Za-z\u00c0-\u052f]"
_INVISIBLE = re.compile(
    r"[\u00ad\u2028\u2029\u202d\u202e\u2060-\u2064\u3164\ufeff\x00-\x08\x0b-\x1f\x7f-\x9f\U000e0000-\U000e001f]"
    rf"|(?<={_PLAIN_LETTER})[\u200b-\u200d]|[\u200b-\u200d](?={_PLAIN_LETTER})|\A\u200b|\u200b\Z"
)
_DIRECTION_MARK = re.compile(r"[\u200e\u200f\u202a-\u202c\u2066-\u2069]")
_RIGHT_TO_LEFT = re.compile(
    r"[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff]"
)
_TAB = re.compile(r"\t")
# French sets a no-break space before a colon, and Czech or Russian after a short word.
_ODD_IN_A_NAME = re.compile(r"[\t\n]|(?<=[^\W\d]{3})[\u00a0\u2000-\u200a\u202f](?=[^\W\d])")
_DOUBLED = re.compile(r"(?<=[^\s.!?])[^\S\n]{2,}(?=\S)")
_SUSPECT = re.compile(r"[^\w -~]|  |\u3164")


def check_spacing(text: str, field: Field, location: Location) -> Iterator[Problem]:
    """At most one warning of stray white space. In Markdown, only invisible characters count."""
    if fault := _fault(text, field):
        yield warning(location, "stray-space", f"the {field.key} {quoted(text, 40)} {fault[0]}.", fault[1])


def _fault(text: str, field: Field) -> tuple[str, str] | None:
    if text == text.strip() and not _SUSPECT.search(text):
        return None
    found = _INVISIBLE.search(text) or (None if _RIGHT_TO_LEFT.search(text) else _DIRECTION_MARK.search(text))
    if found:
        return f"has {_name_character(found)}, which cannot be seen", "Retype it, rather than pasting it."
    if field.shape is Shape.MARKDOWN:
        return None
    if text != text.strip():
        return f"{'begins' if text[0].isspace() else 'ends'} with white space", "Remove that."
    if found := (_ODD_IN_A_NAME if field in _NAME_FIELDS else _TAB).search(text):
        return f"has {_name_character(found)}", "Use an ordinary space."
    if found := _DOUBLED.search(text):
        return f"has two spaces{_place(found)}", "Keep one."
    return None


def _name_character(match: re.Match[str]) -> str:
    character = match[0]
    name = unicodedata.name(character, "control character").lower()
    common = {"\t": "a tab", "\n": "a line break"}
    return common.get(character, f"the {name} U+{ord(character):04X}") + _place(match)


def _place(match: re.Match[str]) -> str:
    words = "".join(c for c in match.string[: match.start()][-40:] if c.isprintable() or c.isspace()).split()
    return f" after {quoted(words[-1][-20:])}" if words else " at its start"
