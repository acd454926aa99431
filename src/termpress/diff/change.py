"""A change of meaning as a value, its JSON form, and the groups in which reports show changes."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

FORMAT = 1


class ChangeKind(StrEnum):
    ADDED = "added"
    DEPRECATED = "deprecated"
    REINSTATED = "reinstated"
    REMOVED = "removed"
    STRUCTURE = "structure"
    TEXT = "text"
    STALE = "stale"
    UNSTAMPED = "unstamped"
    """Its source changed, but it has no fingerprint, without which nothing else can know it to be stale."""


LEFT_BEHIND = (ChangeKind.STALE, ChangeKind.UNSTAMPED)
"""The kinds of a translation that stayed as it was while its source changed. JSON calls both stale."""


@dataclass(frozen=True, slots=True)
class Change:
    """One difference in meaning: a subject that came or went, or the values of one of its fields."""

    kind: ChangeKind
    subject: str
    """A term's CURIE, a vocabulary's prefix, or the name of something else, such as a file."""
    iri: str = ""
    label: str = ""
    """The subject's name in its source language."""
    field: str = ""
    language: str = ""
    before: tuple[str, ...] = ()
    """The values that went."""
    after: tuple[str, ...] = ()
    """The values that came; all that is said of an added term; a stale translation as it stands."""
    source: tuple[str, ...] = ()
    """For a translation: the text that it now stands beside."""
    breaking: bool = False
    """Data or links that were right before may be wrong now."""

    @property
    def harm(self) -> str:
        """What makes the change breaking, such as "domain narrowed"."""
        if self.kind is ChangeKind.REMOVED:
            return "removed"
        if self.before and not self.after:
            return f"{self.field} removed"
        return f"{self.field} {'narrowed' if self.field in ('domain', 'range') else 'changed'}"


class ChangeGroup(NamedTuple):
    """The changes that a report shows under one heading."""

    kind: ChangeKind | None
    """None for the breaking changes, which are of several kinds."""
    language: str
    """Set for text, which is reviewed one language at a time."""
    changes: list[Change]


def grouped(changes: Iterable[Change], limit: int | None = None) -> list[ChangeGroup]:
    """The breaking changes, then the others by kind; with `limit`, only so many in all."""
    groups: dict[tuple[ChangeKind | None, str], list[Change]] = {}
    for change in sorted(changes, key=_group_order)[:limit]:
        language = change.language if change.kind is ChangeKind.TEXT else ""
        groups.setdefault((None if change.breaking else change.kind, language), []).append(change)
    return [ChangeGroup(kind, language, members) for (kind, language), members in groups.items()]


_RANKS = {kind: rank for rank, kind in enumerate(ChangeKind)}


def _group_order(change: Change) -> tuple[int, str]:
    return -1 if change.breaking else _RANKS[change.kind], change.language * (change.kind is ChangeKind.TEXT)


def as_json(changes: Iterable[Change], since: str, notes: Iterable[str] = ()) -> str:
    rows = [{key: getattr(change, key) for key in Change.__slots__} for change in changes]
    for row in rows:
        if row["kind"] is ChangeKind.UNSTAMPED:
            row |= {"kind": ChangeKind.STALE, "unstamped": True}
    report = {
        "format": FORMAT,
        "since": since,
        "breaking": any(row["breaking"] for row in rows),
        "notes": list(notes),
        "changes": rows,
    }
    return json.dumps(report, ensure_ascii=False, indent=2)


def from_json(text: str) -> list[Change]:
    """Read the changes that `as_json` wrote. Raises `ValueError` for any other text."""
    try:
        return [
            Change(
                ChangeKind.UNSTAMPED if "unstamped" in row else ChangeKind(row["kind"]),
                subject=str(row["subject"]),
                iri=str(row["iri"]),
                label=str(row["label"]),
                field=str(row["field"]),
                language=str(row["language"]),
                before=tuple(map(str, row["before"])),
                after=tuple(map(str, row["after"])),
                source=tuple(map(str, row["source"])),
                breaking=bool(row["breaking"]),
            )
            for row in json.loads(text)["changes"]
        ]
    except (KeyError, TypeError, RecursionError) as failure:
        raise ValueError(failure) from None
