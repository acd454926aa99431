"""What one reading of a project leaves for the next, so that a preview reads again only what changed."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from termpress.model.registry import FILE, FOLDER, INPUT_FOLDERS
from termpress.problems import Problem

Result = TypeVar("Result")


class Kept:
    """Results of reading, each with the problems that it found, by the file or folder that it came from."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []
        """Those of the current reading. It is always the one list, since kept YAML trees report to it."""
        self._results: dict[tuple[str, str], tuple[Any, list[Problem]]] = {}

    def result(self, step: str, folder: str, problems: list[Problem], work: Callable[[], Result]) -> Result:
        """What `work` gives, and adds to `problems`. It is not done again until `folder` changes.

        So it may depend only on the YAML in that folder, and on the files that make `forget` forget all.
        """
        if (step, folder) in self._results:
            problems += self._results[step, folder][1]
        else:
            known = len(problems)
            self._results[step, folder] = work(), problems[known:]
        result: Result = self._results[step, folder][0]
        return result

    def forget(self, changed: Iterable[str]) -> None:
        """Drop what depends on these files, which are named from the project's root."""
        for name in changed:
            if _concerns_every_folder(name):
                self._results.clear()
            for key in [key for key in self._results if f"{name}/".startswith(f"{key[1]}/")]:
                del self._results[key]


def _concerns_every_folder(name: str) -> bool:
    """Settings declare prefixes for the whole registry, and any vocabulary may name a file of RDF."""
    top = name.partition("/")[0]
    if top != FOLDER:
        return top in INPUT_FOLDERS
    return name == FILE or name.endswith("/vocabulary.yaml") or not name.endswith(".yaml")
