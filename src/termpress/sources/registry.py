"""`registry.yaml`, and the search for the vocabularies beside it."""

from __future__ import annotations

import os
from pathlib import Path

from termpress.model.drafts import Draft
from termpress.model.namespaces import BUILT_IN, Prefixes, is_web_address
from termpress.model.registry import FILE, FOLDER, FORMAT, Registry
from termpress.problems import InputError, Location, error, quoted
from termpress.sources.settings import declared_prefixes, read_settings
from termpress.sources.value_reader import read_language, read_prefixes
from termpress.sources.vocabulary import read_folder
from termpress.sources.yamlfile import Node, Sources, text_of

REGISTRY_REQUIRED = ("format", "title")
REGISTRY_KEYS = (*REGISTRY_REQUIRED, "description", "language", "repo_url", "branch", "prefixes")


def read_registry(sources: Sources) -> tuple[Registry, list[Draft]]:
    """The registry's own settings, as yet with no vocabularies, and the local layer of each of those."""
    path = sources.root / FILE
    if not path.exists():
        fix = "Name the project's folder with -C, or make one with: termpress init DIR"
        raise InputError(error(Location(FILE), "no-registry", "there is no such file here.", fix))
    document = sources.read(path)
    keys = document.mapping(REGISTRY_KEYS, REGISTRY_REQUIRED) if document else {}
    if (version := text_of(keys, "format", FORMAT)) != FORMAT:
        message = f"this termpress reads format {FORMAT}, not {quoted(version)}."
        raise InputError(error(keys["format"].location, "format", message, "Upgrade termpress."))
    language = (read_language(keys["language"]) if "language" in keys else "") or "en"
    repo_url = text_of(keys, "repo_url").rstrip("/")
    if repo_url and not is_web_address(repo_url):
        keys["repo_url"].error("bad-iri", "repo_url is a web address, such as https://github.com/org/name.")

    documents = {folder: sources.read(folder / "vocabulary.yaml") for folder in _folders(sources)}
    namespaces = {**BUILT_IN, **read_prefixes(keys.get("prefixes"))}
    for vocabulary in filter(None, documents.values()):
        namespaces |= declared_prefixes(vocabulary)
    registry = Registry(
        root=sources.root,
        title=text_of(keys, "title"),
        description=text_of(keys, "description"),
        language=language,
        prefixes=Prefixes(namespaces),
        vocabularies={},
        repo_url=repo_url,
        branch=text_of(keys, "branch", "main"),
    )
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


def _drafts(sources: Sources, documents: dict[Path, Node | None], registry: Registry) -> list[Draft]:
    drafts = []
    taken: dict[str, Location] = {}
    for folder, document in documents.items():
        result = document and read_settings(document, registry.prefixes, registry.language)
        if not result:
            continue
        draft, reader = result
        read_folder(sources, folder, draft, reader)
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
