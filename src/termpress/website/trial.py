"""As little of a build as it takes to learn whether the whole of it would fail."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from termpress.model.registry import Registry
from termpress.problems import InputError, Problem
from termpress.website.addresses import is_in_a_site_folder
from termpress.website.assets import publish_assets
from termpress.website.interface import FOLDER, read_interface
from termpress.website.publish import publish
from termpress.website.sections import SECTIONS
from termpress.website.site import Site, SiteOptions
from termpress.website.template_errors import located_template_errors

_AT_THE_ROOT = ("sitemap", "404.", "robots.txt", ".")


def catalogue_problems(registry: Registry) -> Iterator[Problem]:
    """The faults of the project's own interface catalogues, for the languages that the site has."""
    for language in registry.languages if (registry.root / FOLDER).is_dir() else ():
        try:
            read_interface(registry.root, language)
        except InputError as failure:
            yield from failure.problems


def try_the_rest(registry: Registry, folder: Path, options: SiteOptions) -> None:
    """Add to `folder`, which holds what MkDocs wrote, all that could fail. `InputError` if it does.

    That is the whole site only if the project has templates of its own, or an address that may be taken.
    """
    site = Site(registry, folder, options, SECTIONS)
    paths = [site.addresses.path(vocabulary) for vocabulary in registry.published]
    taken = tuple(path + mark for path in paths for mark in "/.")

    def may_be_taken(address: str) -> bool:
        first, _, rest = address.partition("/")
        address = rest if first in site.languages else address
        if address.startswith("assets/"):
            return False
        is_above = any(f"{path}/".startswith(f"{address}/") for path in paths)
        return is_above or address.startswith((*taken, *_AT_THE_ROOT)) or is_in_a_site_folder(address)

    if options.templates or any(map(is_in_a_site_folder, paths)) or any(map(may_be_taken, options.files)):
        with located_template_errors(registry.root):
            publish(site)
    elif any(address.startswith("assets/") for address in options.files):
        publish_assets(site)
