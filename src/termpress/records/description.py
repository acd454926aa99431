"""From the statements of a record to its description: values, then arrangement, then punctuation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from termpress.model.schemes import EncodingScheme
from termpress.model.statements import Statement
from termpress.problems import Problem
from termpress.records.arrangement import arrange, arrange_parts
from termpress.records.marks import Piece, append, as_text
from termpress.records.occurrences import Occurrence
from termpress.records.pairing import by_slot
from termpress.records.placed_values import ValueCollector
from termpress.records.punctuation import punctuate
from termpress.records.record_graph import RecordGraph
from termpress.records.scheme_tree import SchemeTree, Slot

_SPELL_IT_OUT = "Give each statement a node of its own, or give its punctuated string."
_NO_MARK = ". "
"""Between areas that no scheme of a whole record joins."""


class Area(NamedTuple):
    slot: Slot
    pieces: list[Piece]

    @property
    def text(self) -> str:
        return as_text(self.pieces)


@dataclass(frozen=True)
class Description:
    record: str
    areas: list[Area]
    left_out: list[Statement]
    warnings: list[Problem]
    """One for each value left out, and for each whose place is a guess."""

    @property
    def paragraph(self) -> list[Piece]:
        pieces: list[Piece] = []
        for area in self.areas:
            append(pieces, area.slot.component.before or _NO_MARK, area.pieces, area.slot.joining)
        return pieces


def describe(graph: RecordGraph, record: str) -> Description:
    collector = ValueCollector(graph, record)
    occurrences = arrange_parts(graph.tree.root, collector.values())
    areas = [Area(slot, punctuate(slot, each)) for slot, each in by_slot(occurrences).items()]
    for part in _doubtful(occurrences):
        statement = part.values[0].statement
        message = f"the place of {collector.mention(statement)} is a guess: {part.doubt}."
        collector.warn(statement, "guessed-place", message, _SPELL_IT_OUT)
    return Description(record, areas, collector.left_out, list(dict.fromkeys(collector.warnings)))


def _doubtful(occurrences: Sequence[Occurrence]) -> Iterator[Occurrence]:
    for occurrence in occurrences:
        if occurrence.doubt:
            yield occurrence
        yield from _doubtful([*occurrence.parts, *occurrence.details])


def worked_example(tree: SchemeTree, scheme: EncodingScheme, language: str) -> list[Piece]:
    """The string that a scheme makes of its example, without the brackets that a record puts round it."""
    graph = RecordGraph(scheme.example, tree, tree.registry.prefixes, language)
    slot = tree.slot(scheme.element)
    if not graph.records:
        return []
    if slot is None:
        return describe(graph, graph.records[0]).paragraph
    return punctuate(slot, arrange(slot, ValueCollector(graph, graph.records[0]).values()), bare=True)
