"""Progress of long work, on standard error."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_SECONDS_BETWEEN_LINES = 5
_MANY_STATEMENTS = 50_000


@contextmanager
def progress(title: str, total: int, *, least: int = 0) -> Iterator[Callable[[int], None]]:
    """Yields a function to call with each amount done: a bar on a terminal, a line now and then in a log.

    A `total` below `least` gets no bar, whose library would take a good part of the time to load.
    """
    if total >= least and sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import Progress

        # No refresh thread, because the build forks.
        with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
            task = bar.add_task(title, total=total)
            yield lambda amount: bar.update(task, advance=amount, refresh=True)
        return

    done, last_line = 0, time.monotonic()

    def advance(amount: int) -> None:
        nonlocal done, last_line
        done += amount
        if done < total and time.monotonic() - last_line >= _SECONDS_BETWEEN_LINES:
            last_line = time.monotonic()
            print(f"{title}: {done:,} of {total:,}", file=sys.stderr, flush=True)

    yield advance


def announce(step: str, statements: int) -> None:
    """Name a step whose progress cannot be counted, if it has so many `statements` that the user waits."""
    if statements >= _MANY_STATEMENTS:
        print(f"{step}...", file=sys.stderr, flush=True)
