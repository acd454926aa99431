"""What `release` refuses to freeze, and what it warns of, beyond the problems that `check` reports."""

from __future__ import annotations

import re
from collections.abc import Iterator

from termpress.model.namespaces import OWL
from termpress.model.registry import FILE, Registry
from termpress.model.releases import FOLDER, Release
from termpress.model.statements import Origin
from termpress.problems import Location, Problem, error, warning

# The names that RFC 2606 keeps for examples and tests.
_PLACEHOLDER = re.compile(
    r"https?://([^/?#:]+\.)?(example(\.(com|net|org))?|invalid|localhost|test)([/?#:]|$)", re.IGNORECASE
)
_HOST = re.compile(r"^\w+://[^/]*")


def release_problems(registry: Registry, version: str) -> Iterator[Problem]:
    yield from _taken(registry, version)
    yield from _partial(registry, registry.releases[-1] if registry.releases else None)
    yield from _version_iris(registry, version)
    yield from _placeholders(registry, version)


def _taken(registry: Registry, version: str) -> Iterator[Problem]:
    for path in (registry.root / FOLDER).glob("*"):
        if path.name.casefold() == version.casefold():
            message = "this version exists, and a release is never replaced."
            yield error(Location(f"{FOLDER}/{path.name}"), "released", message, "Choose a new version.")


def _partial(registry: Registry, previous: Release | None) -> Iterator[Problem]:
    if not registry.published:
        yield error(Location(FILE), "nothing-to-release", "no vocabulary is published.")
    had_text = {frozen.namespace for frozen in previous.vocabularies if frozen.mirrored} if previous else ()
    for vocabulary in registry.written:
        if not vocabulary.upstream or vocabulary.copies:
            continue
        if not vocabulary.complete or vocabulary.namespace in had_text:
            lacking = "text that the last release has" if vocabulary.complete else "its terms"
            message = f"{vocabulary.prefix} is not mirrored, and would be frozen without {lacking}."
            yield error(vocabulary.upstream.location, "not-mirrored", message, "Run: termpress mirror")
    had_mappings = {document.source for document in previous.documents or ()} if previous else ()
    for mapping_set in registry.mappings:
        if mapping_set.upstream and not mapping_set.copies and mapping_set.location.file in had_mappings:
            message = f"{mapping_set.name} is not mirrored, and the last release has its mappings."
            if not mapping_set.mappings:
                yield error(mapping_set.upstream.location, "not-mirrored", message, "Run: termpress mirror")


def _version_iris(registry: Registry, version: str) -> Iterator[Problem]:
    """An `owl:versionIRI` names one version. Upstream's own stays, like its `owl:versionInfo`."""
    for vocabulary in registry.published:
        for statement in vocabulary.about.by_predicate.get(OWL + "versionIRI", ()):
            if statement.origin is Origin.LOCAL and not names_version(statement.text, version):
                message = f"the owl:versionIRI {statement.text} does not name version {version}."
                fix = f"Give an IRI that has {version} in it, or remove it. The old one is owl:priorVersion."
                yield error(statement.location or vocabulary.location, "version-iri", message, fix)


def names_version(iri: str, version: str) -> bool:
    """Whether the path of `iri` has `version` in it, as a whole and however it is punctuated.

    >>> [names_version(f"https://example.org/kiln/{end}", "2.0") for end in ("v2-0/", "2.0.1", "12.0", "1.0")]
    [True, False, False, False]
    """
    parts = re.findall(r"[A-Za-z]+|\d+", re.sub(r"^[vV](?=\d)", "", version))
    whole = rf"(?<!\d)(?<!\d[._-]){'[._/-]?'.join(parts)}(?![._-]?\d)"
    return re.search(whole, _HOST.sub("", iri), re.IGNORECASE) is not None


def _placeholders(registry: Registry, version: str) -> Iterator[Problem]:
    for vocabulary in registry.published:
        if iri := next(filter(_PLACEHOLDER.match, (vocabulary.namespace, vocabulary.iri)), None):
            message = f"{iri} is a placeholder, which nobody can own, and a release holds you to it."
            fix = f"If this is a trial, delete {FOLDER}/{version}/ before you choose the real namespace."
            yield warning(vocabulary.location, "placeholder-namespace", message, fix)
