"""The walk through `registry/` that finds each vocabulary's folder and reads it into a draft."""

from __future__ import annotations

import os
from dataclasses import replace
from functools import partial
from pathlib import Path

from termpress.model.drafts import Draft
from termpress.model.namespaces import Prefixes
from termpress.model.registry import FOLDER, Registry
from termpress.problems import Location, did_you_mean, error
from termpress.sources.declaration import IN_VOCABULARY
from termpress.sources.file_kinds import FILE_KINDS
from termpress.sources.registry_settings import read_registry_settings
from termpress.sources.settings import VOCABULARY_FILE, declared_prefixes, read_settings
from termpress.sources.vocabulary import read_folder
from termpress.sources.yamlfile import Sources, YamlNode

_PLACES = [kind.place.removeprefix(IN_VOCABULARY) for kind in FILE_KINDS if IN_VOCABULARY in kind.place]


def read_registry(sources: Sources) -> tuple[Registry, list[Draft]]:
    """The registry's own settings, with no vocabularies yet, and a draft of each vocabulary."""
    registry = read_registry_settings(sources)
    documents = {folder: VOCABULARY_FILE.document(sources, folder) for folder in _folders(sources)}
    namespaces = dict(registry.prefixes.namespaces)
    for vocabulary in filter(None, documents.values()):
        namespaces |= declared_prefixes(vocabulary)
    registry = replace(registry, prefixes=Prefixes(namespaces))
    return registry, _drafts(sources, documents, registry)


def _folders(sources: Sources) -> list[Path]:
    """Every folder with a `vocabulary.yaml`. Links to folders are not followed."""
    found = []
    for folder, children, names in os.walk(sources.root / FOLDER):
        children[:] = sorted(name for name in children if not name.startswith("."))
        if "vocabulary.yaml" in names:
            found.append(Path(folder))
        elif "terms" in children and sources.files(Path(folder, "terms")):
            where = Location(sources.name(Path(folder, "vocabulary.yaml")))
            message = "this file is missing, so the terms beside it are not read."
            sources.problems.append(
                error(where, "no-vocabulary", message, "Add it: kind, prefix, namespace.")
            )
    return found


def _report_unread(sources: Sources, folder: Path) -> None:
    for path in sources.files(folder):
        if path.name not in _PLACES:
            fix = did_you_mean(path.name, _PLACES) or "Terms go in terms/, and translations in translations/."
            where = Location(sources.name(path))
            sources.problems.append(error(where, "file-name", "this file is not read.", fix))


def _draft(sources: Sources, folder: Path, document: YamlNode | None, registry: Registry) -> Draft | None:
    result = document and read_settings(document, registry.prefixes, registry.language)
    if not result:
        return None
    draft, reader = result
    read_folder(sources, folder, draft, reader)
    return draft


def _drafts(sources: Sources, documents: dict[Path, YamlNode | None], registry: Registry) -> list[Draft]:
    drafts = []
    taken: dict[str, Location] = {}
    for folder, document in documents.items():
        draft = sources.keep(
            "read", sources.name(folder), partial(_draft, sources, folder, document, registry)
        )
        if not draft:
            continue
        _report_unread(sources, folder)
        known = len(sources.problems)
        for settings in [each.settings for each in (draft, draft.unconstrained) if each]:
            # Prefixes name folders in the mirror, where case may not count.
            for name in (f"prefix {settings.prefix.lower()}", f"namespace {settings.namespace}"):
                if name in taken:
                    message = f"the {name} already belongs to {taken[name]}."
                    sources.problems.append(error(settings.location, "duplicate-vocabulary", message))
                taken.setdefault(name, settings.location)
        if len(sources.problems) == known:
            drafts.append(draft)
    return drafts
