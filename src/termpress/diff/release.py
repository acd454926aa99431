"""Freeze the dumps, mappings and profiles as a version. It appears whole or not at all, and then stays."""

from __future__ import annotations

import hashlib
import json
import os
import shutil
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from termpress import limits
from termpress.diff.change import Change, as_json
from termpress.diff.compare import compare
from termpress.diff.release_checks import release_problems
from termpress.diff.release_documents import DocumentFiles, document_changes, document_files
from termpress.diff.released_vocabularies import (
    VERSION_INFO,
    as_dumped,
    as_released,
    summarise,
    without_own_version,
)
from termpress.formats.atomic import locked, staged_folder, write_file
from termpress.formats.dumps import Dump
from termpress.formats.rdf.syntaxes import FROZEN_FORMATS
from termpress.loader import check_project
from termpress.model.registry import Registry
from termpress.model.releases import CHANGES, CHECKSUMS, FOLDER, FORMAT, MANIFEST, FrozenVocabulary, Release
from termpress.model.statements import Literal, Statement
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, Problem, error, errors_in

# Without this, git on Windows would change the line ends, and so the checksums.
_GIT_ATTRIBUTES = b"* -text linguist-generated\n"
# The warnings of something in the sources that the release will lack.
_LOSSES = ("unread-file", "wrong-folder", "cut-at-comment", "cut-at-anchor")


class NewRelease(NamedTuple):
    """A release that has just been frozen, and what `termpress release` reports of it."""

    release: Release
    changes: list[Change]
    """The changes since the previous release."""
    unmirrored: list[str]
    """The vocabularies and sets of mappings that lack their upstream's text."""
    warnings: list[Problem]


def freeze(root: Path, version: str) -> NewRelease:
    """Write the published dumps to `versions/VERSION/`. Raises `InputError` if that cannot be done."""
    # The sources are read under the lock, so that a second run sees the first one's release.
    with locked(root / FOLDER):
        registry, problems = check_project(root)
        if errors := errors_in(problems):
            raise InputError(*errors)
        previous = registry.releases[-1] if registry.releases else None
        problems = [p for p in problems if p.code in _LOSSES] + list(release_problems(registry, version))
        if errors := errors_in(problems):
            raise InputError(*errors)
        for leftover in (root / FOLDER).glob(".*.termpress-new"):
            shutil.rmtree(leftover, ignore_errors=True)
        documents = list(document_files(registry))
        changes = []
        if previous:
            changes = compare(as_released(root, previous, registry.prefixes), as_dumped(registry))
            changes += document_changes(root, previous, documents, registry.prefixes)
        with staged_folder(root / FOLDER / version) as folder:
            release = _write(_ReleaseFolder(folder, version), registry, documents, changes)
    unmirrored = [v.prefix for v in registry.written if v.awaits_mirror]
    unmirrored += [each.name for each in registry.mappings if each.upstream and not each.copies]
    return NewRelease(release, changes, unmirrored, problems)


class _ReleaseFolder:
    """The new release's folder, and the checksums of what is in it."""

    def __init__(self, folder: Path, version: str) -> None:
        self.folder, self.version = folder, version
        self.checksums: dict[str, str] = {}

    def add(self, name: str, data: bytes) -> None:
        if len(data) > limits.RDF_BYTES:
            message = f"this file would be larger than the limit of {limits.RDF_BYTES // limits.MEGABYTE} MB."
            where = Location(f"{FOLDER}/{self.version}/{name}")
            raise InputError(error(where, "too-large", message, "Split the vocabulary."))
        write_file(self.folder / name, data)
        self.checksums[name] = hashlib.sha256(data).hexdigest()


def _write(
    files: _ReleaseFolder, registry: Registry, documents: list[DocumentFiles], changes: list[Change]
) -> Release:
    previous = registry.releases[-1] if registry.releases else None
    for _, contents in documents:
        for name, data in contents.items():
            files.add(name, data)
    release = Release(
        version=files.version,
        number=previous.number + 1 if previous else 1,
        date=_today(),
        previous=previous.version if previous else "",
        vocabularies=tuple(_write_dumps(files, vocabulary, registry) for vocabulary in registry.published),
        checksums=files.checksums,
        documents=tuple(document for document, _ in documents),
    )
    manifest = {
        "format": FORMAT,
        **vars(release),
        "vocabularies": list(map(_stored, release.vocabularies)),
        "documents": [vars(document) for document, _ in documents],
    }
    del manifest["checksums"]
    files.add(MANIFEST, f"{json.dumps(manifest, ensure_ascii=False, indent=2)}\n".encode())
    files.add(CHANGES, f"{as_json(changes, release.previous)}\n".encode())
    lines = (f"{checksum}  {name}\n" for name, checksum in sorted(files.checksums.items()))
    write_file(files.folder / CHECKSUMS, "".join(lines).encode())
    write_file(files.folder / ".gitattributes", _GIT_ATTRIBUTES)
    return release


def _stored(frozen: FrozenVocabulary) -> dict[str, object]:
    """A vocabulary in the manifest, less the identifiers that follow from their IRIs."""
    unusual = {iri: name for iri, name in frozen.identifiers.items() if iri != frozen.namespace + name}
    return {**vars(frozen), "identifiers": unusual}


def _write_dumps(files: _ReleaseFolder, vocabulary: Vocabulary, registry: Registry) -> FrozenVocabulary:
    stamp = Statement(vocabulary.iri, VERSION_INFO, Literal(files.version))
    dump = Dump(without_own_version(vocabulary), [stamp])
    for syntax, data in dump.files(FROZEN_FORMATS):
        files.add(f"{vocabulary.path}.{syntax.extension}", data)
    return summarise(vocabulary, registry.releases, dump.triples)


def _today() -> str:
    """`SOURCE_DATE_EPOCH` (reproducible-builds.org) makes a release repeatable to the last byte."""
    try:
        moment = datetime.fromtimestamp(int(os.environ["SOURCE_DATE_EPOCH"]), UTC)
    except (KeyError, ValueError, OverflowError, OSError):
        moment = datetime.now(UTC)
    return moment.date().isoformat()
