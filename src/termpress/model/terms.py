"""A term, and the examples and errata that belong to it."""

from __future__ import annotations

import hashlib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from dataclasses import field as attribute
from typing import NamedTuple, Protocol

from termpress.languages import canonical, closeness
from termpress.model import fields
from termpress.model.fields import Field, Kind
from termpress.model.namespaces import OWL
from termpress.model.statements import Literal, Origin, Statement
from termpress.problems import Location, did_you_mean

VOCABULARY_ID = "(vocabulary)"
"""The key of a vocabulary's own title and description in a translation file."""

DEPRECATIONS = {
    fields.STATUS.predicate: (fields.STATUSES["deprecated"],),
    OWL + "deprecated": ("true", "1"),
    "http://www.w3.org/2003/06/sw-vocab-status/ns#term_status": ("deprecated", "archaic"),
}


def area_id(code: str) -> str:
    """The key of an area in a translation file."""
    return f"(area {code})"


class ExampleValue(NamedTuple):
    property: str
    """The property's IRI; empty where upstream names one that the registry lacks."""
    text: str
    label: str = ""
    """The property's name, for use where there is no IRI."""


@dataclass(frozen=True)
class Example:
    """Values that illustrate one item of a term's guidance or stipulations."""

    field: Field
    position: int
    """Of the item, from 0, among those of the same origin in the vocabulary's language."""
    values: tuple[ExampleValue, ...]
    note: str = ""
    """Markdown."""
    origin: Origin = Origin.LOCAL
    location: Location | None = None


@dataclass(frozen=True)
class Erratum:
    """Names an upstream statement that is wrong, and drops it or gives it another language."""

    term: str
    field: Field
    language: str
    begins: str
    """The first words of the text, or the IRI referred to."""
    retag: str
    reason: str
    location: Location


class Relatives(Protocol):
    """The terms directly above and below each term of a vocabulary, by its identifier."""

    @property
    def parents(self) -> Mapping[str, Sequence[Term]]: ...
    @property
    def children(self) -> Mapping[str, Sequence[Term]]: ...


