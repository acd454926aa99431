"""What was released stays: its files byte for byte, and its IRIs and addresses for ever."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from termpress.model.namespaces import is_absolute
from termpress.model.registry import FILE, Registry
from termpress.model.releases import FOLDER, MANIFEST, FrozenVocabulary, Release
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, Problem, counted, error
from termpress.sources.moves import leads_to, moved_iri, path_of, successor
from termpress.sources.releases import RESTORE, read_frozen

_DEPRECATE = 'with "status: deprecated", and "replaced_by: …" if it has a successor.'


def check_releases(registry: Registry) -> Iterator[Problem]:
    yield from _check_former_paths(registry)
    kept = {term.iri for vocabulary in registry.published for term in vocabulary.terms.values()}
    # Each loss is reported once, for the last release that had it.
    reported: set[str] = set()
    for release in reversed(registry.releases):
        yield from _check_frozen_files(registry, release)
        yield from _check_documents(registry, release, reported)
        for frozen in release.vocabularies:
            gone = [iri for iri in frozen.terms if iri not in kept]
            current = successor(frozen, registry.published)
            if current:
                lost = [*_check_addresses(release, frozen, current, reported)]
                lost += _check_displaced_terms(registry, release, frozen, current, reported)
                gone = [iri for iri in gone if moved_iri(iri, frozen, current) not in kept]
                yield from _check_removed_terms(registry, release, frozen, current, gone)
            elif frozen.namespace in reported:
                continue
            else:
                reported.add(frozen.namespace)
                lost = [*_check_removed_vocabulary(registry, release, frozen)]
            kept.update(gone)
            # An address that the last release already lacked was lost before termpress guarded addresses.
            earlier = release is not registry.releases[-1] and (current or not gone)
            yield from (replace(problem, severity="warning") if earlier else problem for problem in lost)


def _check_frozen_files(registry: Registry, release: Release) -> Iterator[Problem]:
    for name in release.checksums:
        try:
            read_frozen(registry.root, release, name)
        except InputError as failure:
            yield from failure.problems
    if release.previous and not (registry.root / FOLDER / release.previous / MANIFEST).exists():
        message = f"release {release.previous}, which came before this one, is gone from {FOLDER}/."
        yield error(Location(f"{release.folder}/{MANIFEST}"), "damaged-release", message, RESTORE)


def _check_former_paths(registry: Registry) -> Iterator[Problem]:
    """A place can redirect to only one vocabulary, and only while no other is published there."""
    owners = {vocabulary.path.casefold(): vocabulary for vocabulary in registry.published}
    for vocabulary in registry.published:
        for path in (path_of(name, vocabulary) for name in vocabulary.moved_from):
            if (owner := owners.setdefault(path.casefold(), vocabulary)) is not vocabulary:
                message = f"{path}/ cannot redirect to {vocabulary.prefix}, since it leads to {owner.prefix}."
                fix = f'Give {owner.prefix} another "path: …", or correct moved_from.'
                yield error(vocabulary.location, "duplicate-path", message, fix)


def _check_documents(registry: Registry, release: Release, reported: set[str]) -> Iterator[Problem]:
    for document in release.documents or ():
        if document.source not in reported and not (registry.root / document.source).exists():
            reported.add(document.source)
            message = f"{document.path}/ was released in {release.version}, and is no longer published."
            fix = "Put this file back under this name. If it is superseded, say so in its summary."
            yield error(Location(document.source), "removed-document", message, fix)


def _check_addresses(
    release: Release, frozen: FrozenVocabulary, current: Vocabulary, reported: set[str]
) -> Iterator[Problem]:
    # Whether upstream's vocabulary has the last character of its namespace is known only once mirrored.
    spellings = (current.namespace, current.namespace.rstrip("/#")) if current.upstream else ()
    names = {frozen.iri: "IRI", frozen.path: "path"}
    names |= dict.fromkeys((*frozen.aliases, *frozen.moved_from), "redirect from")
    for name, noun in names.items():
        if name in reported or leads_to(name, current) or (name in spellings and current.iri in spellings):
            continue
        if noun == "redirect from" and name == current.namespace:
            continue  # It has moved back.
        reported.add(name)
        shown = name if is_absolute(name) else f"{name}/"
        message = f"the {noun} {shown} was released in {release.version}, and would lead nowhere."
        fix = f'Put it back, or leave a redirect with "moved_from: {name}".'
        yield error(current.location, "removed-address", message, fix)
    for identifier, term in current.terms.items():
        if (was := frozen.identifiers.get(term.iri, identifier)) != identifier and term.iri not in reported:
            reported.add(term.iri)
            message = f"{identifier} was released in {release.version} as {was}, which names its page."
            yield error(term.location, "removed-address", message, f"Call it {was} again.")


def _check_displaced_terms(
    registry: Registry, release: Release, frozen: FrozenVocabulary, current: Vocabulary, reported: set[str]
) -> Iterator[Problem]:
    """A vocabulary inside another's folder pushes aside the page of a term that has its name."""

    def names(paths: Iterable[str], folder: str) -> set[str]:
        inside = (path.removeprefix(f"{folder}/") for path in paths if path.startswith(f"{folder}/"))
        return {path.partition("/")[0].casefold() for path in inside}

    known = names((each.path for each in release.vocabularies), frozen.path)
    for other in registry.published:
        for name in names([other.path], current.path) - known:
            for iri in frozen.terms:
                if iri.removeprefix(frozen.namespace).casefold() == name and iri not in reported:
                    reported.add(iri)
                    message = (
                        f"{other.path}/ would displace the page of {iri}, released in {release.version}."
                    )
                    yield error(other.location, "removed-address", message, 'Give it another "path: …".')


def _check_removed_vocabulary(
    registry: Registry, release: Release, frozen: FrozenVocabulary
) -> Iterator[Problem]:
    settings = f"{frozen.folder}/vocabulary.yaml"
    exists = (registry.root / settings).exists()
    if exists and all(v.folder != frozen.folder for v in registry.vocabularies.values()):
        return  # Its settings cannot be read, and that is reported.
    message = (
        f"{frozen.namespace} was released in {release.version} with {counted(len(frozen.terms), 'term')}, "
        "and is no longer published."
    )
    if namesake := next((v for v in registry.published if v.prefix == frozen.prefix), None):
        where = namesake.location
        fix = f'Put the namespace back, or leave redirects with "moved_from: {frozen.namespace}".'
    else:
        where = Location(settings if exists else FILE)
        fix = "Put the vocabulary back, and deprecate the terms that should go."
    fix += f" If {release.version} was only a trial that nobody has seen, delete {release.folder}/."
    yield error(where, "removed-vocabulary", message, fix)


def _check_removed_terms(
    registry: Registry, release: Release, frozen: FrozenVocabulary, current: Vocabulary, gone: list[str]
) -> Iterator[Problem]:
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
