"""The build behind `termpress build`. MkDocs is started only if the project gives it something to do."""

from __future__ import annotations

import os
from pathlib import Path

from termpress.loader import check_project
from termpress.model.namespaces import is_web_address
from termpress.model.registry import CONFIG
from termpress.problems import InputError, Location, error, has_errors, quoted
from termpress.website.destination import new_site, refuse_if_in_sources
from termpress.website.publish import Report, mirror_hint, publish
from termpress.website.sections import SECTIONS
from termpress.website.site import Site, SiteOptions


def build_site(root: Path, out: Path | None = None, *, strict: bool = False) -> Report:
    """What `mkdocs build` does in `root`, with every failure an `InputError` or an `OSError`."""
    if out:
        refuse_if_in_sources(out.resolve(), root)
    if uses_mkdocs(root):
        from termpress.plugin import build_with_mkdocs

        return build_with_mkdocs(root, out, strict=strict)
    options = plain_options()
    registry, problems = check_project(root)
    if has_errors(problems, strict=strict):
        raise InputError(*problems)
    destination = (out or root / "public").absolute()
    with new_site(destination, root) as folder:
        pages = publish(Site(registry, folder, options, SECTIONS))
    return Report(destination, pages, problems, mirror_hint(registry))


def uses_mkdocs(root: Path) -> bool:
    """Whether the project has written pages or settings for MkDocs. One that `import` began has neither."""
    return (root / CONFIG).exists() or (root / "site").is_dir()


def plain_options() -> SiteOptions:
    """The options of a site that MkDocs has no part in. Its address is the variable `SITE_URL`."""
    url = os.environ.get("SITE_URL", "")
    if url and not is_web_address(url):
        message, fix = f"{quoted(url)} is not a web address.", "Begin it with https://."
        raise InputError(error(Location("SITE_URL"), "site-url", message, fix))
    return SiteOptions(url and f"{url.removesuffix('/')}/")
