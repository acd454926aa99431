"""Run a build's jobs on every core. Forked workers share the loaded registry without copying it."""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import BinaryIO, TypeVar

Result = TypeVar("Result")

# Each worker draws its next two-byte ticket from a pipe. They all fit in the smallest pipe, and unlike
# a lock, a pipe cannot be left held by a process that was killed.
_MOST_TICKETS = 2048
_MOST_WORKERS = 8


def available_workers() -> int:
    """The number of processes for a build: 1 where forking is unsafe: off Linux, or beside other threads."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return min(len(os.sched_getaffinity(0)), _MOST_WORKERS)


def run_jobs(
    jobs: Sequence[Callable[[], Result]], workers: int, reached: Callable[[int], None]
) -> list[Result]:
    """Run the jobs and give their results in order. `reached` is told how many have been begun."""
    size = len(jobs) // _MOST_TICKETS + 1
    tickets, filler = os.pipe()
    os.write(filler, b"".join(n.to_bytes(2) for n in range(-(-len(jobs) // size))))
    os.close(filler)

    def drawn() -> Iterator[int]:
        while ticket := os.read(tickets, 2):
            start = int.from_bytes(ticket) * size
            yield from range(start, min(start + size, len(jobs)))

    def share(parent: int) -> dict[int, Result] | Exception:
        try:
            return {index: jobs[index]() for index in drawn() if os.getppid() == parent}
        except Exception as failure:
            for _ in drawn():  # Leaves the others nothing to do.
                pass
            return failure

    children: list[tuple[int, BinaryIO]] = []
    results: dict[int, Result] = {}
    try:
        for _ in range(workers - 1):
            children.append(_fork(partial(share, os.getpid())))
        for index in drawn():
            results[index] = jobs[index]()
            reached(index + 1)
        for _child, inbox in children:
            results |= _received(inbox)
    finally:
        os.close(tickets)
        for child, inbox in children:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
            inbox.close()
    return [results[index] for index in range(len(jobs))]


def _fork(work: Callable[[], object]) -> tuple[int, BinaryIO]:
    """A new process, and the pipe on which it sends what `work` gives. `multiprocessing` is slow to load."""
    inbox, reply = os.pipe()
    if child := os.fork():
        os.close(reply)
        return child, os.fdopen(inbox, "rb")
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        os.close(inbox)  # So that a worker whose parent has died fails instead of waiting.
        with os.fdopen(reply, "wb") as pipe:
            pickle.dump(work(), pipe)
    finally:
        os._exit(0)


def _received(inbox: BinaryIO) -> dict[int, Result]:
    try:
        answer: dict[int, Result] | Exception = pickle.load(inbox)
    except (EOFError, pickle.UnpicklingError):
        raise OSError("a process of the build was killed, perhaps for lack of memory") from None
    if isinstance(answer, Exception):
        raise answer
    return answer
