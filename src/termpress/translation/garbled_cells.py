"""The harm that a spreadsheet program or a wrong code page does to a cell."""

from __future__ import annotations

import re

from termpress.problems import Problem, error, quoted
from termpress.translation.sheet_columns import SheetRow

_FORMULA_ERROR = re.compile(r"#[^\w\s]?[^\Wa-z][^\sa-z]{1,15}[?!]|#N/A|Err:\d{3}")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
# Saving in a code page turns each letter that it lacks into a question mark.
_LOST_LETTERS = re.compile(r"\?\?|\?[^\W\d_]|\ufffd")
_WEB_ADDRESS = re.compile(r"\S*/\S*=\S*|https?://\S+")
_WINDOWS_1252 = {ord(c): n for n in range(0x80, 0xA0) for c in bytes([n]).decode("cp1252", "ignore")}
_SAVE_AGAIN = 'Go back to the copy that has its letters, and save that as XLSX or as "CSV UTF-8".'


def damage(row: SheetRow, current: str, source: str) -> Problem | None:
    """What shows that the row's translation is not what somebody typed."""
    text, where = row.translation, row.location
    if _FORMULA_ERROR.fullmatch(text):
        message = f"the spreadsheet took this text for a formula, and left {text} in its place."
        return error(where, "formula", message, "Type it again with an apostrophe (') in front.")
    if _has_lost_letters(text, current, source):
        return error(where, "encoding", f"{quoted(text)} has lost letters in saving.", _SAVE_AGAIN)
    if meant := misread(text):
        message = f"{quoted(text)} is {quoted(meant)} read in the wrong encoding."
        return error(where, "encoding", message, _SAVE_AGAIN)
    if control := _CONTROL.search(text):
        message = f"there is an invisible control character, U+{ord(control[0]):04X}, in {quoted(text)}."
        return error(where, "control-character", message, "Retype the cell, or check --encoding.")
    if _same_number(text, current):
        message = f"the spreadsheet took {quoted(current)} for a number, and made it {quoted(text)}."
        return error(where, "number", message, "Empty the cell, or work in XLSX.")
    return None


def _has_lost_letters(text: str, current: str, source: str) -> bool:
    if len(text) == len(current):
        changed = [(new, old) for new, old in zip(text, current, strict=True) if new != old]
        if changed and all(new == "?" and not old.isascii() for new, old in changed):
            return True
    if "?" in source or _LOST_LETTERS.search(current):
        return "\ufffd" in text or not text.strip("? ")
    return _LOST_LETTERS.search(_WEB_ADDRESS.sub("", text)) is not None


def misread(text: str) -> str:
    """The text meant, if this is UTF-8 that was opened as Western text, such as "Ã©" for "é"."""
    if text.isascii():
        return ""
    try:
        return text.translate(_WINDOWS_1252).encode("latin-1").decode()
    except UnicodeError:
        return ""


def _same_number(text: str, current: str) -> bool:
    try:
        return text != current and float(text) == float(current) and len(text) < len(current)
    except ValueError:
        return False
