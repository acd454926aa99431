"""The last good site of a project, and what stands in the way of a newer one."""

from __future__ import annotations

import shutil
import threading
import uuid
from collections.abc import Callable, Sequence
from http import HTTPStatus
from pathlib import Path
from typing import NamedTuple

from termpress.builder import plain_options, uses_mkdocs
from termpress.loader import check_project
from termpress.model.registry import INPUT_FOLDERS, Registry
from termpress.preview.on_demand import SiteOnDemand
from termpress.preview.reconciliation import Reconciliation
from termpress.preview.resolver import Answer, Resolver
from termpress.preview.watching import Watcher
from termpress.problems import InputError, Location, Problem, error, errors_in, has_errors
from termpress.sources.kept import Kept
from termpress.website.rules.routes import find_routes
from termpress.website.site import SiteOptions


class State(NamedTuple):
    registry: Registry
    resolver: Resolver
    reconciliation: Reconciliation
    build: str
    """A name that no other site has, by which an open page can tell that it is out of date."""
    errors: tuple[Problem, ...] = ()
    """Those of the latest sources, if no site could be made of them."""


class Preview:
    """Follows the project in `root`, and writes its pages under `scratch` as they are asked for.

    `tell` is given the files that changed, if any, and the problems that were then found.
    """

    state: State
    """Set by `start`."""

    def __init__(
        self, root: Path, scratch: Path, tell: Callable[[Sequence[str], Sequence[Problem]], None]
    ) -> None:
        self._root, self._scratch, self._tell = root, scratch, tell
        self._watcher, self._kept, self._lock = Watcher(root), Kept(), threading.RLock()
        self._options: SiteOptions | None = None

    def start(self) -> None:
        """Read the project for the first time. Raises `InputError`."""
        self._tell((), self._read())

    def stop(self) -> None:
        """Wait for the request at work, and let no other write to `scratch`."""
        self._lock.acquire()

    def refresh(self) -> State:
        """The state, after reading any sources that have changed."""
        with self._lock:
            if changed := self._watcher.changed():
                self._kept.forget(changed)
                if any(name.partition("/")[0] not in INPUT_FOLDERS for name in changed):
                    self._options = None
                try:
                    self._tell(changed, self._read())
                except (InputError, OSError) as failure:
                    self._fail(changed, failure)
            return self.state

    def answer(self, target: str, header: Callable[[str], str]) -> tuple[Answer, bytes, State]:
        """What the sources, as they are now, give for a request: see `Resolver.answer`."""
        with self._lock:
            try:
                answer = self.refresh().resolver.answer(target, header)
                return answer, answer.file.read_bytes() if answer.file else b"", self.state
            except (InputError, OSError) as failure:
                self._fail((), failure)
                return Answer(HTTPStatus.INTERNAL_SERVER_ERROR), b"", self.state

    def _read(self) -> list[Problem]:
        registry, problems = check_project(self._root, self._kept)
        if has_errors(problems, strict=False):
            raise InputError(*problems)
        build = uuid.uuid4().hex
        folder, options = self._scratch / build, self._options
        mkdocs_to_run = uses_mkdocs(self._root)
        if not options and mkdocs_to_run:
            from termpress.plugin import write_pages

            options, warnings = write_pages(registry, folder)
            problems, mkdocs_to_run = [*problems, *warnings], False
        self._options = options = options or plain_options()
        pages = SiteOnDemand(registry, options, folder, mkdocs_to_run=mkdocs_to_run)
        routes = find_routes(registry, pages.site.addresses)
        resolver = Resolver(folder, routes, pages.write)
        self.state = State(pages.site.registry, resolver, Reconciliation(pages.site.addresses), build)
        for old in self._scratch.iterdir():
            if old != folder:
                shutil.rmtree(old, ignore_errors=True)
        return problems

    def _fail(self, changed: Sequence[str], failure: InputError | OSError) -> None:
        if isinstance(failure, OSError):
            where = Location(str(failure.filename or self._scratch))
            failure = InputError(error(where, "build", f"{failure.strerror or failure}."))
        self.state = self.state._replace(errors=tuple(errors_in(failure.problems)))
        self._tell(changed, self.state.errors)
