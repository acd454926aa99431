"""Coverage as `translate status` prints it."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence

from termpress.problems import printable, quoted
from termpress.translation.coverage import Coverage, Unit

_NAMED = 3


def as_table(rows: Sequence[Coverage]) -> str:
    table = [("vocabulary", "language", "labels", "all texts", "missing", "stale", "labels missing")]
    table += [
        (
            row.vocabulary.prefix,
            row.language,
            f"{row.labels_done}/{row.labels}",
            f"{row.texts_done}/{row.texts}",
            str(len(row.missing)),
            str(len(row.stale)),
            _first_missing(row),
        )
        for row in rows
    ]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = [
        "  ".join(
            cell.rjust(width) if 1 < index < 6 else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(cells, widths, strict=True))
        )
        for cells in table
    ]
    return "\n".join(printable(line.rstrip()) for line in lines)


def details(rows: Sequence[Coverage], *, missing: bool) -> Iterator[str]:
    """A line for each stale text, and with `missing` for each missing one."""
    for row in rows:
        for state, units in (("stale", row.stale), ("missing", row.missing if missing else [])):
            for unit in units:
                name = f"{unit.term.curie} {unit.field.key} ({row.language})"
                yield printable(f"{state}: {name}: {quoted(' '.join(unit.source[0].split()))}")


def as_json(rows: Sequence[Coverage]) -> str:
    def listed(units: list[Unit]) -> list[dict[str, str]]:
        return [{"term": unit.term.id, "field": unit.field.key} for unit in units]

    return json.dumps(
        [
            {
                "vocabulary": row.vocabulary.prefix,
                "language": row.language,
                "labels": {"translated": row.labels_done, "total": row.labels},
                "texts": {"translated": row.texts_done, "total": row.texts},
                "missing": listed(row.missing),
                "stale": listed(row.stale),
            }
            for row in rows
        ],
        indent=2,
    )


def _first_missing(row: Coverage) -> str:
    names = [unit.term.id for unit in row.missing_labels]
    if names and not row.labels_done:
        return "all"
    return " ".join(names[:_NAMED]) + (f" and {len(names) - _NAMED:,} more" if names[_NAMED:] else "")
