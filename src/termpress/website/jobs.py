"""The site as jobs that can run in any order. A build runs them all, and the preview those it needs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from typing import NamedTuple

from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.assets import publish_assets
from termpress.website.backlinks import Backlinks, find_backlinks
from termpress.website.exports import publish_exports
from termpress.website.front_pages import publish_front_pages
from termpress.website.hierarchy import Hierarchy
from termpress.website.search_index import publish_search_index
from termpress.website.site import Site
from termpress.website.term_pages import TermPages
from termpress.website.upstream_files import publish_upstream_files
from termpress.website.vocabulary_pages import VocabularyPages

_PAGES_IN_A_JOB = 100


class Job(NamedTuple):
    run: Callable[[], None]
    writes: str = ""
    """The beginning that most of its addresses share, if any. The preview tries the job first for those."""
    term_pages: int = 0


class VocabularyJobs:
    """The jobs of one vocabulary. What they share is worked out when the first of them runs."""

    def __init__(self, site: Site, vocabulary: Vocabulary, backlinks: Backlinks) -> None:
        self._site, self.vocabulary, self._backlinks = site, vocabulary, backlinks

    @cached_property
    def _hierarchy(self) -> Hierarchy:
        return Hierarchy(self.vocabulary)

    @cached_property
    def _lists(self) -> VocabularyPages:
        return VocabularyPages(self._site, self._hierarchy, self._backlinks)

    @cached_property
    def _term_pages(self) -> TermPages:
        return TermPages(self._site, self._hierarchy, self._backlinks)

    def dumps(self) -> Job:
        """The dumps, then the files for other tools. Side by side, they would need too much memory."""

        def run() -> None:
            self._lists.publish_dumps()
            publish_exports(self._site, self.vocabulary)

        return Job(run, f"{self._site.addresses.path(self.vocabulary)}.")

    def lists(self, language: str) -> Job:
        """The overview, A to Z and other lists in one language."""
        address = self._site.addresses.vocabulary(self.vocabulary, language)
        return Job(lambda: self._lists.publish(language), address)

    def terms(self, terms: Sequence[Term]) -> Job:
        """The pages, in every language, and the RDF files of these terms."""
        pages = len(terms) * len(self.vocabulary.languages)
        return Job(partial(self._term_pages.publish, terms), term_pages=pages)

    def all_terms(self) -> Iterator[Job]:
        terms = self._hierarchy.in_order()
        size = max(20, _PAGES_IN_A_JOB // len(self.vocabulary.languages))
        return (self.terms(terms[start : start + size]) for start in range(0, len(terms), size))


def vocabulary_jobs(site: Site) -> list[VocabularyJobs]:
    backlinks = find_backlinks(site.registry)
    return [VocabularyJobs(site, vocabulary, backlinks) for vocabulary in site.vocabularies]


def site_jobs(site: Site, vocabularies: Sequence[VocabularyJobs]) -> Iterator[Job]:
    """Every job but those of terms. The long ones come first, so that the workers finish together."""
    yield from (jobs.dumps() for jobs in vocabularies)
    yield Job(partial(publish_search_index, site), "search/")
    yield Job(partial(publish_front_pages, site))
    yield from (Job(section.publish) for section in site.sections)
    yield Job(partial(publish_upstream_files, site), "upstream/")
    yield Job(partial(publish_assets, site), "assets/")
    yield from (jobs.lists(language) for jobs in vocabularies for language in jobs.vocabulary.languages)