@dataclass(frozen=True, eq=False, slots=True)
class Term:
    """Everything published about one subject. Areas and the vocabulary itself are held the same way.

    >>> term = termpress.load(".")["isbd"]["P1004"]
    >>> term.iri, term.label("es").text
    ('http://iflastandards.info/ns/isbd/elements/P1004', 'tiene título propiamente dicho')
    >>> term.parents, term.get("domain")
    ([<Term isbd:P1012>], ['http://iflastandards.info/ns/isbd/elements/C2001'])
    """

    iri: str
    id: str
    kind: Kind
    prefix: str
    language: str
    """Its vocabulary's source language."""
    location: Location
    """Where it is written, or where its upstream is named."""
    by_predicate: Mapping[str, tuple[Statement, ...]]
    examples: tuple[Example, ...] = ()
    errata: tuple[Erratum, ...] = ()
    borrowed_as: str = ""
    """For a term that another publisher owns: its own CURIE, or its IRI if no prefix is known."""
    relatives: Relatives | None = attribute(default=None, init=False)
    """Its vocabulary, which sets this as it is made."""

    def __repr__(self) -> str:
        return f"<Term {self.curie}>"

    @property
    def curie(self) -> str:
        return self.borrowed_as or f"{self.prefix}:{self.id}"

    @property
    def borrowed(self) -> bool:
        """Whether another publisher owns the term, and this vocabulary only repeats what it says."""
        return bool(self.borrowed_as)

    @property
    def statements(self) -> Iterator[Statement]:
        """In the order of the field table, those of unpublished fields included."""
        for group in self.by_predicate.values():
            yield from group

    def published_statements(self) -> Iterator[Statement]:
        """The term's own triples. Its summary stands in, as a comment, while it has no definition."""
        for predicate, group in self.by_predicate.items():
            if not predicate.startswith(fields.UNPUBLISHED):
                yield from group
            elif predicate == fields.SUMMARY.predicate and not self.values(fields.DEFINITION):
                yield from (statement._replace(predicate=fields.COMMENT.predicate) for statement in group)

    @property
    def parents(self) -> list[Term]:
        """The terms of its vocabulary directly above it: broader concepts, superclasses, super-properties."""
        return list(self.relatives.parents.get(self.id, ())) if self.relatives else []

    @property
    def children(self) -> list[Term]:
        """The terms of its vocabulary directly below it."""
        return list(self.relatives.children.get(self.id, ())) if self.relatives else []

    def get(self, key: str, language: str = "") -> list[str]:
        """The texts or IRIs of the field with this YAML key; `KeyError` if there is no such field.

        Texts are those in `language` alone, by default the source language. Nothing stands in for them.
        """
        if key not in fields.BY_KEY:
            raise KeyError(f"There is no field {key}. {did_you_mean(key, fields.BY_KEY)}".rstrip())
        field = fields.BY_KEY[key]
        if not field.per_language:
            return [statement.text for statement in self.values(field)]
        wanted = canonical(language or self.language)
        return [s.text for s in _in_language(self.values(field), wanted, self.language)]

    def definition(self, language: str = "") -> Literal | None:
        """The definition for a reader of `language`, falling back as a label does; None if it has none."""
        found = self.best(fields.DEFINITION, canonical(language or self.language))
        return Literal(found[0].text, found[0].language) if found else None

    def values(self, field: Field) -> tuple[Statement, ...]:
        return self.by_predicate.get(field.predicate_for(self.kind), ())

    def references(self, field: Field) -> list[str]:
        return [s.object for s in self.values(field) if isinstance(s.object, str)]

    def texts(self, field: Field, language: str) -> list[str]:
        """The field's texts in exactly this language. Untagged text counts as the source language."""
        return [s.text for s in self.values(field) if (s.language or self.language) == language]

    def code(self, field: Field) -> str:
        """The first value of a field that has no language, or ""."""
        return next((statement.text for statement in self.values(field)), "")

    def best(self, field: Field, language: str) -> list[Statement]:
        """The field's values for a reader of `language`, all in one language."""
        return best_for(self.values(field), language, self.language)

    def label(self, language: str = "") -> Literal:
        """The name to show a reader of `language`; its own language tells whether it is a fallback.

        Alternative labels in the language come before a preferred label in another: some terms have
        only a masculine and a feminine form.
        """
        predicates = (fields.LABEL.predicate_for(self.kind), *fields.NAMING_PREDICATES)
        preferred = self.by_predicate.get(predicates[0], ())
        # Nearly always there is one label in the language, or one label and no other name.
        if len(preferred) != 1 or sum(p in self.by_predicate for p in fields.NAMING_PREDICATES) > 1:
            preferred = tuple(s for s in preferred if s.language == (language or self.language))
        if len(preferred) == 1 and (text := preferred[0].text.strip()):
            return Literal(text, preferred[0].language)
        groups = [self.by_predicate[p] for p in predicates if p in self.by_predicate]
        for wanted in (language or self.language, self.language, None):
            for group in groups:
                found = [s for s in _in_language(group, wanted, self.language) if s.text.strip()]
                if not found:
                    continue
                texts = [statement.text.strip() for statement in found]
                alternative = found[0].predicate == fields.ALT_LABEL.predicate
                return Literal(" / ".join(texts) if alternative else min(texts, key=len), found[0].language)
        return Literal(self.id if self.kind in fields.TERMS else self.id.strip("()"))

    @property
    def deprecated(self) -> bool:
        # Only the source language counts, or a translation file could deprecate a term.
        for predicate, values in DEPRECATIONS.items():
            for statement in self.by_predicate.get(predicate, ()):
                if statement.text in values and statement.language in ("", self.language):
                    return True
        return False

    def is_stale(self, field: Field, language: str) -> bool:
        """Whether the source text has changed since this translation was made from it."""
        recorded = {s.fingerprint for s in self.values(field) if s.fingerprint and s.language == language}
        if not recorded:
            return False
        # A source text that is absent may only be waiting for the mirror.
        source = self.texts(field, self.language)
        return bool(source) and recorded != {fingerprint(source)}


def fingerprint(texts: Iterable[str]) -> str:
    """Eight hex digits for a field's source texts. Changes of white space alone do not alter them."""
    joined = "\n".join(" ".join(text.split()) for text in texts)
    return hashlib.sha256(unicodedata.normalize("NFC", joined).encode()).hexdigest()[:8]


def best_for(statements: Sequence[Statement], language: str, source: str) -> list[Statement]:
    """Those in `language` or a variety of it; failing that in `source`; failing that in any one."""
    if len(statements) < 2:
        return list(statements)
    return (
        _in_language(statements, language, source)
        or _in_language(statements, source, source)
        or _in_language(statements, None, source)
    )


def _in_language(statements: Sequence[Statement], wanted: str | None, source: str) -> list[Statement]:
    chosen, chosen_rank = "", 0
    for statement in statements:
        tag = statement.language
        if wanted is None:
            rank = 1
        elif tag:
            rank = 2 * closeness(tag, wanted)
        else:
            rank = int(wanted == source)
        if rank > chosen_rank:
            chosen, chosen_rank = tag, rank
    return [s for s in statements if s.language == chosen] if chosen_rank else []
