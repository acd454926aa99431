"""The table of fields. It drives loading, import, RDF, diff, spreadsheets, schemas and page rows."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, StrEnum
from functools import cache
from typing import Any

from termpress.model.namespaces import (
    DC,
    DCT,
    FOAF,
    OBO,
    OBO_IN_OWL,
    OWL,
    RDF,
    RDFS,
    REG,
    REG_STATUS,
    SKOS,
    SKOS_XL,
    VANN,
)


class Kind(StrEnum):
    """What an entry describes. A vocabulary and an area are entries, but not terms."""

    CLASS = "class"
    PROPERTY = "property"
    CONCEPT = "concept"
    COLLECTION = "collection"
    OTHER = "term"
    VOCABULARY = "vocabulary"
    AREA = "area"


class Shape(Enum):
    TEXT = "text"
    """Plain text, per language."""
    MARKDOWN = "markdown"
    """Markdown, per language, in order; an item may have examples."""
    CODE = "code"
    """Plain text that is the same in every language."""
    REFERENCE = "reference"


TERMS = frozenset({Kind.CLASS, Kind.PROPERTY, Kind.CONCEPT, Kind.COLLECTION, Kind.OTHER})
_AREA = frozenset({Kind.AREA})
_VOCABULARY = frozenset({Kind.VOCABULARY})

UNPUBLISHED = "urn:termpress:field:"
"""The predicates of fields that RDF does not carry begin so. They never reach a dump."""
PENDING_TRANSLATION = UNPUBLISHED + "translation:"
"""With a field's key, a translation's predicate until the predicate of its source text is known."""
MIDDLE = 50
"""The rank of most rows on a page, which then stand in the order of the table."""


@dataclass(frozen=True, eq=False)
class Field:
    key: str
    """Its name in YAML, spreadsheets and messages."""
    predicate: str
    shape: Shape
    heading: str
    """Its name on a page, in English."""
    many: bool = False
    translatable: bool = False
    kinds: frozenset[Kind] = TERMS
    """The entries that may have it."""
    keywords: Mapping[str, str] = field(default_factory=dict)
    """Words that stand for an IRI."""
    skos_predicate: str = ""
    """Used in place of `predicate` on a concept or collection."""
    reverse_heading: str = ""
    """Its name on the page of the term referred to."""
    rank: int = MIDDLE
    """Rows on a page are sorted by it: what a reader looks for comes first, and bookkeeping last."""
    reverse_rank: int = MIDDLE
    also_reads: tuple[str, ...] = ()
    """The other predicates that it is read from, best first. `field_reading` says how."""

    @property
    def per_language(self) -> bool:
        return self.shape in (Shape.TEXT, Shape.MARKDOWN)

    def predicate_for(self, kind: Kind) -> str:
        if self.skos_predicate and kind in (Kind.CONCEPT, Kind.COLLECTION):
            return self.skos_predicate
        return self.predicate


def _text(key: str, iri: str, heading: str, rank: int = MIDDLE, **more: Any) -> Field:
    return Field(key, iri, Shape.TEXT, heading, translatable=True, rank=rank, **more)


def _links(key: str, iri: str, heading: str, reverse: str = "", rank: int = MIDDLE, **more: Any) -> Field:
    return Field(key, iri, Shape.REFERENCE, heading, many=True, reverse_heading=reverse, rank=rank, **more)


def _schema(name: str) -> tuple[str, str]:
    """Schema.org's terms have two spellings."""
    return f"https://schema.org/{name}", f"http://schema.org/{name}"


_BIBO = "http://purl.org/ontology/bibo/"
_DCAM = "http://purl.org/dc/dcam/"
_DCAT = "http://www.w3.org/ns/dcat#"
_NAMES = (DCT + "title", DC + "title", *_schema("name"), FOAF + "name")
SUPERSEDING = (*_schema("supersededBy"), OBO + "IAO_0100001")
"""The predicates that name a term's successor and, by doing so, deprecate the term."""

