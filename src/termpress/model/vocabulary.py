"""A vocabulary: an element set or a concept scheme, with its layers merged."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from termpress.languages import names_a_language
from termpress.model import fields
from termpress.model.class_expressions import superclasses
from termpress.model.field_reading import ReadFrom
from termpress.model.namespaces import VANN, Prefixes, is_web_address
from termpress.model.statements import Literal, Statement, by_subject, is_blank
from termpress.model.terms import Term
from termpress.model.upstream import Copy, Upstream, UpstreamLayer
from termpress.problems import Location, closest

if TYPE_CHECKING:
    import rdflib

ELEMENTS, CONCEPTS = "elements", "concepts"
_NOT_MIRRORED = UpstreamLayer()


@dataclass(frozen=True)
class Settings:
    """What `vocabulary.yaml` says of a vocabulary, apart from its description."""

    kind: str
    """`ELEMENTS` or `CONCEPTS`."""
    prefix: str
    namespace: str
    iri: str
    language: str
    path: str
    """Its place in the site, with no slash at either end."""
    folder: str
    """Its sources, from the project's root."""
    location: Location
    prefixes: Prefixes
    aliases: tuple[str, ...] = ()
    """Other spellings of the namespace."""
    moved_from: tuple[str, ...] = ()
    """The namespaces, IRIs and paths that it had before."""
    upstream: Upstream | None = None
    reference: bool = False
    """Its labels serve links and checks, and it is not published."""
    imported: bool = False
    """It was somebody else's data, so flaws in its structure are warnings."""
    derived_from: str = ""
    """For an unconstrained set: the prefix of the constrained one."""
    untagged: bool = False
    """Its text in the source language is published with no language tag."""
    read_from: ReadFrom = ()

    @property
    def tag(self) -> str:
        """The language tag of text in the source language."""
        return "" if self.untagged else self.language


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Vocabulary(Settings, Mapping[str, Term]):
    """An element set or a concept scheme, as a read-only mapping of identifiers to terms.

    >>> media = termpress.load(".")["isbdmt"]
    >>> "T1001" in media, media["T1001"].label().text
    (True, 'audio')
    >>> len(media.graph()) > len(media)
    True
    """

    about: Term
    """The statements about the vocabulary itself."""
    terms: Mapping[str, Term]
    """By identifier, in natural order."""
    areas: Mapping[str, Term]
    """By code, in the order written."""
    outside: tuple[Statement, ...] = ()
    """Statements about blank nodes and about subjects that are no terms of it."""
    copies: tuple[Copy, ...] = ()
    mirrored: UpstreamLayer = _NOT_MIRRORED
    """What upstream's files say, before errata and local statements."""
    translations: tuple[str, ...] = ()
    """The languages that have a translation file."""
    complete: bool = True
    """False if terms may be missing, because a file is unreadable or still to be mirrored."""

    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __repr__(self) -> str:
        return f"<Vocabulary {self.prefix}>"

    def __post_init__(self) -> None:
        for term in self.entries:
            object.__setattr__(term, "relatives", self)

    def __getitem__(self, identifier: str) -> Term:
        return self.terms[identifier]

    def __iter__(self) -> Iterator[str]:
        return iter(self.terms)

    def __len__(self) -> int:
        return len(self.terms)

    def __bool__(self) -> bool:
        """True with no terms as well, so that `if vocabulary` asks only whether there is one."""
        return True

    def title(self, language: str = "") -> str:
        return self.about.label(language).text

    @property
    def awaits_mirror(self) -> bool:
        return self.upstream is not None and not self.copies

    @property
    def entries(self) -> Iterator[Term]:
        """All that can be translated: the vocabulary itself, its areas and its terms."""
        yield self.about
        yield from self.areas.values()
        yield from self.terms.values()

    @cached_property
    def languages(self) -> tuple[str, ...]:
        """The source language, then every other in which a term has text or that has a file."""
        tags = {statement.language for term in self.terms.values() for statement in term.statements}
        others = tags.union(self.translations) - {self.language}
        return self.language, *sorted(filter(names_a_language, others))

    @cached_property
    def outside_by_subject(self) -> Mapping[str, list[Statement]]:
        return by_subject(self.outside)

    @cached_property
    def parents(self) -> Mapping[str, list[Term]]:
        """For a term's identifier, the terms of this vocabulary directly above it."""
        by_iri = {term.iri: term for term in self.terms.values()}
        found: dict[str, dict[str, Term]] = {}
        for term in self.terms.values():
            above = (
                term.references(fields.SUBPROPERTY_OF),
                superclasses(term),
                term.references(fields.BROADER),
            )
            for iri in chain(*above):
                if iri in by_iri:
                    found.setdefault(term.id, {})[iri] = by_iri[iri]
            for iri in term.references(fields.NARROWER):
                if iri in by_iri:
                    found.setdefault(by_iri[iri].id, {})[term.iri] = term
        return {identifier: list(above.values()) for identifier, above in found.items()}

    @cached_property
    def children(self) -> Mapping[str, list[Term]]:
        """For a term's identifier, the terms of this vocabulary directly below it."""
        found: dict[str, list[Term]] = {}
        for term in self.terms.values():
            for parent in self.parents.get(term.id, ()):
                found.setdefault(parent.id, []).append(term)
        return found

    def suggest(self, identifier: str) -> str:
        """A "did you mean" for an identifier that the vocabulary lacks; empty if nothing is near."""
        bare = identifier.removeprefix(f"{self.prefix}:").removeprefix(self.namespace)
        match = bare if bare in self.terms else self._by_label.get(bare.casefold()) or self._nearest(bare)
        return f"Did you mean {match} ({self.terms[match].label().text})?" if match else ""

    def header_statements(self) -> list[Statement]:
        """The vocabulary's description, with its source and whether upstream's text is included."""
        header = list(self.about.published_statements())
        if self.upstream is None:
            note = "All text is this registry's own; there is no upstream."
            if self.imported:
                note = "Imported into this registry, with the text of its source included."
        elif self.copies:
            note = "Upstream's text is included, less any errata."
        else:
            note = "Upstream's text (definitions and notes) is not included: nothing was mirrored."
        header.append(Statement(self.iri, fields.COMMENT.predicate, Literal(note, "en")))
        if self.upstream and is_web_address(self.upstream.url):
            header.append(Statement(self.iri, fields.SOURCE.predicate, self.upstream.url))
        for name, text in (("Prefix", self.prefix), ("Uri", self.namespace)):
            if (predicate := f"{VANN}preferredNamespace{name}") not in self.about.by_predicate:
                header.append(Statement(self.iri, predicate, Literal(text)))
        return header

    def term_statements(self, term: Term) -> list[Statement]:
        """A term's triples, and those of the blank nodes, labels and notes that it leads to."""
        statements = list(term.published_statements())
        seen, holders = set(), term.text_nodes()
        for statement in statements:  # The list grows as it is read.
            if (is_blank(statement.object) or statement.object in holders) and statement.text not in seen:
                seen.add(statement.text)
                statements += self.outside_by_subject.get(statement.text, ())
        return statements

    def published_statements(self) -> Iterator[Statement]:
        """The triples of the dumps: the header, the terms, then all other subjects."""
        yield from self.header_statements()
        for term in self.terms.values():
            yield from term.published_statements()
        yield from self.outside

    def graph(self) -> rdflib.Graph:
        """The triples of the dumps, as an rdflib graph."""
        from termpress.model.rdflib_graph import to_graph  # rdflib is slow to import.

        return to_graph(self.published_statements(), self.prefixes)

    @cached_property
    def _by_label(self) -> dict[str, str]:
        return {term.label().text.casefold(): term.id for term in self.terms.values()}

    @cached_property
    def _ordered_ids(self) -> list[str]:
        return sorted(self.terms, key=str.casefold)

    @cached_property
    def _ids_by_ending(self) -> list[str]:
        return sorted(self.terms, key=lambda key: key.casefold()[::-1])

    def _nearest(self, identifier: str) -> str | None:
        # The commonest slips are a doubled or an extra character, and those need no search.
        word = identifier[:200]
        for index in sorted(range(len(word)), key=lambda i: word[i] != word[i - 1]):
            if (shorter := word[:index] + word[index + 1 :]) in self.terms:
                return shorter
        if len(self.terms) < 500:
            return closest(word, self.terms)
        # A file may have as many loose references as terms, so only neighbours in order are compared.
        place = bisect(self._ordered_ids, word.casefold(), key=str.casefold)
        ending = bisect(self._ids_by_ending, word.casefold()[::-1], key=lambda key: key.casefold()[::-1])
        similar = self._ordered_ids[max(place - 8, 0) : place + 8]
        return closest(word, similar + self._ids_by_ending[max(ending - 8, 0) : ending + 8])
