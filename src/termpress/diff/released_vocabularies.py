"""A release's dumps read back as vocabularies, so that versions are compared by what they published."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from termpress.formats.rdf.parse import parse
from termpress.formats.rdf.syntaxes import N_TRIPLES
from termpress.layers.combine import arranged
from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import OWL, Prefixes, split_iri
from termpress.model.registry import Registry
from termpress.model.releases import FrozenVocabulary, Release
from termpress.model.statements import Literal, Origin, Statement
from termpress.model.terms import VOCABULARY_ID, Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Location
from termpress.sources.moves import former_names
from termpress.sources.releases import read_frozen

VERSION_INFO = OWL + "versionInfo"


def summarise(vocabulary: Vocabulary, releases: Sequence[Release], triples: int = 0) -> FrozenVocabulary:
    """What a release's manifest says of a vocabulary."""
    listed = f"{vocabulary.folder}/terms/"
    return FrozenVocabulary(
        prefix=vocabulary.prefix,
        title=vocabulary.title(),
        kind=vocabulary.kind,
        namespace=vocabulary.namespace,
        iri=vocabulary.iri,
        language=vocabulary.language,
        path=vocabulary.path,
        folder=vocabulary.folder,
        derived_from=vocabulary.derived_from,
        mirrored=bool(vocabulary.copies),
        triples=triples,
        terms={
            term.iri: term.location.file if term.location.file.startswith(listed) else ""
            for term in vocabulary.terms.values()
        },
        identifiers={term.iri: term.id for term in vocabulary.terms.values()},
        aliases=vocabulary.aliases,
        moved_from=former_names(vocabulary, releases),
    )


def without_own_version(vocabulary: Vocabulary) -> Vocabulary:
    """The vocabulary less any `version` in its sources, which a release replaces. Upstream's stays."""
    said = vocabulary.about.by_predicate
    theirs = tuple(s for s in said.get(VERSION_INFO, ()) if s.origin is Origin.UPSTREAM)
    return replace(vocabulary, about=replace(vocabulary.about, by_predicate={**said, VERSION_INFO: theirs}))


def as_dumped(registry: Registry) -> list[Vocabulary]:
    """The published vocabularies, with only what their dumps hold."""
    published = map(without_own_version, registry.published)
    return [
        _vocabulary(summarise(v, registry.releases), v.published_statements(), v.prefixes) for v in published
    ]


def as_released(root: Path, release: Release, prefixes: Prefixes) -> list[Vocabulary]:
    """The vocabularies of a release, read back from its N-Triples."""
    vocabularies = []
    for frozen in release.vocabularies:
        name = f"{frozen.path}.{N_TRIPLES.extension}"
        statements = parse(read_frozen(root, release, name), f"{release.folder}/{name}").statements
        own = frozen.iri, VERSION_INFO, Literal(release.version)
        vocabularies.append(_vocabulary(frozen, (s for s in statements if s.triple != own), prefixes))
    return vocabularies


def _vocabulary(frozen: FrozenVocabulary, statements: Iterable[Statement], prefixes: Prefixes) -> Vocabulary:
    where = Location(frozen.folder)
    subjects: dict[str, list[Statement]] = defaultdict(list)
    for statement in statements:
        subjects[statement.subject].append(statement._replace(origin=Origin.UPSTREAM))

    def entry(iri: str, identifier: str, kind: Kind | None = None) -> Term:
        own = subjects.pop(iri, [])
        kind = kind or fields.kind_of([s.text for s in own if s.predicate == fields.TYPE.predicate])
        said = arranged(own, kind, frozen.language)
        return Term(iri, identifier, kind, frozen.prefix, frozen.language, where, said)

    def identifier(iri: str) -> str:
        return iri.removeprefix(frozen.namespace) if iri.startswith(frozen.namespace) else split_iri(iri)[1]

    about = entry(frozen.iri, VOCABULARY_ID, Kind.VOCABULARY)
    terms = {iri: entry(iri, identifier(iri)) for iri in frozen.terms}
    return Vocabulary(
        kind=frozen.kind,
        prefix=frozen.prefix,
        namespace=frozen.namespace,
        iri=frozen.iri,
        language=frozen.language,
        path=frozen.path,
        folder=frozen.folder,
        location=where,
        prefixes=prefixes,
        derived_from=frozen.derived_from,
        moved_from=frozen.moved_from,
        about=about,
        terms=terms,
        areas={},
        outside=tuple(statement for group in subjects.values() for statement in group),
    )
