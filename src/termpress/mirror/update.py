"""Bringing the mirror up to date. A new copy takes the old one's place only when it has proved sound."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from termpress.mirror import cache
from termpress.mirror.changes import describe_changes
from termpress.mirror.downloads import Download
from termpress.mirror.extraction import Extract, extract, joined
from termpress.mirror.lost_terms import IF_MEANT, cut_off_pages, terms_in, vet
from termpress.mirror.store import NewerFormatError, Store
from termpress.mirror.subscription import Subscription
from termpress.model.namespaces import Prefixes
from termpress.problems import InputError, Location, Problem, error

Fetch = Callable[[Subscription, str, Download | None], Download]
"""Given a URL and the copy held of it, what is there now. Raises `InputError`."""

_THREADS = 6
_UNCLOSED = "the page stops short of </html>."


@dataclass
class Outcome:
    subscription: Subscription
    had_copy: bool = False
    moved: bool = False
    """Upstream's bytes differ from those that the mirror held, and are sound."""
    terms: int = 0
    changes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    """Why it failed, in whole or for some of its pages."""
    warnings: list[Problem] = field(default_factory=list)
    """Flaws that came with the new copy."""


@dataclass(frozen=True)
class Update:
    root: Path
    prefixes: Prefixes
    fetch: Fetch
    write: bool = True
    allow_removals: bool = False

    def run(self, subscriptions: Sequence[Subscription], advance: Callable[[int], None]) -> Iterator[Outcome]:
        """Files are fetched side by side, and judged in order. `advance` hears of each."""
        pool = ThreadPoolExecutor(_THREADS)
        try:
            started = [self._start(subscription, pool) for subscription in subscriptions]
            while started:
                outcome, held, futures = started.pop(0)
                fetched = {}
                for url, future in futures.items():
                    try:
                        fetched[url] = future.result()
                    except InputError as failure:
                        outcome.problems += failure.problems
                    advance(1)
                if futures:
                    self._finish(outcome, held, fetched)
                yield outcome
        finally:
            pool.shutdown(wait=False, cancel_futures=True)

    def _start(
        self, subscription: Subscription, pool: ThreadPoolExecutor
    ) -> tuple[Outcome, dict[str, Download], dict[str, Future[Download]]]:
        try:
            held = _whole_copies(Store(self.root, subscription.upstream.name))
        except NewerFormatError as failure:
            return Outcome(subscription, had_copy=True, problems=list(failure.problems)), {}, {}
        futures = {
            url: pool.submit(self.fetch, subscription, url, held.get(url)) for url in subscription.urls
        }
        return Outcome(subscription, had_copy=bool(held)), held, futures

    def _finish(self, outcome: Outcome, held: dict[str, Download], fetched: dict[str, Download]) -> None:
        subscription, upstream = outcome.subscription, outcome.subscription.upstream
        store = Store(self.root, upstream.name)
        reader = _Reader(subscription)
        current = _sound(fetched, held, reader, outcome.problems)
        if upstream.pages and not self.allow_removals:
            for page in cut_off_pages(list(current.values()), held):
                outcome.problems.append(error(Location(page.url), "cut-off", _UNCLOSED, IF_MEANT))
                del current[page.url]
        if upstream.pages:
            # Each page stands alone, whereas RDF files make one graph and move together.
            current = {u: copy for u in subscription.urls if (copy := current.get(u) or held.get(u))}
        if not current or (outcome.problems and not upstream.pages):
            return
        downloads = list(current.values())
        try:
            if _checksums(current) != _checksums(held):
                old, new = reader.read_what_can_be(list(held.values())), reader.read_all(downloads)
                vet(subscription, old, new, allow_removals=self.allow_removals)
                outcome.warnings = [each for each in new.warnings if each not in old.warnings]
                outcome.terms = len(terms_in(subscription, new))
                outcome.changes = describe_changes(old, new, self.prefixes) if held else []
                outcome.moved = True
            if self.write:
                extras = cache.files(store, subscription, downloads, reader.read_all)
                store.save(downloads, pages_url=upstream.url if upstream.pages else "", extras=extras)
        except InputError as failure:
            outcome.problems += failure.problems
            outcome.moved = False
        except OSError as failure:
            message = f"cannot write the new copy: {failure.strerror}."
            outcome.problems.append(error(Location(store.name), "unwritable", message))
            outcome.moved = False


class _Reader:
    """Reads each distinct file once."""

    def __init__(self, subscription: Subscription) -> None:
        self._subscription = subscription
        self._read: dict[tuple[str, str], Extract] = {}

    def read(self, download: Download) -> Extract:
        key = download.url, download.sha256
        if key not in self._read:
            self._read[key] = extract(self._subscription, download)
        return self._read[key]

    def read_all(self, downloads: Sequence[Download]) -> Extract:
        return joined([self.read(download) for download in downloads])

    def read_what_can_be(self, downloads: Sequence[Download]) -> Extract:
        """Old pages may no longer belong to a term, or fit selectors that were changed to suit new ones."""
        extracts = []
        for download in downloads:
            if self._subscription.upstream.pages and download.url not in self._subscription.pages:
                continue
            with suppress(InputError):
                extracts.append(self.read(download))
        return joined(extracts)


def _whole_copies(store: Store) -> dict[str, Download]:
    """By URL. What is damaged counts as absent, and so is fetched afresh."""
    held = {}
    try:
        for entry in store.manifest().files:
            with suppress(InputError):
                held[entry.url] = store.download(entry)
    except NewerFormatError:
        raise
    except InputError:
        pass
    return held


def _sound(
    fetched: Mapping[str, Download], held: Mapping[str, Download], reader: _Reader, problems: list[Problem]
) -> dict[str, Download]:
    """Those of `fetched` that are unchanged, or that can be read and say something."""
    sound = {}
    for url, download in fetched.items():
        try:
            if url in held and held[url].data == download.data:
                sound[url] = replace(download, date=held[url].date)
            elif reader.read(download).statements:
                sound[url] = download
            else:
                problems.append(error(Location(url), "empty-upstream", "the file holds no statements."))
        except InputError as failure:
            problems.extend(failure.problems)
    return sound


def _checksums(downloads: Mapping[str, Download]) -> dict[str, str]:
    return {url: download.sha256 for url, download in downloads.items()}
