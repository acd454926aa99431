"""A term, and the examples and errata that belong to it."""

from __future__ import annotations

import hashlib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from dataclasses import field as attribute
from functools import lru_cache
from typing import NamedTuple, Protocol

from termpress.languages import canonical, closeness
from termpress.model import fields
from termpress.model.blank_nodes import Described
from termpress.model.deprecation import is_deprecated
from termpress.model.field_reading import PLAIN_LABELS, ReadFrom, Reading, read_fields, source_predicates
from termpress.model.fields import Field, Kind
from termpress.model.markup import plain_text
from termpress.model.namespaces import OWL, RDFS
from termpress.model.statements import Literal, Origin, Statement
from termpress.problems import Location, did_you_mean

VOCABULARY_ID = "(vocabulary)"
"""The key of a vocabulary's own title and description in a translation file."""

DEPRECATIONS = (
    fields.STATUS.predicate,
    OWL + "deprecated",
    "http://www.w3.org/2003/06/sw-vocab-status/ns#term_status",
)
"""The usual predicates that deprecate a term. `deprecation` knows them all."""


def area_id(code: str) -> str:
    """The key of an area in a translation file."""
    return f"(area {code})"


class ExampleValue(NamedTuple):
    property: str
    """The property's IRI; empty where upstream names one that the registry lacks."""
    text: str
    label: str = ""
    """The property's name, for use where there is no IRI."""
    link: str = ""
    """Where upstream links the value to, such as the example that describes a related resource."""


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
    """Names an upstream statement that is wrong, and drops it, mends it, or only notes a doubt."""

    term: str
    field: Field
    language: str
    begins: str
    """The first words of the text, or the IRI referred to."""
    retag: str
    reason: str
    location: Location
    move_to: Field | None = None
    """The field that the text belongs in."""
    replace: tuple[tuple[str, str], ...] = ()
    """Misprints in the text, each with its correction."""
    doubt: bool = False
    """The right value is not certain, so nothing is changed."""

    @property
    def action(self) -> str:
        """What it does to the statement, such as "drops" or "moves to definition"."""
        mends = [f"tags as {self.retag}"] if self.retag else []
        mends += [f"moves to {self.move_to.key}"] if self.move_to else []
        mends += [f'writes "{right}" for "{wrong}" in' for wrong, right in self.replace]
        return "doubts" if self.doubt else " and ".join(mends) or "drops"


