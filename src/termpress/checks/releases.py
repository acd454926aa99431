"""What was released stays: its files byte for byte, and its terms for ever."""

from __future__ import annotations

from collections.abc import Iterator

from termpress.model.registry import FILE, Registry
from termpress.model.releases import FOLDER, MANIFEST, FrozenVocabulary, Release
from termpress.problems import InputError, Location, Problem, counted, error
from termpress.sources.releases import RESTORE, read_frozen

_DEPRECATE = 'with "status: deprecated", and "replaced_by: …" if it has a successor.'


def check_releases(registry: Registry) -> Iterator[Problem]:
    kept = {term.iri for vocabulary in registry.published for term in vocabulary.terms.values()}
    for release in reversed(registry.releases):
        yield from _check_frozen_files(registry, release)
        for frozen in release.vocabularies:
            if gone := [iri for iri in frozen.terms if iri not in kept]:
                yield from _check_removed_terms(registry, release, frozen, gone)
                kept.update(gone)  # So that each is reported once, for the last release that had it.


def _check_frozen_files(registry: Registry, release: Release) -> Iterator[Problem]:
    for name in release.checksums:
        try:
            read_frozen(registry.root, release, name)
        except InputError as failure:
            yield from failure.problems
    if release.previous and not (registry.root / FOLDER / release.previous / MANIFEST).exists():
        message = f"release {release.previous}, which came before this one, is gone from {FOLDER}/."
        yield error(Location(f"{release.folder}/{MANIFEST}"), "damaged-release", message, RESTORE)


def _check_removed_terms(
    registry: Registry, release: Release, frozen: FrozenVocabulary, gone: list[str]
) -> Iterator[Problem]:
    current = next((v for v in registry.published if v.namespace == frozen.namespace), None)
    if current is None:
        settings = f"{frozen.folder}/vocabulary.yaml"
        exists = (registry.root / settings).exists()
        if exists and all(v.folder != frozen.folder for v in registry.vocabularies.values()):
            return  # Its settings cannot be read, and that is reported.
        message = (
            f"{frozen.namespace} was released in {release.version} with {counted(len(gone), 'term')}, "
            "and is no longer published."
        )
        fix = "Put the vocabulary back under that namespace, and deprecate the terms that should go."
        yield error(Location(settings if exists else FILE), "removed-vocabulary", message, fix)
        return
    if not current.complete:
        return
    for iri in gone:
        file, identifier = frozen.terms[iri], iri.removeprefix(frozen.namespace)
        if not file and current.awaits_mirror:
            continue  # It may only be waiting for the mirror.
        if current.derived_from and identifier not in registry[current.derived_from].terms:
            continue  # Its constrained twin is reported.
        where = Location(file) if file and (registry.root / file).exists() else current.location
        message = (
            f"{registry.prefixes.shorten(iri)} was released in {release.version}, so it cannot be removed."
        )
        fix = "Put it back" if file else f"Upstream no longer has it. Add it to {current.folder}/terms/"
        yield error(where, "removed-term", message, f"{fix} {_DEPRECATE}")
