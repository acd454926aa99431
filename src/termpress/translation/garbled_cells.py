"""Recognising a garbled translation in a sheet, with the help of the text that it would replace."""

from __future__ import annotations

from termpress.formats.garbled_text import check_garbled, has_lost_letters
from termpress.problems import Location, Problem, error, quoted


def check_translation_cell(text: str, where: Location, current: str, source: str) -> Problem | None:
    """An error if `text`, which translates `source` and replaces `current`, is not what somebody typed."""
    if problem := check_garbled(text, where, lost_letters=_has_lost_letters(text, current, source)):
        return problem
    if _same_number(text, current):
        message = f"the spreadsheet took {quoted(current)} for a number, and made it {quoted(text)}."
        return error(where, "number", message, "Empty the cell, or work in XLSX.")
    return None


def _has_lost_letters(text: str, current: str, source: str) -> bool:
    if len(text) == len(current):
        changed = [(new, old) for new, old in zip(text, current, strict=True) if new != old]
        if changed and all(new == "?" and not old.isascii() for new, old in changed):
            return True
    if "?" in source or has_lost_letters(current):
        return "\ufffd" in text or not text.strip("? ")
    return has_lost_letters(text)


def _same_number(text: str, current: str) -> bool:
    try:
        return text != current and float(text) == float(current) and len(text) < len(current)
    except ValueError:
        return False
