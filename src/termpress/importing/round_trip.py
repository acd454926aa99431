"""The proof that a vocabulary, read back, holds every statement of its source."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from termpress.model.statements import Node, Statement, is_blank
from termpress.model.vocabulary import Vocabulary

_ROUNDS = 3


def missing(statements: Sequence[Statement], vocabulary: Vocabulary) -> list[Statement]:
    """Those of `statements` that the vocabulary lacks."""
    held = [*(s for entry in vocabulary.entries for s in entry.statements), *vocabulary.outside]
    remaining = Counter(_keys(held))
    absent = []
    for statement, key in zip(statements, _keys(statements), strict=True):
        remaining[key] -= 1
        if remaining[key] < 0:
            absent.append(statement)
    return absent


def _keys(statements: Sequence[Statement]) -> list[tuple[object, str, object]]:
    """Blank nodes lose their labels when written, so each is known by what lies a few steps below it."""
    below: dict[Node, list[Statement]] = {s.object: [] for s in statements if is_blank(s.object)}
    for statement in statements:
        if is_blank(statement.subject):
            below.setdefault(statement.subject, []).append(statement)
    shapes: dict[Node, object] = dict.fromkeys(below, 0)
    for _ in range(_ROUNDS):
        shapes = {
            node: hash(
                frozenset(Counter((s.predicate, shapes.get(s.object, s.object)) for s in group).items())
            )
            for node, group in below.items()
        }
    return [
        (shapes.get(s.subject, s.subject), s.predicate, shapes.get(s.object, s.object)) for s in statements
    ]
