"""Upstream's files, offered unchanged."""

from __future__ import annotations

from termpress.model.upstream import Copy
from termpress.model.vocabulary import Vocabulary
from termpress.website.site import Site


def offered_files(vocabulary: Vocabulary) -> list[tuple[str, Copy]]:
    """Each mirrored file with its address. A derived set offers those of its source."""
    folder = f"upstream/{vocabulary.derived_from or vocabulary.prefix}"
    return [(f"{folder}/{copy.name}", copy) for copy in vocabulary.copies]


def publish_upstream_files(site: Site) -> None:
    for address, copy in {a: c for v in site.vocabularies for a, c in offered_files(v)}.items():
        site.file(address, copy.path.read_bytes())
