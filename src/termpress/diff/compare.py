"""Compare two sets of vocabularies by meaning. Terms are matched by IRI, wherever they are written."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from termpress.diff.change import Change, ChangeKind
from termpress.diff.field_values import (
    Facts,
    Slot,
    shared_prefixes,
    statement_facts,
    term_facts,
    vocabulary_facts,
)
from termpress.model import fields
from termpress.model.blank_nodes import BlankNodes
from termpress.model.constraints import Constraint, Held, Hierarchy
from termpress.model.fields import Kind, Shape
from termpress.model.namespaces import Prefixes
from termpress.model.statements import is_blank
from termpress.model.terms import Term, fingerprint
from termpress.model.vocabulary import Vocabulary

_DEPRECATION = ("status", "owl:deprecated", "replaced_by")
_CONSTRAINTS = (fields.DOMAIN, fields.RANGE)


def compare(old: Iterable[Vocabulary], new: Iterable[Vocabulary]) -> list[Change]:
    """Every change from `old` to `new`. An unconstrained set does not repeat the changes of its source."""
    return list(_Comparison(list(old), list(new)).changes())


class _Side:
    def __init__(self, vocabularies: list[Vocabulary], prefixes: Prefixes) -> None:
        self.vocabularies = {v.prefix: v for v in vocabularies}
        self.values = {v.prefix: BlankNodes(v.outside_by_subject, prefixes) for v in vocabularies}
        self.published = {t.iri for v in vocabularies if not v.reference for t in v.terms.values()}
        self.terms = {t.iri: Held(t, self.values[v.prefix]) for v in vocabularies for t in v.terms.values()}
        self.hierarchy = Hierarchy(self.terms)

    def facts(self, term: Term) -> Facts:
        return term_facts(term, self.values[term.prefix])

    def outside(self, vocabulary: Vocabulary, subject: str) -> Facts:
        statements = vocabulary.outside_by_subject.get(subject, ())
        return statement_facts(statements, Kind.OTHER, self.values[vocabulary.prefix])


class _Comparison:
    def __init__(self, old: list[Vocabulary], new: list[Vocabulary]) -> None:
        self.prefixes = shared_prefixes((*old, *new))
        self.old, self.new = _Side(old, self.prefixes), _Side(new, self.prefixes)

    def changes(self) -> Iterator[Change]:
        earlier = {v.namespace: v for v in self.old.vocabularies.values() if not v.reference}
        for vocabulary in self.new.vocabularies.values():
            if vocabulary.reference:
                continue
            if before := earlier.pop(vocabulary.namespace, None):
                yield from self._vocabulary(before, vocabulary)
            else:
                facts = vocabulary_facts(vocabulary, self.new.values[vocabulary.prefix])
                yield _about(ChangeKind.ADDED, vocabulary.about, after=_listed(facts, vocabulary.language))
            yield from self._terms(vocabulary, in_full=before is not None)
        for vocabulary in earlier.values():
            yield _about(ChangeKind.REMOVED, vocabulary.about, before=(vocabulary.namespace,), breaking=True)
        for iri, (term, _) in self.old.terms.items():
            if iri in self.old.published and iri not in self.new.published:
                yield _about(ChangeKind.REMOVED, term, before=(iri,), breaking=True)

    def _vocabulary(self, old: Vocabulary, new: Vocabulary) -> Iterator[Change]:
        before = vocabulary_facts(old, self.old.values[old.prefix])
        after = vocabulary_facts(new, self.new.values[new.prefix])
        for change in _differences(new.about, before, after):
            yield replace(change, breaking=change.field in ("iri", "aliases") and bool(change.before))
        yield from _made_stale(old.about, new.about)
        if new.derived_from:
            return
        for code, area in {**old.areas, **new.areas}.items():
            before = self.old.facts(old.areas[code]) if code in old.areas else {}
            yield from _differences(area, before, self.new.facts(area) if code in new.areas else {})
            if code in old.areas:
                yield from _made_stale(old.areas[code], area)
        for subject in {**old.outside_by_subject, **new.outside_by_subject}:
            if not is_blank(subject):
                before, after = self.old.outside(old, subject), self.new.outside(new, subject)
                for change in _differences(new.about, before, after):
                    yield replace(change, subject=self.prefixes.shorten(subject), iri=subject, label="")

    def _terms(self, vocabulary: Vocabulary, *, in_full: bool) -> Iterator[Change]:
        """Without `in_full`, an added term is only named: a new vocabulary may have thousands."""
        for term in vocabulary.terms.values():
            if term.iri not in self.old.published:
                if not vocabulary.derived_from:
                    said = _listed(self.new.facts(term), term.language) if in_full else ()
                    yield _about(ChangeKind.ADDED, term, after=said)
                continue
            old = self.old.terms[term.iri].term
            if not (vocabulary.derived_from and self.old.vocabularies[old.prefix].derived_from):
                yield from self._term(old, term)

    def _term(self, old: Term, new: Term) -> Iterator[Change]:
        before, after = self.old.facts(old), self.new.facts(new)
        changes = list(_differences(new, before, after))
        if old.deprecated != new.deprecated:
            changes = [change for change in changes if change.field not in _DEPRECATION]
            successors = tuple(after.get(Slot("replaced_by", "", fields.REPLACED_BY), ()))
            kind = ChangeKind.DEPRECATED if new.deprecated else ChangeKind.REINSTATED
            yield _about(kind, new, field="replaced_by" if successors else "", after=successors)
        changed = {change.field: change for change in changes if change.kind is ChangeKind.STRUCTURE}
        breaking = {"type"} if old.kind not in (new.kind, Kind.OTHER) else set()
        for field in _CONSTRAINTS:
            if changed.keys().isdisjoint((field.key, fields.SUBPROPERTY_OF.key)):
                continue
            was = self.old.hierarchy.constraints(old.iri, field)
            unmet = self.new.hierarchy.unmet(was, self.new.hierarchy.constraints(new.iri, field))
            if unmet and field.key in changed and changed[field.key].after:
                breaking.add(field.key)
            elif unmet and fields.SUBPROPERTY_OF.key in changed:
                inherited = tuple(f"{text} (from a super-property)" for text in self._spelt(unmet))
                change = _about(ChangeKind.STRUCTURE, new, field=field.key, after=inherited, breaking=True)
                yield replace(change, before=self._spelt(was))
        for change in changes:
            yield replace(change, breaking=True) if change.field in breaking else change
        yield from _made_stale(old, new)

    def _spelt(self, constraints: Iterable[Constraint]) -> tuple[str, ...]:
        return tuple(sorted(" or ".join(sorted(map(self.prefixes.shorten, each))) for each in constraints))


def _about(
    kind: ChangeKind,
    entry: Term,
    *,
    field: str = "",
    before: tuple[str, ...] = (),
    after: tuple[str, ...] = (),
    breaking: bool = False,
) -> Change:
    subject = {Kind.VOCABULARY: entry.prefix, Kind.AREA: f"{entry.prefix} {entry.id}"}.get(entry.kind)
    iri = "" if entry.kind is Kind.AREA else entry.iri
    return Change(
        kind, subject or entry.curie, iri, entry.label().text, field, "", before, after, (), breaking
    )


def _differences(entry: Term, old: Facts, new: Facts) -> Iterator[Change]:
    for slot in {**new, **old}:
        was, now = old.get(slot, {}), new.get(slot, {})
        before = tuple(value for value, stated in was.items() if stated and value not in now)
        after = tuple(value for value, stated in now.items() if stated and value not in was)
        if slot.field and slot.field.shape is Shape.MARKDOWN and not (before or after) and [*was] != [*now]:
            before, after = tuple(was), tuple(now)  # These are read in order, and the order has changed.
        if not (before or after):
            continue
        is_text = slot.language or (slot.field and slot.field.per_language)
        kind = ChangeKind.TEXT if is_text else ChangeKind.STRUCTURE
        change = _about(kind, entry, field=slot.name, before=before, after=after)
        translated = slot.language not in ("", entry.language)
        source = new.get(slot._replace(language=entry.language)) or new.get(slot._replace(language=""), {})
        yield replace(change, language=slot.language, source=tuple(source) if translated else ())


def _made_stale(old: Term, new: Term) -> Iterator[Change]:
    """Translations left behind by their source, whether or not they record its fingerprint."""
    table = fields.by_predicate(new.kind)
    for predicate, statements in new.by_predicate.items():
        field = table.get(predicate)
        if len(statements) < 2 or not field or not field.translatable:
            continue
        was, source = old.texts(field, old.language), new.texts(field, new.language)
        reworded = bool(was and source) and was != source and fingerprint(was) != fingerprint(source)
        for language in sorted({statement.language for statement in statements} - {"", new.language}):
            texts = new.texts(field, language)
            if any(s.fingerprint for s in statements if s.language == language):
                stale = new.is_stale(field, language) and not old.is_stale(field, language)
            else:
                stale = reworded and texts == old.texts(field, language)
            if stale:
                change = _about(ChangeKind.STALE, new, field=field.key, after=tuple(texts))
                yield replace(change, language=language, source=tuple(source))


def _listed(facts: Facts, language: str) -> tuple[str, ...]:
    """All that was stated, less the name in the source language, which a report gives anyway."""
    return tuple(
        f"{slot.name}{f' ({slot.language})' if slot.language not in ('', language) else ''}: {value}"
        for slot, values in facts.items()
        for value, stated in values.items()
        if stated and not (slot.field in (fields.LABEL, fields.TITLE) and slot.language == language)
    )
