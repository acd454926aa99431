"""A vocabulary, read back, against its source: the proof that nothing is lost, and what is added."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from termpress.model.blank_nodes import fingerprints
from termpress.model.statements import Node, Statement
from termpress.model.vocabulary import Vocabulary


def lost_statements(statements: Sequence[Statement], vocabulary: Vocabulary) -> list[Statement]:
    """The statements of a source that the vocabulary lacks."""
    held = [*(s for entry in vocabulary.entries for s in entry.statements), *vocabulary.outside]
    return _difference(statements, held)


def added_statements(statements: Sequence[Statement], vocabulary: Vocabulary) -> list[Statement]:
    """The statements of the vocabulary's dumps that its source lacks."""
    return _difference(list(vocabulary.published_statements()), statements)


def _difference(statements: Sequence[Statement], others: Sequence[Statement]) -> list[Statement]:
    remaining = Counter(_keys(others))
    absent = []
    for statement, key in zip(statements, _keys(statements), strict=True):
        remaining[key] -= 1
        if remaining[key] < 0:
            absent.append(statement)
    return absent


def _keys(statements: Sequence[Statement]) -> list[tuple[Node, str, Node]]:
    """The triples with fingerprints for blank nodes, which lose their labels when they are written."""
    labels = fingerprints(statements)
    return [
        (labels.get(s.subject, s.subject), s.predicate, labels.get(s.object, s.object)) for s in statements
    ]
