"""Problems in the input as values, and their text, JSON and GitHub forms."""

from __future__ import annotations

import difflib
import json
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]
"""A note is advice. It fails no command, even with `--strict`."""

_MOST_ALIKE = 5

# Line breaks and terminal controls in quoted input could pass for a message of ours, and so could
# the older form of a GitHub command, which counts anywhere in a line.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]|#(?=#\[)")


class Location(NamedTuple):
    """A file, named from the project's root, and a line in it. Line 0 is the file as a whole."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True, order=True)
class Problem:
    """Something wrong with the input: where, how bad, what, and how to mend it.

    >>> try:
    ...     termpress.load("no-such-folder")
    ... except termpress.InputError as failure:
    ...     problem = failure.problems[0]
    >>> problem.file, problem.severity, problem.code
    ('registry/registry.yaml', 'error', 'no-registry')
    """

    location: Location
    severity: Severity
    code: str
    message: str
    fix: str = ""

    @property
    def file(self) -> str:
        return self.location.file

    @property
    def line(self) -> int:
        return self.location.line

    @property
    def advice(self) -> str:
        return f"{self.message} {self.fix}".rstrip()

    def __str__(self) -> str:
        return printable(f"{self.location}: {self.severity}: {self.advice}")


def error(location: Location, code: str, message: str, fix: str = "") -> Problem:
    return Problem(location, "error", code, message, fix)


def warning(location: Location, code: str, message: str, fix: str = "") -> Problem:
    return Problem(location, "warning", code, message, fix)


def note(location: Location, code: str, message: str, fix: str = "") -> Problem:
    return Problem(location, "note", code, message, fix)


class InputError(Exception):
    """The work cannot go on. The command line prints `problems` and exits with 1.

    >>> termpress.load("no-such-folder")
    Traceback (most recent call last):
    termpress.problems.InputError: registry/registry.yaml: error: there is no such file here. ...
    """

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return as_text(self.problems)


def errors_in(problems: Iterable[Problem]) -> list[Problem]:
    return [problem for problem in problems if problem.severity == "error"]


def has_errors(problems: Iterable[Problem], *, strict: bool = False) -> bool:
    return any(p.severity == "error" or (strict and p.severity == "warning") for p in problems)


def folded(problems: Iterable[Problem]) -> list[Problem]:
    """`problems` for a person to read: more than five warnings or notes with one code become one.

    That one stands where the first stood, with their count and three examples. Errors are never folded.

    >>> many = [warning(Location("a.yaml", n), "no-label", f"T{n} has no label.") for n in range(1, 10)]
    >>> folded(many)[0].message
    '9 alike, such as: T1 has no label. | T5 has no label. (line 5) | T9 has no label. (line 9)'
    """
    listed = list(problems)
    alike: dict[tuple[str, str], list[Problem]] = {}
    for problem in listed:
        alike.setdefault((problem.severity, problem.code), []).append(problem)
    shown = []
    for problem in listed:
        group = alike.get((problem.severity, problem.code), [])
        if problem.severity == "error" or 0 < len(group) <= _MOST_ALIKE:
            shown.append(problem)
        elif group:
            shown.append(_as_one(alike.pop((problem.severity, problem.code))))
    return shown


def _as_one(group: list[Problem]) -> Problem:
    first = group[0]
    examples = {first.message: ""}
    for other in (group[len(group) // 2], group[-1]):
        place = f"line {other.line}" if other.file == first.file else other.location
        examples.setdefault(other.message, "" if other.location == first.location else f" ({place})")
    message = f"{len(group):,} alike, such as: {' | '.join(map(''.join, examples.items()))}"
    # A fix that names one term would mislead about the others.
    shared = first.fix if all(other.fix == first.fix for other in group) else ""
    return replace(first, message=message, fix=f"{shared} To list them all, add --all.".lstrip())


def closest(word: str, candidates: Iterable[str]) -> str | None:
    """The candidate that `word` most likely misspells."""
    by_folded = {candidate.casefold(): candidate for candidate in candidates}
    matches = difflib.get_close_matches(word[:200].casefold(), by_folded, n=1, cutoff=0.7)
    return by_folded[matches[0]] if matches else None


def did_you_mean(word: str, candidates: Iterable[str]) -> str:
    match = closest(word, candidates)
    return f"Did you mean {match}?" if match else ""


def quoted(text: str, length: int = 60) -> str:
    """The start of somebody's text, in quotation marks, for a message."""
    return f'"{text}"' if len(text) <= length else f'"{text[:length].rstrip()}…"'


def printable(text: str) -> str:
    """`text` on one line, with anything that a terminal or a CI log would act on spelt out."""
    return _UNPRINTABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", text)


def as_text(problems: Iterable[Problem]) -> str:
    return "\n".join(map(str, problems))


def as_json(problems: Iterable[Problem]) -> str:
    keys = ("file", "line", "severity", "code", "message", "fix")
    return json.dumps([{key: getattr(problem, key) for key in keys} for problem in problems], indent=2)


def as_github(problems: Iterable[Problem]) -> str:
    """Workflow commands, escaped as GitHub's own toolkit escapes them."""

    def data(text: str) -> str:
        return printable(text).replace("%", "%25")

    def parameter(text: str) -> str:
        return data(text).replace(":", "%3A").replace(",", "%2C")

    return "\n".join(
        f"::{'notice' if p.severity == 'note' else p.severity} "
        f"file={parameter(p.file)},line={p.line or 1},title={p.code}::{data(p.advice)}"
        for p in problems
    )


def tally(problems: Iterable[Problem]) -> str:
    """Such as "1 error, 2 warnings"."""
    counts = sorted(Counter(problem.severity for problem in problems).items())
    return ", ".join(counted(count, severity) for severity, count in counts) or "No problems"


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
