"""What PO and XLIFF share: a sheet's rows as named segments with notes, and segments as rows again."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from termpress import languages
from termpress.model import fields
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, error, quoted
from termpress.translation.coverage import Unit, UnitState
from termpress.translation.row_stamps import comparable, read_stamp
from termpress.translation.sheet_columns import SheetRow
from termpress.translation.sheet_export import export_rows

_BETWEEN = " | "
_EXPLAINING = (fields.DEFINITION, fields.SUMMARY, fields.COMMENT)


class Segment(NamedTuple):
    """One text to translate."""

    name: str
    """The term and the field, as in "P1004 | alt_label 2"."""
    source: str
    target: str
    state: UnitState
    notes: list[str]
    stamp: str


def segments(vocabulary: Vocabulary, language: str) -> Iterator[Segment]:
    for row in export_rows(vocabulary, language):
        name = f"{row.unit.term.id}{_BETWEEN}{row.field}"
        # A translation program drops an entry that has no source text.
        source = comparable(row.source) or _no_source(row.field)
        notes = list(_notes(row.unit, row.state))
        yield Segment(name, source, comparable(row.translation), row.state, notes, row.stamp)


def segment_row(
    where: Location, name: str, source: str, target: str, notes: Iterable[str], *, state: str
) -> SheetRow:
    """The row of a sheet that says the same as a segment which has been read."""
    term, _, field = map(comparable, name.partition(_BETWEEN))
    stamp = next((word for note in notes for word in note.split()[-1:] if read_stamp(word)), "")
    source = "" if source == _no_source(field) else comparable(source)
    return SheetRow(where, term, field, source, comparable(target), state, stamp)


def check_language(stated: str, language: str, where: Location) -> None:
    """`InputError` if a file is for another language. A program may add a region, as in es-ES."""
    tag = languages.canonical(stated.replace("_", "-"))
    if not languages.closeness(tag, language):
        message = f"this file is for {quoted(tag)}, not {language}."
        raise InputError(error(where, "wrong-language", message, "Check the language."))


def _no_source(field: str) -> str:
    return f"({field}: no source text)"


def _notes(unit: Unit, state: UnitState) -> Iterator[str]:
    """What a translator needs to know beside the text: what the term is called, and what it means."""
    term, field = unit
    if field not in (fields.LABEL, fields.TITLE):
        yield f"{field.heading} of: {' '.join(term.label().text.split())}"
    meanings = ((each, text) for each in _EXPLAINING for text in term.texts(each, term.language))
    for each, text in meanings:
        if each is not field:
            yield f"{each.heading}: {' '.join(text.split())}"
        break
    if state is UnitState.OPTIONAL:
        yield "Optional."
    elif state is UnitState.STALE:
        yield "The source text has changed since this was translated."
