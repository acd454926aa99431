"""Every term has a label, one per language, under a real language tag."""

from __future__ import annotations

from collections.abc import Iterator

from termpress import languages
from termpress.checks.severity import statement_problem
from termpress.model import fields
from termpress.model.registry import Registry
from termpress.model.statements import Origin, Statement
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Problem, counted, quoted, warning


def check_labels(registry: Registry) -> Iterator[Problem]:
    for vocabulary in registry.written:
        yield from _one_per_language(vocabulary)
        yield from _unlabelled(vocabulary)
        yield from _tags(vocabulary)


def _one_per_language(vocabulary: Vocabulary) -> Iterator[Problem]:
    """SKOS Reference, S14; held for classes and properties too, since a page has one heading."""
    for term in vocabulary.terms.values():
        by_language: dict[str, list[Statement]] = {}
        for label in term.by_predicate.get(fields.LABEL.predicate_for(term.kind), ()):
            by_language.setdefault(label.language, []).append(label)
        for language, labels in by_language.items():
            if len(labels) > 1:
                texts = " and ".join(quoted(label.text, 40) for label in labels[:3])
                message = f"{term.id} has {len(labels)} labels in {language or 'no language'}: {texts}."
                yield statement_problem(
                    vocabulary, labels, "two-labels", message, "Move all but one to alt_label."
                )


def _unlabelled(vocabulary: Vocabulary) -> Iterator[Problem]:
    terms = [
        t for t in vocabulary.terms.values() if not (t.values(fields.LABEL) or t.values(fields.ALT_LABEL))
    ]
    if terms and vocabulary.complete:
        others = f", like {counted(len(terms) - 1, 'other term')}" if terms[1:] else ""
        message = f"{terms[0].id} has no label{others}."
        yield warning(terms[0].location, "no-label", message, "Pages show the identifier until there is one.")


def _tags(vocabulary: Vocabulary) -> Iterator[Problem]:
    first_use: dict[str, Statement] = {}
    for entry in vocabulary.entries:
        for statement in entry.statements:
            first_use.setdefault(statement.language, statement)
    for tag, statement in first_use.items():
        if tag and not languages.is_valid(tag):
            message = f"{quoted(tag)} is not a language tag."
            yield statement_problem(
                vocabulary, [statement], "bad-language", message, languages.suggest_tag(tag)
            )
        elif meant := languages.intended_tag(tag):
            message = f"{quoted(tag)} is a MARC or ISO 639-2 code, which RDF and browsers do not know."
            where = statement.location if statement.origin is Origin.LOCAL else None
            yield warning(where or vocabulary.location, "marc-language", message, f"Did you mean {meant}?")
