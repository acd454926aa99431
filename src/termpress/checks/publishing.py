"""Each vocabulary has a place of its own in the site, and every format can hold it."""

from __future__ import annotations

from collections.abc import Iterator

from termpress.checks.severity import statement_problem
from termpress.formats.rdf.serialize import fits_xml
from termpress.model.registry import Registry
from termpress.problems import Problem, error, warning


def check_publishing(registry: Registry) -> Iterator[Problem]:
    owners: dict[str, str] = {}
    for vocabulary in registry.published:
        if (owner := owners.setdefault(vocabulary.path.casefold(), vocabulary.prefix)) != vocabulary.prefix:
            message = f"{owner} is already published at {vocabulary.path}/."
            yield error(vocabulary.location, "duplicate-path", message, 'Give one of them a "path: …".')
        if term := registry.terms.get(vocabulary.iri):
            message = f"this vocabulary's own IRI, {vocabulary.iri}, is also that of the term {term.curie}."
            yield warning(vocabulary.location, "shared-iri", message, 'Give the vocabulary another "iri: …".')
    for vocabulary in registry.written:
        statements = (s for entry in vocabulary.entries for s in entry.statements)
        unfit = {s.predicate: s for s in (*statements, *vocabulary.outside) if not fits_xml(s)}
        for predicate, statement in unfit.items():
            message = (
                f"the RDF/XML dump leaves out a value of {vocabulary.prefixes.shorten(predicate)}: XML has "
                "no way to write a control character, or a predicate that does not end in a name."
            )
            yield statement_problem(vocabulary, [statement], "not-in-xml", message)
