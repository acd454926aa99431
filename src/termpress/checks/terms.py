"""Slips that still make valid RDF: text for a reference, a forgotten type, a half-done retirement."""

from __future__ import annotations

from collections.abc import Iterator

from termpress.checks.severity import statement_warning
from termpress.model import fields
from termpress.model.fields import Kind, Shape
from termpress.model.namespaces import OWL
from termpress.model.reachability import reachable
from termpress.model.registry import Registry
from termpress.model.statements import Literal, Origin
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Problem, quoted, warning

# A source or a licence is often given in words, and Dublin Core allows that.
_REFERENCES = {
    *(
        predicate
        for field in (*fields.FIELDS, *fields.READ_ONLY)
        if field.shape is Shape.REFERENCE and field not in (fields.SOURCE, fields.LICENSE)
        for predicate in (field.predicate, *field.also_reads)
    ),
    *(
        OWL + name
        for name in ("sameAs", "imports", "versionIRI", "onProperty", "someValuesFrom", "allValuesFrom")
    ),
    fields.HAS_TOP_CONCEPT,
}
_OF_A_CLASS = (fields.SUBCLASS_OF, fields.BY_KEY["equivalent_class"], fields.BY_KEY["disjoint_with"])
_OF_A_PROPERTY = (
    fields.DOMAIN,
    fields.RANGE,
    fields.SUBPROPERTY_OF,
    fields.INVERSE_OF,
    fields.DOMAIN_INCLUDES,
    fields.RANGE_INCLUDES,
    fields.VALUE_VOCABULARY,
)


def check_terms(registry: Registry) -> Iterator[Problem]:
    for vocabulary in registry.written:
        yield from _text_for_references(vocabulary)
        yield from _untyped_classes(vocabulary)
        for term in vocabulary.terms.values():
            yield from _replacements(registry, vocabulary, term)


def _text_for_references(vocabulary: Vocabulary) -> Iterator[Problem]:
    shorten = vocabulary.prefixes.shorten
    groups = (g for entry in vocabulary.entries for p, g in entry.by_predicate.items() if p in _REFERENCES)
    for statement in (s for group in (*groups, vocabulary.outside) for s in group):
        if isinstance(statement.object, Literal) and statement.predicate in _REFERENCES:
            subject = "a blank node" if statement.subject.startswith("_:") else shorten(statement.subject)
            message = (
                f"the {shorten(statement.predicate)} of {subject} is the text {quoted(statement.text)}, "
                "where a reference belongs."
            )
            fix = "Give an identifier, a CURIE or an IRI. Under statements, write it as {iri: …}."
            yield statement_warning(vocabulary, [statement], "text-for-reference", message, fix)


def _untyped_classes(vocabulary: Vocabulary) -> Iterator[Problem]:
    """A term of an element set is a property unless it says otherwise."""
    properties = [term for term in vocabulary.terms.values() if term.kind is Kind.PROPERTY]
    capitalised = [term for term in properties if term.id[:1].isupper() and term.id[1:2].islower()]
    # Some vocabularies do capitalise their properties.
    is_custom = any(term.values(field) for term in capitalised for field in _OF_A_PROPERTY)
    by_name = set() if is_custom and 2 * len(capitalised) > len(properties) else set(capitalised)
    for term in properties:
        types = term.values(fields.TYPE)
        if not types or any(statement.origin is not Origin.DERIVED for statement in types):
            continue
        if vocabulary.imported and any(term.values(field) for field in _OF_A_PROPERTY):
            continue  # Import leaves out a type that is the default.
        reasons = [f"has {field.key}" for field in _OF_A_CLASS if term.values(field)]
        if term in by_name and not any(term.values(field) for field in _OF_A_PROPERTY):
            reasons.append("begins with a capital")
        if reasons:
            message = f"{term.id} {reasons[0]}, like a class, but has no type and so is a property."
            fix = 'Add "type: class", or "type: property" if it is one.'
            yield warning(term.location, "untyped-class", message, fix)


def _replacements(registry: Registry, vocabulary: Vocabulary, term: Term) -> Iterator[Problem]:
    if fields.REPLACED_BY.predicate not in term.by_predicate and not term.deprecated:
        return

    def successors(iri: str) -> list[str]:
        return registry.terms[iri].references(fields.REPLACED_BY) if iri in registry.terms else []

    statements = list(term.values(fields.REPLACED_BY))
    direct = term.references(fields.REPLACED_BY)
    if term.iri in reachable(direct, successors):
        how = "itself" if term.iri in direct else "a term that leads back to it"
        message = f"{term.id} is replaced by {how}."
        fix = "Name a successor that is in use, or remove replaced_by."
        yield statement_warning(vocabulary, statements, "replaced-by-itself", message, fix)
    elif statements and not term.deprecated:
        message = f"{term.id} is replaced, but is not deprecated, so it is still shown as in use."
        fix = 'Add "status: deprecated", or remove replaced_by.'
        yield statement_warning(vocabulary, statements, "replaced-but-live", message, fix)
