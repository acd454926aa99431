"""The one table of a term's labels, whichever predicates or SKOS-XL nodes hold them."""

from __future__ import annotations

from typing import NamedTuple

from termpress.model import fields
from termpress.model.field_reading import PLAIN_LABELS, field_of, texts_of_node
from termpress.model.markup import plain_text
from termpress.model.namespaces import is_web_address
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary

_MOST_IN_A_LANGUAGE = 40
_UNDETERMINED = "und"


class Source(NamedTuple):
    name: str
    url: str


class Name(NamedTuple):
    text: str
    is_preferred: bool
    sources: list[Source]


def labels_by_language(term: Term, vocabulary: Vocabulary) -> dict[str, tuple[list[Name], int]]:
    """For each language tag, the first of a term's labels in it, and the number of those left out."""
    labels = [(s, row is fields.LABEL) for row in (fields.LABEL, fields.ALT_LABEL) for s in term.values(row)]
    # Beside labels that have a language, one that has none was not meant to be in the source language.
    mixed = not vocabulary.untagged and any(statement.language for statement, _ in labels)
    sources = _sources(term, vocabulary)
    found: dict[str, list[Name]] = {}
    for statement, is_preferred in labels:
        name = Name(plain_text(statement), is_preferred, sources.get(statement.object, []))
        found.setdefault(statement.language or (_UNDETERMINED if mixed else term.language), []).append(name)
    return {
        tag: (found[tag][:_MOST_IN_A_LANGUAGE], max(0, len(found[tag]) - _MOST_IN_A_LANGUAGE))
        for tag in sorted(found, key=lambda tag: (tag != term.language, tag))
    }


def _sources(term: Term, vocabulary: Vocabulary) -> dict[Node, list[Source]]:
    """The sources that SKOS-XL labels give for their texts."""
    found: dict[Node, list[Source]] = {}
    for link in (link for predicate in PLAIN_LABELS for link in term.by_predicate.get(predicate, ())):
        said = term.described.get(link.text, ())
        sources = [_source(s, vocabulary) for s in said if field_of(s.predicate) is fields.TAKEN_FROM]
        for form in texts_of_node(said):
            known = found.get(form.object, [])
            found[form.object] = [source for source in dict.fromkeys(known + sources) if source.name]
    return found


def _source(statement: Statement, vocabulary: Vocabulary) -> Source:
    text = statement.text
    url = text if is_web_address(text) and len(text.split()) == 1 else ""
    if isinstance(statement.object, Literal):
        return Source(plain_text(statement), url)
    said = vocabulary.outside_by_subject.get(text, ())
    names = [s for s in said if s.predicate in fields.LABEL.also_reads] or texts_of_node(said)
    return Source(
        plain_text(names[0]) if names else "" if is_blank(text) else vocabulary.prefixes.shorten(text), url
    )
