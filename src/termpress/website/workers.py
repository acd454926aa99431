"""Run a build's jobs on every core. Forked workers share the loaded registry without copying it."""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from multiprocessing.connection import Connection
from typing import TypeVar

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

    def work(parent: int, reply: Connection) -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            reply.send({index: jobs[index]() for index in drawn() if os.getppid() == parent})
        except BrokenPipeError:
            pass
        except Exception as failure:
            for _ in drawn():  # Leaves the others nothing to do.
                pass
            reply.send(failure)

    children = []
    results: dict[int, Result] = {}
    try:
        for _ in range(workers - 1):
            inbox, reply = multiprocessing.Pipe(duplex=False)
            child = multiprocessing.get_context("fork").Process(
                target=_run_in_child, args=(inbox, work, os.getpid(), reply), daemon=True
            )
            child.start()
            reply.close()
            children.append((child, inbox))
        for index in drawn():
            results[index] = jobs[index]()
            reached(index + 1)
        for _child, inbox in children:
            results |= _received(inbox)
    finally:
        os.close(tickets)
        for child, inbox in children:
            child.kill()
            child.join()
            inbox.close()
    return [results[index] for index in range(len(jobs))]


def _run_in_child(
    inbox: Connection, work: Callable[[int, Connection], None], parent: int, reply: Connection
) -> None:
    # With its own end of the reply closed, a worker whose parent has died fails instead of waiting.
    inbox.close()
    work(parent, reply)


def _received(inbox: Connection) -> dict[int, Result]:
    try:
        answer: dict[int, Result] | Exception = inbox.recv()
    except EOFError:
        raise OSError("a process of the build was killed, perhaps for lack of memory") from None
    if isinstance(answer, Exception):
        raise answer
    return answer
