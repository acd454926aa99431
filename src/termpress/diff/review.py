"""What the project's files, as they are, change since a git revision or a release."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from termpress.diff import git
from termpress.diff.change import Change
from termpress.diff.compare import compare
from termpress.diff.documents import compare_documents, compare_releases
from termpress.diff.release_documents import document_changes, document_files
from termpress.diff.released_vocabularies import as_dumped, as_released
from termpress.loader import read_project
from termpress.model.namespaces import Prefixes
from termpress.model.registry import FILE, Registry
from termpress.problems import InputError, Problem, counted, errors_in

# Removing a term or a vocabulary leaves these behind. Any other error may have cost a whole file,
# whose terms would then seem removed.
_HARMLESS = ("unknown-term", "dangling-reference", "unknown-prefix")


class Review(NamedTuple):
    """The changes that `termpress diff` reports."""

    changes: list[Change]
    notes: list[str]
    """Why the list may be incomplete."""


def review(root: Path, since: str) -> Review:
    """Compare the project with the git revision or the release named `since`.

    Raises `InputError` if the sources cannot be read, and `RevisionError` if `since` names nothing.
    """
    new, problems = read_project(root)
    errors = _errors(problems)
    if serious := [problem for problem in errors if problem.code not in _HARMLESS]:
        raise InputError(*serious)
    notes = [f"The sources have {counted(len(errors), 'error')}: see termpress check."] if errors else []
    notes += _unmirrored(new)
    try:
        commit = git.resolve(root, since)
    except git.RevisionError:
        release = next((release for release in new.releases if release.version == since), None)
        if release is None:
            raise
        notes.append(f"This compares the dumps with those of release {since}.")
        changes = compare(as_released(root, release, new.prefixes), as_dumped(new))
        return Review([*changes, *document_changes(root, release, document_files(new), new.prefixes)], notes)

    with tempfile.TemporaryDirectory(prefix="termpress-") as folder:
        git.export(root, commit, Path(folder))
        old = _earlier(Path(folder), root, since, notes)
        changes = [
            *compare(old.vocabularies.values(), new.vocabularies.values()),
            *compare_releases(old, new),
            *compare_documents(old, new),
        ]
    return Review(changes, notes)


def _earlier(folder: Path, root: Path, since: str, notes: list[str]) -> Registry:
    if not (folder / FILE).exists():
        notes.append(f"There was no {FILE} at {since}.")
        return Registry(folder, "", "", "en", Prefixes({}), {})
    # The mirror is not in git, so both sides use today's, and only changes made here are shown.
    old, problems = read_project(folder, mirror=root)
    if errors := [problem for problem in _errors(problems) if problem.code not in _HARMLESS]:
        where = ", ".join(sorted({problem.file for problem in errors})[:5])
        notes.append(f"At {since} there were errors in {where}. What could not be read there seems new.")
    return old


def _errors(problems: list[Problem]) -> list[Problem]:
    return sorted(set(errors_in(problems)))


def _unmirrored(registry: Registry) -> Iterator[str]:
    if waiting := [v.prefix for v in registry.written if not v.complete]:
        yield f"Upstream's terms are left out for {', '.join(waiting)}. Run: termpress mirror"
