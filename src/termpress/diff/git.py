"""The project's sources as they were at a git revision. The working tree and the index are not touched."""

from __future__ import annotations

import io
import os
import re
import subprocess
from contextlib import suppress
from pathlib import Path

from termpress import limits
from termpress.model import registry, releases
from termpress.problems import printable

_SYMBOLIC_LINK = b"120000"


class RevisionError(Exception):
    """Git cannot give what was asked for. The message says why."""


def resolve(root: Path, revision: str) -> str:
    """The commit that `revision` names."""
    _git(root, "rev-parse", "--git-dir")
    try:
        found = _git(root, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    except RevisionError:
        found = b""
    if not found.strip().isalnum():
        shallow = _git(root, "rev-parse", "--is-shallow-repository").strip() == b"true"
        hint = " This clone is shallow: fetch more of its history." if shallow else ""
        hint = " Name one revision: it is compared with the files as they are." if ".." in revision else hint
        raise RevisionError(printable(f"git knows no revision {revision}.{hint}"))
    return found.decode().strip()


def export(root: Path, commit: str, target: Path) -> None:
    """Write `registry/`, and the lists of what each release holds, into `target`.

    `git archive` would not do: attributes can make it leave files out or rewrite them.
    """
    wanted = []
    listing = _git(root, "ls-tree", "-r", "-l", "-z", commit, "--", registry.FOLDER, releases.FOLDER)
    for line in filter(None, listing.split(b"\0")):
        details, _, name = line.partition(b"\t")
        mode, kind, blob, size = details.split()
        path = Path(os.fsdecode(name))
        needed = path.parts[0] == registry.FOLDER or path.name in (releases.MANIFEST, releases.CHECKSUMS)
        if needed and kind == b"blob" and ".." not in path.parts and int(size) <= limits.RDF_BYTES:
            wanted.append((mode == _SYMBOLIC_LINK, blob, target / path))
    wanted.sort()  # Links come last, so that no file is written through one.
    contents = io.BytesIO(_git(root, "cat-file", "--batch", send=b"".join(b + b"\n" for _, b, _ in wanted)))
    for is_link, _, path in wanted:
        data = contents.read(int(contents.readline().split()[2]) + 1)[:-1]
        if not path.parent.resolve().is_relative_to(target.resolve()):
            continue
        path.parent.mkdir(parents=True, exist_ok=True)
        if is_link:
            with suppress(OSError, ValueError):
                path.symlink_to(os.fsdecode(data))
        else:
            path.write_bytes(data)


def changed_files(root: Path, commit: str) -> set[str]:
    """The files that differ from those of `commit`, new ones included, named from `root`."""
    listing = _git(root, "diff", "--name-only", "--relative", "-z", commit, "--")
    listing += _git(root, "ls-files", "--others", "--exclude-standard", "-z")
    return set(map(os.fsdecode, listing.split(b"\0")))


def changed_lines(root: Path, commit: str, file: str) -> set[int]:
    """The numbers of the lines that a file has gained since `commit`."""
    options = ("--unified=0", "--no-color", "--no-ext-diff", "--no-textconv", "--text")
    patch = _git(root, "--literal-pathspecs", "diff", *options, commit, "--", file)
    hunks = re.findall(rb"^@@ \S+ \+(\d+)(?:,(\d+))?", patch, re.MULTILINE)
    return {int(start) + offset for start, count in hunks for offset in range(int(count or 1))}


def _git(root: Path, *arguments: str, send: bytes = b"") -> bytes:
    try:
        result = subprocess.run(["git", *arguments], cwd=root, input=send, capture_output=True, check=False)
    except FileNotFoundError:
        raise RevisionError("git is not installed.") from None
    if result.returncode:
        cause = result.stderr.decode(errors="replace").partition("\n")[0].removeprefix("fatal: ")
        raise RevisionError(printable(f"git says: {cause}"))
    return result.stdout
