"""A registry: its vocabularies, and what is said across them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from termpress.model.examples import ExampleRecord
from termpress.model.mappings import MappingSet
from termpress.model.namespaces import Prefixes
from termpress.model.profiles import Profile
from termpress.model.releases import Release
from termpress.model.schemes import EncodingScheme
from termpress.model.site_texts import SiteTexts
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, did_you_mean, error

FOLDER = "registry"
FILE = f"{FOLDER}/registry.yaml"
FORMAT = "1"
CONFIG = "mkdocs.yml"
INPUT_FOLDERS = (FOLDER, "mirror", "locales", "versions")
"""Those that a build reads, beside the pages that `CONFIG` names."""


@dataclass(frozen=True, eq=False, repr=False)
class Registry(Mapping[str, Vocabulary]):
    """A project's vocabularies, as a read-only mapping of their prefixes, and what is said across them.

    >>> registry = termpress.load(".")
    >>> "isbd" in registry, "marc" in registry
    (True, False)
    >>> registry.term("isbd:P1004") is registry["isbd"]["P1004"]
    True
    """

    root: Path
    """The project's folder, which holds `registry/` and `mirror/`."""
    title: str
    description: str
    language: str
    prefixes: Prefixes
    vocabularies: Mapping[str, Vocabulary]
    """By prefix, with the derived sets and those kept for reference only."""
    repo_url: str = ""
    branch: str = "main"
    examples: tuple[ExampleRecord, ...] = ()
    mappings: tuple[MappingSet, ...] = ()
    profiles: tuple[Profile, ...] = ()
    schemes: tuple[EncodingScheme, ...] = ()
    releases: tuple[Release, ...] = ()
    site_texts: Mapping[str, SiteTexts] = field(default_factory=dict)
    """By language."""
    forge: str = ""
    """The kind of forge at `repo_url`; empty if its host name is to tell."""
    contact: str = ""
    """The e-mail or web address to which a translator with no account sends a proposal."""

    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __repr__(self) -> str:
        return f"<Registry {self.title!r}>"

    def __getitem__(self, prefix: str) -> Vocabulary:
        return self.vocabularies[prefix]

    def __iter__(self) -> Iterator[str]:
        return iter(self.vocabularies)

    def __len__(self) -> int:
        return len(self.vocabularies)

    def __bool__(self) -> bool:
        """True with no vocabularies as well, so that `if registry` asks only whether there is one."""
        return True

    def vocabulary(self, prefix: str) -> Vocabulary:
        """The vocabulary that a user named; `InputError` if there is none."""
        if prefix not in self.vocabularies:
            fix = did_you_mean(prefix, self.vocabularies) or f"It has {', '.join(self.vocabularies)}."
            message = f"the registry has no vocabulary {prefix}."
            raise InputError(error(Location(FILE), "unknown-vocabulary", message, fix))
        return self.vocabularies[prefix]

    @cached_property
    def published(self) -> tuple[Vocabulary, ...]:
        return tuple(vocabulary for vocabulary in self.vocabularies.values() if not vocabulary.reference)

    @cached_property
    def written(self) -> tuple[Vocabulary, ...]:
        """The published ones that have sources. A derived set only repeats their text and their flaws."""
        return tuple(vocabulary for vocabulary in self.published if not vocabulary.derived_from)

    @cached_property
    def languages(self) -> tuple[str, ...]:
        """The site's own language, then every other that a published vocabulary or `site_texts` has."""
        tags = {tag for vocabulary in self.published for tag in vocabulary.languages}
        return self.language, *sorted(tags.union(self.site_texts) - {self.language})

    @cached_property
    def terms(self) -> Mapping[str, Term]:
        """Every term, by IRI."""
        return {t.iri: t for vocabulary in self.vocabularies.values() for t in vocabulary.terms.values()}

    def term(self, name: str) -> Term | None:
        """The term with this IRI or CURIE."""
        return self.terms.get(name) or self.terms.get(self.prefixes.expand(name) or "")

    @cached_property
    def _namespaces(self) -> Prefixes:
        return Prefixes({prefix: vocabulary.namespace for prefix, vocabulary in self.vocabularies.items()})

    def vocabulary_of(self, iri: str) -> Vocabulary | None:
        """The vocabulary in whose namespace `iri` lies, whether or not it has such a term."""
        prefix = self.terms[iri].prefix if iri in self.terms else self._namespaces.prefix_of(iri)
        return self.vocabularies[prefix] if prefix else None
