"""From the rows of a translator's spreadsheet to the changes that they ask for."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from termpress.formats.garbled_text import without_mojibake
from termpress.model.fields import Shape
from termpress.model.terms import Term, fingerprint
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Location, Problem, counted, did_you_mean, error, quoted, warning
from termpress.translation.coverage import Unit, translatable_fields
from termpress.translation.garbled_cells import check_translation_cell
from termpress.translation.row_stamps import comparable, digest, read_stamp
from termpress.translation.sheet_columns import REVIEWED, UNREVIEWED, SheetRow
from termpress.translation.sheet_export import CHECKED

_FIELD = re.compile(r"([a-z_]+?)(?:_\[?([1-9]\d{0,5})\]?)?")


class TextEdit(NamedTuple):
    """One text that a translator has written, and where."""

    position: int
    """The index of the replaced text among the field's texts in the language. Past their end, it adds one."""
    text: str
    location: Location


@dataclass
class Revision:
    """What a sheet changes in one field of one entry. With no edits, it renews the fingerprint."""

    unit: Unit
    fingerprint: str
    location: Location
    edits: list[TextEdit] = field(default_factory=list)


def find_revisions(
    rows: list[SheetRow], vocabulary: Vocabulary, language: str, problems: list[Problem]
) -> list[Revision]:
    """What the rows change, in the vocabulary's order. A row with an empty translation changes nothing."""
    for row in rows:
        if (stamp := read_stamp(row.stamp)) and stamp.prefix != vocabulary.prefix:
            message = f"this sheet was exported from {stamp.prefix}, not {vocabulary.prefix}."
            problems.append(error(row.location, "wrong-vocabulary", message, "Check the prefix."))
            return []
    grouped = _Rows(vocabulary, problems).by_unit([row for row in rows if row.translation])
    problems += _overwritten_sources([row for row in rows if not row.translation], vocabulary)
    found = (
        _revision(unit, grouped[unit], language, problems)
        for entry in vocabulary.entries
        for each in translatable_fields(entry.kind).values()
        if (unit := Unit(entry, each)) in grouped
    )
    return [revision for revision in found if revision]


def unimported_rows(rows: list[SheetRow], vocabulary: Vocabulary, language: str) -> list[Location]:
    """The places in a file that hold a translator's work which the vocabulary lacks."""
    problems: list[Problem] = []
    revisions = find_revisions(rows, vocabulary, language, problems)
    places = [edit.location for revision in revisions for edit in revision.edits]
    places += [r.location for r in revisions if not r.edits and r.unit.term.is_stale(r.unit.field, language)]
    # A row that nobody touched is no loss, even if its term has gone since.
    untouched = {
        row.location
        for row in rows
        if row.translation
        and (stamp := read_stamp(row.stamp))
        and stamp.translation == digest(row.translation)
    }
    places += [
        problem.location
        for problem in problems
        if problem.code == "wrong-vocabulary"
        or (problem.code != "source-changed" and problem.location not in untouched)
    ]
    return sorted(set(places))


def _overwritten_sources(rows: list[SheetRow], vocabulary: Vocabulary) -> Iterator[Problem]:
    """A warning if a translation was typed in the source column, where it would go unread."""
    stamped = [row for row in rows if row.source and read_stamp(row.stamp)]
    typed = []
    for unit, group in _Rows(vocabulary, []).by_unit(stamped).items():
        for row in group.values():
            stamp, known = read_stamp(row.stamp), {fingerprint([each]) for each in unit.source}
            unchanged = stamp and stamp.source == fingerprint(unit.source)
            garbled = "?" in row.source or without_mojibake(row.source)
            if unchanged and not garbled and fingerprint([row.source]) not in known:
                typed.append(row)
    if typed:
        others = f" So it is in {counted(len(typed) - 1, 'more row')}." if typed[1:] else ""
        message = f"the source cell was changed to {quoted(typed[0].source)}, and is not read.{others}"
        yield warning(typed[0].location, "source-cell", message, "Move it to the translation column.")


class _Rows:
    """Matches each row to the unit that it names."""

    def __init__(self, vocabulary: Vocabulary, problems: list[Problem]) -> None:
        self._vocabulary, self._problems = vocabulary, problems
        entries = list(vocabulary.entries)
        self._entries = {
            comparable(name): e for e in entries for name in (e.iri, e.curie, f"{e.prefix}:{e.id}")
        }
        self._entries |= {comparable(entry.id): entry for entry in entries}
        # A whole sheet of unknown terms would spend minutes on suggestions.
        self._suggestions = 50

    def by_unit(self, rows: list[SheetRow]) -> dict[Unit, dict[int, SheetRow]]:
        grouped: dict[Unit, dict[int, SheetRow]] = {}
        for row in rows:
            if (entry := self._entry(row)) and (place := self._place(row, entry)):
                first = grouped.setdefault(place[0], {}).setdefault(place[1], row)
                if first.translation != row.translation:
                    message = f"row {first.location.line} has another {row.field} for {entry.id}."
                    self._problems.append(error(row.location, "duplicate-row", message, "Keep one."))
        return grouped

    def _entry(self, row: SheetRow) -> Term | None:
        vocabulary = self._vocabulary
        if row.term in self._entries:
            return self._entries[row.term]
        if not row.term:
            message, fix = f"{quoted(row.translation)} is on a row with no term.", "Fill that in."
        else:
            self._suggestions -= 1
            message = f"{vocabulary.prefix} has no term {quoted(row.term)}."
            fix = vocabulary.suggest(row.term) if self._suggestions > 0 else ""
        self._problems.append(error(row.location, "unknown-term", message, fix))
        return None

    def _place(self, row: SheetRow, entry: Term) -> tuple[Unit, int] | None:
        keys = {each.key: each for each in translatable_fields(entry.kind).values()}
        match = _FIELD.fullmatch("_".join(row.field.lower().split()))
        if match and match[1] in keys:
            return Unit(entry, keys[match[1]]), int(match[2] or 1) - 1
        fix = did_you_mean(row.field, keys) or f"Its fields are {', '.join(keys)}."
        message = f"{entry.id} has no field {quoted(row.field)} to translate."
        self._problems.append(error(row.location, "unknown-field", message, fix))
        return None