class Relatives(Protocol):
    """What a term knows of its vocabulary: the terms above and below it, and how its fields are read."""

    @property
    def terms(self) -> Mapping[str, Term]: ...
    @property
    def read_from(self) -> ReadFrom: ...
    @property
    def outside_by_subject(self) -> Described: ...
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
    _reading: Reading | None = attribute(default=None, init=False)
    _deprecated: bool | None = attribute(default=None, init=False)
    _labels: dict[str, Literal] = attribute(default_factory=dict, init=False)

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
    def is_datatype(self) -> bool:
        """Whether it is a class of literals, such as the list that a notation comes from."""
        return self.kind is Kind.CLASS and RDFS + "Datatype" in self.references(fields.TYPE)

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
            elif (
                predicate == fields.SUMMARY.predicate and fields.DEFINITION.predicate not in self.by_predicate
            ):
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
        known = {**fields.BY_KEY, **{row.key: row for row in fields.READ_ONLY}}
        if key not in known:
            raise KeyError(f"There is no field {key}. {did_you_mean(key, known)}".rstrip())
        field = known[key]
        if not field.per_language:
            return [statement.text for statement in self.values(field)]
        wanted = canonical(language or self.language)
        return [s.text for s in _in_language(self.values(field), wanted, self.language)]

    def definition(self, language: str = "") -> Literal | None:
        """The definition as plain text for a reader of `language`, or in the source language; or None."""
        found = self.best(fields.DEFINITION, canonical(language or self.language))
        return Literal(self.plain_text(found[0]), found[0].language) if found else None

    def plain_text(self, statement: Statement) -> str:
        """One of its texts with no markup. `[[name]]` loses its brackets if the vocabulary has that term."""
        return plain_text(statement, self.relatives.terms if self.relatives else ())

    @property
    def described(self) -> Described:
        """What its vocabulary says of blank nodes, and of other subjects that are no terms."""
        return self.relatives.outside_by_subject if self.relatives else {}

    @property
    def reading(self) -> Reading:
        """The statements sorted into fields, each into one, and those that no field reads."""
        if self._reading is not None:
            return self._reading
        read_from = self.relatives.read_from if self.relatives else ()
        reading = read_fields(self.by_predicate, self.kind, self.language, self.described, read_from)
        object.__setattr__(self, "_reading", reading)
        return reading

    def values(self, field: Field) -> tuple[Statement, ...]:
        """A field's statements, whichever of its predicates they have, with the text of a node in its place.

        A comment that serves as the definition is a value of both fields.
        """
        if field is fields.COMMENT:
            return self.by_predicate.get(field.predicate, ())
        return (self._reading or self.reading).by_field.get(field, ())

    def text_nodes(self) -> set[str]:
        """The nodes that hold its labels and notes."""
        held = {s.subject for values in self.reading.by_field.values() for s in values} - {self.iri}
        return held.union(s.text for predicate in PLAIN_LABELS for s in self.by_predicate.get(predicate, ()))

    def predicate_of(self, field: Field) -> str:
        """The predicate of a field's source text, with which a translation is published."""
        return source_predicates(self.values(field), field, self.kind, self.language)[0]

    def translatable_fields(self) -> list[Field]:
        """The fields in which it has text to translate. Several comments stay comments, as a list."""
        found: dict[Field, None] = {}
        for field in self.reading.by_field:
            if field is fields.DEFINITION and len(self.texts(field, self.language)) > 1:
                field = fields.by_predicate(self.kind).get(self.predicate_of(field), field)
            if field.translatable:
                found[field] = None
        return list(found)

    def references(self, field: Field) -> list[str]:
        return [s.object for s in self.values(field) if isinstance(s.object, str)]

    def texts(self, field: Field, language: str) -> list[str]:
        """The field's texts in exactly this language. Untagged text counts as the source language."""
        tags = (language, "") if language == self.language else (language,) if language else ()
        # Every sheet and page asks for these, and `Statement.language` would cost a call for each value.
        return [s.text for s in self.values(field) if getattr(s.object, "language", "") in tags]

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
        language = language or self.language
        if (label := self._labels.get(language)) is None:
            label = self._labels[language] = self._best_label(language)
        return label

    def _best_label(self, language: str) -> Literal:
        by_field = (self._reading or self.reading).by_field
        preferred, others = by_field.get(fields.LABEL, ()), by_field.get(fields.ALT_LABEL, ())
        # Nearly always there is one label in the language, or one label and no other name.
        usual = (
            preferred
            if len(preferred) == 1 and not others
            else [s for s in preferred if s.language == language]
        )
        if len(usual) == 1 and (text := _name(usual[0])):
            return Literal(text, usual[0].language)
        groups = [preferred, others]
        if self.kind is Kind.VOCABULARY:
            groups = [
                *(self.by_predicate.get(p, ()) for p in fields.NAMING_PREDICATES),
                self.values(fields.TITLE),
            ]
        # A label in no language is right in any, so it comes before one in the wrong language.
        untagged = [statement for statement in preferred if not statement.language]
        for wanted, among in (
            (language, groups),
            (None, [untagged]),
            (self.language, groups),
            (None, groups),
        ):
            for group in among:
                if found := [s for s in _in_language(group, wanted, self.language) if s.text.strip()]:
                    texts = list(map(_name, found))
                    return Literal(
                        " / ".join(texts) if group is others else min(texts, key=len), found[0].language
                    )
        return Literal(self.id if self.kind in fields.TERMS else self.id.strip("()"))

    @property
    def deprecated(self) -> bool:
        if self._deprecated is None:
            object.__setattr__(self, "_deprecated", is_deprecated(self.by_predicate, self.language))
        return bool(self._deprecated)

    def is_stale(self, field: Field, language: str) -> bool:
        """Whether the source text has changed since this translation was made from it."""
        recorded = {s.fingerprint for s in self.values(field) if s.fingerprint and s.language == language}
        if not recorded:
            return False
        # A source text that is absent may only be waiting for the mirror.
        source = self.texts(field, self.language)
        if not source or recorded == {fingerprint(source)}:
            return False
        # Format 1 made fingerprints from the statements of the field's own predicate alone.
        own = self.by_predicate.get(field.predicate_for(self.kind), ())
        return recorded != {fingerprint(s.text for s in own if s.language in ("", self.language))}


def _name(label: Statement) -> str:
    text = label.text
    return " ".join(text.split()) if "\n" in text else text.strip()


def fingerprint(texts: Iterable[str]) -> str:
    """Eight hex digits for a field's source texts. Changes of white space alone do not alter them."""
    return _fingerprint(tuple(texts))


@lru_cache(maxsize=16_384)  # Each language's pages and sheets ask again.
def _fingerprint(texts: tuple[str, ...]) -> str:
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
    if wanted and (exact := [s for s in statements if getattr(s.object, "language", "") == wanted]):
        return exact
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
