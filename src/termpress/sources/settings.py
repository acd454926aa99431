"""`vocabulary.yaml`: a vocabulary's kind, namespace, place in the site and description."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import PurePosixPath
from urllib.parse import unquote

from termpress.model.drafts import Draft, Entry
from termpress.model.namespaces import Prefixes
from termpress.model.paths import safe_segment
from termpress.model.terms import VOCABULARY_ID
from termpress.model.vocabulary import CONCEPTS, ELEMENTS, Settings
from termpress.problems import quoted
from termpress.sources.entries import DESCRIPTION_KEYS, fill
from termpress.sources.upstream import read_upstream
from termpress.sources.value_reader import (
    ValueReader,
    read_language,
    read_namespace,
    read_prefix,
    read_prefixes,
)
from termpress.sources.yamlfile import Node, text_of

VOCABULARY_REQUIRED = ("kind", "prefix", "namespace")
_IDENTITY_KEYS = ("prefix", "namespace", "iri", "path", "aliases")
UNCONSTRAINED_KEYS = (*_IDENTITY_KEYS, *DESCRIPTION_KEYS)
VOCABULARY_KEYS = (
    "kind",
    "language",
    *UNCONSTRAINED_KEYS,
    "prefixes",
    "upstream",
    "reference",
    "untagged",
    "imported_from",
    "unconstrained",
)
_URL_PATH = re.compile(r"https?://[^/?#]*([^?#]*)", re.IGNORECASE)


def declared_prefixes(document: Node) -> dict[str, str]:
    """The prefixes of a vocabulary and its twin, needed before any file's references can be read."""
    quiet = Node(document.value, document.location, []).mapping()
    twin = quiet.get("unconstrained")
    pairs = [
        (keys["prefix"].value, keys["namespace"].value)
        for keys in (quiet, twin.value if twin and isinstance(twin.value, dict) else {})
        if "prefix" in keys and "namespace" in keys
    ]
    return {p: namespace for p, namespace in pairs if isinstance(p, str) and isinstance(namespace, str)}


def read_settings(
    document: Node, shared: Prefixes, default_language: str
) -> tuple[Draft, ValueReader] | None:
    keys = document.mapping(VOCABULARY_KEYS, VOCABULARY_REQUIRED)
    kind = keys["kind"].choice((ELEMENTS, CONCEPTS)) if "kind" in keys else ""
    language = (read_language(keys["language"]) if "language" in keys else "") or default_language
    own = {**read_prefixes(keys.get("prefixes")), **declared_prefixes(document)}
    prefixes = Prefixes({**{p: n for p, n in shared.namespaces.items() if p not in own}, **own})
    settings = _identity(document, keys, kind or ELEMENTS, language, prefixes)
    if settings is None:
        return None
    settings = replace(
        settings,
        upstream=read_upstream(keys["upstream"], settings.prefix, prefixes) if "upstream" in keys else None,
        reference="reference" in keys and keys["reference"].flag(),
        untagged="untagged" in keys and keys["untagged"].flag(),
        imported=bool(text_of(keys, "imported_from")),
    )
    reader = ValueReader(prefixes, settings.namespace)
    draft = _described(settings, keys, reader)
    if node := keys.get("unconstrained"):
        twin_keys = node.mapping(UNCONSTRAINED_KEYS, ("prefix", "namespace"))
        if kind == CONCEPTS:
            node.error("bad-value", "only an element set has an unconstrained twin.", "Remove this key.")
        elif twin := _identity(node, twin_keys, ELEMENTS, language, prefixes):
            draft.unconstrained = _described(twin, twin_keys, reader)
    return draft, reader


def _identity(
    node: Node, keys: dict[str, Node], kind: str, language: str, prefixes: Prefixes
) -> Settings | None:
    prefix = read_prefix(keys["prefix"]) if "prefix" in keys else ""
    namespace = read_namespace(keys["namespace"]) if "namespace" in keys else ""
    if not prefix or not namespace:
        return None
    if namespace[-1].isalnum() and "imported_from" not in keys and "upstream" not in keys:
        fix = f"Did you mean {namespace}/?"
        keys["namespace"].error(
            "bad-iri", "a namespace ends in / or #, since identifiers are added to it.", fix
        )
    return Settings(
        kind=kind,
        prefix=prefix,
        namespace=namespace,
        iri=(read_namespace(keys["iri"]) if "iri" in keys else "") or default_iri(namespace, kind),
        language=language,
        path=_path(keys.get("path"), namespace, prefix),
        folder=str(PurePosixPath(node.location.file).parent),
        location=keys["prefix"].location,
        prefixes=prefixes,
        aliases=tuple(filter(None, map(read_namespace, keys["aliases"].each() if "aliases" in keys else ()))),
    )


def _described(settings: Settings, keys: dict[str, Node], reader: ValueReader) -> Draft:
    about = fill(Entry(VOCABULARY_ID, settings.iri, settings.location), keys, reader, settings.tag)
    return Draft(settings, about)


def _path(node: Node | None, namespace: str, prefix: str) -> str:
    if node and (path := node.text().strip("/")):
        if all(segment and safe_segment(segment) == segment for segment in path.split("/")):
            return path
        fix = "Use letters, digits, - and _, with / between folders."
        node.error("bad-path", f"{quoted(path)} cannot be a path in the site.", fix)
    return default_path(namespace, prefix)


def default_iri(namespace: str, kind: str) -> str:
    return namespace.rstrip("/#") if kind == CONCEPTS else namespace


def default_path(namespace: str, prefix: str) -> str:
    """The namespace's own path, made safe; the prefix where that is empty."""
    match = _URL_PATH.match(namespace)
    segments = [safe_segment(unquote(part)) for part in (match[1] if match else "").split("/") if part]
    return "/".join(segments) or safe_segment(prefix)
