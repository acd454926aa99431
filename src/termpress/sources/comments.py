"""Text that YAML cuts short, because " #" begins a comment."""

from __future__ import annotations

import re

from termpress.model import fields

_END_OF_SENTENCE = tuple(".!?。！？।؟")


def is_cut_short(key: str, text: str, rest: str) -> bool:
    """Whether `rest`, which follows the unquoted `text` on its line, was probably meant as part of it.

    Two spaces before the "#" always make a comment.

    >>> is_cut_short("definition", "Gives its", " # of pages."), is_cut_short("domain", "Book", " # or Map")
    (True, False)
    """
    if not text or not rest.startswith(" #"):
        return False
    if re.match(r" #[^\s#]", rest):
        return True
    field = fields.BY_KEY.get(key)
    is_prose = (
        field.shape is not fields.Shape.REFERENCE and (field.per_language or " " in text)
        if field
        else " " in text
    )
    if not is_prose or text.endswith(_END_OF_SENTENCE):
        return False
    # A name has no full stop to show that it is complete, but a capital shows that something new begins.
    is_name = field in (fields.LABEL, fields.TITLE, *fields.SYNONYMS) or " " not in text
    return not (is_name and rest.strip("# ")[:1].isupper())
