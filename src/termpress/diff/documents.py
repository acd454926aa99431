"""Changes outside the vocabularies: releases, mappings, example records, and YAML files such as profiles."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence

from termpress.diff.change import Change, ChangeKind
from termpress.model.mappings import RELATIONS, MappingSet
from termpress.model.registry import FOLDER, Registry
from termpress.model.statements import Literal, Statement, is_blank
from termpress.sources.file_kinds import FILE_KINDS
from termpress.sources.yamlfile import Sources, YamlNode

FileValues = Mapping[str, Sequence[str]]
"""What one file says, by the place in it where each value is said."""


def compare_releases(old: Registry, new: Registry) -> Iterator[Change]:
    current = {release.version: release for release in new.releases}
    for release in old.releases:
        subject = f"release {release.version}"
        if (now := current.pop(release.version, None)) is None:
            yield Change(ChangeKind.REMOVED, subject, before=(f"{release.folder}/",), breaking=True)
        elif altered := sorted({name for name, _ in release.checksums.items() ^ now.checksums.items()}):
            yield Change(ChangeKind.STRUCTURE, subject, field="files", after=tuple(altered), breaking=True)
    yield from (Change(ChangeKind.ADDED, f"release {version}") for version in current)


def compare_documents(old: Registry, new: Registry) -> Iterator[Change]:
    """Changes to mappings, examples and YAML files. A list's order counts; the order of keys does not."""
    released = {document.source for release in old.releases for document in release.documents or ()}
    yield from compare_values(_documents(old), _documents(new), released)


def compare_values(
    old: Mapping[str, FileValues], new: Mapping[str, FileValues], released: Container[str] = ()
) -> Iterator[Change]:
    """The changes to files, by name. To remove one that is `released` is a breaking change."""
    for name in sorted({*old, *new}):
        if name not in old or name not in new:
            kind = ChangeKind.ADDED if name in new else ChangeKind.REMOVED
            yield Change(kind, name, breaking=name not in new and name in released)
            continue
        for place in {**new[name], **old[name]}:
            was, now = tuple(old[name].get(place, ())), tuple(new[name].get(place, ()))
            if was != now:
                gone, come = set(was).difference(now), set(now).difference(was)
                before = tuple(value for value in was if value in gone or not (gone or come))
                after = tuple(value for value in now if value in come or not (gone or come))
                yield Change(ChangeKind.STRUCTURE, name, field=place, before=before, after=after)


def _documents(registry: Registry) -> dict[str, FileValues]:
    sources = Sources(registry.root)
    found: dict[str, FileValues] = {}
    patterns = [kind.pattern for kind in FILE_KINDS if not kind.compared_in_model]
    for path in (path for pattern in patterns for path in registry.root.glob(pattern)):
        if document := sources.read(path):
            found[sources.name(path)] = dict(_flattened(document, ""))
    for mapping_set in registry.mappings:
        found[mapping_set.location.file] = _mapping_values(mapping_set)
    for record in registry.examples:
        triples = sorted(_spelt(statement, registry) for statement in record.statements)
        found[f"{FOLDER}/examples/{record.name}.ttl"] = {"statements": triples}
    return found


def _mapping_values(mapping_set: MappingSet) -> FileValues:
    shorten = mapping_set.prefixes.shorten
    described = ("title", "summary", "credit", "license", "source", "iri", "justification")
    values = {key: [text] for key in described if (text := getattr(mapping_set, key))}
    values["upstream"] = [*mapping_set.upstream.urls] if mapping_set.upstream else []
    values["errata"] = [erratum.reason for erratum in mapping_set.errata]
    values["labels"] = sorted(f"{shorten(iri)}: {label}" for iri, label in mapping_set.labels.items())
    for subject, predicate, target, *_, note in sorted(mapping_set.mappings):
        relation = RELATIONS[predicate].key if predicate in RELATIONS else shorten(predicate)
        values.setdefault(shorten(subject), []).append(f"{relation} {shorten(target)} {note}".rstrip())
    return values


def _flattened(node: YamlNode, place: str) -> Iterator[tuple[str, list[str]]]:
    if isinstance(node.value, dict):
        for key, child in node.value.items():
            yield from _flattened(child, f"{place} / {key}" if place else key)
    else:
        yield place, [_inline(item) for item in node.each()]


def _inline(node: YamlNode) -> str:
    if isinstance(node.value, dict):
        return f"{{{', '.join(f'{key}: {_inline(node.value[key])}' for key in sorted(node.value))}}}"
    return node.value if isinstance(node.value, str) else f"[{', '.join(map(_inline, node.value))}]"


def _spelt(statement: Statement, registry: Registry) -> str:
    return " ".join(
        f'"{node.text}"{"@" * bool(node.language)}{node.language}'
        if isinstance(node, Literal)
        else "[]"
        if is_blank(node)
        else registry.prefixes.shorten(node)
        for node in statement.triple
    )