TYPES = {
    "class": OWL + "Class",
    "property": RDF + "Property",
    "concept": SKOS + "Concept",
    "collection": SKOS + "Collection",
}
STATUSES = {
    "published": REG_STATUS + "1001",
    "proposed": REG_STATUS + "1002",
    "deprecated": REG_STATUS + "1008",
}

# fmt: off
TYPE = Field("type", RDF + "type", Shape.REFERENCE, "Type", many=True, keywords=TYPES, rank=91)
TITLE = _text("title", DC + "title", "Title", kinds=_VOCABULARY,
              also_reads=(*_NAMES, SKOS + "prefLabel", RDFS + "label"))
LABEL = Field("label", RDFS + "label", Shape.TEXT, "Label", translatable=True, kinds=TERMS | _AREA,
              skos_predicate=SKOS + "prefLabel",
              also_reads=(SKOS + "prefLabel", SKOS_XL + "prefLabel", RDFS + "label", *_NAMES))
ALT_LABEL = _text("alt_label", SKOS + "altLabel", "Alternative label", 4, many=True,
                  also_reads=(SKOS_XL + "altLabel", OBO + "IAO_0000118", OBO_IN_OWL + "hasExactSynonym",
                              DCT + "alternative", *_schema("alternateName")))
HIDDEN_LABEL = _text("hidden_label", SKOS + "hiddenLabel", "Hidden label", many=True,
                     also_reads=(SKOS_XL + "hiddenLabel",))
SUMMARY = _text("summary", UNPUBLISHED + "summary", "Summary", kinds=TERMS | _AREA | _VOCABULARY)
DESCRIPTION = _text("description", DCT + "description", "Description", 2, many=True,
                    kinds=TERMS | _VOCABULARY,
                    also_reads=(DC + "description", *_schema("description"), DCT + "abstract"))
DEFINITION = _text("definition", SKOS + "definition", "Definition", 1,
                   also_reads=("http://www.w3.org/ns/prov#definition", OBO + "IAO_0000115",
                               OBO + "IAO_0000600", RDFS + "comment"))
SCOPE_NOTE = _text("scope_note", SKOS + "scopeNote", "Scope note", 3, many=True,
                   also_reads=(VANN + "usageNote",))
COMMENT = _text("comment", RDFS + "comment", "Comment", 5, many=True)
CHANGE_NOTE = _text("change_note", SKOS + "changeNote", "Change note", 70, many=True)
NOTATION = Field("notation", SKOS + "notation", Shape.CODE, "Notation", many=True, rank=8)
DOMAIN = Field("domain", RDFS + "domain", Shape.REFERENCE, "Domain", reverse_heading="Domain of",
               rank=10, reverse_rank=31)
RANGE = Field("range", RDFS + "range", Shape.REFERENCE, "Range", reverse_heading="Range of",
              rank=11, reverse_rank=30)
VALUE_VOCABULARY = Field("value_vocabulary", UNPUBLISHED + "value_vocabulary", Shape.CODE,
                         "Value vocabulary", many=True, rank=12)
SUBPROPERTY_OF = _links("subproperty_of", RDFS + "subPropertyOf", "Element super-type", "Element sub-type",
                        21, reverse_rank=20)
SUBCLASS_OF = _links("subclass_of", RDFS + "subClassOf", "Superclass", "Subclass", 23, reverse_rank=22)
EQUIVALENT_CLASS = _links("equivalent_class", OWL + "equivalentClass", "Equivalent", "Equivalent", 24)
INVERSE_OF = _links("inverse_of", OWL + "inverseOf", "Inverse", "Inverse", 24,
                    also_reads=_schema("inverseOf"))
