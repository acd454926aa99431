"""The `upstream` key of a vocabulary or a set of mappings: what the mirror fetches for it."""

from __future__ import annotations

import posixpath
from urllib.parse import urlsplit

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import Prefixes, is_web_address
from termpress.model.registry import FOLDER
from termpress.model.upstream import PageRules, Upstream
from termpress.problems import quoted
from termpress.sources.declaration import Keys, Required
from termpress.sources.json_schema import (
    TEXT,
    TEXTS,
    described,
    either,
    table,
)
from termpress.sources.value_reader import read_iri, read_namespace
from termpress.sources.yamlfile import YamlNode, list_of, mapping_of, text_of

SELECTOR_KEYS = Keys(**dict.fromkeys(fields.by_key(Kind.OTHER), TEXT))
ABOUT_KEYS = Keys(**dict.fromkeys(fields.by_key(Kind.VOCABULARY), TEXT))
PAGE_EXAMPLE_KEYS = Keys(box=Required(TEXT), property=TEXT, value=Required(TEXT))
PAGES_KEYS = Keys(
    content=Required(TEXT),
    fields=Required(SELECTOR_KEYS.schema),
    terms=described(TEXT, "On one page that lists all the terms, the part about each."),
    about=ABOUT_KEYS.schema,
    names=table(TEXT),
    ignore=TEXT,
    symbols=TEXT,
    examples=PAGE_EXAMPLE_KEYS.schema,
    emphasis=TEXT,
    strong=TEXT,
)
UPSTREAM_KEYS = Keys(
    url=TEXTS,
    file=TEXTS,
    base=TEXT,
    omit=TEXTS,
    pages=PAGES_KEYS.schema,
    allow_removals=described(TEXTS, "The terms that a new copy may lack. * stands for any characters."),
)
UPSTREAM = described(
    either(TEXTS, UPSTREAM_KEYS.schema), "What is mirrored: one URL or several, alone or with options."
)


def read_upstream(node: YamlNode, name: str, prefixes: Prefixes) -> Upstream | None:
    """The upstream that a node gives; None after a problem. `name` is its folder under `mirror/`."""
    known = len(node.problems)
    keys = UPSTREAM_KEYS.read(node) if isinstance(node.value, dict) else {"url": node}
    upstream = Upstream(
        name=name,
        location=node.location,
        urls=tuple(dict.fromkeys(map(_url, list_of(keys, "url")))),
        files=tuple(dict.fromkeys(map(_file, list_of(keys, "file")))),
        base=read_namespace(keys["base"]) if "base" in keys else "",
        omit=frozenset(read_iri(item, prefixes) for item in list_of(keys, "omit")),
        pages=_page_rules(keys["pages"], prefixes) if "pages" in keys else None,
        allowed_removals=tuple(item.text().strip() for item in list_of(keys, "allow_removals")),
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


def _url(node: YamlNode) -> str:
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


def _file(node: YamlNode) -> str:
    """An upstream file's path. Anyone may propose sources, so it cannot lie outside `registry/`."""
    name = node.text().strip().replace("\\", "/")
    path = posixpath.normpath(posixpath.join(posixpath.dirname(node.location.file), name))
    if not path.startswith(f"{FOLDER}/") or not name.isprintable() or ":" in name:
        fix = "Copy the file there, and give its path from this file's folder."
        node.error("outside-file", f"{quoted(name)} is not a file in {FOLDER}/.", fix)
    return path


def _page_rules(node: YamlNode, prefixes: Prefixes) -> PageRules:
    keys = PAGES_KEYS.read(node)
    selectors = SELECTOR_KEYS.read(keys["fields"]) if "fields" in keys else {}
    examples = PAGE_EXAMPLE_KEYS.read(keys["examples"]) if "examples" in keys else {}
    about = ABOUT_KEYS.read(keys["about"]) if "about" in keys else {}
    if "terms" in keys and "fields" in keys and "label" not in selectors:
        keys["fields"].error(
            "missing-key", "fields has no label, by which a listed term is known.", "Add one."
        )
    if about and "terms" not in keys:
        keys["about"].error("bad-value", "about goes with a page that lists all the terms.", "Add terms.")
    return PageRules(
        content=text_of(keys, "content"),
        fields=tuple((key, selector.text()) for key, selector in selectors.items()),
        names=tuple((name, read_iri(iri, prefixes)) for name, iri in mapping_of(keys, "names").items()),
        ignore=text_of(keys, "ignore"),
        symbols=text_of(keys, "symbols"),
        example=text_of(examples, "box"),
        example_property=text_of(examples, "property"),
        example_value=text_of(examples, "value"),
        emphasis=text_of(keys, "emphasis"),
        strong=text_of(keys, "strong"),
        terms=text_of(keys, "terms"),
        about=tuple((key, selector.text()) for key, selector in about.items()),
    )
