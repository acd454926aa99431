"""A file of records, in any of the four RDF syntaxes, with aliased namespaces read as the real ones."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from termpress import limits
from termpress.formats.rdf.parse import parse
from termpress.formats.reading import read_bytes
from termpress.model.namespaces import RDF, Prefixes
from termpress.model.registry import Registry
from termpress.model.statements import Node, Origin, Statement
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Location, Problem, warning

ALIASED = "aliased-namespace"

# What a browser's address bar adds to an IRI, and the white space of one that was wrapped in print.
_SLIPS = re.compile(r"^https?://(www\.)?|%(20|09|0A|0D)")


@dataclass(frozen=True)
class RecordFile:
    name: str
    """What messages call it."""
    statements: tuple[Statement, ...]
    """In the order of the file, each triple once."""
    as_written: tuple[Statement, ...]
    """With the values that the file repeats, which hint at what goes with what."""
    prefixes: Prefixes
    """The registry's, and those of the file that clash with none of them."""
    warnings: tuple[Problem, ...]
    """The parser's, and one of code `aliased-namespace` for each alias that the file uses."""
    respelt: Mapping[Statement, Mapping[str, str]]
    """For a statement that the file spells with an alias: each such IRI as written, and as it is read."""


def read_records(path: Path, registry: Registry, *, numbered: bool = False) -> RecordFile:
    """Read an RDF file, or raise `InputError`. With `numbered`, each statement knows its line."""
    name = str(path)
    data = read_bytes(path, name, limits.RDF_BYTES)
    parsed = parse(data, name, origin=Origin.LOCAL, location=Location(name), numbered=numbered, repeats=True)
    spellings = _Spellings(registry)
    statements: dict[tuple[str, str, Node], Statement] = {}
    as_written = []
    respelt: dict[Statement, dict[str, str]] = {}
    warnings: dict[str, Problem] = {}
    for statement in parsed.statements:
        mended = {}
        for iri in statement.triple:
            if isinstance(iri, str) and (found := spellings.mend(iri)):
                vocabulary, identifier = found
                mended[iri] = vocabulary.namespace + identifier
                alias = iri.removesuffix(identifier)
                message = f"{alias} is not the namespace of {vocabulary.prefix}, but is read as if it were."
                where, fix = statement.location or Location(name), f"Write {vocabulary.namespace}"
                warnings.setdefault(alias, warning(where, ALIASED, message, fix))
        if mended:
            subject, predicate, value = statement.triple
            statement = statement._replace(
                subject=mended.get(subject, subject),
                predicate=mended.get(predicate, predicate),
                object=mended.get(value, value) if isinstance(value, str) else value,
            )
        if statement.triple not in statements or not statement.predicate.startswith(RDF):
            as_written.append(statement)
        kept = statements.setdefault(statement.triple, statement)
        if mended:
            respelt.setdefault(kept, {}).update(mended)
    known = registry.prefixes.namespaces
    taken = {*known.values(), *warnings}
    own = {p: n for p, n in parsed.prefixes.items() if p and p not in known and n not in taken}
    # An IRI that was wrapped in print has been mended, so it is not read as the parser says.
    wrapped = {f"{iri}." for mended in respelt.values() for iri in mended}
    remaining = [each for each in parsed.warnings if each.message.rpartition(" ")[2] not in wrapped]
    prefixes = Prefixes({**own, **known})
    problems = (*remaining, *warnings.values())
    return RecordFile(name, tuple(statements.values()), tuple(as_written), prefixes, problems, respelt)


class _Spellings:
    """The declared aliases of the registry's namespaces, and slips that can only mean one of its terms."""

    def __init__(self, registry: Registry) -> None:
        self.registry = registry
        vocabularies = registry.vocabularies.values()
        self._aliases = {alias: v for v in vocabularies for alias in v.aliases}
        spellings = {**{v.namespace: v for v in vocabularies}, **self._aliases}
        # An alias may lie inside a real namespace, or hold one; the longest decides.
        self._exact = Prefixes({namespace: namespace for namespace in spellings})
        self._by_skeleton = {_skeleton(n).rstrip("/#"): v for n, v in spellings.items()}
        self._rough = Prefixes({skeleton: skeleton for skeleton in self._by_skeleton})
        self._known: dict[str, tuple[Vocabulary, str] | None] = {}

    def mend(self, iri: str) -> tuple[Vocabulary, str] | None:
        """The vocabulary and identifier meant by an IRI whose namespace is misspelt."""
        if iri not in self._known:
            self._known[iri] = None if iri in self.registry.terms else self._mend(iri)
        return self._known[iri]

    def _mend(self, iri: str) -> tuple[Vocabulary, str] | None:
        if (alias := self._exact.prefix_of(iri)) in self._aliases:
            return self._aliases[alias], iri.removeprefix(alias)
        skeleton = _skeleton(iri)
        if start := self._rough.prefix_of(skeleton):
            vocabulary, identifier = self._by_skeleton[start], skeleton.removeprefix(start).lstrip("/#")
            if identifier in vocabulary.terms and vocabulary.namespace + identifier in self.registry.terms:
                return vocabulary, identifier
        return None


def _skeleton(iri: str) -> str:
    return _SLIPS.sub("", iri)
