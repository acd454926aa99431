"""A value vocabulary as MARC 21 authority records (https://www.loc.gov/marc/authority/), in MARCXML.

pymarc is slow to import, so import this module only when there is something to write.
"""

from __future__ import annotations

import importlib
import io
import re
import textwrap
from collections.abc import Iterator
from datetime import date
from functools import cache
from xml.etree import ElementTree

import pymarc

from termpress.formats.exports import (
    MATCHES,
    Neighbours,
    iris,
    notations,
    own_concepts,
    stated_date,
    texts_by_language,
)
from termpress.languages import primary
from termpress.model import fields
from termpress.model.registry import Registry
from termpress.model.statements import Literal
from termpress.model.terms import Term, best_for
from termpress.model.vocabulary import Vocabulary

# 008/00-05 cannot be left out, and the day of the build would change every record each time.
_UNKNOWN_DATE = date(1970, 1, 1)
# ISO 2709, into which catalogues convert, allows a field 9,999 bytes, and a character may take four.
_LONGEST_NOTE = 2400
_NOT_IN_XML = re.compile(r"[\x00-\x1f\ufffe\uffff]")
_TRACINGS = {fields.BROADER: "g", fields.NARROWER: "h", fields.RELATED: ""}
_NOTES = {
    (tag, code): tuple(fields.BY_KEY[key] for key in keys.split())
    for tag, code, keys in (
        ("667", "a", "editorial_note"),
        ("680", "i", "definition description scope_note note comment example"),
        ("688", "a", "history_note change_note"),
    )
}
# MARC's code for a language is that of ISO 639-2/T, except for these.
_BIBLIOGRAPHIC_CODES = dict(
    pair.split(":")
    for pair in (  # noqa: SIM905
        "bo:tib cs:cze cy:wel de:ger el:gre eu:baq fa:per fr:fre hy:arm is:ice "
        "ka:geo mi:mao mk:mac ms:may my:bur nl:dut ro:rum sk:slo sq:alb zh:chi"
    ).split()
)


def as_marcxml(vocabulary: Vocabulary, registry: Registry) -> bytes:
    """A collection with a topical authority record for each concept, one to a line."""
    concepts = own_concepts(vocabulary)
    writer = _RecordWriter(vocabulary, registry, Neighbours(concepts))
    records = (pymarc.record_to_xml_node(writer.record(term)) for term in concepts)  # type: ignore[no-untyped-call]
    file = io.BytesIO()
    file.write(b'<?xml version="1.0" encoding="UTF-8"?>\n')
    file.write(f'<collection xmlns="{pymarc.marcxml.MARC_XML_NS}">\n'.encode())
    file.writelines(f"{ElementTree.tostring(record, 'unicode')}\n".encode() for record in records)
    file.write(b"</collection>\n")
    return file.getvalue()


class _RecordWriter:
    def __init__(self, vocabulary: Vocabulary, registry: Registry, neighbours: Neighbours) -> None:
        self._vocabulary, self._registry, self._neighbours = vocabulary, registry, neighbours
        named = (s.text for s in vocabulary.about.values(fields.PUBLISHER) if isinstance(s.object, Literal))
        self._agency = next(named, registry.title)

    def record(self, term: Term) -> pymarc.Record:
        heading = term.label()
        language = heading.language or term.language
        tracings = [*self._see_from(term, heading.text, language), *self._see_also(term)]
        modified = stated_date(term, "modified")
        source = [("b", _language_code(language)), ("c", self._agency), ("f", term.prefix)]
        found = (
            pymarc.Field("001", data=_clean(term.curie)),
            *([pymarc.Field("005", data=f"{modified.year:04}{modified:%m%d}000000.0")] if modified else ()),
            pymarc.Field("008", data=_fixed_data(term, self._entered(term), has_tracings=bool(tracings))),
            _field("024", "7 ", ("a", term.iri), ("2", "uri")),
            _field("040", "  ", ("a", self._agency), *source),
            *(_field("065", "  ", ("a", code), ("2", term.prefix)) for code in notations(term)),
            _field("150", "  ", ("a", heading.text)),
            *tracings,
            *sorted([*_notes(term, language), *self._successors(term)], key=lambda field: field.tag),
            *self._equivalents(term, language),
        )
        filled = [field for field in found if field.data or field.subfields]
        return pymarc.Record(leader=f"00000{_status(term)}z  a2200000n  4500", fields=filled)

    def _entered(self, term: Term) -> date:
        """The day on which a term was created, or else first released, or else its vocabulary created."""
        if day := stated_date(term, "created", "issued"):
            return day
        for release in self._registry.releases:
            if any(term.iri in frozen.terms for frozen in release.vocabularies):
                return release.day
        return stated_date(self._vocabulary.about, "created", "issued") or _UNKNOWN_DATE

    def _see_from(self, term: Term, heading: str, language: str) -> Iterator[pymarc.Field]:
        """Alternative labels in every language. In $w, "nnna" keeps a hidden one from being displayed."""
        further = {
            tag: sorted(names, key=len)[1:] for tag, names in texts_by_language(term, fields.LABEL).items()
        }
        seen = {heading}
        for control, labels in (
            ("", further),
            ("", texts_by_language(term, fields.ALT_LABEL)),
            ("nnna", texts_by_language(term, fields.HIDDEN_LABEL)),
        ):
            for tag in sorted(labels, key=lambda tag: tag != language):
                origin = "" if tag == language else f"(dpeloe){_language_code(tag) or tag}"
                for name in labels[tag]:
                    if name not in seen:
                        seen.add(name)
                        yield _field("450", "  ", ("w", control), ("a", name), ("7", origin))

    def _see_also(self, term: Term) -> Iterator[pymarc.Field]:
        for field, control in _TRACINGS.items():
            for other in self._known(self._neighbours.of(term, field)):
                if not other.deprecated:
                    yield _field("550", "  ", ("w", control), ("a", other.label().text), ("0", other.iri))

    def _successors(self, term: Term) -> Iterator[pymarc.Field]:
        successors = iris(term, fields.REPLACED_BY) if term.deprecated else []
        subfields = []
        for iri in successors:
            subfields += [*(("a", other.label().text) for other in self._known([iri])), ("0", iri)]
        if subfields:
            yield _field("682", "  ", ("i", "Replaced by"), *subfields)

    def _equivalents(self, term: Term, language: str) -> Iterator[pymarc.Field]:
        """The heading in each other language, and those that it is mapped to."""
        for tag, names in texts_by_language(term, fields.LABEL).items():
            if tag != language:
                source = f"{term.prefix}/{_language_code(tag) or tag}"
                yield _field("750", " 7", ("a", min(names, key=len)), ("2", source), ("0", term.iri))
        for field in MATCHES:
            for other in self._known(iris(term, field)):
                heading = ("a", other.label().text), ("2", other.prefix), ("0", other.iri)
                yield _field("750", " 7", ("4", field.predicate), *heading)

    def _known(self, targets: list[str]) -> list[Term]:
        """A reference needs a heading, so only the registry's terms can have one."""
        return [self._registry.terms[iri] for iri in targets if iri in self._registry.terms]


