"""Terms and properties as the named boxes and arrows of a diagram."""

from __future__ import annotations

from collections.abc import Sequence

from termpress.model.class_expressions import named_classes
from termpress.model.namespaces import split_iri
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.backlinks import DOMAINS, RANGES
from termpress.website.diagrams.layout import Arrow, Name
from termpress.website.value_cells import ValueCells
from termpress.website.view import View


def name_of(iri: str, vocabulary: Vocabulary, view: View) -> Name:
    """A term by its label, or failing that its CURIE. What is not the vocabulary's own is marked."""
    term = view.registry.terms.get(iri)
    if term is None:
        curie = vocabulary.prefixes.shorten(iri)
        if name := ValueCells(vocabulary, view).name(iri):
            return Name(name.text, name.language, view.target(iri), "foreign", title=f"{name.text} ({curie})")
        text = curie if curie != iri else split_iri(iri)[1] or iri
        return Name(text, "", view.target(iri), "foreign", title=curie)
    label = term.label(view.language)
    language = label.language if label.language != view.interface.language else ""
    if term.prefix != vocabulary.prefix or term.borrowed:
        return Name(label.text, language, view.target(iri), "foreign", title=f"{label.text} ({term.curie})")
    return Name(label.text, language, view.target(iri), "deprecated" if term.deprecated else "")


def arrow_to(iri: str, ends: Sequence[str], vocabulary: Vocabulary, view: View) -> Arrow:
    """A property that leads to any of these classes. The box shows the first, and counts the others."""
    names = [name_of(end, vocabulary, view) for end in dict.fromkeys(ends)]
    end = names[0] if names else None
    if end and names[1:]:
        end = end._replace(suffix=f"+{len(names) - 1}", title=", ".join(name.text for name in names[:12]))
    return Arrow(name_of(iri, vocabulary, view)._replace(style="bare"), end)


def ranges(term: Term) -> list[str]:
    return list(named_classes(term, *RANGES))


def domains(term: Term) -> list[str]:
    return list(named_classes(term, *DOMAINS))
