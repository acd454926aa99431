"""The pages that belong to no vocabulary: home, written pages, search, downloads and 404."""

from __future__ import annotations

from collections.abc import Sequence
from urllib.parse import urlsplit

from markupsafe import Markup

from termpress.model.namespaces import is_absolute
from termpress.model.vocabulary import ELEMENTS
from termpress.website.assets import stylesheet
from termpress.website.prose import WrittenPage, focusable, with_addresses
from termpress.website.section import Download
from termpress.website.site import Site
from termpress.website.view import View

ARCHIVE = "downloads/all.zip"


def draw_written_page(site: Site, page: WrittenPage) -> bytes:
    """A page of `site/` in the site's frame. One under `site/es/` is in Spanish."""
    language, address = _split(site, page.address)
    if not address:
        return _draw_home(site, language)
    placed = ((_split(site, other.address), other.address) for other in site.options.written)
    versions = {tag: full for (tag, own), full in placed if own == address}
    content = _content(page, site.view(page.address, language), "")
    return site.draw(page.address, "written.html", language, versions, title=page.title, content=content)


def publish_front_pages(site: Site) -> None:
    written = {page.address for page in site.options.written}
    for language in site.languages:
        if (home := site.addresses.page("", language)) not in written:
            site.write_page(home, _draw_home(site, language))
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
    if not site.output.path("404.html").exists():
        site.file("404.html", missing)


def publish_downloads(site: Site, downloads: Sequence[Download]) -> None:
    sums = "".join(f"{download.sha256}  {download.address}\n" for download in downloads)
    site.file("downloads/SHA256SUMS", sums.encode())
    members = [(download.address, download.address) for download in downloads]
    members.append(("SHA256SUMS", "downloads/SHA256SUMS"))
    size, sha256 = site.output.archive(ARCHIVE, members)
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
        )


def _draw_home(site: Site, language: str) -> bytes:
    versions = {tag: site.addresses.page("", tag) for tag in site.languages}
    view = site.view(versions[language], language)
    written = {page.address: page for page in site.options.written}
    own = written.get(versions[language])
    introduction = own or written.get("")
    return site.draw(
        versions[language],
        "home.html",
        language,
        versions,
        introduction=introduction and _content(introduction, view, "" if own else "../"),
        introduction_language=language if own else site.registry.language,
        groups={
            "Element sets": [v for v in site.vocabularies if v.kind == ELEMENTS],
            "Value vocabularies": [v for v in site.vocabularies if v.kind != ELEMENTS],
        },
    )


def _content(page: WrittenPage, view: View, up: str) -> Markup:
    """Its HTML, with links to CURIEs resolved, and `up` before each relative address."""

    def resolve(target: str) -> str:
        if is_absolute(target):
            return view.resolve(target) or target
        return target if target.startswith(("#", "/")) else up + target

    return Markup(focusable(with_addresses(page.html, resolve)))


def _split(site: Site, address: str) -> tuple[str, str]:
    first, _, rest = address.partition("/")
    return (first, rest) if first in site.languages[1:] else (site.registry.language, address)
