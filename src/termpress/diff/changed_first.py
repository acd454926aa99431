"""The order of GitHub's annotations. It shows only ten of a severity, so those of a change go first."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from termpress.diff import git
from termpress.problems import Problem


def changed_first(root: Path, problems: Sequence[Problem]) -> list[Problem]:
    """Problems on changed lines, then those in changed files, then the rest. Without git, as they are.

    A pull request is checked out merged into its base, so the change is all since the first parent.
    """
    for base in ("HEAD^1", "HEAD") if problems else ():
        try:
            commit = git.resolve(root, base)
            files = git.changed_files(root, commit) & {problem.file for problem in problems}
            lines = {file: git.changed_lines(root, commit, file) for file in files}
        except git.RevisionError:
            continue
        return sorted(problems, key=lambda p: (p.file not in lines, p.line not in lines.get(p.file, ())))
    return list(problems)
