"""The one line that says what a term is, in lists, search and reconciliation."""

from __future__ import annotations

import re

from termpress.languages import closeness
from termpress.model import fields
from termpress.model.statements import Literal
from termpress.model.terms import Term

GLOSS_FIELDS = (fields.SUMMARY, fields.DEFINITION, fields.DESCRIPTION, fields.COMMENT, fields.SCOPE_NOTE)
"""The fields that may hold it, best first."""
_OPEN_ENDED = re.compile(r"\n\n(?<=\w\n\n)")
"""The end of a heading or a list's item, which no punctuation parts from what follows."""


def gloss_of(term: Term, language: str, length: int) -> Literal | None:
    """The first of those fields that is in `language`, or failing that in any; None if it has none.

    A scope note is not what the term means, so it serves only where there is nothing else.
    """
    found = [s for field in GLOSS_FIELDS[:-1] for s in term.best(field, language)[:1]]
    if not (found := found or term.best(fields.SCOPE_NOTE, language)):
        return None
    best = next((s for s in found if not s.language or closeness(s.language, language)), found[0])
    return Literal(shortened(term.plain_text(best), length), best.language)


def shortened(text: str, length: int) -> str:
    """`text` on one line, and cut after a sentence or a word if it is longer than `length`."""
    text = " ".join(_OPEN_ENDED.sub(" · ", text).split())
    if len(text) <= length:
        return text
    if (stop := text.rfind(". ", length // 2, length + 1)) > 0 and text[stop + 2].isupper():
        return f"{text[: stop + 1]} …"
    space = text.rfind(" ", length * 3 // 4, length + 1)
    return f"{text[: space if space > 0 else length]}…"
