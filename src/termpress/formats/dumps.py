"""What is published of a vocabulary and of each term, as statements and as files."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from termpress.formats.csv_dump import as_csv
from termpress.formats.rdf.serialize import Document
from termpress.formats.rdf.syntaxes import CSV, RDF_FORMATS, Format
from termpress.model import fields
from termpress.model.namespaces import VANN, is_web_address
from termpress.model.statements import Literal, Statement, is_blank
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary


def published_statements(term: Term) -> Iterator[Statement]:
    """A term's own triples. Its summary stands in, as a comment, while it has no definition."""
    for predicate, group in term.by_predicate.items():
        if not predicate.startswith(fields.UNPUBLISHED):
            yield from group
        elif predicate == fields.SUMMARY.predicate and not term.values(fields.DEFINITION):
            yield from (statement._replace(predicate=fields.COMMENT.predicate) for statement in group)


def term_statements(term: Term, vocabulary: Vocabulary) -> list[Statement]:
    """A term's triples, and those of the blank nodes that it leads to."""
    statements = list(published_statements(term))
    seen = set()
    for statement in statements:  # The list grows as it is read.
        if is_blank(statement.object) and statement.text not in seen:
            seen.add(statement.text)
            statements += vocabulary.outside_by_subject.get(statement.text, ())
    return statements


def header_statements(vocabulary: Vocabulary) -> list[Statement]:
    """The vocabulary's description, with its source and whether upstream's text is included."""
    iri, about = vocabulary.iri, vocabulary.about
    header = list(published_statements(about))
    if vocabulary.upstream is None:
        note = "All text is this registry's own; there is no upstream."
        if vocabulary.imported:
            note = "Imported into this registry, with the text of its source included."
    elif vocabulary.copies:
        note = "Upstream's text is included, less any errata."
    else:
        note = "Upstream's text (definitions and notes) is not included: nothing was mirrored."
    header.append(Statement(iri, fields.COMMENT.predicate, Literal(note, "en")))
    if vocabulary.upstream and is_web_address(vocabulary.upstream.url):
        header.append(Statement(iri, fields.SOURCE.predicate, vocabulary.upstream.url))
    for name, text in (("Prefix", vocabulary.prefix), ("Uri", vocabulary.namespace)):
        if (predicate := f"{VANN}preferredNamespace{name}") not in about.by_predicate:
            header.append(Statement(iri, predicate, Literal(text)))
    return header


def dump_statements(vocabulary: Vocabulary) -> Iterator[Statement]:
    yield from header_statements(vocabulary)
    for term in vocabulary.terms.values():
        yield from published_statements(term)
    yield from vocabulary.outside


class Dump:
    """A vocabulary's five files. `extra` is for a release to add its version to the header."""

    def __init__(self, vocabulary: Vocabulary, extra: Iterable[Statement] = ()) -> None:
        self._vocabulary = vocabulary
        self._extra = list(extra)
        self._document = Document([*dump_statements(vocabulary), *self._extra], vocabulary.prefixes)
        self.triples = len(self._document.statements)

    def files(self) -> Iterator[tuple[Format, bytes]]:
        for syntax in RDF_FORMATS:
            yield syntax, self._document.write(syntax).encode()
        yield CSV, as_csv(self._vocabulary, [*header_statements(self._vocabulary), *self._extra])
