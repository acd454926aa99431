"""What is slow to extract is kept beside the copies: element pages, and the gist of a reference vocabulary.

It is only ever a short cut. One that is missing, damaged or made under other settings is passed over.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple

from termpress.layers.skosxl import entailed_labels, is_label
from termpress.mirror.downloads import Download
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
_GIST = {*fields.NAMING_PREDICATES, *_STRUCTURE, *DEPRECATIONS} - {fields.LEXICAL_ALIAS.predicate}


def is_kept(subscription: Subscription) -> bool:
    return subscription.reference or subscription.upstream.pages is not None


def needed(subscription: Subscription, extract: Extract) -> Extract:
    """All of it; but of a reference vocabulary only names and structure, and not its flaws."""
    if not subscription.reference:
        return extract
    subjects = by_subject(extract.statements)
    kept = {iri for iri, statements in subjects.items() if not is_blank(iri) and not is_label(statements)}
    statements = (*extract.statements, *entailed_labels(subjects))
    return Extract(tuple(s for s in statements if s.predicate in _GIST and s.subject in kept))


def files(
    store: Store,
    subscription: Subscription,
    downloads: Sequence[Download],
    read: Callable[[Sequence[Download]], Extract],
) -> dict[str, bytes]:
    """What to store with `downloads`. `read` is called only if what is there will not do."""
    if not is_kept(subscription):
        return {}
    sources = [(download.url, download.final_url, download.sha256) for download in downloads]
    extract = load(store, subscription, sources) or needed(subscription, read(downloads))
    body = _encoded(extract)
    head = json.dumps({"format": FORMAT, "key": _key(subscription, sources, body)}).encode()
    return {_FILE: b"%s\n%s" % (head, body)}


def load(store: Store, subscription: Subscription, sources: Iterable[tuple[str, str, str]]) -> Extract | None:
    """`sources` has the URL, final URL and checksum of each file."""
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
