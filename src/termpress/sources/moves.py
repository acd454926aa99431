"""Moves: the namespaces, IRIs and paths that a vocabulary had before, and that now redirect to it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from termpress.model.namespaces import is_absolute
from termpress.model.releases import FrozenVocabulary, Release
from termpress.model.vocabulary import Settings, Vocabulary
from termpress.sources.settings import default_path


def path_of(name: str, vocabulary: Settings) -> str:
    """The place in the site that a namespace, an IRI or a path stands for."""
    return default_path(name, vocabulary.prefix) if is_absolute(name) else name


def leads_to(name: str, vocabulary: Settings) -> bool:
    """Whether a namespace, an IRI or a path is the vocabulary's own, or is declared to redirect to it."""
    declared = (*vocabulary.moved_from, *vocabulary.aliases)
    if not is_absolute(name):
        return name == vocabulary.path or any(name == path_of(each, vocabulary) for each in declared)
    # A concept scheme's IRI is its namespace less the last character, and so moves with it.
    return name == vocabulary.iri or any(name in (each, each.rstrip("/#")) for each in declared)


def former_names(vocabulary: Settings, releases: Sequence[Release]) -> tuple[str, ...]:
    """Its `moved_from`, and each of its `aliases` under which a release published a vocabulary."""
    frozen = [each for release in releases for each in release.vocabularies]
    released = {name for each in frozen for name in (each.namespace, each.iri, each.path)}
    released -= {vocabulary.namespace, vocabulary.iri, vocabulary.path}
    moved = [a for a in vocabulary.aliases if not released.isdisjoint((a, path_of(a, vocabulary)))]
    return tuple(dict.fromkeys((*vocabulary.moved_from, *moved)))


def successor(old: FrozenVocabulary | Settings, current: Iterable[Vocabulary]) -> Vocabulary | None:
    """The vocabulary that has the namespace of `old` today, or else says that it moved from there."""
    heirs = [v for v in current if old.namespace in (v.namespace, *v.moved_from, *v.aliases)]
    # Several concept schemes may share one namespace.
    return max(
        heirs,
        key=lambda v: (leads_to(old.iri, v), v.namespace == old.namespace, v.prefix == old.prefix),
        default=None,
    )


def moved_iri(iri: str, old: FrozenVocabulary | Settings, new: Settings) -> str:
    """What an IRI of `old` has become now that `new` stands in its place."""
    if iri == old.iri:
        return new.iri
    if not iri.startswith(old.namespace):
        return iri
    return new.namespace + iri.removeprefix(old.namespace)