def _status(term: Term) -> str:
    """Leader/05: new; or deleted, replaced by one heading, or split into several."""
    return "dxs"[min(2, len(iris(term, fields.REPLACED_BY)))] if term.deprecated else "n"


def _fixed_data(term: Term, entered: date, *, has_tracings: bool) -> str:
    """Field 008. A bar is the fill character, for what the source does not tell."""
    is_proposed = fields.STATUSES["proposed"] in term.references(fields.STATUS)
    return "".join(
        (
            f"{entered.year % 100:02}{entered:%m%d}",
            "|||",  # 06-08: geographic subdivision, romanization, language of catalog
            "a",  # 09: an established heading
            "nz",  # 10-11: no descriptive cataloging rules; the thesaurus is named in 040 $f
            "nn",  # 12-13: not a series
            "bab",  # 14-16: for use as a subject, not as a main or series entry
            "n",  # 17: not a subdivision
            " " * 11,  # 18-27: undefined; 28: not a government agency
            "a" if has_tracings else "n",  # 29: the references are consistent with the heading
            " an",  # 30: undefined; 31: the record can be used; 32: not a personal name
            "c" if is_proposed else "a",  # 33: provisional, or fully established
            " " * 5,  # 34-37: undefined; 38: not modified
            "d",  # 39: the source is no national agency
        )
    )


def _notes(term: Term, language: str) -> Iterator[pymarc.Field]:
    """Notes in the heading's language. As in the dumps, the summary stands in for a missing definition."""
    by_field = term.reading.by_field
    for (tag, code), rows in _NOTES.items():
        for row in rows:
            row = fields.SUMMARY if row is fields.DEFINITION and row not in by_field else row
            for statement in best_for(by_field.get(row, ()), language, term.language):
                text = term.plain_text(statement)
                for part in textwrap.wrap(text, _LONGEST_NOTE) if len(text) > _LONGEST_NOTE else [text]:
                    yield _field(tag, "  ", (code, part))


def _field(tag: str, indicators: str, *subfields: tuple[str, str]) -> pymarc.Field:
    filled = [pymarc.Subfield(code, clean) for code, text in subfields if (clean := _clean(text))]
    return pymarc.Field(tag, pymarc.Indicators(*indicators), filled)


def _clean(text: str) -> str:
    """MARC has no line breaks, and keeps control characters for its own structure."""
    return text if text.isprintable() else _NOT_IN_XML.sub(" ", re.sub(r"\s*\n\s*", " ", text)).strip()


@cache
def _language_code(tag: str) -> str:
    """The code in MARC's list of languages; "" for a tag of three letters, many of which that list lacks."""
    code = primary(tag)
    if len(code) != 2:
        return ""
    return _BIBLIOGRAPHIC_CODES.get(code) or str(
        importlib.import_module("icu").Locale(code).getISO3Language()
    )
