"""`mappings/`: a file for each set, with the mappings written here or the upstream that has them."""

from __future__ import annotations

import re
from collections.abc import Iterator

from termpress.model.mappings import FOLDER, RELATIONS, Mapping, MappingErratum, MappingSet
from termpress.model.namespaces import Prefixes
from termpress.model.paths import safe_segment
from termpress.model.registry import Registry
from termpress.problems import Location, did_you_mean, error, quoted
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.json_schema import (
    PREFIXES,
    TEXT,
    TEXTS,
    choice,
    either,
    several,
    table,
)
from termpress.sources.upstream import UPSTREAM, read_upstream
from termpress.sources.value_reader import read_iri, read_namespace, read_prefixes
from termpress.sources.yamlfile import Sources, YamlNode, list_of, mapping_of, text_of

RELATION_KEYS = {row.key: predicate for predicate, row in RELATIONS.items()}
# The justifications that SSSOM allows. The first is the default.
JUSTIFICATIONS = (
    "UnspecifiedMatching",
    "ManualMappingCuration",
    "MappingReview",
    "LexicalMatching",
    "LogicalReasoning",
    "MappingChaining",
    "CompositeMatching",
)
TARGET_KEYS = Keys(term=Required(TEXT), note=TEXT)
_TARGETS = several(either(TEXT, TARGET_KEYS.schema))
ROW_KEYS = Keys(**dict.fromkeys(RELATION_KEYS, _TARGETS), note=TEXT)
MAPPING_ERRATUM_KEYS = Keys(reason=Required(TEXT), rename=table(TEXTS), drop=table(TEXTS))
MAPPING_SET_KEYS = Keys(
    title=Required(TEXT),
    summary=TEXT,
    credit=TEXT,
    license=TEXT,
    source=TEXT,
    iri=TEXT,
    justification=choice(JUSTIFICATIONS),
    prefixes=PREFIXES,
    labels=table(TEXT),
    upstream=UPSTREAM,
    errata=several(MAPPING_ERRATUM_KEYS.schema),
    mappings=table({**ROW_KEYS.schema, "patternProperties": {":": _TARGETS}}),
)
MAPPINGS_FILE = FileKind("mappings", f"{FOLDER}/*.yaml", MAPPING_SET_KEYS.schema, compared_in_model=True)

_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]*")


def read_mappings(sources: Sources, registry: Registry) -> tuple[MappingSet, ...]:
    sets: dict[str, MappingSet] = {}
    for path in MAPPINGS_FILE.paths(sources):
        name = path.stem
        if not _NAME.fullmatch(name) or safe_segment(name) != name or name.lower() in sets:
            message = f"{quoted(name)} cannot name a set of mappings in the site."
            fix = "Rename the file: use a to z, digits and -, and differ from the others by more than case."
            sources.problems.append(error(Location(sources.name(path)), "file-name", message, fix))
        elif document := sources.read(path):
            sets[name.lower()] = _mapping_set(name, document, registry.prefixes)
    return tuple(sets.values())


def _mapping_set(name: str, document: YamlNode, shared: Prefixes) -> MappingSet:
    keys = MAPPING_SET_KEYS.read(document)
    prefixes = Prefixes({**shared.namespaces, **read_prefixes(keys.get("prefixes"))})

    def address(key: str) -> str:
        return read_namespace(keys[key]) if key in keys else ""

    if "errata" in keys and "upstream" not in keys:
        keys["errata"].error(
            "bad-value", "errata correct an upstream, and this set has none.", "Remove them."
        )
    justification = keys["justification"].choice(JUSTIFICATIONS) if "justification" in keys else ""
    return MappingSet(
        name=name,
        iri=address("iri") or f"urn:termpress:{FOLDER}:{name}",
        title=text_of(keys, "title"),
        location=document.location,
        prefixes=prefixes,
        summary=text_of(keys, "summary"),
        credit=text_of(keys, "credit"),
        license=address("license"),
        source=address("source"),
        justification=justification or JUSTIFICATIONS[0],
        mappings=tuple(
            m for key, row in mapping_of(keys, "mappings").items() for m in _row(key, row, prefixes)
        ),
        labels={
            read_iri(node, prefixes, text=key): node.text()
            for key, node in mapping_of(keys, "labels").items()
        },
        upstream=read_upstream(keys["upstream"], f"{FOLDER}/{name}", prefixes)
        if "upstream" in keys
        else None,
        errata=tuple(_erratum(node, prefixes) for node in list_of(keys, "errata")),
    )


def _row(name: str, row: YamlNode, prefixes: Prefixes) -> Iterator[Mapping]:
    """The mappings of one subject. A relation is one of `RELATION_KEYS` or any predicate."""
    subject = read_iri(row, prefixes, text=name)
    if isinstance(row.value, str) and row.value:
        fix = f'Put the relation on the next line, indented, as "exact_match: {row.value}".'
        row.error("wrong-shape", f"this does not say how {name} is related.", fix)
        return
    keys = row.mapping()
    row_note = text_of(keys, "note")
    for key, targets in keys.items():
        predicate = _predicate(key, targets, prefixes) if key != "note" else ""
        for target in targets.each() if predicate else ():
            parts = TARGET_KEYS.read(target) if isinstance(target.value, dict) else {"term": target}
            if "term" in parts and (iri := read_iri(parts["term"], prefixes)) and subject:
                note = f"{row_note} {text_of(parts, 'note')}".strip()
                yield Mapping(subject, predicate, iri, target.location, note=note)


def _predicate(key: str, node: YamlNode, prefixes: Prefixes) -> str:
    if key in RELATION_KEYS or ":" in key:
        return RELATION_KEYS.get(key) or read_iri(node, prefixes, text=key)
    fix = did_you_mean(key, ROW_KEYS) or f"Use {', '.join(RELATION_KEYS)}, or a CURIE."
    node.error("unknown-key", f"unknown relation {quoted(key)}.", fix)
    return ""


def _erratum(node: YamlNode, prefixes: Prefixes) -> MappingErratum:
    keys = MAPPING_ERRATUM_KEYS.read(node)

    def pairs(key: str) -> list[tuple[str, str]]:
        return [
            (read_iri(values, prefixes, text=name), read_iri(value, prefixes))
            for name, values in mapping_of(keys, key).items()
            for value in values.each()
        ]

    if "rename" not in keys and "drop" not in keys:
        node.error("missing-key", "this erratum corrects nothing.", 'Add "rename: …" or "drop: …".')
    renamed = {wrong: right for wrong, right in pairs("rename") if right}
    return MappingErratum(text_of(keys, "reason"), node.location, renamed, frozenset(pairs("drop")))
