"""`vocabulary.yaml`: a vocabulary's kind, namespace, place in the site and description."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import PurePosixPath
from urllib.parse import unquote

from termpress.model import fields
from termpress.model.drafts import Draft, Entry
from termpress.model.fields import Kind, Shape
from termpress.model.namespaces import Prefixes
from termpress.model.paths import safe_segment
from termpress.model.terms import VOCABULARY_ID
from termpress.model.vocabulary import CONCEPTS, ELEMENTS, Settings
from termpress.problems import quoted
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.entries import read_fields
from termpress.sources.field_schemas import field_schemas
from termpress.sources.json_schema import (
    FLAG,
    PREFIXES,
    TEXT,
    TEXTS,
    Schema,
    choice,
    described,
)
from termpress.sources.upstream import UPSTREAM, read_upstream
from termpress.sources.value_reader import (
    OTHER_STATEMENTS,
    ValueReader,
    read_language,
    read_namespace,
    read_prefix,
    read_prefixes,
)
from termpress.sources.yamlfile import YamlNode, list_of, text_of

_SHARED_WITH_TWIN: dict[str, Schema | Required] = {
    "prefix": Required(described(TEXT, "Commands and CURIEs name the vocabulary by this.")),
    "namespace": Required(described(TEXT, "What the IRIs of its terms begin with.")),
    "iri": TEXT,
    "path": described(TEXT, "Its place in the site, if not the namespace's path."),
    "aliases": described(TEXTS, "Other spellings of the namespace, which redirect."),
    "moved_from": described(TEXTS, "The namespaces, IRIs and paths that it had before, which redirect."),
    **field_schemas(Kind.VOCABULARY),
    "statements": OTHER_STATEMENTS,
}
_READ_FROM = Keys(**{key: TEXTS for key, row in fields.BY_KEY.items() if row.shape is not Shape.MARKDOWN})
UNCONSTRAINED_KEYS = Keys(**_SHARED_WITH_TWIN)
VOCABULARY_KEYS = Keys(
    kind=Required(choice([ELEMENTS, CONCEPTS])),
    language=described(TEXT, "The language of terms/."),
    **_SHARED_WITH_TWIN,
    prefixes=PREFIXES,
    upstream=UPSTREAM,
    reference=described(FLAG, "It serves links and checks, and is not published."),
    untagged=described(FLAG, "Text in its own language is published with no language tag."),
    read_from=described(_READ_FROM.schema, "For a field, the predicates that it is read from first."),
    imported_from=TEXT,
    unconstrained=described(UNCONSTRAINED_KEYS.schema, "Derives a twin set with no domain or range."),
)
VOCABULARY_FILE = FileKind("vocabulary", "**/vocabulary.yaml", VOCABULARY_KEYS.schema, compared_in_model=True)

_URL_PATH = re.compile(r"https?://[^/?#]*([^?#]*)", re.IGNORECASE)


def declared_prefixes(document: YamlNode) -> dict[str, str]:
    """The prefixes of a vocabulary and its twin, needed before any file's references can be read."""
    quiet = YamlNode(document.value, document.location, []).mapping()
    twin = quiet.get("unconstrained")
    pairs = [
        (keys["prefix"].value, keys["namespace"].value)
        for keys in (quiet, twin.value if twin and isinstance(twin.value, dict) else {})
        if "prefix" in keys and "namespace" in keys
    ]
    return {p: namespace for p, namespace in pairs if isinstance(p, str) and isinstance(namespace, str)}


def read_settings(
    document: YamlNode, shared: Prefixes, default_language: str
) -> tuple[Draft, ValueReader] | None:
    """A draft with no terms yet, and the reader for its values. None if it has no prefix or namespace."""
    keys = VOCABULARY_KEYS.read(document)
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
    if "read_from" in keys:
        lists = _READ_FROM.read(keys["read_from"]).items()
        settings = replace(
            settings, read_from=tuple((key, tuple(map(reader.reference, iris.each()))) for key, iris in lists)
        )
    draft = _draft(settings, keys, reader)
    if node := keys.get("unconstrained"):
        twin_keys = UNCONSTRAINED_KEYS.read(node)
        if kind == CONCEPTS:
            node.error("bad-value", "only an element set has an unconstrained twin.", "Remove this key.")
        elif twin := _identity(node, twin_keys, ELEMENTS, language, prefixes):
            draft.unconstrained = _draft(twin, twin_keys, reader)
    return draft, reader


def _identity(
    node: YamlNode, keys: dict[str, YamlNode], kind: str, language: str, prefixes: Prefixes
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
        path=(_path(keys["path"]) if "path" in keys else "") or default_path(namespace, prefix),
        folder=str(PurePosixPath(node.location.file).parent),
        location=keys["prefix"].location,
        prefixes=prefixes,
        aliases=tuple(filter(None, map(read_namespace, list_of(keys, "aliases")))),
        moved_from=tuple(filter(None, map(_former_name, list_of(keys, "moved_from")))),
    )


def _draft(settings: Settings, keys: dict[str, YamlNode], reader: ValueReader) -> Draft:
    about = read_fields(Entry(VOCABULARY_ID, settings.iri, settings.location), keys, reader, settings.tag)
    return Draft(settings, about)


def _former_name(node: YamlNode) -> str:
    return read_namespace(node) if isinstance(node.value, str) and ":" in node.value else _path(node)


def _path(node: YamlNode) -> str:
    if path := node.text().strip("/"):
        if all(segment and safe_segment(segment) == segment for segment in path.split("/")):
            return path
        fix = "Use letters, digits, - and _, with / between folders."
        node.error("bad-path", f"{quoted(path)} cannot be a path in the site.", fix)
    return ""


def default_iri(namespace: str, kind: str) -> str:
    """A vocabulary's own IRI where `iri` is not given."""
    return namespace.rstrip("/#") if kind == CONCEPTS else namespace


def default_path(namespace: str, prefix: str) -> str:
    """A vocabulary's place in the site where `path` is not given: its namespace's path, or its prefix."""
    match = _URL_PATH.match(namespace)
    segments = [safe_segment(unquote(part)) for part in (match[1] if match else "").split("/") if part]
    return "/".join(segments) or safe_segment(prefix)
