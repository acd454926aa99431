"""What the headings of a spreadsheet mean: our keys, CURIEs, or the names that other tools' layouts use."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache

from termpress import languages
from termpress.collation import fold
from termpress.formats.csv_dump import from_text_cell
from termpress.importing.prefixes import COLUMNS, WELL_KNOWN
from termpress.model import fields
from termpress.model.fields import Field, Kind, Shape
from termpress.model.namespaces import DCT, RDFS, SKOS, Prefixes, escape_iri, split_iri
from termpress.problems import closest

IDENTIFIER = "id"
"""In place of a predicate: the column that names each row's subject."""

LANGUAGE_CODE = "language"
"""In place of a predicate: a column that gives the language of the text in others."""
IS_VERSION_OF = DCT + "isVersionOf"

_REPEAT = re.compile(r"\s*\[(\d{1,4})\]")
_DATATYPE = re.compile(r"\^\^(\S+)$")
_LANGUAGE = re.compile(
    r"(?:@([A-Za-z0-9_-]+)|\(([^()]+)\)|\[([^\[\]]+)\]|[_. ]([A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{2,8})*))$"
)
# SKOS Play's parameters, as in skos:broader(lookupColumn="skos:prefLabel" separator=";").
_PARAMETER = re.compile(r"""(\w+)\s*=\s*(?:["“”]([^"“”]*)["“”]|'([^']*)'|([^\s)]+?)(?=,?\s|,?$|,\w+=))""")
_PARAMETERS = re.compile(r"\((\s*\w+\s*=.*)\)$")
_LANGUAGE_CODE = re.compile(r"(.*?)lang(?:uage)?(?:codes?)?")
_KIND_AND_IRI = {
    f"{kind}{end}": Kind(kind)
    for kind in ("concept", "collection", "class", "property")
    for end in ("iri", "uri")
}
_NAMES_SUBJECT = (
    *("uri", "iri", "id", "localid", "identifier", "termid", "conceptid", "concepturi", "url", "code"),
    *("conceptiri", "termiri", "termuri", "collectioniri", "collectionuri"),
    *("classiri", "classuri", "propertyiri", "propertyuri"),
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
    "rdftype": fields.TYPE,
    "bt": fields.BROADER,
    "nt": fields.NARROWER,
    "rt": fields.RELATED,
    "uf": fields.ALT_LABEL,
    "sn": fields.SCOPE_NOTE,
    "parent": fields.BROADER,
    "children": fields.NARROWER,
    "licence": fields.LICENSE,
}
DATES = (DCT + "created", DCT + "modified", DCT + "issued")
_OTHER_PREDICATES = {
    **{split_iri(iri)[1] + end: iri for iri in DATES for end in ("", "date")},
    **{"date" + split_iri(iri)[1]: iri for iri in DATES},
    **{name: DCT + name for name in ("replaces", "creator", "contributor", "provenance")},
}
_VOCEXCEL = {
    "custodian": WELL_KNOWN["dcat"] + "contactPoint",
    "cataloguepid": RDFS + "seeAlso",
    "otherids": SKOS + "notation",
    "sourcevocab": DCT + "source",
    "homevocab": RDFS + "isDefinedBy",
    "homevocabulary": RDFS + "isDefinedBy",
}
_DARWIN_CORE = {
    "termiri": IS_VERSION_OF,
    "organizedin": WELL_KNOWN["tdwgutility"] + "organizedInClass",
    "abcdequivalence": WELL_KNOWN["tdwgutility"] + "abcdEquivalence",
}
_OPEN_METADATA_REGISTRY = {
    "description": SKOS + "definition",
    "note": SKOS + "scopeNote",
    "toolkitlabel": WELL_KNOWN["rdakit"] + "toolkitLabel",
    "toolkitdefinition": WELL_KNOWN["rdakit"] + "toolkitDefinition",
    "instructionnumber": WELL_KNOWN["rdakit"] + "instructionNumber",
}