def _revision(
    unit: Unit, rows: dict[int, SheetRow], language: str, problems: list[Problem]
) -> Revision | None:
    current = [comparable(each) for each in unit.term.texts(unit.field, language)]
    source = unit.source
    now = fingerprint(source) if source else ""
    shown = _source_shown(unit, rows, now, problems)
    revision = Revision(unit, shown, min(row.location for row in rows.values()))
    digests = {digest(each): position for position, each in enumerate(current)}
    unordered = unit.field.many and unit.field.shape is not Shape.MARKDOWN
    for position, row in sorted(rows.items()):
        stamp = read_stamp(row.stamp)
        if stamp and unordered:
            # Others may have been added meanwhile, so the row replaces the text that it showed, or none.
            position = digests.get(stamp.translation, len(current) + position)
        old = current[position] if position < len(current) else ""
        # A row that nobody touched must not undo what was committed after the export.
        typed = without_mojibake(row.translation) or row.translation
        if row.translation == old or (stamp and stamp.translation in map(digest, (row.translation, typed))):
            continue
        if row.state == UNREVIEWED:
            message = f"{quoted(row.translation)} is marked for review, and is not imported."
            problems.append(warning(row.location, "unreviewed", message, "Approve it, and import again."))
            continue
        if problem := check_translation_cell(row.translation, row.location, old, " ".join(source)):
            problems.append(problem)
            continue
        if stamp and old and stamp.translation != digest(old):
            message = f"this replaces {quoted(old)}, which was written after the sheet was exported."
            problems.append(warning(row.location, "translation-changed", message))
        if position and not old and not unit.field.many:
            message = f"there is one {unit.field.key} per language."
            problems.append(error(row.location, "one-value", message, "Keep one, on the row with no number."))
            continue
        revision.edits.append(TextEdit(position, row.translation, row.location))
    if unit.field.shape is Shape.MARKDOWN:
        _refuse_gaps(revision, len(current), problems)
    else:
        revision.edits = _without_repeats(revision.edits, current)
    checked = current and any(row.state.casefold() == CHECKED for row in rows.values())
    reviewed = unit.term.is_stale(unit.field, language) and all(r.state == REVIEWED for r in rows.values())
    return revision if revision.edits or checked or reviewed else None


def _source_shown(unit: Unit, rows: dict[int, SheetRow], now: str, problems: list[Problem]) -> str:
    """The fingerprint of the source text that the translator saw, with a warning if that is not today's."""
    source, name = unit.source, f"the {unit.field.key} of {unit.term.id}"
    for position, row in sorted(rows.items()):
        stamp = read_stamp(row.stamp)
        today = source[position] if position < len(source) else ""
        differs = row.source and fingerprint([row.source]) != fingerprint([today])
        shown = stamp.source if stamp else fingerprint([row.source]) if differs else now
        if shown and shown != now:
            # With no source text today, it may only be waiting for the mirror.
            if source:
                message = f"{name} has changed since the export: it is now {quoted(today or source[0])}."
                fix = "A translation of the old text counts as stale. Export again to review it."
                problems.append(warning(row.location, "source-changed", message, fix))
            return shown
        if differs:
            message = f"the source cell has changed since the export: {name} is {quoted(today)}."
            fix = "Check that the translation is in the right row and column."
            problems.append(warning(row.location, "source-changed", message, fix))
    return now


def _without_repeats(edits: list[TextEdit], current: list[str]) -> list[TextEdit]:
    """The edits of an unordered field, less texts that it already has, so a second import changes nothing."""
    if {edit.text for edit in edits} <= set(current):
        return []
    replaced = {edit.position for edit in edits}
    kept = {text for position, text in enumerate(current) if position not in replaced}
    first: dict[str, TextEdit] = {}
    return [edit for edit in edits if edit.text not in kept and first.setdefault(edit.text, edit) is edit]


def _refuse_gaps(revision: Revision, length: int, problems: list[Problem]) -> None:
    """Report a guidance item translated before an earlier one: examples go with an item by its position."""
    key = revision.unit.field.key
    for edit in revision.edits:
        if edit.position > length:
            message = f"item {edit.position + 1} of the {key} is translated, but item {length + 1} is not."
            problems.append(error(edit.location, "gap", message, "Translate these items in order."))
            return
        length += edit.position == length
