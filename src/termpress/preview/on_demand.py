"""A site whose files are written when they are first asked for, by the same jobs that a build runs."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from termpress.model.registry import Registry
from termpress.model.terms import Term
from termpress.website.front_pages import publish_downloads
from termpress.website.jobs import Job, VocabularyJobs, site_jobs, vocabulary_jobs
from termpress.website.output import Written
from termpress.website.publish import run_job
from termpress.website.redirects import publish_redirects
from termpress.website.sections import SECTIONS
from termpress.website.site import Site, SiteOptions
from termpress.website.sitemap import publish_sitemap
from termpress.website.template_errors import located_template_errors

_SITEMAP = re.compile(r"sitemap(-\d+)?\.xml")


class SiteOnDemand:
    """The site of one registry, in `folder`. With `mkdocs_to_run`, MkDocs's part is not there yet."""

    def __init__(
        self, registry: Registry, options: SiteOptions, folder: Path, *, mkdocs_to_run: bool
    ) -> None:
        folder.mkdir(exist_ok=True)
        self.site = site = Site(registry, folder, options, SECTIONS)
        for language in site.languages:
            site.interface(language)  # A faulty catalogue is reported now, as a build would report it.
        vocabularies = vocabulary_jobs(site)
        self._vocabularies = {site.addresses.path(each.vocabulary): each for each in vocabularies}
        self._jobs = list(site_jobs(site, vocabularies))
        self._mkdocs = [Job(self._run_mkdocs)] if mkdocs_to_run else []
        self._downloads, self._sitemap = Job(self._write_downloads), Job(self._write_sitemap)
        self._redirects = Job(self._write_redirects)
        self._former_paths = tuple(path for v in site.vocabularies for path in site.addresses.former_paths(v))
        self._done: dict[Job, Written] = {}
        self._terms_by_name: dict[str, dict[str, Term]] = {}
        self._term_jobs: dict[tuple[str, str], Job] = {}

    def write(self, address: str) -> None:
        """Afterwards the folder has a file or a folder at `address`, if the whole site would."""
        path = self.site.output.path(address)
        above = path.parent if path.name == "index.html" else path
        for job in self._likely_jobs(address):
            if os.path.exists(path) or os.path.isfile(above):  # noqa: PTH110, PTH113  (Any name may be asked for.)
                return
            self._run(job)

    def _likely_jobs(self, address: str) -> Iterator[Job]:
        """Every job that could write at `address`, the likeliest first."""
        first, _, rest = address.partition("/")
        in_any_language = (address, rest) if first in self.site.languages[1:] else (address,)
        for each in in_any_language:
            yield from self._jobs_of_terms_at(each)
        if _SITEMAP.fullmatch(address):
            yield self._sitemap
        if not self.site.options.files.isdisjoint([address, f"{address}/index.html".lstrip("/")]):
            yield from self._mkdocs
        near = [job for job in self._jobs if job.writes and f"{address}/".startswith(job.writes)]
        yield from sorted(near, key=lambda job: -len(job.writes))
        yield from (job for job in self._jobs if not job.writes)
        yield from (*self._mkdocs, *self._jobs)
        if any(f"{each}/".startswith("downloads/") for each in in_any_language):
            yield self._downloads
        if any(each.startswith(self._former_paths) for each in in_any_language):
            yield self._redirects

    def _jobs_of_terms_at(self, address: str) -> Iterator[Job]:
        """The job of each term whose folder or RDF file `address` may name, or lie in."""
        segments = address.split("/")
        for count, name in enumerate(segments):
            if jobs := self._vocabularies.get("/".join(segments[:count])):
                terms = self._named_terms(jobs)
                found = terms.get(name), terms.get(name.rpartition(".")[0])
                yield from (self._term_job(jobs, term) for term in found if term)

    def _named_terms(self, jobs: VocabularyJobs) -> dict[str, Term]:
        vocabulary, name = jobs.vocabulary, self.site.addresses.name
        if vocabulary.prefix not in self._terms_by_name:
            self._terms_by_name[vocabulary.prefix] = {name(term): term for term in vocabulary.terms.values()}
        return self._terms_by_name[vocabulary.prefix]

    def _term_job(self, jobs: VocabularyJobs, term: Term) -> Job:
        return self._term_jobs.setdefault((term.prefix, term.id), jobs.terms([term]))

    def _run(self, job: Job) -> Written:
        if job not in self._done:
            self._done[job] = Written()  # One that fails halfway is not tried again.
            with located_template_errors(self.site.registry.root):
                self._done[job] = run_job(self.site, job)
        return self._done[job]

    def _run_mkdocs(self) -> None:
        from termpress.plugin import write_pages

        folder = self.site.output.folder
        with tempfile.TemporaryDirectory(dir=folder.parent) as empty:
            write_pages(self.site.registry, Path(empty))
            shutil.copytree(empty, folder, dirs_exist_ok=True)

    def _write_downloads(self) -> None:
        publish_downloads(self.site, [each for job in self._jobs for each in self._run(job).downloads])

    def _write_all(self) -> list[Written]:
        jobs = [*self._mkdocs, *self._jobs, self._downloads]
        for each in self._vocabularies.values():
            jobs += (self._term_job(each, term) for term in each.vocabulary.terms.values())
        return [self._run(job) for job in jobs]

    def _write_redirects(self) -> None:
        self._write_all()
        publish_redirects(self.site)

    def _write_sitemap(self) -> None:
        pages = [page for written in self._write_all() for page in written.pages]
        publish_sitemap(self.site, [*pages, *(page.address for page in self.site.options.written)])
