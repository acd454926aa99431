"""Recognising the harm that a spreadsheet program or a wrong code page has done to a cell's text."""

from __future__ import annotations

import re

from termpress.problems import Location, Problem, error, quoted

_FORMULA_ERROR = re.compile(r"#[^\w\s]?[^\Wa-z][^\sa-z]{1,15}[?!]|#N/A|Err:\d{3}")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
# Saving in a code page turns each letter that it lacks into a question mark.
_LOST_LETTERS = re.compile(r"\?\?|\?[^\W\d_]|\ufffd")
_WEB_ADDRESS = re.compile(r"\S*/\S*=\S*|https?://\S+")
_WINDOWS_1252 = {ord(c): n for n in range(0x80, 0xA0) for c in bytes([n]).decode("cp1252", "ignore")}
_SAVE_AGAIN = 'Go back to the copy that has its letters, and save that as XLSX or as "CSV UTF-8".'


def check_garbled(text: str, where: Location, *, lost_letters: bool | None = None) -> Problem | None:
    """An error if a cell's `text` is not what somebody typed: a formula's error, or a wrong encoding.

    A caller that knows better than `has_lost_letters` whether the question marks are real says so.
    """
    if _FORMULA_ERROR.fullmatch(text):
        message = f"the spreadsheet took this text for a formula, and left {text} in its place."
        return error(where, "formula", message, "Type it again with an apostrophe (') in front.")
    if has_lost_letters(text) if lost_letters is None else lost_letters:
        return error(where, "encoding", f"{quoted(text)} has lost letters in saving.", _SAVE_AGAIN)
    if meant := without_mojibake(text):
        message = f"{quoted(text)} is {quoted(meant)} read in the wrong encoding."
        return error(where, "encoding", message, _SAVE_AGAIN)
    if control := _CONTROL.search(text):
        message = f"there is an invisible control character, U+{ord(control[0]):04X}, in {quoted(text)}."
        return error(where, "control-character", message, "Retype the cell, or check --encoding.")
    return None


def has_lost_letters(text: str) -> bool:
    """Whether question marks or U+FFFD stand where letters were, as in "?dition". A URL may have them."""
    return _LOST_LETTERS.search(text) is not None and bool(_LOST_LETTERS.search(_WEB_ADDRESS.sub("", text)))


def without_mojibake(text: str) -> str:
    """The text meant, if this is UTF-8 that was opened as Western text, such as "Ã©" for "é"; else empty."""
    if text.isascii():
        return ""
    try:
        return text.translate(_WINDOWS_1252).encode("latin-1").decode()
    except UnicodeError:
        return ""
