"""The cache of what is slow to extract: HTML pages, and the labels and structure of a reference vocabulary.

It lies beside the copies, and is passed over if it is missing, damaged or was made under other settings.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple

from termpress.layers.skosxl import entailed_labels, is_label
from termpress.mirror.downloads import FetchedFile
from termpress.mirror.extraction import Extract
from termpress.mirror.store import Store
from termpress.mirror.subscription import Subscription
from termpress.model import fields
from termpress.model.fields import Shape
from termpress.model.statements import Literal, Origin, Statement, by_subject, is_blank
from termpress.model.terms import DEPRECATIONS, Example, ExampleValue
from termpress.problems import InputError, Location, warning

FORMAT = 2
"""Raise it whenever the same files would be extracted differently."""
_FILE = "extract.jsonl"

_STRUCTURE = {row.predicate for row in fields.FIELDS if row.shape is Shape.REFERENCE}
_KEPT_OF_REFERENCE = {*fields.NAMING_PREDICATES, *_STRUCTURE, *DEPRECATIONS} - {
    fields.LEXICAL_ALIAS.predicate
}


def is_cached(subscription: Subscription) -> bool:
    """Whether the mirror keeps a cache for this upstream."""
    return subscription.reference or subscription.upstream.pages is not None


def needed(subscription: Subscription, extract: Extract) -> Extract:
    """The part of an extract that is loaded: of a reference vocabulary, only labels and structure."""
    if not subscription.reference:
        return extract
    subjects = by_subject(extract.statements)
    kept = {iri for iri, statements in subjects.items() if not is_blank(iri) and not is_label(statements)}
    statements = (*extract.statements, *entailed_labels(subjects))
    return Extract(tuple(s for s in statements if s.predicate in _KEPT_OF_REFERENCE and s.subject in kept))


def files(
    store: Store,
    subscription: Subscription,
    downloads: Sequence[FetchedFile],
    read: Callable[[Sequence[FetchedFile]], Extract],
) -> dict[str, bytes]:
    """The cache's files, by name, to store with `downloads`. `read` is called only if it is out of date."""
    if not is_cached(subscription):
        return {}
    sources = [(download.url, download.final_url, download.sha256) for download in downloads]
    extract = load(store, subscription, sources) or needed(subscription, read(downloads))
    body = _encoded(extract)
    head = json.dumps({"format": FORMAT, "key": _key(subscription, sources, body)}).encode()
    return {_FILE: b"%s\n%s" % (head, body)}


def load(store: Store, subscription: Subscription, sources: Iterable[tuple[str, str, str]]) -> Extract | None:
    """The cached extract, if it fits `sources`: the URL, final URL and checksum of each file."""
    try:
        head, _, body = store.read(_FILE).partition(b"\n")
        fits = json.loads(head) == {"format": FORMAT, "key": _key(subscription, sources, body)}
        return _decoded(body) if fits else None
    except (InputError, ValueError, RecursionError):
        return None


def _key(subscription: Subscription, sources: Iterable[tuple[str, str, str]], body: bytes) -> str:
    upstream, settings = subscription.upstream, subscription.settings
    recipe = [
        list(sources),
        upstream.base,
        upstream.pages and astuple(upstream.pages),
        subscription.pages,
        settings and [settings.prefix, settings.namespace, settings.kind, settings.language],
        subscription.reference,
    ]
    return hashlib.sha256(json.dumps(recipe).encode() + body).hexdigest()


def _encoded(extract: Extract) -> bytes:
    subjects: dict[str, dict[str, list[object]]] = {}
    for statement in extract.statements:
        subjects.setdefault(statement.subject, {}).setdefault(statement.predicate, []).append(
            statement.object
        )
    examples = {
        iri: [[example.field.key, example.position, example.values, example.note] for example in found]
        for iri, found in extract.examples.items()
    }
    warnings = [[each.file, each.code, each.message, each.fix] for each in extract.warnings]
    return json.dumps([subjects, examples, warnings], ensure_ascii=False, separators=(",", ":")).encode()


def _decoded(body: bytes) -> Extract:
    subjects, examples, warnings = json.loads(body)
    origin = Origin.UPSTREAM
    return Extract(
        tuple(
            Statement(subject, predicate, value if isinstance(value, str) else Literal(*value), origin)
            for subject, predicates in subjects.items()
            for predicate, values in predicates.items()
            for value in values
        ),
        {
            iri: tuple(
                Example(fields.BY_KEY[key], position, tuple(ExampleValue(*v) for v in values), note, origin)
                for key, position, values, note in found
            )
            for iri, found in examples.items()
        },
        tuple(warning(Location(file), *rest) for file, *rest in warnings),
    )
