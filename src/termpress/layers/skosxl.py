"""SKOS-XL gives each label an IRI. Pages and search need the plain labels that those entail."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from termpress.model import fields
from termpress.model.field_reading import PLAIN_LABELS
from termpress.model.namespaces import RDF, SKOS_XL
from termpress.model.statements import Literal, Statement

__all__ = ["SKOS_XL", "entailed_labels", "is_label"]

_FORM = SKOS_XL + "literalForm"


def is_label(statements: Sequence[Statement]) -> bool:
    """Whether the subject of these statements only holds a text, as a label or a note, and so is no term."""
    predicates = {statement.predicate for statement in statements}
    types = [statement.text for statement in statements if statement.predicate == RDF + "type"]
    if _FORM in predicates or SKOS_XL + "Label" in types:
        return True
    is_note = RDF + "value" in predicates and predicates.isdisjoint(fields.NAMING_PREDICATES)
    return is_note and fields.kind_of(types) is fields.Kind.OTHER


def entailed_labels(subjects: Mapping[str, Sequence[Statement]]) -> Iterator[Statement]:
    """The plain labels that SKOS-XL labels entail and nobody stated (SKOS Reference, S55 to S57)."""
    for statements in subjects.values():
        links = [statement for statement in statements if statement.predicate in PLAIN_LABELS]
        stated = {statement.triple for statement in statements} if links else set()
        for link in links:
            for form in subjects.get(link.text, ()):
                label = link._replace(predicate=PLAIN_LABELS[link.predicate], object=form.object)
                if (
                    form.predicate == _FORM
                    and isinstance(form.object, Literal)
                    and label.triple not in stated
                ):
                    stated.add(label.triple)
                    yield label
