"""Merging a vocabulary's YAML (the local layer) with its mirrored upstream."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from termpress.collation import natural_key
from termpress.layers.combine import arranged, combine
from termpress.layers.errata import corrected
from termpress.layers.implied import add_top_concepts, default_kind, implied_for_term, implied_for_vocabulary
from termpress.layers.membership import VOCABULARY_TYPES, find_terms, stated_kind
from termpress.layers.ownership import Ownership
from termpress.layers.skosxl import entailed_labels
from termpress.layers.translation_predicates import with_source_predicates
from termpress.model import fields
from termpress.model.drafts import PENDING_LABEL, Draft, Entry
from termpress.model.fields import Kind
from termpress.model.statements import Statement
from termpress.model.terms import Erratum, Term
from termpress.model.upstream import UpstreamLayer
from termpress.model.vocabulary import CONCEPTS, Vocabulary
from termpress.problems import Location, Problem, error, warning


def merge(draft: Draft, layer: UpstreamLayer, problems: list[Problem]) -> Vocabulary:
    return _Merge(_with_upstreams_iri(draft, layer, problems), layer, problems).vocabulary()


def _with_upstreams_iri(draft: Draft, layer: UpstreamLayer, problems: list[Problem]) -> Draft:
    """Upstream may name the vocabulary with the namespace's last character where the default has none,
    or the other way round. Publishing both would make two vocabularies of one."""
    settings = draft.settings
    spellings = {settings.namespace, settings.namespace.rstrip("/#")}
    typed = {s.subject for s in layer.statements if s.subject in spellings and s.object in VOCABULARY_TYPES}
    if not typed or settings.iri in typed or settings.iri not in spellings:
        return draft
    (iri,) = typed
    if draft.terms:  # These are published without a mirror too, and must not change with it.
        message = f"upstream calls this vocabulary {iri}, not {settings.iri}."
        problems.append(warning(settings.location, "disagrees", message, f'Add a line "iri: {iri}".'))
        return draft
    about = replace(
        draft.about, iri=iri, statements=[s._replace(subject=iri) for s in draft.about.statements]
    )
    return replace(draft, settings=replace(settings, iri=iri), about=about)


class _Merge:
    """Each entry takes its own statements, translations and errata. What is left over belongs to none."""

    def __init__(self, draft: Draft, layer: UpstreamLayer, problems: list[Problem]) -> None:
        self.draft, self.settings, self.layer, self.problems = draft, draft.settings, layer, problems
        omitted = self.settings.upstream.omit if self.settings.upstream else frozenset()
        self.upstream: dict[str, list[Statement]] = defaultdict(list)
        for statement in layer.statements:
            if statement.subject not in omitted:
                self.upstream[statement.subject].append(statement)
        for label in list(entailed_labels(self.upstream)):
            self.upstream[label.subject].append(label)
        self.outside: dict[str, list[Statement]] = defaultdict(list)
        for statement in draft.outside:
            self.outside[statement.subject].append(statement)
        self.translations: dict[str, list[Entry]] = defaultdict(list)
        for entries in draft.translations.values():
            for entry in entries:
                self.translations[entry.id].append(entry)
        self.errata: dict[str, list[Erratum]] = defaultdict(list)
        for erratum in draft.errata:
            self.errata[erratum.term].append(erratum)

    def vocabulary(self) -> Vocabulary:
        draft, settings = self.draft, self.settings
        entries = sorted(self._term_entries(), key=lambda entry: (natural_key(entry.id), entry.id))
        kinds = {entry.id: self._kind(entry) for entry in entries}
        statements = {entry.id: self._statements(entry, kinds[entry.id]) for entry in entries}
        ownership = Ownership(settings.namespace, settings.iri, {e.iri: statements[e.id] for e in entries})
        for entry in draft.terms.values():
            own = statements[entry.id]
            own += implied_for_term(entry, kinds[entry.id], own, settings, ownership)
        borrowed = {e.id: settings.prefixes.shorten(e.iri) for e in entries if ownership.is_borrowed(e.iri)}
        del ownership  # It would keep every statement list alive while the terms are made.
        about = self._statements(draft.about, Kind.VOCABULARY)
        about += implied_for_vocabulary(about, settings)
        if settings.kind == CONCEPTS and not settings.imported:
            written = [e for e in entries if e.id in draft.terms and kinds[e.id] is Kind.CONCEPT]
            add_top_concepts({entry.iri: statements[entry.id] for entry in written}, about, settings.iri)

        awaited = settings.upstream is not None and not self.layer.copies
        vocabulary = Vocabulary(
            **vars(settings),
            about=self._term(draft.about, Kind.VOCABULARY, about),
            terms={
                e.id: self._term(e, kinds[e.id], statements.pop(e.id), borrowed.get(e.id, ""))
                for e in entries
            },
            areas={
                c: self._term(e, Kind.AREA, self._statements(e, Kind.AREA)) for c, e in draft.areas.items()
            },
            outside=self._leftover_statements(),
            copies=self.layer.copies,
            mirrored=self.layer,
            translations=tuple(draft.translations),
            complete=draft.complete and not (awaited and not _describes_itself(draft)),
        )
        if vocabulary.complete:
            self._report_unknown_terms(vocabulary)
        return vocabulary

    def _term_entries(self) -> list[Entry]:
        entries = list(self.draft.terms.values())
        if self.settings.upstream:
            written = {entry.iri for entry in entries}
            subjects = {iri: group for iri, group in self.upstream.items() if iri not in written}
            found = find_terms(subjects, self.settings.namespace, self.settings.iri, self.draft.terms)
            entries += [Entry(key, iri, self.settings.upstream.location) for key, iri in found.items()]
        return entries

    def _kind(self, entry: Entry) -> Kind:
        statements = (*entry.statements, *self.upstream.get(entry.iri, ()))
        return stated_kind(statements, default_kind(self.settings.kind))

    def _statements(self, entry: Entry, kind: Kind) -> list[Statement]:
        local = [*entry.statements, *self.outside.pop(entry.iri, ())]
        upstream = self.upstream.pop(entry.iri, [])
        if self.layer.copies and entry.id in self.errata:
            upstream = corrected(upstream, self.errata[entry.id], kind, self.problems)
        translated = [
            Statement(entry.iri, *statement[1:])
            for translation in self.translations.pop(entry.id, ())
            for statement in translation.statements
        ]
        local += with_source_predicates(translated, (*local, *upstream), kind, self.settings, self._describe)
        # A released term that upstream has dropped is kept here, deprecated.
        retired = (entry.iri, fields.STATUS.predicate, fields.STATUSES["deprecated"])
        explained = entry.id in self.errata or any(s.triple == retired for s in entry.statements)
        if self.layer.copies and not upstream and entry.id in self.draft.terms and not explained:
            message = f"upstream has no term {entry.id}, so only this registry publishes it."
            fix = "Check the identifier. A term of your own belongs in a namespace of your own."
            self.problems.append(warning(entry.location, "not-upstream", message, fix))
        return combine(entry.id, kind, local, upstream, self.problems)

    def _describe(self, subject: str) -> list[Statement]:
        return self.outside.get(subject) or self.upstream.get(subject, [])

    def _term(self, entry: Entry, kind: Kind, statements: list[Statement], borrowed_as: str = "") -> Term:
        return Term(
            iri=entry.iri,
            id=entry.id,
            kind=kind,
            prefix=self.settings.prefix,
            language=self.settings.language,
            location=entry.location,
            by_predicate=arranged(statements, kind, self.settings.language),
            examples=(*entry.examples, *self.layer.examples.get(entry.iri, ())),
            errata=tuple(self.errata.pop(entry.id, ())),
            borrowed_as=borrowed_as,
        )

    def _leftover_statements(self) -> tuple[Statement, ...]:
        return tuple(
            statement
            for subject in sorted({*self.outside, *self.upstream}, key=lambda s: (natural_key(s), s))
            for group in arranged(
                (*self.outside.get(subject, ()), *self.upstream.get(subject, ())), Kind.OTHER, ""
            ).values()
            for statement in group
        )

    def _report_unknown_terms(self, vocabulary: Vocabulary) -> None:
        named: list[tuple[str, Location]] = [
            *((e.id, e.location) for entries in self.translations.values() for e in entries),
            *((e.term, e.location) for errata in self.errata.values() for e in errata),
        ]
        for identifier, location in named:
            message = f"{vocabulary.prefix} has no term {identifier}."
            self.problems.append(error(location, "unknown-term", message, vocabulary.suggest(identifier)))


def _describes_itself(draft: Draft) -> bool:
    """Whether the YAML lists the terms, as against adding a note to a few of upstream's."""
    return bool(draft.terms.keys() - {erratum.term for erratum in draft.errata}) and all(
        any(s.predicate == PENDING_LABEL for s in entry.statements) for entry in draft.terms.values()
    )
