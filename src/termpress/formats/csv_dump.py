"""A vocabulary as a spreadsheet: a row per subject, and a column per predicate, language and repeat."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable

from termpress.model import fields
from termpress.model.namespaces import BUILT_IN, Prefixes
from termpress.model.statements import Literal, Statement
from termpress.model.vocabulary import Vocabulary

_PROSE = (fields.GUIDANCE.predicate, fields.STIPULATIONS.predicate)
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")
# More values than this for one predicate share a last cell, or one term would widen every row.
MOST_COLUMNS = 8


def as_text_cell(text: str) -> str:
    """`text` with an apostrophe in front if a spreadsheet would run it. `from_text_cell` undoes it."""
    return f"'{text}" if text.lstrip("' ").startswith(FORMULA_STARTS) else text


def from_text_cell(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell.lstrip("' ").startswith(FORMULA_STARTS) else cell


def as_csv(vocabulary: Vocabulary, header: Iterable[Statement]) -> bytes:
    """Columns are named as IFLA's editors name them: `skos:prefLabel@en`, `skos:altLabel@en[1]`.
    That of a typed literal ends in its type: `owl:deprecated^^xsd:boolean`.

    The first row describes the vocabulary. The byte-order mark makes Excel read the file as UTF-8.
    """
    subjects: list[tuple[str, Iterable[Statement]]] = [
        (vocabulary.iri, header),
        *((term.iri, term.statements) for term in vocabulary.terms.values()),
        *vocabulary.outside_by_subject.items(),
    ]
    # A sheet declares no prefixes, so it uses only those that every reader of it can know.
    prefixes = Prefixes({**BUILT_IN, vocabulary.prefix: vocabulary.namespace})
    rows = [(subject, _cells(statements, prefixes)) for subject, statements in subjects]
    # The terms' columns come first, since the vocabulary's own are empty on every other row.
    names = dict.fromkeys(name for _, cells in (*rows[1:], rows[0]) for name, _ in cells)
    rank = {name: index for index, name in enumerate(dict.fromkeys(name.partition("@")[0] for name in names))}
    columns = sorted(
        {column for _, cells in rows for column in cells},
        key=lambda column: (
            rank[column[0].partition("@")[0]],
            not column[0].endswith(f"@{vocabulary.language}"),
            column,
        ),
    )
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerow(["uri", *(as_text_cell(f"{name}[{n}]" if n else name) for name, n in columns)])
    writer.writerows([subject, *(as_text_cell(cells.get(c, "")) for c in columns)] for subject, cells in rows)
    return buffer.getvalue().encode("utf-8-sig")


def _cells(statements: Iterable[Statement], prefixes: Prefixes) -> dict[tuple[str, int], str]:
    shorten = prefixes.shorten
    values: dict[str, list[str]] = {}
    for _, predicate, value, *_ in statements:
        if predicate not in _PROSE:
            name = shorten(predicate).removeprefix(fields.UNPUBLISHED)
            if isinstance(value, Literal):
                name += f"@{value.language}" if value.language else ""
                name += f"^^{shorten(value.datatype)}" if value.datatype else ""
                values.setdefault(name, []).append(value.text)
            else:
                values.setdefault(name, []).append(shorten(value))
    last = MOST_COLUMNS - 1
    return {
        (name, index): "\n".join(texts[last:]) if index == last else text
        for name, texts in values.items()
        for index, text in enumerate(texts[:MOST_COLUMNS])
    }
