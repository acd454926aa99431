"""The build of the site, from a checked registry to a full folder."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from termpress.model.registry import Registry
from termpress.problems import Problem
from termpress.progress import progress
from termpress.website.front_pages import publish_downloads
from termpress.website.jobs import Job, site_jobs, vocabulary_jobs
from termpress.website.output import Written
from termpress.website.redirects import publish_redirects
from termpress.website.site import Site
from termpress.website.sitemap import publish_sitemap
from termpress.website.stand_ins import publish_stand_ins
from termpress.website.workers import available_workers, run_jobs

_PAGES_WORTH_A_WORKER = 200


class Report(NamedTuple):
    """What a finished build has to say."""

    folder: Path
    pages: int
    warnings: list[Problem]
    hint: str


def publish(site: Site) -> int:
    """Write everything but the pages of `site/`, and give the number of pages in the site."""
    with _rare_collection():
        for language in site.languages:
            site.interface(language)  # Read once here, not once in each worker.
        vocabularies = vocabulary_jobs(site)
        jobs = [*site_jobs(site, vocabularies), *(job for each in vocabularies for job in each.all_terms())]
        results = _run_all(site, jobs)
        publish_redirects(site)

        # These depend on what all the others wrote, so they come last.
        publish_downloads(site, [download for written in results for download in written.downloads])
        pages = [page for written in (*results, site.output.take_written()) for page in written.pages]
        pages += [page.address for page in site.options.written]
        publish_sitemap(site, pages)
        publish_stand_ins(site)
        return len(pages)


def run_job(site: Site, job: Job) -> Written:
    """Run a job, and give the pages and downloads that it wrote."""
    job.run()
    site.trim_views()
    return site.output.take_written()


def mirror_hint(registry: Registry) -> str:
    """Advice to run `mirror`, if a vocabulary still lacks upstream's text."""
    waiting = [v.prefix for v in registry.written if v.awaits_mirror]
    if not waiting:
        return ""
    which = ", ".join(waiting) if len(waiting) <= 3 else f"{len(waiting)} vocabularies"
    return (
        f"Upstream's definitions and notes are not included for {which}. To get them, run: termpress mirror"
    )


def _run_all(site: Site, jobs: list[Job]) -> list[Written]:
    pages_by_then = [0, *accumulate(job.term_pages for job in jobs)]
    workers = min(available_workers(), pages_by_then[-1] // _PAGES_WORTH_A_WORKER + 1)
    with progress("Pages", pages_by_then[-1], least=1000) as advance:
        done = 0

        def reached(count: int) -> None:
            nonlocal done
            advance(pages_by_then[count] - done)
            done = pages_by_then[count]

        return run_jobs([partial(run_job, site, job) for job in jobs], workers, reached)


@contextmanager
def _rare_collection() -> Iterator[None]:
    """The registry lives as long as the build, so there is no point in the cycle collector visiting it."""
    threshold = gc.get_threshold()
    gc.freeze()
    gc.set_threshold(50_000)
    try:
        yield
    finally:
        gc.set_threshold(*threshold)
        gc.unfreeze()