BROADER = _links("broader", SKOS + "broader", "Broader", "Narrower", 25)
NARROWER = _links("narrower", SKOS + "narrower", "Narrower", "Broader", 26)
RELATED = _links("related", SKOS + "related", "Related", "Related", 27)
MEMBER = _links("member", SKOS + "member", "Member", "Member of", 28, reverse_rank=29)
EXACT_MATCH = _links("exact_match", SKOS + "exactMatch", "Exact match", "Exact match")
BROAD_MATCH = _links("broad_match", SKOS + "broadMatch", "Broader match", "Narrower match")
NARROW_MATCH = _links("narrow_match", SKOS + "narrowMatch", "Narrower match", "Broader match")
RELATED_MATCH = _links("related_match", SKOS + "relatedMatch", "Related match", "Related match")
REPLACED_BY = _links("replaced_by", DCT + "isReplacedBy", "Replaced by", "Replaces", also_reads=SUPERSEDING)
STATUS = Field("status", REG + "status", Shape.REFERENCE, "Status", keywords=STATUSES, rank=90)
AREA = Field("area", UNPUBLISHED + "area", Shape.CODE, "Area")
SECTION = Field("section", UNPUBLISHED + "section", Shape.CODE, "Section")
NAME = Field("name", REG + "name", Shape.TEXT, "Name", rank=92)
LEXICAL_ALIAS = _links("lexical_alias", REG + "lexicalAlias", "Lexical alias", rank=93)
PAGE = Field("page", FOAF + "page", Shape.REFERENCE, "Upstream page")
SEE_ALSO = _links("see_also", RDFS + "seeAlso", "See also")
DEFINED_BY = _links("defined_by", RDFS + "isDefinedBy", "Defined by", rank=94)
IN_SCHEME = _links("in_scheme", SKOS + "inScheme", "In scheme", rank=95)
TOP_CONCEPT_OF = _links("top_concept_of", SKOS + "topConceptOf", "Top concept of", rank=96)
GUIDANCE = Field("guidance", UNPUBLISHED + "guidance", Shape.MARKDOWN, "Additional information",
                 many=True, translatable=True, kinds=TERMS | _AREA)
STIPULATIONS = Field("stipulations", UNPUBLISHED + "stipulations", Shape.MARKDOWN, "Stipulations",
                     many=True, translatable=True)
PUBLISHER = Field("publisher", DC + "publisher", Shape.CODE, "Publisher", kinds=_VOCABULARY)
LICENSE = Field("license", DCT + "license", Shape.REFERENCE, "Licence", kinds=_VOCABULARY,
                also_reads=("http://creativecommons.org/ns#license", *_schema("license"),
                            "http://www.w3.org/1999/xhtml/vocab#license"))
CREDIT = Field("credit", DC + "rights", Shape.CODE, "Credit", kinds=_VOCABULARY)
SECTIONS_OF = Field("sections_of", UNPUBLISHED + "sections_of", Shape.CODE, "Sections of", kinds=_VOCABULARY)
"""The edition of a standard that the terms' section numbers refer to."""
SOURCE = Field("source", DCT + "source", Shape.REFERENCE, "Source", many=True, kinds=_VOCABULARY)
TRANSLATORS = Field("translators", UNPUBLISHED + "translators", Shape.TEXT, "Translated by", many=True,
                    kinds=_VOCABULARY)

