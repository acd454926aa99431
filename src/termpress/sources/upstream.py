"""The `upstream` key of a vocabulary or a map."""

from __future__ import annotations

from termpress.model.namespaces import Prefixes
from termpress.model.upstream import Upstream
from termpress.sources.values import read_iri
from termpress.sources.yamlfile import Node, text_of

UPSTREAM_KEYS = ("url", "omit")


def read_upstream(node: Node, name: str, prefixes: Prefixes) -> Upstream | None:
    """A URL alone, or a URL with options. `name` becomes its folder under `mirror/`."""
    keys = {"url": node} if isinstance(node.value, str) else node.mapping(UPSTREAM_KEYS, ["url"])
    omit = (
        frozenset(read_iri(item, prefixes) for item in keys["omit"].each()) if "omit" in keys else frozenset()
    )
    url = text_of(keys, "url")
    return Upstream(name, url, node.location, omit) if url else None
