"""The last good build of a project, and what stands in the way of a newer one."""

from __future__ import annotations

import uuid
from pathlib import Path
from typing import NamedTuple

from termpress.preview.builder import Built, build_apart
from termpress.preview.resolver import Resolver
from termpress.problems import InputError, Problem, errors_in


class State(NamedTuple):
    resolver: Resolver
    build: str
    """A name that no other build has, by which an open page can tell that it is out of date."""
    errors: tuple[Problem, ...] = ()
    """Those of the latest build, if it failed."""


class Preview:
    state: State
    """Set by the first build. It is replaced whole, so the threads that answer requests need no lock."""

    def __init__(self, root: Path, folder: Path) -> None:
        self._root, self._folder = root, folder

    def build(self) -> Built:
        """Raises `InputError`."""
        built = build_apart(self._root, self._folder)
        self.state = State(Resolver(self._folder), uuid.uuid4().hex)
        return built

    def keep_despite(self, failure: InputError) -> None:
        errors = tuple(errors_in(failure.problems))
        self.state = self.state._replace(errors=errors)
