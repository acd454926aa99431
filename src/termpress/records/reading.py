"""A file of records, in any of the four RDF syntaxes, with aliased namespaces read as the real ones."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from termpress import limits
from termpress.model.namespaces import Prefixes
from termpress.model.registry import Registry
from termpress.model.statements import Node, Origin, Statement
from termpress.problems import Location, Problem, warning
from termpress.rdf.parse import parse
from termpress.storage.reading import read_bytes


@dataclass(frozen=True)
class RecordFile:
    name: str
    """What messages call it."""
    statements: tuple[Statement, ...]
    """In the order of the file, each triple once."""
    prefixes: Prefixes
    """The registry's, and those of the file that clash with none of them."""
    warnings: tuple[Problem, ...]
    """The parser's, and one of code `aliased-namespace` for each alias that the file uses."""
    respelt: Mapping[str, str]
    """For an IRI that the file spells with an alias: that spelling."""


def read_records(path: Path, registry: Registry) -> RecordFile:
    """Raises `InputError` for a file that cannot be read as RDF."""
    name = str(path)
    parsed = parse(
        read_bytes(path, name, limits.RDF_BYTES), name, origin=Origin.LOCAL, location=Location(name)
    )
    aliases = {alias: v for v in registry.vocabularies.values() for alias in v.aliases}
    # An alias may lie inside a real namespace, or hold one; the longest decides.
    spellings = Prefixes({n: n for n in (*aliases, *(v.namespace for v in registry.vocabularies.values()))})
    respelt: dict[str, str] = {}
    warnings: dict[str, Problem] = {}

    def real(iri: str, where: Location | None) -> str:
        alias = spellings.prefix_of(iri) or ""
        if alias not in aliases:
            return iri
        vocabulary = aliases[alias]
        if alias not in warnings:
            message = f"{alias} is not the namespace of {vocabulary.prefix}, but is read as if it were."
            fix = f"Write {vocabulary.namespace}"
            warnings[alias] = warning(where or Location(name), "aliased-namespace", message, fix)
        mended = vocabulary.namespace + iri.removeprefix(alias)
        respelt[mended] = iri
        return mended

    statements: dict[tuple[str, str, Node], Statement] = {}
    for subject, predicate, value, origin, where, _ in parsed.statements:
        triple = (
            real(subject, where),
            real(predicate, where),
            real(value, where) if isinstance(value, str) else value,
        )
        statements.setdefault(triple, Statement(*triple, origin, where))
    known = registry.prefixes.namespaces
    taken = {*known.values(), *aliases}
    own = {p: n for p, n in parsed.prefixes.items() if p and p not in known and n not in taken}
    return RecordFile(
        name,
        tuple(statements.values()),
        Prefixes({**own, **known}),
        (*parsed.warnings, *warnings.values()),
        respelt,
    )
