"""The mirrored files of a vocabulary or a map, read as statements."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from termpress import limits
from termpress.formats.rdf.parse import DEFAULT_BASE
from termpress.formats.reading import read_bytes
from termpress.mirror import cache
from termpress.mirror.downloads import FetchedFile, file_names
from termpress.mirror.extraction import Extract, extract, joined
from termpress.mirror.store import REFRESH, Manifest, Store
from termpress.mirror.subscription import Subscription, subscribe
from termpress.model.documents import Document, FullExample, Prose
from termpress.model.drafts import Draft
from termpress.model.registry import FOLDER
from termpress.model.terms import Example, ExampleValue
from termpress.model.upstream import Copy, Upstream, UpstreamLayer
from termpress.problems import InputError, Problem, warning


def read_layer(
    root: Path, upstream: Upstream, problems: list[Problem], draft: Draft | None = None
) -> UpstreamLayer:
    """What `root/mirror/` holds for `upstream`; empty if nothing. `draft` is its vocabulary, if any."""
    subscription = Subscription(upstream)
    if draft:
        local = (statement for entry in draft.terms.values() for statement in entry.statements)
        subscription = subscribe(upstream, draft.settings, local)
    try:
        copies, found = (_read_registry_files if upstream.files else _read_mirror)(root, subscription)
    except InputError as failure:
        problems.extend(failure.problems)
        return UpstreamLayer()
    problems.extend(found.warnings)
    return UpstreamLayer(
        copies=tuple(copy for copy in copies if copy.url not in subscription.figures),
        statements=found.statements,
        examples={iri: _with_properties(each, subscription) for iri, each in found.examples.items()},
        documents={url: _linked(document, subscription) for url, document in found.documents.items()},
        figures={copy.url: copy for copy in copies if copy.url in subscription.figures},
    )


def _read_registry_files(root: Path, subscription: Subscription) -> tuple[list[Copy], Extract]:
    inside = (root / FOLDER).resolve()
    files = [
        FetchedFile(name, read_bytes(root / name, name, limits.RDF_BYTES, inside=inside), DEFAULT_BASE)
        for name in subscription.upstream.files
    ]
    copies = [
        Copy(file.url, root / file.url, "", file.sha256, len(file.data), name)
        for file, name in zip(files, file_names(files), strict=True)
    ]
    return copies, cache.needed(subscription, joined([extract(subscription, file) for file in files]))


def _read_mirror(root: Path, subscription: Subscription) -> tuple[list[Copy], Extract]:
    store = Store(root, subscription.upstream.name)
    while True:
        manifest = store.manifest()
        try:
            return _read_store(store, manifest, subscription)
        except InputError:
            # Readers take no lock, so `mirror` may have swapped the folder in the meantime.
            if store.manifest() == manifest:
                raise


def _read_store(store: Store, manifest: Manifest, subscription: Subscription) -> tuple[list[Copy], Extract]:
    upstream, entries = subscription.upstream, manifest.files
    if not entries:
        return [], Extract()
    warnings = []
    if {entry.url for entry in entries} != (named := set(subscription.urls)):
        message = "the mirror does not hold just the files that the sources name."
        warnings.append(warning(upstream.location, "stale-mirror", message, REFRESH))
    if (manifest.archive is None) != (upstream.pages is None):
        return [], Extract(warnings=tuple(warnings))
    figures = [entry for entry in entries if entry.url in subscription.figures]
    offered = [manifest.archive, *figures] if manifest.archive else entries
    downloads = [store.download(entry) for entry in offered]
    found = cache.load(store, subscription, entries) if cache.is_cached(subscription) else None
    if found is None:
        if upstream.pages:
            downloads = [store.download(entry) for entry in entries if entry.url in named]
        found = cache.needed(subscription, joined([extract(subscription, each) for each in downloads]))
    return [store.copy(entry) for entry in offered], replace(found, warnings=(*warnings, *found.warnings))


def _with_properties(examples: Iterable[Example], subscription: Subscription) -> tuple[Example, ...]:
    """The examples with the IRIs of the properties that their page names by label.

    Labels are matched here, and not on extraction, so that the cache outlasts an edit to one.
    """
    named = subscription.term_named
    return tuple(
        replace(each, values=tuple(ExampleValue(v.property or named(v.label), *v[1:]) for v in each.values))
        for each in examples
    )


def _linked(document: Document, subscription: Subscription) -> Document:
    """The document with the IRIs of the properties in its examples."""
    blocks = (
        block._replace(examples=_with_properties(block.examples, subscription))
        if isinstance(block, Prose | FullExample) and block.examples
        else block
        for block in document.blocks
    )
    return Document(document.title, tuple(blocks))
