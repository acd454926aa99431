"""What a build reports beyond the registry's problems: those of `site/`, `mkdocs.yml` and `locales/`."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from termpress.model.registry import CONFIG, Registry
from termpress.problems import InputError, Problem
from termpress.website.addresses import is_in_a_site_folder
from termpress.website.destination import destination_problems


def build_problems(registry: Registry, *, sound: bool) -> Iterator[Problem]:
    """The site's code is loaded only if the project has something for it to find.

    If the registry is not `sound`, the pages of `site/` are tried without its vocabularies.
    """
    yield from destination_problems(registry.root)
    crowded = any(is_in_a_site_folder(vocabulary.path) for vocabulary in registry.published)
    has_files = any((registry.root / name).exists() for name in (CONFIG, "site", "locales"))
    if not (crowded or has_files or os.environ.get("SITE_URL")):
        return
    from termpress.builder import plain_options, uses_mkdocs
    from termpress.website.trial import catalogue_problems, try_the_rest

    in_catalogues = list(catalogue_problems(registry))
    yield from in_catalogues
    if not sound:
        registry = replace(registry, vocabularies={}, examples=(), mappings=(), profiles=(), schemes=())
    with tempfile.TemporaryDirectory(prefix="termpress-") as scratch:
        folder = Path(scratch, "site")
        try:
            if uses_mkdocs(registry.root):
                from termpress.plugin import write_pages

                options, problems = write_pages(registry, folder)
                yield from problems
            else:
                options = plain_options()
            if sound and not in_catalogues:
                folder.mkdir(exist_ok=True)
                try_the_rest(registry, folder, options)
        except InputError as failure:
            yield from failure.problems
