"""The RDF values of a cell, by what its column's heading says."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping
from dataclasses import replace

from termpress.formats.csv_dump import MOST_COLUMNS
from termpress.formats.rdf.parse import parse
from termpress.importing.cells import CellReader
from termpress.importing.columns import DATES, Column, language_named
from termpress.importing.tables import OWN_NAMESPACE
from termpress.model import fields
from termpress.model.fields import Shape
from termpress.model.namespaces import XSD
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.problems import InputError, Location, Problem, quoted, warning

# In our own CSV dump, this repeat of a column holds all further values, one on each line.
_LAST_REPEAT = MOST_COLUMNS - 1
_TURTLE = re.compile(r"\[\s*[\w<].*\]|\(\s*[\w<:\"].*\)", re.DOTALL)
_TAGGED = re.compile(r"(.*\S)@([a-z]{2,3}(?:-\w+)*)", re.DOTALL)
_DAY_ZERO = datetime.date(1899, 12, 30)
# Where only a resource makes sense, text is a mistake. A source or a licence may well be named in words.
_MAY_BE_TEXT = (fields.SOURCE, fields.LICENSE)


class ValueReader:
    """Reads cells as values. `nested` gains the statements of lists and blank nodes written in Turtle."""

    def __init__(
        self,
        cells: CellReader,
        prefixes: Mapping[str, str],
        language: str,
        warnings: list[Problem],
        *,
        is_dump: bool,
    ) -> None:
        """`is_dump` is for termpress's own CSV dump, in which each cell is exactly one value."""
        self._cells, self._prefixes, self._language = cells, prefixes, language
        self._warnings, self._is_dump = warnings, is_dump
        self.nested: list[Statement] = []

    def values(self, column: Column, cell: str, where: Location, lookup: Mapping[str, str]) -> list[Node]:
        """`lookup` has the subjects by their text in the column's `lookupColumn`."""
        texts = [cell if self._is_dump else cell.strip()]
        if separator := column.parameter("separator").replace("\\n", "\n"):
            texts = [text.strip() for text in cell.split(separator) if text.strip()]
        elif self._is_dump and column.repeat == _LAST_REPEAT and not _takes_references(column):
            texts = cell.split("\n")
        for text in [text for text in texts if _is_ignored(text, column)] if column.parameters else ():
            texts.remove(text)
            self._warnings.append(
                warning(where, "unread-cell", f"{quoted(text)} is left out, as its heading asks.")
            )
        return [value for text in texts for value in self._of_text(column, text, where, lookup)]

    def in_languages(
        self, column: Column, cell: str, codes: str, where: Location
    ) -> list[tuple[Column, str]]:
        """VocExcel's text with its language: from a cell of `codes` such as "en, fr", or from a final @fr."""
        if (tagged := _TAGGED.fullmatch(cell.strip())) and "@" not in tagged[1] and language_named(tagged[2]):
            return [(replace(column, language=language_named(tagged[2])), tagged[1])]
        tags = [language_named(code) for code in codes.split(",") if code.strip()]
        texts = [text.strip() for text in cell.split(",")] if tags[1:] else [cell]
        if all(tags) and len(tags) == len(texts):
            return [(replace(column, language=tag), text) for tag, text in zip(tags, texts, strict=True)]
        if tags:
            message = (
                f"the languages {quoted(codes)} do not fit {quoted(cell)}, which is read as {self._language}."
            )
            self._warnings.append(warning(where, "bad-language", message, "Give one code for each text."))
        return [(column, cell)]

    def _of_text(self, column: Column, text: str, where: Location, lookup: Mapping[str, str]) -> list[Node]:
        field = column.field
        if found := lookup.get(text.strip()):
            return [found]
        if not self._is_dump and ":" in column.heading and (node := self._turtle(text.strip(), column)):
            return [node]
        if self._is_dump and (column.language or column.datatype):
            return [Literal(text, column.language, column.datatype)]
        if field in _MAY_BE_TEXT and not column.datatype:
            return [*self._cells.iris(text, where)] or [Literal(text.strip(), column.language)]
        if field and field.shape is Shape.REFERENCE and column.datatype in ("", XSD + "anyURI"):
            # A language in the heading changes nothing: lexical aliases have a column for each.
            return self._cells.references(text, field, where)
        if column.is_inverse or column.parameter("lookupColumn") or column.parameter("reconcile"):
            return self._cells.references(text, replace(fields.RELATED, key="value"), where)
        if column.predicate in DATES and ":" not in column.heading:
            return [self._date(text.strip(), where)]
        if column.language or column.datatype:
            return [Literal(text, column.language, column.datatype)]
        if field:
            language = self._language if field.per_language and not self._is_dump else ""
            return [Literal(text, language)]
        if column.is_unknown or column.predicate == OWN_NAMESPACE:
            return [Literal(text)]
        iris = (
            filter(None, [self._cells.iri(text, where)]) if self._is_dump else self._cells.iris(text, where)
        )
        return [*iris] or [Literal(text)]

    def _date(self, text: str, where: Location) -> Literal:
        if re.fullmatch(r"[2-6][0-9]{4}", text):
            number, text = text, (_DAY_ZERO + datetime.timedelta(int(text))).isoformat()
            message = f"the date {number} is read as a spreadsheet's count of days, which makes it {text}."
            self._warnings.append(warning(where, "guessed-date", message))
        try:
            is_date = datetime.date.fromisoformat(text).isoformat() == text
        except ValueError:
            is_date = False
        if not is_date and not re.fullmatch(r"[0-9]{4}(-[0-9]{2}(-.*)?)?", text):
            message = f"the date {quoted(text)} is kept as text, which programs cannot read as a date."
            self._warnings.append(warning(where, "text-date", message, "Write dates as 2020-03-01."))
        return Literal(text, datatype=XSD + "date" if is_date else "")

    def _turtle(self, text: str, column: Column) -> str:
        """The list or blank node that SKOS Play lets a cell spell in Turtle; empty if it is none."""
        if not _TURTLE.fullmatch(text) or ":" not in text or (column.is_text and text.startswith("(")):
            return ""
        head = "".join(f"@prefix {p}: <{iri}> . " for p, iri in self._prefixes.items() if f"{p}:" in text)
        try:
            *inner, link = parse(f"{head}<urn:cell> <urn:holds> {text} .".encode(), "").statements
        except InputError:
            return ""
        mark = f"_:c{len(self.nested)}"

        def renamed(node: str) -> str:
            return mark + node[2:] if is_blank(node) else node

        statements = sorted([*inner, link], key=lambda statement: statement.subject == "urn:cell")
        self.nested += [
            s._replace(
                subject=renamed(s.subject),
                object=renamed(s.object) if isinstance(s.object, str) else s.object,
            )
            for s in statements[:-1]
        ]
        return renamed(statements[-1].text)


def _is_ignored(text: str, column: Column) -> bool:
    in_parentheses = text.startswith("(") and text.endswith(")")
    return text == column.parameter("ignoreIf") or (
        in_parentheses and column.parameter("ignoreIfParenthesis") == "true"
    )


def _takes_references(column: Column) -> bool:
    is_reference = column.field is not None and column.field.shape is Shape.REFERENCE
    return is_reference and not column.language and not column.datatype and column.field not in _MAY_BE_TEXT
