"""The `upstream` key of a vocabulary or a map."""

from __future__ import annotations

import posixpath
from urllib.parse import urlsplit

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import Prefixes, is_web_address
from termpress.model.registry import FOLDER
from termpress.model.upstream import PageRules, Upstream
from termpress.problems import quoted
from termpress.sources.value_reader import read_iri, read_namespace
from termpress.sources.yamlfile import Node, text_of

UPSTREAM_KEYS = ("url", "file", "base", "omit", "pages")
PAGES_REQUIRED = ("content", "fields")
PAGES_KEYS = (*PAGES_REQUIRED, "names", "ignore", "symbols", "examples", "emphasis", "strong")
PAGE_EXAMPLE_KEYS = ("box", "property", "value")


def read_upstream(node: Node, name: str, prefixes: Prefixes) -> Upstream | None:
    """One URL or several, alone or with options. `name` names its folder under `mirror/`."""
    known = len(node.problems)
    keys = node.mapping(UPSTREAM_KEYS) if isinstance(node.value, dict) else {"url": node}

    def each(key: str) -> list[Node]:
        return keys[key].each() if key in keys else []

    upstream = Upstream(
        name=name,
        location=node.location,
        urls=tuple(dict.fromkeys(map(_url, each("url")))),
        files=tuple(dict.fromkeys(map(_file, each("file")))),
        base=read_namespace(keys["base"]) if "base" in keys else "",
        omit=frozenset(read_iri(item, prefixes) for item in each("omit")),
        pages=_page_rules(keys["pages"], prefixes) if "pages" in keys else None,
    )
    if not upstream.urls and not upstream.files:
        node.error("missing-key", "upstream has no url.", 'Add a line "url: …", or "file: …".')
    elif upstream.urls and upstream.files:
        node.error("bad-value", "upstream has both a url and a file.", "Keep one of the two keys.")
    elif upstream.pages and "/" in name:
        node.error("bad-value", "only a vocabulary can be mirrored from pages.", "Remove pages.")
    elif upstream.pages and len(upstream.urls) != 1:
        fix = "Give the address under which they all lie, and each term's own as its page."
        node.error("bad-value", "pages go with exactly one url.", fix)
    return upstream if len(node.problems) == known else None


def _url(node: Node) -> str:
    url = node.text().strip()
    try:
        parts = urlsplit(url)
        usable = is_web_address(url) and url.isprintable() and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if usable and "@" in parts.netloc:
        node.error("bad-url", "this URL holds a user name, and would be published.", "Take it out.")
    elif not usable and isinstance(node.value, str):
        fix = f'Begin it with https://. Name a file that is kept in {FOLDER}/ with "file: …".'
        node.error("bad-url", f"{quoted(url)} is not a web address.", fix)
    return url


def _file(node: Node) -> str:
    """Anyone may propose a change to the sources, so they cannot name a file outside the registry."""
    name = node.text().strip().replace("\\", "/")
    path = posixpath.normpath(posixpath.join(posixpath.dirname(node.location.file), name))
    if not path.startswith(f"{FOLDER}/") or not name.isprintable() or ":" in name:
        fix = "Copy the file there, and give its path from this file's folder."
        node.error("outside-file", f"{quoted(name)} is not a file in {FOLDER}/.", fix)
    return path


def _page_rules(node: Node, prefixes: Prefixes) -> PageRules:
    keys = node.mapping(PAGES_KEYS, PAGES_REQUIRED)
    selectors = keys["fields"].mapping(fields.by_key(Kind.OTHER)) if "fields" in keys else {}
    examples = keys["examples"].mapping(PAGE_EXAMPLE_KEYS, ["box", "value"]) if "examples" in keys else {}
    names = keys["names"].mapping() if "names" in keys else {}
    return PageRules(
        content=text_of(keys, "content"),
        fields=tuple((key, selector.text()) for key, selector in selectors.items()),
        names=tuple((name, read_iri(iri, prefixes)) for name, iri in names.items()),
        ignore=text_of(keys, "ignore"),
        symbols=text_of(keys, "symbols"),
        example=text_of(examples, "box"),
        example_property=text_of(examples, "property"),
        example_value=text_of(examples, "value"),
        emphasis=text_of(keys, "emphasis"),
        strong=text_of(keys, "strong"),
    )
