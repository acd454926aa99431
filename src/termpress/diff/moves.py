"""Vocabularies under their new namespaces, so that a move is one change and not one for each term."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from termpress.model.statements import Statement
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.sources.moves import moved_iri, successor


def after_moves(old: Sequence[Vocabulary], new: Sequence[Vocabulary]) -> list[Vocabulary]:
    """`old`, with each IRI that a declared move redirects replaced by its target. Settings stay."""
    remaining = {term.iri for vocabulary in new for term in vocabulary.terms.values()}
    targets = {
        entry.iri: moved_iri(entry.iri, vocabulary, heir)
        for vocabulary in old
        if (heir := successor(vocabulary, new))
        and (heir.namespace, heir.iri) != (vocabulary.namespace, vocabulary.iri)
        for entry in (vocabulary.about, *vocabulary.terms.values())
        if entry.iri not in remaining
    }
    return [_renamed(vocabulary, targets) for vocabulary in old] if targets else list(old)


def _renamed(vocabulary: Vocabulary, targets: dict[str, str]) -> Vocabulary:
    def statements(group: Iterable[Statement]) -> tuple[Statement, ...]:
        return tuple(
            s._replace(
                subject=targets.get(s.subject, s.subject),
                predicate=targets.get(s.predicate, s.predicate),
                object=targets.get(s.object, s.object) if isinstance(s.object, str) else s.object,
            )
            for s in group
        )

    def term(old: Term) -> Term:
        said = {targets.get(p, p): statements(group) for p, group in old.by_predicate.items()}
        examples = tuple(
            replace(
                e, values=tuple(v._replace(property=targets.get(v.property, v.property)) for v in e.values)
            )
            for e in old.examples
        )
        return replace(old, iri=targets.get(old.iri, old.iri), by_predicate=said, examples=examples)

    return replace(
        vocabulary,
        about=term(vocabulary.about),
        terms={identifier: term(old) for identifier, old in vocabulary.terms.items()},
        outside=statements(vocabulary.outside),
    )
