"""A build in a process of its own, where it can use every core and gives all its memory back."""

from __future__ import annotations

import multiprocessing
import signal
import sys
from multiprocessing.connection import Connection
from pathlib import Path
from typing import NamedTuple

from termpress.problems import InputError, Location, Problem, error


class Built(NamedTuple):
    pages: int
    warnings: list[Problem]
    hint: str


def build_apart(root: Path, folder: Path) -> Built:
    """Raises `InputError`, and then `folder` is as it was."""
    context = multiprocessing.get_context("spawn")
    inbox, reply = context.Pipe(duplex=False)
    process = context.Process(target=_build, args=(root, folder, reply))
    process.start()
    reply.close()
    try:
        outcome: Built | InputError = inbox.recv()
    except EOFError:
        outcome = InputError(error(Location(root.name), "build", "the build stopped before it was finished."))
    finally:
        process.terminate()
        process.join()
        inbox.close()
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def _build(root: Path, folder: Path, reply: Connection) -> None:
    # The parent takes Ctrl-C, and stops this process in a way that lets it stop its workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    from termpress.builder import build_site

    outcome: Built | InputError
    try:
        report = build_site(root, folder)
        outcome = Built(report.pages, report.warnings, report.hint)
    except InputError as failure:
        outcome = failure
    except OSError as failure:
        where = Location(str(failure.filename or folder))
        outcome = InputError(error(where, "build", f"{failure.strerror or failure}."))
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    reply.send(outcome)
