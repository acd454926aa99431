"""The walk along a hierarchy, which may be thousands deep and may have cycles."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator


def reachable(starts: Iterable[str], step: Callable[[str], Iterable[str]]) -> Iterator[str]:
    """The starts and all that `step` leads to from them, each once, nearest first."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for current in found:  # The list grows as it is read.
        yield current
        for following in step(current):
            if following not in seen:
                seen.add(following)
                found.append(following)
