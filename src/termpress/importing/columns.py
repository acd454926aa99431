"""What the headings of a spreadsheet mean: our keys, CURIEs, or the Open Metadata Registry's names."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from termpress import languages
from termpress.collation import fold
from termpress.formats.csv_dump import from_text_cell
from termpress.importing.prefixes import COLUMNS, WELL_KNOWN
from termpress.model import fields
from termpress.model.fields import Field, Kind
from termpress.model.namespaces import SKOS, Prefixes, escape_iri, split_iri

IDENTIFIER = "id"
"""In place of a predicate: the column that names each row's subject."""

_REPEAT = re.compile(r"\s*\[(\d{1,4})\]")
_DATATYPE = re.compile(r"\^\^(\S+)$")
_LANGUAGE = re.compile(
    r"(?:@([A-Za-z0-9_-]+)|\(([^()]+)\)|\[([^\[\]]+)\]|[_. ]([A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{2,8})*))$"
)
_NAMES_SUBJECT = (
    "uri",
    "iri",
    "id",
    "localid",
    "identifier",
    "termid",
    "conceptid",
    "concepturi",
    "url",
    "code",
)
_OTHER_NAMES = {
    "preferredlabel": fields.LABEL,
    "preferredterm": fields.LABEL,
    "term": fields.LABEL,
    "alternatelabel": fields.ALT_LABEL,
    "synonym": fields.ALT_LABEL,
    "usedfor": fields.ALT_LABEL,
    "broaderterm": fields.BROADER,
    "narrowerterm": fields.NARROWER,
    "relatedterm": fields.RELATED,
    "superproperty": fields.SUBPROPERTY_OF,
    "code": fields.NOTATION,
}
_OPEN_METADATA_REGISTRY = {
    "description": SKOS + "definition",
    "note": SKOS + "scopeNote",
    "toolkitlabel": WELL_KNOWN["rdakit"] + "toolkitLabel",
    "toolkitdefinition": WELL_KNOWN["rdakit"] + "toolkitDefinition",
    "instructionnumber": WELL_KNOWN["rdakit"] + "instructionNumber",
}


@dataclass(frozen=True)
class Column:
    heading: str
    predicate: str
    """The predicate; empty where it follows from the field and the kind of the row."""
    field: Field | None = None
    language: str = ""
    datatype: str = ""
    repeat: int = 0
    unknown_prefix: str = ""

    @property
    def is_unknown(self) -> bool:
        return self.predicate.startswith(COLUMNS) and not self.heading.startswith((COLUMNS, "column:"))


def read_columns(headings: Sequence[str], prefixes: Prefixes, renamed: Mapping[str, str]) -> list[Column]:
    """A column for each heading. At most one has the predicate `IDENTIFIER`."""
    headings = [" ".join(from_text_cell(heading).split()) for heading in headings]
    wanted = {heading.casefold(): name for heading, name in renamed.items()}
    names = [wanted.get(heading.casefold(), heading) for heading in headings]
    special = _OPEN_METADATA_REGISTRY if "*uri" in map(str.lower, names) else {}
    columns = [
        replace(_column(name, position, prefixes, special), heading=heading)
        for position, (heading, name) in enumerate(zip(headings, names, strict=True))
    ]
    ranks = [
        (names[index] == headings[index], _NAMES_SUBJECT.index(word), index)
        for index, name in enumerate(names)
        if (word := _word(name.partition("(")[0])) in _NAMES_SUBJECT
    ]
    if ranks:
        index = min(ranks)[2]
        columns[index] = Column(headings[index], IDENTIFIER)
    if not any(column.field is fields.LABEL for column in columns):
        naming = (fields.NAME, fields.TITLE)
        columns = [
            replace(c, field=fields.LABEL) if c.field in naming and not c.predicate else c for c in columns
        ]
    return columns


def _column(name: str, position: int, prefixes: Prefixes, special: Mapping[str, str]) -> Column:
    repeat = int(match[1]) if (match := _REPEAT.search(name)) else 0
    name = _REPEAT.sub("", name).lstrip("*").strip()
    datatype = ""
    if (match := _DATATYPE.search(name)) and (datatype := escape_iri(prefixes.expand(match[1]) or "")):
        name = name[: match.start()]
    language = ""
    # In "ex:is_of" and "Old id", the last word is part of the name.
    if (match := _LANGUAGE.search(name)) and not datatype:
        stem = name[: match.start()].strip()
        known = _word(stem) in _fields_by_word() or _word(stem) in special
        if match[1] and stem and languages.is_writable(tag := match[1].replace("_", "-")):
            name, language = stem, languages.canonical(tag)
        elif (known or _field_of(prefixes.expand(stem) or "")) and _word(name) not in _fields_by_word():
            language = _language(match[2] or match[3] or match[4] or "")
            name = stem if language else name

    column = Column(name, "", None, language, datatype, repeat)
    if (iri := special.get(_word(name)) or (" " not in name and prefixes.expand(name))) and iri == escape_iri(
        iri
    ):
        return replace(column, predicate=iri, field=_field_of(iri))
    word = _word(name)
    if ":" not in name and (
        field := _fields_by_word().get(word) or _fields_by_word().get(word.removesuffix("s"))
    ):
        return replace(column, field=field)
    prefix = match[1] if (match := re.fullmatch(r"([\w.-]+):[\w.-]+", name)) else ""
    return replace(column, predicate=COLUMNS + _local_name(name, position), unknown_prefix=prefix)


def _word(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())


def _local_name(name: str, position: int) -> str:
    """A heading as the end of a predicate, in characters that RDF/XML can write."""
    slug = re.sub(r"\W+", "-", fold(name)).strip("-")
    return slug if slug[:1].isalpha() else f"column-{slug or position + 1}"


def _language(text: str) -> str:
    """The tag for "fr", "pt_BR" or "French"; empty if `text` is none of those."""
    tag = text.strip().replace("_", "-")
    if languages.is_valid(tag) and (len(tag) != 3 or languages.is_widely_known(tag)):
        return languages.canonical(tag)
    return _tags_by_name().get(text.strip().casefold(), "")


@cache
def _tags_by_name() -> dict[str, str]:
    from babel import Locale

    return {name.casefold(): code for code, name in Locale("en").languages.items() if code.isalpha()}


def _field_of(predicate: str) -> Field | None:
    tables = (fields.by_predicate(kind) for kind in (Kind.PROPERTY, Kind.CONCEPT, Kind.VOCABULARY))
    return next((table[predicate] for table in tables if predicate in table), None)


@cache
def _fields_by_word() -> dict[str, Field]:
    names = {"preflabel": fields.LABEL, **_OTHER_NAMES}
    for spelt in (lambda f: f.heading, lambda f: split_iri(f.predicate)[1], lambda f: f.key):
        names |= {_word(spelt(field)): field for field in reversed(fields.FIELDS)}
    return names
