"""Bringing the mirror up to date. A new copy takes the old one's place only when it has proved sound."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from termpress.mirror import cache
from termpress.mirror.downloads import FetchedFile, UnreachableError
from termpress.mirror.extraction import Extract, extract, joined
from termpress.mirror.lost_terms import cut_off_pages, if_meant, refuse_losses, terms_in
from termpress.mirror.store import NewerFormatError, Store
from termpress.mirror.subscription import Subscription
from termpress.problems import InputError, Location, Problem, error

Fetch = Callable[[Subscription, str, FetchedFile | None], FetchedFile]
"""Fetches a URL, given the copy of it that the mirror holds, if any. Raises `InputError`."""

_THREADS = 6
_UNCLOSED = "the page stops short of </html>."


@dataclass
class UpdateResult:
    """What a run of `mirror` found, and did, for one upstream."""

    subscription: Subscription
    had_copy: bool = False
    moved: bool = False
    """Upstream's bytes differ from those that the mirror held, and are sound."""
    terms: int = 0
    copies: tuple[Extract, Extract] | None = None
    """What the old and the new copy say, where there are both, for `diff.upstream` to compare."""
    problems: list[Problem] = field(default_factory=list)
    """Why the update failed, in whole or for some of its pages."""
    unreachable: list[Problem] = field(default_factory=list)
    """Those of `problems` that say that a server is down or busy, which says nothing of its files."""
    warnings: list[Problem] = field(default_factory=list)
    """Flaws that came with the new copy."""


@dataclass(frozen=True)
class Update:
    """One run of `mirror` over a project. Without `write` it only reports."""

    root: Path
    fetch: Fetch
    write: bool = True
    allow_removals: bool = False

    def run(
        self, subscriptions: Sequence[Subscription], advance: Callable[[int], None]
    ) -> Iterator[UpdateResult]:
        """Fetch the files in parallel, and judge them in order. `advance(1)` is called for each file."""
        pool = ThreadPoolExecutor(_THREADS)
        try:
            started = [self._start(subscription, pool) for subscription in subscriptions]
            while started:
                result, held, futures = started.pop(0)
                fetched = {}
                for url, future in futures.items():
                    try:
                        fetched[url] = future.result()
                    except InputError as failure:
                        result.problems += failure.problems
                        result.unreachable += (
                            failure.problems if isinstance(failure, UnreachableError) else ()
                        )
                    advance(1)
                if futures:
                    self._finish(result, held, fetched)
                yield result
        finally:
            pool.shutdown(wait=False, cancel_futures=True)

    def _start(
        self, subscription: Subscription, pool: ThreadPoolExecutor
    ) -> tuple[UpdateResult, dict[str, FetchedFile], dict[str, Future[FetchedFile]]]:
        try:
            held = _whole_copies(Store(self.root, subscription.upstream.name))
        except NewerFormatError as failure:
            return UpdateResult(subscription, had_copy=True, problems=list(failure.problems)), {}, {}
        futures = {
            url: pool.submit(self.fetch, subscription, url, held.get(url)) for url in subscription.urls
        }
        return UpdateResult(subscription, had_copy=bool(held)), held, futures

    def _finish(
        self, result: UpdateResult, held: dict[str, FetchedFile], fetched: dict[str, FetchedFile]
    ) -> None:
        subscription, upstream = result.subscription, result.subscription.upstream
        store = Store(self.root, upstream.name)
        extractor = _Extractor(subscription)
        current = _readable(fetched, held, extractor, result.problems)
        if upstream.pages and not self.allow_removals:
            for page in cut_off_pages(subscription, list(current.values()), held):
                fix = if_meant(subscription, [page.url])
                result.problems.append(error(Location(page.url), "cut-off", _UNCLOSED, fix))
                del current[page.url]
        if upstream.pages:
            # Each page stands alone, whereas RDF files make one graph and move together.
            current = {u: copy for u in subscription.urls if (copy := current.get(u) or held.get(u))}
        if not current or (result.problems and not upstream.pages):
            return
        downloads = list(current.values())
        try:
            if _has_moved(held, current, extractor):
                old, new = extractor.read_what_can_be(list(held.values())), extractor.read_all(downloads)
                refuse_losses(subscription, old, new, allow_removals=self.allow_removals)
                result.warnings = [each for each in new.warnings if each not in old.warnings]
                result.terms = len(terms_in(subscription, new))
                result.copies = (old, new) if held else None
                result.moved = True
            if self.write:
                extras = cache.files(store, subscription, downloads, extractor.read_all)
                store.save(downloads, pages_url=upstream.url if upstream.pages else "", extras=extras)
        except InputError as failure:
            result.problems += failure.problems
            result.moved = False
        except OSError as failure:
            message = f"cannot write the new copy: {failure.strerror}."
            result.problems.append(error(Location(store.name), "unwritable", message))
            result.moved = False


class _Extractor:
    """Extracts the statements of an upstream's files, parsing each distinct file only once."""

    def __init__(self, subscription: Subscription) -> None:
        self._subscription = subscription
        self._read: dict[tuple[str, str, str], Extract] = {}

    def read(self, download: FetchedFile) -> Extract:
        key = download.url, download.sha256, download.charset or ""
        if key not in self._read:
            self._read[key] = extract(self._subscription, download)
        return self._read[key]

    def read_all(self, downloads: Sequence[FetchedFile]) -> Extract:
        return joined([self.read(download) for download in downloads])

    def read_what_can_be(self, downloads: Sequence[FetchedFile]) -> Extract:
        """Old pages may no longer belong to a term, or fit selectors that were changed to suit new ones."""
        extracts, named = [], set(self._subscription.urls)
        for download in downloads:
            if self._subscription.upstream.pages and download.url not in named:
                continue
            with suppress(InputError):
                extracts.append(self.read(download))
        return joined(extracts)


def _whole_copies(store: Store) -> dict[str, FetchedFile]:
    """The stored files, by URL. A damaged file counts as absent, and so is fetched afresh."""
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


def _readable(
    fetched: Mapping[str, FetchedFile],
    held: Mapping[str, FetchedFile],
    extractor: _Extractor,
    problems: list[Problem],
) -> dict[str, FetchedFile]:
    """The fetched files that are unchanged, or that parse and hold statements. The rest become problems."""
    sound = {}
    for url, download in fetched.items():
        try:
            old = held[url] if url in held and held[url].data == download.data else None
            if (old and old.charset == download.charset) or not extractor.read(download).is_empty:
                sound[url] = replace(download, date=old.date) if old else download
            else:
                problems.append(error(Location(url), "empty-upstream", "the file holds no statements."))
        except InputError as failure:
            problems.extend(failure.problems)
    return sound


def _has_moved(
    held: Mapping[str, FetchedFile], current: Mapping[str, FetchedFile], extractor: _Extractor
) -> bool:
    """Whether upstream's bytes differ from the old copy's, or read differently in a new charset."""
    return _checksums(current) != _checksums(held) or any(
        extractor.read_what_can_be([held[url]]) != extractor.read(download)
        for url, download in current.items()
        if held[url].charset != download.charset
    )


def _checksums(downloads: Mapping[str, FetchedFile]) -> dict[str, str]:
    return {url: download.sha256 for url, download in downloads.items()}