class Layout(Enum):
    """The layouts that have headings of their own."""

    PLAIN = "plain"
    OPEN_METADATA_REGISTRY = "Open Metadata Registry"
    VOCEXCEL = "VocExcel"
    DARWIN_CORE = "Darwin Core"


_OWN_HEADINGS: Mapping[Layout, Mapping[str, str]] = {
    Layout.PLAIN: {},
    Layout.OPEN_METADATA_REGISTRY: _OPEN_METADATA_REGISTRY,
    Layout.VOCEXCEL: _VOCEXCEL,
    Layout.DARWIN_CORE: _DARWIN_CORE,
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
    is_inverse: bool = False
    """Whether the cell is the subject and the row the object, as under `^skos:member`."""
    parameters: tuple[tuple[str, str], ...] = ()
    kind: Kind | None = None
    """For the identifiers: what their heading says that the rows are."""

    def parameter(self, name: str) -> str:
        return next((value for key, value in self.parameters if key == name), "")

    @property
    def is_text(self) -> bool:
        """Whether its cells are text in some language."""
        return self.field is not None and self.field.per_language

    @property
    def is_unknown(self) -> bool:
        return self.predicate.startswith(COLUMNS) and not self.heading.startswith((COLUMNS, "column:"))


def layout_of(headings: Sequence[str]) -> Layout:
    words = set(map(heading_word, headings))
    if any(heading.strip().lower() == "*uri" for heading in headings):
        return Layout.OPEN_METADATA_REGISTRY
    if {"iri", "termiri"} <= words:
        return Layout.DARWIN_CORE
    # The asterisk of a required column, or a heading that only its templates have.
    is_marked = any(heading.strip().endswith("*") for heading in headings)
    if words & _KIND_AND_IRI.keys() and (is_marked or words & {"provenance", "members", "memberiris"}):
        return Layout.VOCEXCEL
    return Layout.PLAIN


def read_columns(headings: Sequence[str], prefixes: Prefixes, renamed: Mapping[str, str]) -> list[Column]:
    """A column for each heading. At most one has the predicate `IDENTIFIER`."""
    headings = [" ".join(from_text_cell(heading).split()) for heading in headings]
    wanted = {heading.casefold(): name for heading, name in renamed.items()}
    names = [wanted.get(heading.casefold(), heading) for heading in headings]
    layout = layout_of(names)
    columns = [
        replace(read_column(name, position, prefixes, layout), heading=heading)
        for position, (heading, name) in enumerate(zip(headings, names, strict=True))
    ]
    ranks = [
        (names[index] == headings[index], _NAMES_SUBJECT.index(word), index, word)
        for index, name in enumerate(names)
        if (word := heading_word(name.partition("(")[0])) in _NAMES_SUBJECT
    ]
    if ranks:
        *_, index, word = min(ranks)
        columns[index] = Column(headings[index], IDENTIFIER, kind=_KIND_AND_IRI.get(word))
    if not any(column.field is fields.LABEL for column in columns):
        naming = (fields.NAME, fields.TITLE)
        columns = [
            replace(c, field=fields.LABEL) if c.field in naming and not c.predicate else c for c in columns
        ]
    return columns


def read_column(heading: str, position: int, prefixes: Prefixes, layout: Layout) -> Column:
    """What one heading means, whatever the others are."""
    parameters: list[tuple[str, str]] = []
    if match := _PARAMETERS.search(heading[:1000]):
        parameters = [(key, "".join(value)) for key, *value in _PARAMETER.findall(match[1])]
        heading = heading[: match.start()].strip()
    if layout is Layout.VOCEXCEL and (match := _LANGUAGE_CODE.fullmatch(heading_word(heading))):
        return Column(heading, LANGUAGE_CODE, _field_named(match[1]))
    column = _column(heading.removeprefix("^"), position, prefixes, _OWN_HEADINGS[layout])
    if layout is Layout.VOCEXCEL and column.field in (fields.ALT_LABEL, fields.NOTATION):
        parameters.append(("separator", ","))
    return replace(column, is_inverse=heading.startswith("^"), parameters=tuple(parameters))


def likely_field(heading: str) -> str:
    """The key of the field that an unknown heading may mean, but never one that runs the other way."""
    opposites = {
        heading_word(f.reverse_heading): f.key for f in fields.FIELDS if f.reverse_heading != f.heading
    }
    guess = closest(heading, fields.BY_KEY) or ""
    return "" if opposites.get(heading_word(heading).removesuffix("es")) == guess else guess


def _column(name: str, position: int, prefixes: Prefixes, special: Mapping[str, str]) -> Column:
    repeat = int(match[1]) if (match := _REPEAT.search(name)) else 0
    name = _REPEAT.sub("", name).strip("* ")
    datatype = ""
    if (match := _DATATYPE.search(name)) and (datatype := escape_iri(prefixes.expand(match[1]) or "")):
        name = name[: match.start()]
    language = ""
    # In "ex:is_of" and "Old id", the last word is part of the name.
    if (match := _LANGUAGE.search(name)) and not datatype:
        stem = name[: match.start()].strip()
        known = _field_named(heading_word(stem)) or heading_word(stem) in special
        if match[1] and stem and languages.is_writable(tag := match[1].replace("_", "-")):
            name, language = stem, languages.canonical(tag)
        elif (known or _field_of(prefixes.expand(stem) or "")) and heading_word(
            name
        ) not in _fields_by_word():
            language = language_named(match[2] or match[3] or match[4] or "")
            name = stem if language else name

    column = Column(name, "", None, language, datatype, repeat)
    word = heading_word(name) if ":" not in name else ""
    # "Children URI" and "Member IRIs" are "Children" and "Member".
    bare = re.sub(r"(?<=.)[iu]ris?$", "", word)
    iri = special.get(word) or special.get(bare) or (" " not in name and prefixes.expand(name))
    iri = iri or _respelt_predicate(name, prefixes)
    if iri and iri == escape_iri(iri):
        return replace(column, predicate=iri, field=_field_of(iri))
    if (field := _field_named(word)) or ((field := _field_named(bare)) and field.shape is Shape.REFERENCE):
        return replace(column, field=field)
    if word in _OTHER_PREDICATES:
        return replace(column, predicate=_OTHER_PREDICATES[word])
    prefix = match[1] if (match := re.fullmatch(r"([\w.-]+):[\w.-]+", name)) else ""
    return replace(column, predicate=COLUMNS + _local_name(name, position), unknown_prefix=prefix)


def _respelt_predicate(name: str, prefixes: Prefixes) -> str:
    """A field's predicate for a CURIE in other case or with spaces, such as "SKOS:Pref Label"; else empty."""
    prefix, colon, local = name.partition(":")
    namespace = prefixes.namespaces.get(prefix) or prefixes.namespaces.get(prefix.strip().lower())
    if not (colon and namespace):
        return ""
    wanted = (namespace + local.replace(" ", "")).lower()
    predicates = (iri for kind in Kind for iri in fields.by_predicate(kind))
    return next((iri for iri in predicates if iri.lower() == wanted), "")


def heading_word(name: str) -> str:
    """A heading without case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", name.casefold())


def _field_named(word: str) -> Field | None:
    return _fields_by_word().get(word) or _fields_by_word().get(word.removesuffix("s"))


def _local_name(name: str, position: int) -> str:
    """A heading as the end of a predicate, in characters that RDF/XML can write."""
    slug = re.sub(r"\W+", "-", fold(name)).strip("-")
    return slug if slug[:1].isalpha() else f"column-{slug or position + 1}"


def language_named(text: str) -> str:
    """The tag for "fr", "pt_BR" or "French"; empty if `text` is none of those."""
    tag = text.strip().replace("_", "-")
    tag = languages.intended_tag(tag) or tag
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
        names |= {heading_word(spelt(field)): field for field in reversed(fields.FIELDS)}
    return names
