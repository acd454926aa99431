"""Advice on what portals such as SkoHub and Skosmos look for in a dump, and would not find."""

from __future__ import annotations

from collections.abc import Iterator

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import DC, DCT, RDFS, SKOS, VANN
from termpress.model.registry import Registry
from termpress.model.statements import Literal, Node, Origin
from termpress.model.vocabulary import CONCEPTS, Vocabulary
from termpress.problems import Problem, counted, note

_TITLES = (DCT + "title", DC + "title", SKOS + "prefLabel")


def portal_advice(registry: Registry) -> Iterator[Problem]:
    """A note for each thing that a vocabulary's dump lacks. One that awaits its mirror may yet get it."""
    for vocabulary in registry.published:
        if not vocabulary.awaits_mirror:
            for code, lack, fix in (*_header(vocabulary), *_concepts(vocabulary)):
                readers = (
                    "SkoHub and Skosmos" if vocabulary.kind == CONCEPTS else "catalogues of vocabularies"
                )
                message = f"{vocabulary.prefix} has {lack}, which {readers} look for."
                yield note(vocabulary.location, f"portal-{code}", message, fix)


def _header(vocabulary: Vocabulary) -> Iterator[tuple[str, str, str]]:
    said: dict[str, list[Node]] = {}
    for statement in vocabulary.header_statements():
        # The prefix stands in for a missing title.
        if statement.origin is not Origin.DERIVED or statement.predicate not in _TITLES:
            said.setdefault(statement.predicate, []).append(statement.object)

    predicates = _TITLES if vocabulary.kind == CONCEPTS else (*_TITLES, RDFS + "label")
    titles = [title for predicate in predicates for title in said.get(predicate, ())]
    if not titles:
        yield "title", "no title (dct:title or dc:title)", 'Add "title: …".'
    elif vocabulary.kind == CONCEPTS and not any(isinstance(t, Literal) and t.language for t in titles):
        yield "title", "no title with a language tag", 'Write "title: {text: …, language: …}".'
    if not any(isinstance(licence, str) for licence in said.get(fields.LICENSE.predicate, ())):
        stated = next(iter(vocabulary.about.references(fields.LICENSE)), "…")
        yield "license", "no licence as an IRI (dct:license)", f'Add "license: {stated}".'
    for name, noun, own in (
        ("Prefix", "prefix", vocabulary.prefix),
        ("Uri", "namespace", vocabulary.namespace),
    ):
        values = said.get(f"{VANN}preferredNamespace{name}", ())
        if not any(isinstance(v, Literal) and not v.language and _is_string(v) for v in values):
            fix = f'Under statements, write "vann:preferredNamespace{name}: {own}".'
            yield noun, f"no preferred {noun} as plain text", fix


def _is_string(literal: Literal) -> bool:
    return not literal.datatype or literal.datatype.endswith("#string")


def _concepts(vocabulary: Vocabulary) -> Iterator[tuple[str, str, str]]:
    concepts = [t for t in vocabulary.terms.values() if t.kind is Kind.CONCEPT and not t.borrowed]
    if vocabulary.kind != CONCEPTS or not concepts:
        return
    if fields.HAS_TOP_CONCEPT not in vocabulary.about.by_predicate:
        fix = 'Under statements, list them as "skos:hasTopConcept: [{iri: …}]".'
        yield "top-concepts", "no list of its top concepts (skos:hasTopConcept)", fix
    unnamed = [t for t in concepts if not any(s.language for s in t.by_predicate.get(SKOS + "prefLabel", ()))]
    if unnamed:
        lack = f"{counted(len(unnamed), 'concept')}, such as {unnamed[0].id}, with no tagged skos:prefLabel"
        yield "labels", lack, 'Remove "untagged".' if vocabulary.untagged else 'Give each a "label: …".'
