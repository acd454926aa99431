"""`versions/`: a folder for each release, with its dumps, its manifest and their checksums."""

from __future__ import annotations

import hashlib
import json
import re
from dataclasses import fields
from pathlib import Path
from typing import Any

from termpress import limits
from termpress.formats.rdf.syntaxes import FROZEN_FORMATS, TURTLE
from termpress.formats.reading import read_bytes
from termpress.model.paths import safe_segment
from termpress.model.releases import (
    CHANGES,
    CHECKSUMS,
    FOLDER,
    FORMAT,
    MANIFEST,
    FrozenDocument,
    FrozenVocabulary,
    Release,
    is_version,
)
from termpress.problems import InputError, Location, error
from termpress.sources.yamlfile import Sources

RESTORE = "Restore it from git. To correct a release, make a new one."

_CHECKSUM_LINE = re.compile(r"([0-9a-f]{64})  (.+)")
_JSON_TYPES = {"str": str, "int": int, "bool": bool}


def read_releases(sources: Sources) -> tuple[Release, ...]:
    """The releases, oldest first. A folder with neither a manifest nor checksums is no release."""
    releases = []
    folder = sources.root / FOLDER
    for path in sorted(folder.iterdir()) if folder.is_dir() else ():
        if not path.name.startswith(".") and any((path / name).exists() for name in (MANIFEST, CHECKSUMS)):
            try:
                releases.append(_release(sources.root, path.name))
            except InputError as failure:
                sources.problems.extend(failure.problems)
    return tuple(sorted(releases, key=lambda release: (release.number, release.date)))


def read_frozen(root: Path, release: Release, name: str) -> bytes:
    """One of a release's files, or its list of checksums. `InputError` unless it is as it was frozen."""
    data = _read(root, release.folder, name)
    if name != CHECKSUMS and hashlib.sha256(data).hexdigest() != release.checksums[name]:
        raise _damaged(release.folder, name, f"this file has changed since {release.version} was released.")
    return data


def _release(root: Path, version: str) -> Release:
    folder = f"{FOLDER}/{version}"
    try:
        manifest = json.loads(_read(root, folder, MANIFEST))
        if manifest["format"] > FORMAT:
            message = f"this termpress reads release format {FORMAT}, not {manifest['format']}."
            raise InputError(error(Location(f"{folder}/{MANIFEST}"), "format", message, "Upgrade termpress."))
        vocabularies = tuple(map(_vocabulary, manifest["vocabularies"]))
        documents = tuple(map(_document, manifest["documents"])) if "documents" in manifest else None
        values = _plain_values(Release, manifest)
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise _damaged(folder, MANIFEST, "this is not a manifest that termpress wrote.") from None
    if values["version"] != version or not is_version(version):
        raise _damaged(folder, MANIFEST, f"this is release {values['version']}, in a folder of another name.")
    dumps = {f"{each.path}.{syntax.extension}" for each in vocabularies for syntax in FROZEN_FORMATS}
    dumps |= {f"{each.path}.{extension}" for each in documents or () for extension in each.formats.values()}
    lines = _read(root, folder, CHECKSUMS).decode(errors="replace").splitlines()
    checksums = {match[2]: match[1] for match in map(_CHECKSUM_LINE.fullmatch, lines) if match}
    if len(checksums) != len(lines) or checksums.keys() != {MANIFEST, CHANGES, *dumps}:
        raise _damaged(folder, CHECKSUMS, f"this does not list just the files of release {version}.")
    return Release(**values, vocabularies=vocabularies, checksums=checksums, documents=documents)


def _vocabulary(stored: dict[str, Any]) -> FrozenVocabulary:
    terms = {iri: str(file) for iri, file in stored["terms"].items()}
    values = _plain_values(FrozenVocabulary, stored)
    _require_safe(values["path"])
    identifiers = {}
    if "identifiers" in stored:  # It lists only those that are not the rest of the IRI after the namespace.
        identifiers = {iri: iri.removeprefix(values["namespace"]) for iri in terms}
        identifiers |= {iri: str(name) for iri, name in stored["identifiers"].items()}
    values |= {key: tuple(map(str, stored.get(key, ()))) for key in ("aliases", "moved_from")}
    return FrozenVocabulary(**values, terms=terms, identifiers=identifiers)


def _document(stored: dict[str, Any]) -> FrozenDocument:
    formats = {name: str(extension) for name, extension in stored["formats"].items()}
    document = FrozenDocument(**_plain_values(FrozenDocument, stored), formats=formats)
    for extension in formats.values():
        _require_safe(f"{document.path}.{extension}")
    if TURTLE.extension not in formats.values():
        raise ValueError(document.path)
    return document


def _require_safe(path: str) -> None:
    """A path names files to read and to write. A name made safe once has "~" in it."""
    for segment in path.replace("~", "_").split("/"):
        if not segment or safe_segment(segment) != segment:
            raise ValueError(path)


def _plain_values(model: type, stored: dict[str, Any]) -> dict[str, Any]:
    """The stored values of a dataclass's text, number and flag fields. `TypeError` if one is mistyped."""
    types = {field.name: _JSON_TYPES[str(field.type)] for field in fields(model) if field.type in _JSON_TYPES}
    for name, expected in types.items():
        if not isinstance(stored[name], expected):
            raise TypeError(name)
    return {name: stored[name] for name in types}


def _read(root: Path, folder: str, name: str) -> bytes:
    path = root / folder / name
    if not path.is_file():
        raise _damaged(folder, name, "this file of a release is missing.")
    return read_bytes(path, f"{folder}/{name}", limits.RDF_BYTES, inside=root.resolve() / FOLDER)


def _damaged(folder: str, name: str, message: str) -> InputError:
    return InputError(error(Location(f"{folder}/{name}"), "damaged-release", message, RESTORE))
