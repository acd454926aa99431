"""A vocabulary's dumps: its published statements, as a file in each format."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from termpress.formats.csv_dump import as_csv
from termpress.formats.rdf.serialize import Document
from termpress.formats.rdf.syntaxes import CSV, DUMP_FORMATS, Format
from termpress.model.statements import Statement
from termpress.model.vocabulary import Vocabulary


class Dump:
    """A vocabulary's files. `extra` is for a release to add its version to the header."""

    def __init__(self, vocabulary: Vocabulary, extra: Iterable[Statement] = ()) -> None:
        self._vocabulary = vocabulary
        self._extra = list(extra)
        self._document = Document([*vocabulary.published_statements(), *self._extra], vocabulary.prefixes)
        self.triples = len(self._document.statements)

    def files(self, formats: Iterable[Format] = DUMP_FORMATS) -> Iterator[tuple[Format, bytes]]:
        for syntax in formats:
            if syntax is CSV:
                yield CSV, as_csv(self._vocabulary, [*self._vocabulary.header_statements(), *self._extra])
            else:
                yield syntax, self._document.write(syntax).encode()
