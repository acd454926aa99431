"""The time and memory of one command."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple

Command = list[str | Path]


class Run(NamedTuple):
    name: str
    seconds: float
    megabytes: float
    pages: int
    output_megabytes: float

    @property
    def per_page(self) -> float:
        return self.seconds / self.pages


def environment(scratch: Path) -> dict[str, str]:
    """Variables that keep each program's own files, such as its cache, in `scratch`."""
    return {**os.environ, "HOME": str(scratch), "XDG_CACHE_HOME": str(scratch / "cache")}


def median(runs: list[Run]) -> Run:
    """The run with the median time, and the most memory that any took."""
    middle = sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]
    return middle._replace(megabytes=max(run.megabytes for run in runs))


def memory_of_family(pid: int) -> int:
    """Kilobytes held by a process and its children, with the pages that they share counted once."""
    try:
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
    except OSError:
        return 0
    own = sum(int(line.split()[1]) for line in lines if line.startswith("Pss:"))
    return own + sum(memory_of_family(int(child)) for child in children)


def measure(name: str, command: Command, out: Path, *, cold: bool = False) -> Run:
    """One run in a new process, into an empty folder. If `cold`, termpress finds nothing in its cache."""
    shutil.rmtree(out, ignore_errors=True)
    out.mkdir()
    if cold:
        shutil.rmtree(environment(out.parent)["XDG_CACHE_HOME"], ignore_errors=True)
    os.sync()
    samples, finished = [0], threading.Event()
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=log, stderr=log, env=environment(out.parent))

        def sample() -> None:
            while not finished.wait(0.2):
                samples.append(memory_of_family(process.pid))

        threading.Thread(target=sample).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        finished.set()
        if status:
            log.seek(0)
            sys.exit(f"{name} failed:\n{log.read().decode()}")
    pages = size = 0
    for folder, _, names in os.walk(out):
        pages += sum(name.endswith(".html") for name in names)
        size += sum(Path(folder, name).stat().st_size for name in names)
    print(f"{name}: {seconds:.2f} s", file=sys.stderr)
    return Run(name, seconds, max(usage.ru_maxrss, *samples) * 1024 / 1e6, pages, size / 1e6)
