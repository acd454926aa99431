"""The cache of what is slow to extract: HTML pages, and the labels and structure of a reference vocabulary.

It lies beside the copies, and is passed over if it is missing, damaged or was made under other settings.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple
from typing import Any

from termpress.layers.skosxl import entailed_labels, is_label
from termpress.mirror.downloads import FetchedFile
from termpress.mirror.extraction import Extract
from termpress.mirror.store import Store, StoredFile
from termpress.mirror.subscription import Subscription
from termpress.model import fields
from termpress.model.documents import Block, Document, Figure, FullExample, Grid, GridRow, Heading, Prose
from termpress.model.fields import Shape
from termpress.model.statements import Literal, Origin, Statement, by_subject, is_blank
from termpress.model.terms import DEPRECATIONS, Example, ExampleValue
from termpress.problems import InputError, Location, warning

FORMAT = 3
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
    extract = load(store, subscription, downloads) or needed(subscription, read(downloads))
    body = _encoded(extract)
    head = json.dumps({"format": FORMAT, "key": _key(subscription, downloads, body)}).encode()
    return {_FILE: b"%s\n%s" % (head, body)}


def load(
    store: Store, subscription: Subscription, sources: Iterable[FetchedFile | StoredFile]
) -> Extract | None:
    """The cached extract, if it was made from these files."""
    try:
        head, _, body = store.read(_FILE).partition(b"\n")
        fits = json.loads(head) == {"format": FORMAT, "key": _key(subscription, sources, body)}
        return _decoded(body) if fits else None
    except (InputError, ValueError, RecursionError):
        return None


def _key(subscription: Subscription, sources: Iterable[FetchedFile | StoredFile], body: bytes) -> str:
    upstream, settings = subscription.upstream, subscription.settings
    contents = upstream.contents
    recipe = [
        [[file.url, file.final_url, file.sha256, file.charset or ""] for file in sources],
        upstream.base,
        upstream.pages and astuple(upstream.pages),
        subscription.pages,
        settings and [settings.prefix, settings.namespace, settings.iri, settings.kind, settings.language],
        subscription.reference,
        contents and [astuple(contents.rules), list(contents.trails), contents.figures, contents.icons],
        sorted(subscription.labels.items()) if upstream.pages and upstream.pages.terms else None,
    ]
    return hashlib.sha256(json.dumps(recipe).encode() + body).hexdigest()


def _encoded(extract: Extract) -> bytes:
    subjects: dict[str, dict[str, list[object]]] = {}
    for statement in extract.statements:
        subjects.setdefault(statement.subject, {}).setdefault(statement.predicate, []).append(
            statement.object
        )
    examples = {iri: _encoded_examples(found) for iri, found in extract.examples.items()}
    warnings = [[each.file, each.code, each.message, each.fix] for each in extract.warnings]
    documents = {
        url: [document.title, list(map(_encoded_block, document.blocks))]
        for url, document in extract.documents.items()
    }
    parts = [subjects, examples, warnings, documents]
    return json.dumps(parts, ensure_ascii=False, separators=(",", ":")).encode()


def _decoded(body: bytes) -> Extract:
    subjects, examples, warnings, documents = json.loads(body)
    origin = Origin.UPSTREAM
    return Extract(
        tuple(
            Statement(subject, predicate, value if isinstance(value, str) else Literal(*value), origin)
            for subject, predicates in subjects.items()
            for predicate, values in predicates.items()
            for value in values
        ),
        {iri: _decoded_examples(found) for iri, found in examples.items()},
        tuple(warning(Location(file), *rest) for file, *rest in warnings),
        {
            url: Document(title, tuple(map(_decoded_block, blocks)))
            for url, (title, blocks) in documents.items()
        },
    )


def _encoded_examples(examples: Iterable[Example]) -> list[object]:
    return [[example.field.key, example.position, example.values, example.note] for example in examples]


def _decoded_examples(encoded: list[Any]) -> tuple[Example, ...]:
    return tuple(
        Example(fields.BY_KEY[key], position, tuple(ExampleValue(*v) for v in values), note, Origin.UPSTREAM)
        for key, position, values, note in encoded
    )


def _encoded_block(block: Block) -> list[object]:
    if isinstance(block, Prose | FullExample):
        return [type(block).__name__, *block[:-1], _encoded_examples(block.examples)]
    return [type(block).__name__, *block]


def _decoded_block(encoded: list[Any]) -> Block:
    match encoded:
        case ["Prose", text, is_stipulation, examples]:
            return Prose(text, is_stipulation, _decoded_examples(examples))
        case ["FullExample", examples]:
            return FullExample(_decoded_examples(examples))
        case ["Grid", header, rows]:
            return Grid(tuple(header), [GridRow(tuple(cells), *rest) for cells, *rest in rows])
        case ["Heading", text, rank]:
            return Heading(text, rank)
    return Figure(*encoded[1:])
