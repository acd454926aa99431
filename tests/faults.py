"""Run termpress in a process that is killed, or whose disk fills, at a chosen write.

A step is one change to the file system under the project's folder: opening for writing, making,
renaming or removing. Counting steps instead of seconds makes a random moment repeatable.
"""

import random
import re
import resource
import subprocess
import sys

_CHILD = """
import errno, os, signal, sys
fault, at, root = sys.argv[1], int(sys.argv[2]), sys.argv[3]
steps, parent = 0, os.getpid()

def watch(event, arguments):
    global steps
    writes = event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)
    if not writes and event not in ("os.mkdir", "os.rename", "os.remove", "os.rmdir"):
        return
    path = os.fsdecode(arguments[0]) if not isinstance(arguments[0], int) else "/"
    if os.path.isabs(path) and not path.startswith(root):
        return
    steps += 1
    if fault == "kill" and steps >= at:
        os.killpg(parent, signal.SIGKILL)
    if fault == "full" and steps >= at and (writes or (event == "os.mkdir" and not os.path.isdir(path))):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), path)

sys.addaudithook(watch)
from termpress.cli import main
try:
    main(["-C", root, *sys.argv[4:]], prog_name="termpress")
finally:
    print(f"[{steps} steps]", file=sys.stderr)
"""


def run_with_fault(project, fault, step, *arguments, limits=None):
    """`fault` is "kill", "full" (no write succeeds from `step` on) or "none"."""

    def apply_limits():
        for which, value in (limits or {}).items():
            resource.setrlimit(which, (value, value))

    command = [sys.executable, "-B", "-c", _CHILD, fault, str(step), str(project.root), *map(str, arguments)]
    return subprocess.run(
        command,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
        start_new_session=True,
        preexec_fn=apply_limits,
    )


def random_steps(project, count, *arguments):
    """Run the command to its end, and pick `count` of its steps, the last among them, by a fixed seed."""
    result = run_with_fault(project, "none", 0, *arguments)
    assert result.returncode == 0, result.stderr
    steps = int(re.search(r"\[(\d+) steps\]", result.stderr)[1])
    return sorted({steps, *random.Random(7).sample(range(1, steps + 1), min(count - 1, steps))})


def run_with_short_writes(project, size, *arguments):
    """No file can grow past `size` bytes, so a write fails part of the way through."""
    return run_with_fault(project, "none", 0, *arguments, limits={resource.RLIMIT_FSIZE: size})


def run_capped(project, *arguments):
    """With 1 GB of memory and 10 seconds of processor time."""
    limits = {resource.RLIMIT_AS: 1024**3, resource.RLIMIT_CPU: 10}
    return run_with_fault(project, "none", 0, *arguments, limits=limits)