FIELDS: tuple[Field, ...] = (
    TYPE, TITLE, LABEL, SUMMARY, DEFINITION, DESCRIPTION, SCOPE_NOTE, ALT_LABEL, HIDDEN_LABEL, COMMENT,
    _text("note", SKOS + "note", "Note", 6, many=True, kinds=TERMS | _VOCABULARY),
    _text("example", SKOS + "example", "Example", 7, many=True,
          also_reads=(OBO + "IAO_0000112", VANN + "example")),
    _text("history_note", SKOS + "historyNote", "History note", 69, many=True),
    CHANGE_NOTE,
    _text("editorial_note", SKOS + "editorialNote", "Editorial note", 71, many=True,
          also_reads=(OBO + "IAO_0000116",)),
    NOTATION, DOMAIN, RANGE, VALUE_VOCABULARY, SUBPROPERTY_OF, SUBCLASS_OF, INVERSE_OF,
    _links("equivalent_property", OWL + "equivalentProperty", "Equivalent", "Equivalent", 24),
    EQUIVALENT_CLASS,
    _links("disjoint_with", OWL + "disjointWith", "Disjoint with", "Disjoint with", 27),
    BROADER, NARROWER, RELATED,
    MEMBER,
    EXACT_MATCH,
    _links("close_match", SKOS + "closeMatch", "Close match", "Close match"),
    BROAD_MATCH, NARROW_MATCH, RELATED_MATCH, REPLACED_BY, STATUS, AREA, SECTION, NAME, LEXICAL_ALIAS,
    PAGE, SEE_ALSO, DEFINED_BY, IN_SCHEME, TOP_CONCEPT_OF, GUIDANCE, STIPULATIONS,
    PUBLISHER, LICENSE, CREDIT, SOURCE, SECTIONS_OF, TRANSLATORS,
    Field("homepage", FOAF + "homepage", Shape.REFERENCE, "Home page", kinds=_VOCABULARY),
    Field("version", OWL + "versionInfo", Shape.CODE, "Version", kinds=_VOCABULARY),
)
# fmt: on

BY_KEY: Mapping[str, Field] = {row.key: row for row in FIELDS}

NAMING_PREDICATES = (SKOS + "prefLabel", RDFS + "label", DC + "title", DCT + "title", SKOS + "altLabel")
"""Where a name for a subject may be found, best first."""
HAS_UNCONSTRAINED = REG + "hasUnconstrained"
HAS_TOP_CONCEPT = SKOS + "hasTopConcept"


def _fact(key: str, heading: str, rank: int, *predicates: str, kinds: frozenset[Kind] = TERMS) -> Field:
    first, *others = predicates
    return Field(key, first, Shape.CODE, heading, many=True, kinds=kinds, rank=rank, also_reads=(*others,))


_ALL = TERMS | _VOCABULARY
# fmt: off
UNCONSTRAINED_TWIN = _links("twin", HAS_UNCONSTRAINED, "Unconstrained twin", "Constrained twin", 40,
                            reverse_rank=41)
DOMAIN_INCLUDES = _links("domain_includes", _DCAM + "domainIncludes", "Domain includes", "Domain of", 10,
                         also_reads=_schema("domainIncludes"))
RANGE_INCLUDES = _links("range_includes", _DCAM + "rangeIncludes", "Range includes", "Range of", 11,
                        also_reads=_schema("rangeIncludes"))
MEMBER_LIST = _links("member_list", SKOS + "memberList", "Member", "Member of")
ONE_OF = _links("one_of", OWL + "oneOf", "Member", "Member of")
PROPERTY_CHAIN = _links("property_chain", OWL + "propertyChainAxiom", "Property chain", rank=25)
REPLACES = _links("replaces", DCT + "replaces", "Replaces", "Replaced by")
TAKEN_FROM = _fact("taken_from", "Source", 60, DCT + "source", DC + "source", *_schema("source"),
                   OBO + "IAO_0000119")
CONTRIBUTOR = _fact("contributor", "Contributor", 62, DCT + "contributor", DC + "contributor",
                    *_schema("contributor"), kinds=_ALL)
