"""The unconstrained set: the same properties with no domain or range. It is derived, never written."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from termpress.layers.combine import arranged
from termpress.layers.implied import implied_for_vocabulary
from termpress.model import fields
from termpress.model.drafts import Draft
from termpress.model.fields import Kind
from termpress.model.namespaces import OWL, escape_iri
from termpress.model.statements import Literal, Statement, is_blank
from termpress.model.terms import Term
from termpress.model.vocabulary import Settings, Vocabulary

_NOT_INHERITED = {
    row.predicate for row in (fields.DOMAIN, fields.RANGE, fields.DEFINED_BY, fields.LEXICAL_ALIAS)
} | {fields.HAS_UNCONSTRAINED}
# Such a link to a property outside the set would bring that property's domain and range back in.
_CONSTRAINING = {fields.SUBPROPERTY_OF.predicate, fields.INVERSE_OF.predicate, OWL + "equivalentProperty"}
_SHARED_DESCRIPTION = (fields.PUBLISHER, fields.LICENSE, fields.CREDIT, fields.SOURCE, fields.SECTIONS_OF)


def derive(constrained: Vocabulary, draft: Draft) -> tuple[Vocabulary, Vocabulary]:
    """The constrained set, each property now a sub-property of its twin, and the unconstrained set."""
    settings = replace(
        draft.settings,
        upstream=constrained.upstream,
        reference=constrained.reference,
        imported=constrained.imported,
        read_from=constrained.read_from,
        derived_from=constrained.prefix,
    )
    properties = [term for term in constrained.terms.values() if term.kind is Kind.PROPERTY]
    twins = {term.iri: settings.namespace + term.id for term in properties}
    used_areas = {term.code(fields.AREA) for term in properties}
    unconstrained = Vocabulary(
        **vars(settings),
        about=_about(constrained, draft, settings),
        terms={term.id: _twin(term, twins, settings) for term in properties},
        areas={
            c: replace(a, prefix=settings.prefix) for c, a in constrained.areas.items() if c in used_areas
        },
        copies=constrained.copies,
        translations=constrained.translations,
        complete=constrained.complete,
    )
    linked = {term.id: _linked(term, twins[term.iri]) for term in properties}
    return replace(constrained, terms={**constrained.terms, **linked}), unconstrained


def _about(constrained: Vocabulary, draft: Draft, settings: Settings) -> Term:
    statements = list(draft.about.statements)
    stated = {statement.predicate for statement in statements}
    for row in _SHARED_DESCRIPTION:
        if row.predicate not in stated:
            statements += [s._replace(subject=settings.iri) for s in constrained.about.values(row)]
    if fields.TITLE.predicate not in stated:
        title = Literal(f"{constrained.title()} (unconstrained)", settings.language)
        statements.append(Statement(settings.iri, fields.TITLE.predicate, title))
    statements += implied_for_vocabulary(statements, settings)
    return replace(
        constrained.about,
        iri=settings.iri,
        prefix=settings.prefix,
        location=settings.location,
        by_predicate=arranged(statements, Kind.VOCABULARY, settings.language),
        errata=(),
    )


def _twin(term: Term, twins: dict[str, str], settings: Settings) -> Term:
    return replace(
        term,
        iri=twins[term.iri],
        borrowed_as="",
        prefix=settings.prefix,
        by_predicate=arranged(_twin_statements(term, twins, settings), term.kind, term.language),
        errata=tuple(erratum for erratum in term.errata if erratum.field.predicate not in _NOT_INHERITED),
    )


def _twin_statements(term: Term, twins: dict[str, str], settings: Settings) -> Iterator[Statement]:
    iri = twins[term.iri]
    yield Statement(iri, fields.DEFINED_BY.predicate, settings.iri)
    for name in term.values(fields.NAME):
        alias = escape_iri(
            f"{settings.namespace}{_as_published(name.text, term)}.{name.language or term.language}"
        )
        yield Statement(iri, fields.LEXICAL_ALIAS.predicate, alias)
    for statement in term.statements:
        predicate, value = statement.predicate, statement.object
        if (
            predicate in _NOT_INHERITED
            or is_blank(value)
            or (predicate in _CONSTRAINING and value not in twins)
        ):
            continue
        target = twins.get(value, value) if isinstance(value, str) else value
        yield statement._replace(subject=iri, object=target)


def _as_published(name: str, term: Term) -> str:
    """A name with upstream's misprints. An erratum may mend the name, but not the IRI made from it."""
    for erratum in term.errata:
        for wrong, right in erratum.replace if erratum.field is fields.NAME else ():
            name = name.replace(right, wrong, 1)
    return name


def _linked(term: Term, twin: str) -> Term:
    links = [
        Statement(term.iri, p, twin) for p in (fields.SUBPROPERTY_OF.predicate, fields.HAS_UNCONSTRAINED)
    ]
    return replace(term, by_predicate=arranged((*term.statements, *links), term.kind, term.language))
