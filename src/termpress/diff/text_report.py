"""Changes as plain text, for a terminal or a log."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from termpress import languages
from termpress.diff.change import LEFT_BEHIND, Change, ChangeGroup, ChangeKind, grouped
from termpress.problems import counted, printable

_HEADINGS = {
    None: "Breaking changes",
    ChangeKind.ADDED: "Added",
    ChangeKind.DEPRECATED: "Deprecated",
    ChangeKind.REINSTATED: "No longer deprecated",
    ChangeKind.REMOVED: "Removed",
    ChangeKind.STRUCTURE: "Structure",
    ChangeKind.TEXT: "Text",
    ChangeKind.STALE: "Translations made stale",
    ChangeKind.UNSTAMPED: "Translations to review, which have no fingerprint",
}
_SIGNS = {ChangeKind.STALE: "stale:", ChangeKind.UNSTAMPED: "review:"}
_COUNTED_AS = {
    None: ("breaking change", ""),
    ChangeKind.STRUCTURE: ("change of structure", "changes of structure"),
    ChangeKind.TEXT: ("text changed", "texts changed"),
    ChangeKind.STALE: ("translation made stale", "translations made stale"),
    ChangeKind.UNSTAMPED: ("translation to review", "translations to review"),
}


def as_text(changes: Sequence[Change], limit: int | None = None) -> str:
    """The changes under their headings. With `limit`, only so many are shown and the rest are counted."""
    lines = [line for group in grouped(changes, limit) for line in _lines(group)]
    if limit is not None and len(changes) > limit:
        lines.append(f"… and {len(changes) - limit:,} more.")
    return "\n".join(map(printable, lines)).rstrip("\n")


def tally(changes: Sequence[Change]) -> str:
    """The changes counted by kind, such as "1 breaking change, 2 added, 14 texts changed"."""
    counts: Counter[ChangeKind | None] = Counter()
    for group in grouped(changes):
        counts[group.kind] += len(group.changes)
    parts = (counted(n, *_COUNTED_AS.get(kind, (str(kind), str(kind)))) for kind, n in counts.items())
    return ", ".join(parts) or "No change in meaning"


def heading(group: ChangeGroup) -> str:
    if group.language:
        return f"Text in {languages.name(group.language, 'en')} ({group.language})"
    return _HEADINGS[group.kind]


def what(change: Change) -> str:
    """The part of its subject that a change concerns, as far as its group does not say."""
    if change.breaking:
        return change.harm
    return f"{change.field} ({change.language})" if change.kind in LEFT_BEHIND else change.field


def _lines(group: ChangeGroup) -> Iterator[str]:
    # Every line begins with a word or sign of ours, so that no text can pass for a command to a CI log.
    yield heading(group)
    for change in group.changes:
        name = f"{change.subject} ({change.label})" if change.label else change.subject
        yield f"  * {name}: {what(change)}" if what(change) else f"  * {name}"
        yield from _values("source:", change.source)
        yield from _values("-", change.before)
        yield from _values(_SIGNS.get(change.kind, "+"), change.after)
    yield ""


def _values(sign: str, texts: Sequence[str]) -> Iterator[str]:
    for text in texts:
        first, *rest = text.split("\n")
        yield f"      {sign} {first}"
        yield from (f"      {'|':>{len(sign)}} {line}" for line in rest)
