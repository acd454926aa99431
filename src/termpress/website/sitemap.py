"""The sitemap (sitemaps.org, protocol 0.9)."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from urllib.parse import quote

from termpress.model.namespaces import is_web_address
from termpress.website.site import Site

_MOST_ADDRESSES = 50_000


def publish_sitemap(site: Site, pages: Iterable[str]) -> None:
    """Write sitemap.xml. With no `site_url`, the site is taken to be at its namespaces' host."""
    hosts = ("/".join(v.namespace.split("/")[:3]) for v in site.vocabularies if is_web_address(v.namespace))
    base = escape((site.options.url or next(hosts, "")).rstrip("/#"))

    def write(address: str, root: str, item: str, addresses: Iterable[str]) -> None:
        lines = "".join(f"<{item}><loc>{base}/{quote(each)}</loc></{item}>\n" for each in addresses)
        head = '<?xml version="1.0" encoding="UTF-8"?>\n'
        namespace = "http://www.sitemaps.org/schemas/sitemap/0.9"
        site.file(address, f'{head}<{root} xmlns="{namespace}">\n{lines}</{root}>\n'.encode())

    ordered = sorted(pages)
    if len(ordered) <= _MOST_ADDRESSES:
        write("sitemap.xml", "urlset", "url", ordered)
        return
    starts = {f"sitemap-{n}.xml": s for n, s in enumerate(range(0, len(ordered), _MOST_ADDRESSES), 1)}
    for address, start in starts.items():
        write(address, "urlset", "url", ordered[start : start + _MOST_ADDRESSES])
    write("sitemap.xml", "sitemapindex", "sitemap", starts)
