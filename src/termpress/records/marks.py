"""Pieces of a description's text, and what happens where a value meets a mark."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from termpress.model.schemes import Joining


class Piece(NamedTuple):
    """A value, or with no `element` a mark."""

    text: str
    element: str = ""
    language: str = ""


def as_text(pieces: Iterable[Piece]) -> str:
    return "".join(piece.text for piece in pieces)


def append(pieces: list[Piece], mark: str, more: Sequence[Piece], joining: Joining) -> None:
    """Add `mark` and `more` to `pieces`. No text begins with a mark, and a value may bring its own."""
    if pieces and more:
        last, sign = pieces[-1].text, mark.rstrip()
        if sign and last.endswith(sign) and sign not in joining.keep_both:
            mark = mark[len(sign) :]
        elif mark.startswith(".") and last.endswith((".", "。")) and "." not in joining.keep_both:
            mark = mark[1:]
        elif sign and mark.startswith(" ") and more[0].text.startswith(mark.lstrip()):
            mark = " "
        pieces.append(_spaced(last, mark, joining))
    pieces += more


def enclosed(pieces: list[Piece], brackets: str, joining: Joining) -> list[Piece]:
    """The pieces in a pair of brackets, unless they already are."""
    text = as_text(pieces)
    if not (brackets and pieces) or _is_enclosed(text, brackets) or _is_enclosed(text, "()"):
        return pieces
    return [Piece(brackets[0]), *pieces, _spaced(text, brackets[1], joining)]


def _spaced(text: str, mark: str, joining: Joining) -> Piece:
    apart = any(text.endswith(ending) and mark.startswith(sign) for ending, sign in joining.space_between)
    return Piece(f" {mark}" if apart else mark)


def _is_enclosed(text: str, brackets: str) -> bool:
    """Whether nothing but spaces lies outside the brackets, as in "(A ; 1) (B ; 2)"."""
    depth = 0
    for character in text:
        depth += character == brackets[0]
        if depth < 1 and character != " ":
            return False
        depth -= character == brackets[1]
    return text.endswith(brackets[1])
