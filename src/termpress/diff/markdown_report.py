"""Changes as GitHub's Markdown, for a job summary. Whatever users wrote stays text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from termpress.diff.change import Change, ChangeGroup, ChangeKind, grouped
from termpress.diff.text_report import heading, tally, what
from termpress.problems import Problem, printable

# GitHub shows no summary at all if it is larger than 1 MiB.
_MOST_BYTES = 900_000
_LONGEST_CELL = 4000

_TOKEN = re.compile(r"[\w.+-]*+[:@#/][\w./:@#?=&%+~-]*+|[\w.+-]++|.", re.ASCII | re.DOTALL)
# GitHub makes links, mentions and emoji of these even when they are escaped, but not in code.
_AUTOMATIC = re.compile(r"//|www\.|@\w|#[0-9]|:[\w+-]++:", re.IGNORECASE)
_MARKUP = re.compile(r"[\\`*\[\]<>|~&$]|(?<![^\W_])_|_(?![^\W_])")

_AFTER_ALONE = {
    ChangeKind.ADDED: "Details",
    ChangeKind.DEPRECATED: "Replaced by",
    ChangeKind.STALE: "Translation",
    ChangeKind.UNSTAMPED: "Translation",
}


def as_markdown(changes: Sequence[Change], since: str, notes: Iterable[str] = ()) -> str:
    lines = [f"## Changes since {escaped(since)}", "", f"{tally(changes)}."]
    for note in notes:
        lines += ["", f"> Note: {escaped(note)}"]
    size = shown = 0
    for group in grouped(changes):
        for row in _table(group):
            size += len(row.encode()) + 1
            if size > _MOST_BYTES:
                rest = f"{len(changes) - shown:,} more do not fit here. `termpress diff` lists them all."
                return "\n".join([*lines, "", rest])
            lines.append(row)
            shown += 1
    return "\n".join(lines)


def refusal_as_markdown(problems: Sequence[Problem], since: str) -> str:
    """What a summary says when the sources could not be read."""
    lines = [f"## Changes since {escaped(since)}", "", "Nothing can be compared until this is mended:", ""]
    return "\n".join([*lines, *(f"- In {escaped(f'{p.location}: {p.advice}')}" for p in problems[:100])])


def escaped(text: str) -> str:
    """Text that GitHub's Markdown shows as typed, on one line, with no link, mention or emoji."""

    def token(match: re.Match[str]) -> str:
        return f"`{match[0]}`" if _AUTOMATIC.search(match[0]) else _MARKUP.sub(r"\\\g<0>", match[0])

    return "<br>".join(_TOKEN.sub(token, printable(line)) for line in text.split("\n"))


def _table(group: ChangeGroup) -> Iterator[str]:
    """A row for each change; the first comes with the heading. Columns that are empty are left out."""
    after = _AFTER_ALONE.get(group.kind, "After") if group.kind else "After"
    names = ("Term", "What", "Source", "Before", after)
    rows = [_row(change) for change in group.changes]
    used = [index for index in range(len(names)) if any(row[index] for row in rows)]
    header = " | ".join(names[index] for index in used)
    top = f"\n### {escaped(heading(group))}\n\n| {header} |\n|{' --- |' * len(used)}\n"
    for row in rows:
        yield f"{top}| {' | '.join(row[index] for index in used)} |"
        top = ""


def _row(change: Change) -> tuple[str, ...]:
    # A translation's label is in the next column already.
    label = "" if (change.label,) == change.source else change.label
    subject = _cell([f"{change.subject} ({label})" if label else change.subject])
    field = "" if change.kind is ChangeKind.DEPRECATED else what(change)
    return subject, _cell([field]), _cell(change.source), _cell(change.before), _cell(change.after)


def _cell(texts: Iterable[str]) -> str:
    text = "\n".join(texts)
    return escaped(text if len(text) <= _LONGEST_CELL else f"{text[:_LONGEST_CELL]}…")
