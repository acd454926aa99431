"""The concept schemes of one vocabulary, and which concepts are in each.

A scheme that shares its namespace with another is a term of the vocabulary, and so has a page.
"""

from __future__ import annotations

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import SKOS
from termpress.model.reachability import reachable
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary

CONCEPT_SCHEME = SKOS + "ConceptScheme"


def is_scheme(term: Term) -> bool:
    """Whether a term is itself a concept scheme."""
    return term.kind is Kind.OTHER and CONCEPT_SCHEME in term.references(fields.TYPE)


def scheme_members(vocabulary: Vocabulary) -> dict[str, list[Term]]:
    """The terms in each scheme, by the scheme's IRI: the vocabulary's own, then each term that is a scheme.

    A term is in every scheme that it names, or that names it as a top concept. One that names none is
    listed with the concepts above it, and failing that with the vocabulary itself.
    """
    schemes = [vocabulary.about, *filter(is_scheme, vocabulary.terms.values())]
    if len(schemes) == 1:
        return {vocabulary.iri: list(vocabulary.terms.values())}
    terms = {term.iri: term for term in vocabulary.terms.values() if not is_scheme(term)}
    stated: dict[str, set[str]] = {scheme.iri: set() for scheme in schemes}
    for scheme in schemes:
        tops = scheme.by_predicate.get(fields.HAS_TOP_CONCEPT, ())
        stated[scheme.iri].update(statement.text for statement in tops if statement.text in terms)
    for term in terms.values():
        for iri in (*term.references(fields.IN_SCHEME), *term.references(fields.TOP_CONCEPT_OF)):
            if iri in stated:
                stated[iri].add(term.iri)
    placed = set().union(*stated.values())

    def unplaced_children(iri: str) -> list[str]:
        children = vocabulary.children.get(terms[iri].id, ())
        return [child.iri for child in children if child.iri in terms and child.iri not in placed]

    homes: dict[str, list[str]] = {}
    for scheme_iri, iris in stated.items():
        for iri in reachable(iris, unplaced_children):
            homes.setdefault(iri, []).append(scheme_iri)
    members: dict[str, list[Term]] = {iri: [] for iri in stated}
    for iri, term in terms.items():
        for scheme_iri in homes.get(iri, [vocabulary.iri]):
            members[scheme_iri].append(term)
    return members
