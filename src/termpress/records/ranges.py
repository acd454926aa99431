"""Ranges, such as a serial's numbering: a first item, a hyphen, and a last item unless the range is open."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from termpress.records.marks import Piece, as_text

_HYPHENS = "-\N{EN DASH}"


def ranges(items: Sequence[list[Piece]], mark: str, *, paired: bool) -> Iterator[list[Piece]]:
    """Each item as an open range or, if `paired`, each two as a closed one. An item may be a whole range."""
    pending = list(reversed(items))
    while pending:
        first = without_open_end(written := pending.pop(), mark)
        if _has_hyphen(first, mark):
            yield first if first == written else [*first, Piece(mark)]
        elif paired and pending and not _has_hyphen(pending[-1], mark, skip=1):
            last = pending.pop()
            last = [last[0]._replace(text=last[0].text.lstrip(_HYPHENS) or last[0].text), *last[1:]]
            is_single = as_text(first).casefold() == as_text(last).casefold()
            yield first if is_single else [*first, Piece(mark), *last]
        else:
            yield [*first, Piece(mark)]


def without_open_end(pieces: list[Piece], mark: str) -> list[Piece]:
    """The pieces with no hyphen at the end of a value: "Vol. 1-" and "1990-" are "Vol. 1 (1990)"."""
    closed: list[Piece] = []
    was_open = False
    for piece in pieces:
        if piece.element:
            text = piece.text.rstrip(_HYPHENS + mark) or piece.text
        else:
            # The space that kept a closing bracket off the hyphen goes with it.
            text = piece.text.lstrip() if was_open and not piece.text.endswith(" ") else piece.text
        was_open = text != piece.text
        closed.append(piece._replace(text=text))
    return closed


def _has_hyphen(item: list[Piece], mark: str, skip: int = 0) -> bool:
    return any(hyphen in item[0].text[skip:] for hyphen in (*_HYPHENS, mark))
