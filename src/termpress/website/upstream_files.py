"""Upstream's files, offered unchanged, and the triples by which the published graph differs from them."""

from __future__ import annotations

from collections.abc import Iterable

from termpress.formats.rdf.serialize import serialize
from termpress.formats.rdf.syntaxes import N_TRIPLES
from termpress.model.fields import UNPUBLISHED
from termpress.model.namespaces import XSD
from termpress.model.statements import Literal, Node, Statement
from termpress.model.upstream import Copy
from termpress.model.vocabulary import Vocabulary
from termpress.website.site import Site

_DIFFERENCES = ("added.nt", "removed.nt")
_STRING = XSD + "string"


def upstream_folder(vocabulary: Vocabulary) -> str:
    """Where the site keeps what it has from a vocabulary's upstream. A derived set shares its source's."""
    return f"upstream/{vocabulary.derived_from or vocabulary.prefix}/"


def offered_files(vocabulary: Vocabulary) -> list[tuple[str, Copy]]:
    """Each mirrored file with its address."""
    folder = upstream_folder(vocabulary)
    return [
        (f"{folder}{'unchanged/' if copy.name.casefold() in _DIFFERENCES else ''}{copy.name}", copy)
        for copy in vocabulary.copies
    ]


def difference_files(vocabulary: Vocabulary) -> list[str]:
    """The addresses of `added.nt` and `removed.nt`, if the vocabulary has an upstream graph of its own."""
    is_mirrored = vocabulary.copies and not vocabulary.derived_from
    return [upstream_folder(vocabulary) + name for name in _DIFFERENCES] if is_mirrored else []


def publish_upstream_files(site: Site) -> None:
    for address, copy in {a: c for v in site.vocabularies for a, c in offered_files(v)}.items():
        site.file(address, copy.path.read_bytes())
    for vocabulary in site.vocabularies:
        for figure in vocabulary.mirrored.figures.values():
            site.file(upstream_folder(vocabulary) + figure.name, figure.path.read_bytes())
        if addresses := difference_files(vocabulary):
            for address, statements in zip(addresses, _differences(vocabulary), strict=True):
                site.file(address, serialize(statements, vocabulary.prefixes, N_TRIPLES).encode())


def _differences(vocabulary: Vocabulary) -> tuple[list[Statement], list[Statement]]:
    """The published graph less upstream's, and the reverse. Upstream's blank nodes keep their labels here."""
    ours = _by_triple(vocabulary.published_statements())
    theirs = _by_triple(s for s in vocabulary.mirrored.statements if not s.predicate.startswith(UNPUBLISHED))
    return [s for t, s in ours.items() if t not in theirs], [s for t, s in theirs.items() if t not in ours]


def _by_triple(statements: Iterable[Statement]) -> dict[tuple[str, str, Node], Statement]:
    """In RDF 1.1, text with no datatype and the same text as an `xsd:string` are one literal."""
    return {
        (s.subject, s.predicate, Literal(s.text))
        if isinstance(s.object, Literal) and s.object.datatype == _STRING
        else s.triple: s
        for s in statements
    }
