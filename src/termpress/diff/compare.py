"""Compare two sets of vocabularies by meaning. Terms are matched by IRI, wherever they are written."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from termpress.diff.change import Change, ChangeKind
from termpress.diff.field_values import (
    FieldSlot,
    FieldValues,
    differences,
    shared_prefixes,
    subject_values,
    term_values,
    vocabulary_values,
)
from termpress.diff.moves import after_moves
from termpress.model import fields
from termpress.model.blank_nodes import BlankNodes
from termpress.model.constraints import Constraint, Constraints, TermWithNodes
from termpress.model.fields import Kind
from termpress.model.namespaces import OWL, RDFS, Prefixes
from termpress.model.reachability import reachable
from termpress.model.statements import is_blank
from termpress.model.terms import Term, fingerprint
from termpress.model.vocabulary import Vocabulary
from termpress.sources.moves import leads_to, successor

_DEPRECATION = ("status", "owl:deprecated", "replaced_by")
_CONSTRAINTS = (fields.DOMAIN, fields.RANGE)
_TOP_CLASSES = {OWL + "Thing", RDFS + "Resource"}


def compare(old: Iterable[Vocabulary], new: Iterable[Vocabulary]) -> list[Change]:
    """Every change from `old` to `new`. An unconstrained set does not repeat the changes of its source."""
    return list(_Comparison(list(old), list(new)).changes())


class _Side:
    """The old or the new vocabularies, indexed for comparison."""

    def __init__(self, vocabularies: list[Vocabulary], prefixes: Prefixes) -> None:
        self.vocabularies = {v.prefix: v for v in vocabularies}
        self.blank_nodes = {v.prefix: BlankNodes(v.outside_by_subject, prefixes) for v in vocabularies}
        self.published = {t.iri for v in vocabularies if not v.reference for t in v.terms.values()}
        self.terms = {
            t.iri: TermWithNodes(t, self.blank_nodes[v.prefix])
            for v in vocabularies
            for t in v.terms.values()
        }
        self.hierarchy = Constraints(self.terms)

    def values(self, term: Term) -> FieldValues:
        return term_values(term, self.blank_nodes[term.prefix].spell)

    def about(self, vocabulary: Vocabulary) -> FieldValues:
        return vocabulary_values(vocabulary, self.blank_nodes[vocabulary.prefix].spell)

    def outside(self, vocabulary: Vocabulary, subject: str) -> FieldValues:
        statements = vocabulary.outside_by_subject.get(subject, ())
        return subject_values(statements, Kind.OTHER, self.blank_nodes[vocabulary.prefix].spell)


class _Comparison:
    def __init__(self, old: list[Vocabulary], new: list[Vocabulary]) -> None:
        self.prefixes = shared_prefixes((*old, *new))
        self.old, self.new = _Side(after_moves(old, new), self.prefixes), _Side(new, self.prefixes)

    def changes(self) -> Iterator[Change]:
        published = [v for v in self.new.vocabularies.values() if not v.reference]
        earlier = {v: successor(v, published) for v in self.old.vocabularies.values() if not v.reference}
        for vocabulary in published:
            forerunners = [old for old, heir in earlier.items() if heir is vocabulary]
            before = max(forerunners, key=lambda old: old.iri == vocabulary.iri, default=None)
            if before:
                del earlier[before]
                yield from self._vocabulary(before, vocabulary)
            else:
                values = self.new.about(vocabulary)
                yield _change_to(
                    ChangeKind.ADDED, vocabulary.about, after=_listed(values, vocabulary.language)
                )
            yield from self._terms(vocabulary, in_full=before is not None)
        for vocabulary in earlier:
            yield _change_to(
                ChangeKind.REMOVED, vocabulary.about, before=(vocabulary.namespace,), breaking=True
            )
        for iri, (term, _) in self.old.terms.items():
            if iri in self.old.published and iri not in self.new.published:
                yield _change_to(ChangeKind.REMOVED, term, before=(iri,), breaking=True)

    def _vocabulary(self, old: Vocabulary, new: Vocabulary) -> Iterator[Change]:
        for change in _field_changes(new.about, self.old.about(old), self.new.about(new)):
            yield replace(change, breaking=_breaks_links(change, new))
        yield from _made_stale(old.about, new.about)
        if new.derived_from:
            return
        for code, area in {**old.areas, **new.areas}.items():
            before = self.old.values(old.areas[code]) if code in old.areas else {}
            yield from _field_changes(area, before, self.new.values(area) if code in new.areas else {})
            if code in old.areas:
                yield from _made_stale(old.areas[code], area)
        for subject in {**old.outside_by_subject, **new.outside_by_subject}:
            if not is_blank(subject):
                before, after = self.old.outside(old, subject), self.new.outside(new, subject)
                for change in _field_changes(new.about, before, after):
                    yield replace(change, subject=self.prefixes.shorten(subject), iri=subject, label="")

    def _terms(self, vocabulary: Vocabulary, *, in_full: bool) -> Iterator[Change]:
        """Without `in_full`, an added term is only named: a new vocabulary may have thousands."""
        for term in vocabulary.terms.values():
            if term.iri not in self.old.published:
                if not vocabulary.derived_from:
                    said = _listed(self.new.values(term), term.language) if in_full else ()
                    yield _change_to(ChangeKind.ADDED, term, after=said)
                continue
            old = self.old.terms[term.iri].term
            if not (vocabulary.derived_from and self.old.vocabularies[old.prefix].derived_from):
                yield from self._term(old, term)

    def _term(self, old: Term, new: Term) -> Iterator[Change]:
        before, after = self.old.values(old), self.new.values(new)
        changes = list(_field_changes(new, before, after))
        if old.deprecated != new.deprecated:
            changes = [change for change in changes if change.field not in _DEPRECATION]
            successors = tuple(after.get(FieldSlot("replaced_by", "", fields.REPLACED_BY), ()))
            kind = ChangeKind.DEPRECATED if new.deprecated else ChangeKind.REINSTATED
            yield _change_to(kind, new, field="replaced_by" if successors else "", after=successors)
        changed = {change.field: change for change in changes if change.kind is ChangeKind.STRUCTURE}
        breaking = {"type"} if old.kind not in (new.kind, Kind.OTHER) else set()
        if self._lost_superclass(old, new):
            breaking.add(fields.SUBCLASS_OF.key)
        for field in _CONSTRAINTS:
            if changed.keys().isdisjoint((field.key, fields.SUBPROPERTY_OF.key)):
                continue
            was = self.old.hierarchy.constraints(old.iri, field)
            unmet = self.new.hierarchy.unmet(was, self.new.hierarchy.constraints(new.iri, field))
            if unmet and field.key in changed and changed[field.key].after:
                breaking.add(field.key)
            elif unmet and fields.SUBPROPERTY_OF.key in changed:
                inherited = tuple(
                    f"{text} (from a super-property)" for text in self._spell_constraints(unmet)
                )
                change = _change_to(
                    ChangeKind.STRUCTURE, new, field=field.key, after=inherited, breaking=True
                )
                yield replace(change, before=self._spell_constraints(was))
        for change in changes:
            yield replace(change, breaking=True) if change.field in breaking else change
        yield from _made_stale(old, new)

    def _lost_superclass(self, old: Term, new: Term) -> bool:
        """Whether its instances cease to be those of a class. A class put in between loses nothing."""

        def above(iri: str) -> list[str]:
            return self.new.terms[iri].term.references(fields.SUBCLASS_OF) if iri in self.new.terms else []

        was = {iri for iri in old.references(fields.SUBCLASS_OF) if not is_blank(iri)} - _TOP_CLASSES
        return bool(was) and not was.issubset(reachable([new.iri], above))

    def _spell_constraints(self, constraints: Iterable[Constraint]) -> tuple[str, ...]:
        return tuple(sorted(" or ".join(sorted(map(self.prefixes.shorten, each))) for each in constraints))


def _breaks_links(change: Change, new: Vocabulary) -> bool:
    """A redirect keeps an address working, but data that holds an old IRI no longer matches the new one."""
    if change.field in ("path", "aliases", "moved_from"):
        return not all(name == new.namespace or leads_to(name, new) for name in change.before)
    return change.field in ("namespace", "iri")


def _change_to(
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


def _field_changes(entry: Term, old: FieldValues, new: FieldValues) -> Iterator[Change]:
    for slot, before, after in differences(old, new):
        is_text = slot.language or (slot.field and slot.field.per_language)
        kind = ChangeKind.TEXT if is_text else ChangeKind.STRUCTURE
        change = _change_to(kind, entry, field=slot.name, before=tuple(before), after=tuple(after))
        translated = slot.language not in ("", entry.language)
        source = new.get(slot._replace(language=entry.language)) or new.get(slot._replace(language=""), {})
        yield replace(change, language=slot.language, source=tuple(source) if translated else ())


def _made_stale(old: Term, new: Term) -> Iterator[Change]:
    """Translations left behind by their source, which are stale if their fingerprint shows it."""
    table = fields.by_predicate(new.kind)
    for predicate, statements in new.by_predicate.items():
        field = table.get(predicate)
        if len(statements) < 2 or not field or not field.translatable:
            continue
        was, source = old.texts(field, old.language), new.texts(field, new.language)
        reworded = bool(was and source) and was != source and fingerprint(was) != fingerprint(source)
        for language in sorted({statement.language for statement in statements} - {"", new.language}):
            texts = new.texts(field, language)
            untouched = texts == old.texts(field, language)
            if any(s.fingerprint for s in statements if s.language == language):
                kind = ChangeKind.STALE
                # A release's dumps hold no fingerprints, so they do not show what was stale already.
                newly = not old.is_stale(field, language) and (reworded or not untouched)
                left_behind = newly and new.is_stale(field, language)
            else:
                kind, left_behind = ChangeKind.UNSTAMPED, reworded and untouched
            if left_behind:
                change = _change_to(kind, new, field=field.key, after=tuple(texts))
                yield replace(change, language=language, source=tuple(source))


def _listed(values: FieldValues, language: str) -> tuple[str, ...]:
    """All that was stated, less the name in the source language, which a report gives anyway."""
    return tuple(
        f"{slot.name}{f' ({slot.language})' if slot.language not in ('', language) else ''}: {text}"
        for slot, in_slot in values.items()
        for text, value in in_slot.items()
        if value.stated and not (slot.field in (fields.LABEL, fields.TITLE) and slot.language == language)
    )
