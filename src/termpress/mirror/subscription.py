"""An upstream, with what the sources say about how to read it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from urllib.parse import urldefrag

from termpress.model import fields
from termpress.model.drafts import PENDING_LABEL
from termpress.model.statements import Statement
from termpress.model.upstream import Upstream
from termpress.model.vocabulary import Settings

_LABELS = (PENDING_LABEL, *fields.NAMING_PREDICATES[:2])


@dataclass(frozen=True)
class Subscription:
    upstream: Upstream
    settings: Settings | None = None
    """The settings of the vocabulary that follows this upstream; a map has none."""
    pages: Mapping[str, str] = field(default_factory=dict)
    """For each element page, by URL, the IRI of its term."""
    labels: Mapping[str, str] = field(default_factory=dict)
    """The IRIs of those terms by label, as written and in lower case: pages name elements so."""
    written: frozenset[str] = frozenset()
    """The IRIs of the terms that the sources have."""

    @property
    def urls(self) -> tuple[str, ...]:
        """The URL of every file to fetch."""
        if not self.upstream.pages or self.upstream.pages.terms:
            return self.upstream.urls
        return tuple(dict.fromkeys((*self.pages, *self.documents, *self.figures)))

    @property
    def documents(self) -> Collection[str]:
        return self.upstream.contents.trails if self.upstream.contents else ()

    @property
    def figures(self) -> Collection[str]:
        return self.upstream.contents.figures if self.upstream.contents else ()

    def term_named(self, label: str) -> str:
        """The IRI of the term that a page names by its label; empty if there is none."""
        return self.labels.get(label) or self.labels.get(label.casefold(), "")

    @property
    def reference(self) -> bool:
        return self.settings is not None and self.settings.reference


def subscribe(upstream: Upstream, settings: Settings, local: Iterable[Statement]) -> Subscription:
    """A vocabulary's subscription. `local` is what its sources say of its terms, their pages included."""
    pages, labels = {}, {}
    local = list(local)
    for statement in local if upstream.pages else ():
        if statement.predicate == fields.PAGE.predicate and statement.text.startswith(upstream.url):
            pages[urldefrag(statement.text).url] = statement.subject
        elif statement.predicate in _LABELS and statement.language in ("", settings.language):
            labels[" ".join(statement.text.split())] = statement.subject
    labels = {label.casefold(): iri for label, iri in sorted(labels.items())} | labels
    written = frozenset(statement.subject for statement in local)
    return Subscription(upstream, settings, dict(sorted(pages.items())), labels, written)
