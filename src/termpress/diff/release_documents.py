"""The sets of mappings and the profiles of a release: their files, and what changed in them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from termpress.diff.change import Change
from termpress.diff.documents import FileValues, compare_values
from termpress.formats.rdf.parse import parse
from termpress.formats.rdf.serialize import Document, serialize
from termpress.formats.rdf.syntaxes import CSV, RDF_FORMATS, TURTLE
from termpress.formats.sssom import SSSOM, as_sssom, mapping_statements
from termpress.model.blank_nodes import BlankNodes
from termpress.model.namespaces import Prefixes
from termpress.model.registry import Registry
from termpress.model.releases import FrozenDocument, Release
from termpress.model.statements import by_subject, is_blank
from termpress.records.dctap import as_dctap
from termpress.records.scheme_tree import SchemeTree
from termpress.records.shacl import SH, ShaclShapes
from termpress.sources.releases import read_frozen


class DocumentFiles(NamedTuple):
    document: FrozenDocument
    contents: dict[str, bytes]
    """By path in a release's folder, which is also the file's address in the site."""


def document_files(registry: Registry) -> Iterator[DocumentFiles]:
    """Each set of mappings and each profile, with the files that the site publishes for it."""
    for mapping_set in registry.mappings:
        if mapping_set.mappings:
            rdf = Document(mapping_statements(mapping_set, registry.language), mapping_set.prefixes)
            files = [(syntax.name, syntax.extension, rdf.write(syntax).encode()) for syntax in RDF_FORMATS]
            files.append((SSSOM.name, SSSOM.extension, as_sssom(mapping_set, registry)))
            yield _files(f"mappings/{mapping_set.name}", mapping_set.title, mapping_set.location.file, files)
    tree = SchemeTree(registry)
    for profile in registry.profiles:
        shapes = ShaclShapes(profile, tree)
        files = [
            ("SHACL", TURTLE.extension, serialize(shapes.statements, shapes.prefixes, TURTLE).encode()),
            ("DCTAP", CSV.extension, as_dctap(profile, registry)),
        ]
        yield _files(f"profiles/{profile.name}", profile.title, profile.location.file, files)


def document_changes(
    root: Path, release: Release, current: Iterable[DocumentFiles], prefixes: Prefixes
) -> Iterator[Change]:
    """What the RDF of the mappings and profiles says differently since `release`, if it froze them."""
    if release.documents is None:
        return
    old = {d.path: read_frozen(root, release, _turtle(d)) for d in release.documents}
    new = {document.path: contents[_turtle(document)] for document, contents in current}
    prefixes = Prefixes({"sh": SH, **prefixes.namespaces})
    differing = [path for path in {**old, **new} if old.get(path) != new.get(path)]
    before, after = (
        {path: _values(side[path], path, prefixes) for path in differing if path in side}
        for side in (old, new)
    )
    yield from compare_values(before, after, released=old)


def _files(path: str, title: str, source: str, files: list[tuple[str, str, bytes]]) -> DocumentFiles:
    formats = {name: extension for name, extension, _ in files}
    contents = {f"{path}.{extension}": data for _, extension, data in files}
    return DocumentFiles(FrozenDocument(path, title, source, formats), contents)


def _turtle(document: FrozenDocument) -> str:
    return f"{document.path}.{TURTLE.extension}"


def _values(turtle: bytes, path: str, prefixes: Prefixes) -> FileValues:
    subjects = by_subject(parse(turtle, f"{path}.{TURTLE.extension}").statements)
    spell = BlankNodes(subjects, prefixes).spell
    return {
        spell(subject): sorted(f"{spell(s.predicate)} {spell(s.object)}" for s in statements)
        for subject, statements in subjects.items()
        if not is_blank(subject)
    }
