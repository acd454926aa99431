"""The pages that belong to no vocabulary: home, written pages, search, downloads and 404."""

from __future__ import annotations

from collections.abc import Sequence
from urllib.parse import urlsplit

from markupsafe import Markup

from termpress.website.assets import stylesheet
from termpress.website.catalog import publish_catalog
from termpress.website.output import Download
from termpress.website.site import Site
from termpress.website.written_pages import WrittenPages

ARCHIVE = "downloads/all.zip"


def publish_front_pages(site: Site) -> None:
    WrittenPages(site).publish_untranslated()
    for language in site.languages:
        site.page("search/", "search.html", language, title=site.view("", language)._("Search"))
    language = site.registry.language
    missing = site.draw(
        "404.html",
        "404.html",
        language,
        {},
        title=site.view("", language)._("Page not found"),
        base=urlsplit(site.options.url).path if site.options.url else "",
        stylesheet=Markup(stylesheet()),
    )
    if "404.html" not in site.options.files:
        site.file("404.html", missing)


def publish_downloads(site: Site, downloads: Sequence[Download]) -> None:
    sums = "".join(f"{download.sha256}  {download.address}\n" for download in downloads)
    site.file("downloads/SHA256SUMS", sums.encode())
    members = [(download.address, download.address) for download in downloads]
    members.append(("SHA256SUMS", "downloads/SHA256SUMS"))
    size, sha256 = site.output.archive(ARCHIVE, members)
    catalog = publish_catalog(site, downloads)
    groups: dict[str, list[Download]] = {}
    for download in downloads:
        groups.setdefault(download.title, []).append(download)
    for language in site.languages:
        site.page(
            "downloads/",
            "downloads.html",
            language,
            title=site.view("", language)._("Downloads"),
            archive=Download("", ARCHIVE, "Zip", size, sha256, None),
            groups=groups,
            titled={vocabulary.title(): vocabulary.about for vocabulary in site.vocabularies},
            formats={download.format for download in downloads},
            catalog=catalog,
        )
