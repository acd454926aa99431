"""The build of the site, from a checked registry to a full folder."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from termpress.progress import progress
from termpress.website.assets import publish_assets
from termpress.website.backlinks import find_backlinks
from termpress.website.front_pages import publish_downloads, publish_front_pages
from termpress.website.hierarchy import Hierarchy
from termpress.website.output import Written
from termpress.website.search_index import publish_search_index
from termpress.website.site import Site
from termpress.website.sitemap import publish_sitemap
from termpress.website.term_pages import TermPages
from termpress.website.upstream_files import publish_upstream_files
from termpress.website.vocabulary_pages import VocabularyPages
from termpress.website.workers import available_workers, run_jobs

_PAGES_IN_A_JOB = 100
_PAGES_WORTH_A_WORKER = 200


class Job(NamedTuple):
    run: Callable[[], None]
    term_pages: int = 0


def publish(site: Site) -> int:
    """Write everything but the pages of `site/`, and give the number of pages in the site."""
    for language in site.languages:
        site.interface(language)  # Read once here, not once in each worker.
    jobs = list(_jobs(site))
    pages_by_then = [0, *accumulate(job.term_pages for job in jobs)]
    workers = min(available_workers(), pages_by_then[-1] // _PAGES_WORTH_A_WORKER + 1)

    def run(job: Job) -> Written:
        job.run()
        site.trim_views()
        return site.output.take_written()

    with progress("Pages", pages_by_then[-1]) as advance:
        done = 0

        def reached(count: int) -> None:
            nonlocal done
            advance(pages_by_then[count] - done)
            done = pages_by_then[count]

        results = run_jobs([partial(run, job) for job in jobs], workers, reached)

    # These two list what all the others wrote, so they come last.
    publish_downloads(site, [download for written in results for download in written.downloads])
    pages = [page for written in (*results, site.output.take_written()) for page in written.pages]
    pages += [page.address for page in site.options.written]
    publish_sitemap(site, pages)
    return len(pages)


def _jobs(site: Site) -> Iterator[Job]:
    """The build's jobs, the long ones first, so that the workers finish together."""
    backlinks = find_backlinks(site.registry)
    hierarchies = [Hierarchy(vocabulary) for vocabulary in site.vocabularies]
    overviews = [VocabularyPages(site, hierarchy, backlinks) for hierarchy in hierarchies]
    yield from (Job(pages.publish_dumps) for pages in overviews)
    yield from (Job(section.publish) for section in site.sections)
    for step in (publish_search_index, publish_front_pages, publish_upstream_files, publish_assets):
        yield Job(partial(step, site))
    for hierarchy, overview in zip(hierarchies, overviews, strict=True):
        languages, terms = hierarchy.vocabulary.languages, hierarchy.in_order()
        yield from (Job(partial(overview.publish, language)) for language in languages)
        pages, size = TermPages(site, hierarchy, backlinks), max(20, _PAGES_IN_A_JOB // len(languages))
        for start in range(0, len(terms), size):
            batch = terms[start : start + size]
            yield Job(partial(pages.publish, batch), len(batch) * len(languages))