READ_ONLY = (
    UNCONSTRAINED_TWIN, DOMAIN_INCLUDES, RANGE_INCLUDES, MEMBER_LIST, ONE_OF, PROPERTY_CHAIN, REPLACES,
    TAKEN_FROM,
    _fact("creator", "Creator", 61, DCT + "creator", DC + "creator", *_schema("creator"), kinds=_ALL),
    CONTRIBUTOR,
    _fact("published_by", "Publisher", MIDDLE, DCT + "publisher", *_schema("publisher"), kinds=_ALL),
    _fact("rights", "Credit", MIDDLE, DCT + "rights", kinds=_ALL),
    _fact("version_iri", "Version", MIDDLE, OWL + "versionIRI", kinds=_VOCABULARY),
    _fact("prior_version", "Prior version", 51, OWL + "priorVersion", _DCAT + "previousVersion", kinds=_ALL),
    _fact("compatible_with", "Backward compatible with", 52, OWL + "backwardCompatibleWith", kinds=_ALL),
    _fact("incompatible_with", "Incompatible with", 52, OWL + "incompatibleWith", kinds=_ALL),
    _fact("version_notes", "Change note", 70, "http://www.w3.org/ns/adms#versionNotes", kinds=_ALL),
    _fact("imports", "Imports", 53, OWL + "imports", kinds=_VOCABULARY),
    _fact("same_as", "Same as", MIDDLE, OWL + "sameAs", kinds=_ALL),
    _fact("subject", "Subject", 54, DCT + "subject", DC + "subject", kinds=_ALL),
    _fact("in_language", "Language", 55, DCT + "language", DC + "language", kinds=_ALL),
    _fact("part_of", "Part of", 56, DCT + "isPartOf", kinds=_ALL),
    _fact("relation", "Related", 27, DCT + "relation", DC + "relation", kinds=_VOCABULARY),
    _fact("editor", "Editor", 61, _BIBO + "editor", kinds=_ALL),
    _fact("translator", "Translated by", MIDDLE, _BIBO + "translator", kinds=_ALL),
    _fact("identifier", "Identifier", 92, DCT + "identifier", DC + "identifier", kinds=_ALL),
    _fact("date", "Date", 97, DCT + "date", DC + "date", kinds=_ALL),
    _fact("created", "Created", 97, DCT + "created", *_schema("dateCreated"), kinds=_ALL),
    _fact("submitted", "Submitted", 97, DCT + "dateSubmitted", kinds=_ALL),
    _fact("accepted", "Accepted", 98, DCT + "dateAccepted", kinds=_ALL),
    _fact("issued", "Issued", 98, DCT + "issued", *_schema("datePublished"), kinds=_ALL),
    _fact("modified", "Modified", 99, DCT + "modified", *_schema("dateModified"), kinds=_ALL),
)
"""Fields that are read and shown, but have no key in YAML. A domain that only "includes" binds nothing."""
# fmt: on
SYNONYMS = (ALT_LABEL, HIDDEN_LABEL)
"""Each language has its own, or none, so one does not translate another."""
USED_WITH = "Used with"
"""The heading, on a value vocabulary's page, of the elements that name it."""
RESTRICTION = "Restriction"
"""The heading of the superclasses that are OWL restrictions."""


@cache
def row_ranks() -> Mapping[str, int]:
    """The rank of each row of a page, by its heading."""
    rows = (*READ_ONLY, *FIELDS)
    reverse = {row.reverse_heading: row.reverse_rank for row in rows if row.reverse_heading}
    own = {row.heading: row.rank for row in rows}
    return {USED_WITH: MIDDLE, RESTRICTION: SUBCLASS_OF.rank, **reverse, **own}


@cache
def by_predicate(kind: Kind) -> Mapping[str, Field]:
    """The fields of one kind of entry, by the predicate that each has there."""
    return {row.predicate_for(kind): row for row in FIELDS if kind in row.kinds}


@cache
def by_key(kind: Kind) -> Mapping[str, Field]:
    return {row.key: row for row in FIELDS if kind in row.kinds}


_KIND_OF_TYPE = {
    **{iri: Kind(word) for word, iri in TYPES.items()},
    **dict.fromkeys((RDFS + "Class", RDFS + "Datatype", OWL + "DeprecatedClass"), Kind.CLASS),
    SKOS + "OrderedCollection": Kind.COLLECTION,
}


def kind_of(types: list[str]) -> Kind:
    """The kind of a term with these `rdf:type`s. The order of the types does not matter."""
    kinds = {
        Kind.PROPERTY if iri.startswith(OWL) and iri.endswith("Property") else _KIND_OF_TYPE.get(iri)
        for iri in types
    }
    return next((kind for kind in Kind if kind in kinds), Kind.OTHER)
