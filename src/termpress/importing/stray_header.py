"""The title and licence of a vocabulary whose file states them of something else, such as the file itself."""

from __future__ import annotations

from termpress.formats.yaml_writer import Tree
from termpress.importing.detection import DetectedVocabulary
from termpress.importing.namespace_search import host_of, imported_headers
from termpress.importing.prefixes import CUSTOMARY, WELL_KNOWN
from termpress.layers.membership import has_type
from termpress.model import fields
from termpress.model.blank_nodes import Described
from termpress.model.namespaces import FOAF, OWL
from termpress.model.statements import Literal, is_blank

_DOCUMENTS = (
    *(OWL + "Ontology", FOAF + "Document", WELL_KNOWN["dcat"] + "Dataset"),
    *(CUSTOMARY["void"] + "Dataset", CUSTOMARY["adms"] + "Asset", CUSTOMARY["voaf"] + "Vocabulary"),
)


def stray_header(subjects: Described, detected: DetectedVocabulary) -> dict[str, Tree]:
    """The `title` and `license` of the one ontology or dataset in the file that can only be this vocabulary.

    That one has no IRI, or an IRI on the vocabulary's host, and is neither imported nor named by a term.
    """
    used = {s.object for iri in detected.terms.values() for s in subjects[iri]}
    others = {detected.iri, *detected.terms.values(), *imported_headers(subjects), *used}
    candidates = [
        statements
        for subject, statements in subjects.items()
        if subject not in others
        and has_type(statements, *_DOCUMENTS)
        and (is_blank(subject) or host_of(subject) == host_of(detected.namespace))
    ]
    if len(candidates) != 1:
        return {}
    stated = {s.predicate for s in subjects.get(detected.iri, ())}
    found: dict[str, Tree] = {}
    for field in (fields.TITLE, fields.LICENSE):
        predicates = (field.predicate, *field.also_reads)
        values = [
            s.text
            for predicate in predicates
            for s in candidates[0]
            if s.predicate == predicate
            and s.language in ("", detected.language)
            and s.text.strip()
            and isinstance(s.object, Literal) == field.per_language
            and not is_blank(s.object)
        ]
        if values and stated.isdisjoint(predicates):
            found[field.key] = values[0]
    return found
