"""What `mirror` tells its user."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from termpress.mirror.update import UpdateResult
from termpress.problems import Problem, counted, printable


def result_lines(result: UpdateResult, changes: Sequence[str], *, written: bool) -> Iterator[str]:
    """One upstream's state, and under it what changed."""
    yield printable(f"{result.subscription.upstream.name}: {_state(result, len(changes), written)}")
    if result.moved:
        yield from (printable(f"  {change}") for change in changes)


def _state(result: UpdateResult, changes: int, written: bool) -> str:
    if not result.moved:
        if not result.problems:
            return "unchanged"
        return "failed; the last good copy stays" if result.had_copy else "failed; there is no copy yet"
    if not result.had_copy:
        state = f"{'mirrored' if written else 'not mirrored yet'}, {counted(result.terms, 'term')}"
    else:
        meaning = counted(changes, "change") if changes else "no change"
        state = f"{'updated' if written else 'upstream has moved'}, {meaning} in meaning"
    return state + (f"; {counted(len(result.problems), 'page')} failed" if result.problems else "")


def condensed(problems: Sequence[Problem]) -> list[Problem]:
    """The problems, with like ones folded into one: when a site is down, its hundred pages fail alike."""
    groups: dict[str, list[Problem]] = {}
    for problem in dict.fromkeys(problems):
        groups.setdefault(problem.advice, []).append(problem)
    result = []
    for group in groups.values():
        more = f"{group[0].message} The same goes for {len(group) - 1:,} more files."
        result += group if len(group) <= 3 else [replace(group[0], message=more)]
    return result


def summary(results: Sequence[UpdateResult], *, written: bool) -> str:
    """The last line of a run, such as "1 updated, 2 unchanged."."""
    if not results:
        return "Nothing to mirror: no vocabulary or map has an upstream url."
    counts = {
        "updated" if written else "moved": sum(each.moved and not each.problems for each in results),
        "unchanged": sum(not each.moved and not each.problems for each in results),
        "failed": sum(bool(each.problems) for each in results),
    }
    return ", ".join(f"{count:,} {word}" for word, count in counts.items() if count) + "."
