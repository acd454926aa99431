"""SKOS-XL gives each label an IRI. Pages and search need the plain labels that those entail."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from termpress.model.namespaces import RDF, SKOS
from termpress.model.statements import Literal, Statement

SKOS_XL = "http://www.w3.org/2008/05/skos-xl#"

_PLAIN = {SKOS_XL + name: SKOS + name for name in ("prefLabel", "altLabel", "hiddenLabel")}
_FORM = SKOS_XL + "literalForm"


def is_label(statements: Sequence[Statement]) -> bool:
    """Whether the subject of these statements is a label, and so no term."""
    return any(s.predicate == _FORM or s.triple[1:] == (RDF + "type", SKOS_XL + "Label") for s in statements)


def entailed_labels(subjects: Mapping[str, Sequence[Statement]]) -> Iterator[Statement]:
    """The plain labels that SKOS-XL labels entail and nobody stated (SKOS Reference, S55 to S57)."""
    for statements in subjects.values():
        links = [statement for statement in statements if statement.predicate in _PLAIN]
        stated = {statement.triple for statement in statements} if links else set()
        for link in links:
            for form in subjects.get(link.text, ()):
                label = link._replace(predicate=_PLAIN[link.predicate], object=form.object)
                if (
                    form.predicate == _FORM
                    and isinstance(form.object, Literal)
                    and label.triple not in stated
                ):
                    stated.add(label.triple)
                    yield label
