"""What `mirror` tells its user."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from termpress.mirror.update import Outcome
from termpress.problems import Problem, counted, printable


def outcome_lines(outcome: Outcome, *, written: bool) -> Iterator[str]:
    """One upstream's state, and under it what changed."""
    yield printable(f"{outcome.subscription.upstream.name}: {_state(outcome, written)}")
    if outcome.moved:
        yield from (printable(f"  {change}") for change in outcome.changes)


def _state(outcome: Outcome, written: bool) -> str:
    if not outcome.moved:
        if not outcome.problems:
            return "unchanged"
        return "failed; the last good copy stays" if outcome.had_copy else "failed; there is no copy yet"
    if not outcome.had_copy:
        state = f"{'mirrored' if written else 'not mirrored yet'}, {counted(outcome.terms, 'term')}"
    else:
        meaning = counted(len(outcome.changes), "change") if outcome.changes else "no change"
        state = f"{'updated' if written else 'upstream has moved'}, {meaning} in meaning"
    return state + (f"; {counted(len(outcome.problems), 'page')} failed" if outcome.problems else "")


def condensed(problems: Sequence[Problem]) -> list[Problem]:
    """When a site is down, its hundred pages fail alike; that is said once."""
    groups: dict[str, list[Problem]] = {}
    for problem in dict.fromkeys(problems):
        groups.setdefault(problem.advice, []).append(problem)
    result = []
    for group in groups.values():
        more = f"{group[0].message} The same goes for {len(group) - 1:,} more files."
        result += group if len(group) <= 3 else [replace(group[0], message=more)]
    return result


def summary(outcomes: Sequence[Outcome], *, written: bool) -> str:
    if not outcomes:
        return "Nothing to mirror: no vocabulary or map has an upstream url."
    counts = {
        "updated" if written else "moved": sum(each.moved and not each.problems for each in outcomes),
        "unchanged": sum(not each.moved and not each.problems for each in outcomes),
        "failed": sum(bool(each.problems) for each in outcomes),
    }
    return ", ".join(f"{count:,} {word}" for word, count in counts.items() if count) + "."
