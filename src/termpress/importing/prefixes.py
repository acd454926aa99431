"""Prefixes: one for the vocabulary, and those with which its files spell other namespaces."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from urllib.parse import unquote

from termpress.collation import fold
from termpress.layers.skosxl import SKOS_XL
from termpress.model.namespaces import BUILT_IN, PREFIX, Prefixes, escape_iri, is_absolute
from termpress.model.statements import Statement

COLUMNS = "urn:termpress:column:"
"""The namespace of the predicates made for a sheet's columns that are no known field."""

WELL_KNOWN = {
    "cc": "http://creativecommons.org/ns#",
    "column": COLUMNS,
    "dcat": "http://www.w3.org/ns/dcat#",
    "dcterms": BUILT_IN["dct"],
    "prov": "http://www.w3.org/ns/prov#",
    "rdakit": "http://metadataregistry.org/uri/profile/rdakit/",
    "sh": "http://www.w3.org/ns/shacl#",
    "skosxl": SKOS_XL,
    "tdwgutility": "http://rs.tdwg.org/dwc/terms/attributes/",
    "vs": "http://www.w3.org/2003/06/sw-vocab-status/ns#",
}

_RDA = "http://rdaregistry.info/Elements/"
CUSTOMARY = {
    "adms": "http://www.w3.org/ns/adms#",
    "doap": "http://usefulinc.com/ns/doap#",
    "org": "http://www.w3.org/ns/org#",
    "qb": "http://purl.org/linked-data/cube#",
    "schema": "http://schema.org/",
    "voaf": "http://purl.org/vocommons/voaf#",
    "void": "http://rdfs.org/ns/void#",
    **{f"rda{letter}": f"{_RDA}{letter}/" for letter in "aceimnptuwxz"},
    **{
        f"rda{letter}{part[0]}": f"{_RDA}{letter}/{part}/"
        for letter in "aeimnptwx"
        for part in ("datatype", "object")
    },
}
"""The prefixes that the sheets of SKOS Play and of the Open Metadata Registry use without declaring them."""

_GENERIC = re.compile(
    r"www|ns|id|def|core|terms?|termlist|elements?|concepts?|schemes?|schemas?|resources?|ontolog(y|ies)"
    r"|vocabs?|vocabular(y|ies)|v?[0-9][0-9.-]*[.-][0-9]+|v[0-9]+|[0-9]{1,2}|(19|20)[0-9]{2}"
)
# What RDF libraries make up when they have no prefix.
_MADE_UP = re.compile(r"(ns|default)[0-9]*|j_?[0-9]+|xml|https?|urn", re.IGNORECASE)
_SUFFIX = re.compile(r"\.(owl|rdfs?|ttl|xml|html?)$")
_LONGEST = 56


def prefix_candidates(
    namespace: str, preferred: list[str], declared: Mapping[str, str], *, stem: str = ""
) -> Iterator[str]:
    """Prefixes for a vocabulary, best first and without end. Each begins with `stem`, if there is one."""
    words = _words(namespace)
    names = [
        *preferred,
        *(prefix for prefix, iri in declared.items() if iri == namespace),
        *("-".join(words[-size:]) for size in (1, 2, 3)),
        "vocabulary",
    ]
    names = [f"{stem}-{name}" if stem else name for name in names if name and not _MADE_UP.fullmatch(name)]
    names = [name[:_LONGEST] for name in names if _is_usable(name[:_LONGEST])]
    yield from names[:-1] or names
    yield from (f"{names[0]}{number}" for number in count(2))


def _words(namespace: str) -> list[str]:
    """The parts of its host and path that could tell it from others, the most particular last."""
    host, _, path = namespace.partition(":")[2].lstrip("/").partition("/")
    parts = host.split(".")[-2::-1] if "://" in namespace else host.split(":")
    names = (_SUFFIX.sub("", fold(unquote(part))) for part in (*parts, *re.split(r"[/#?=]", path)))
    words = (re.sub(r"[^a-z0-9]+", "-", name).strip("-") for name in names if not _GENERIC.fullmatch(name))
    return [word for word in words if word]


def shacl_prefixes(statements: Sequence[Statement]) -> dict[str, str]:
    """The prefixes that a graph declares with `sh:declare`, which even N-Triples can do."""
    names, namespaces = WELL_KNOWN["sh"] + "prefix", WELL_KNOWN["sh"] + "namespace"
    prefixes = {s.subject: s.text for s in statements if s.predicate == names}
    return {
        prefixes[s.subject]: s.text for s in statements if s.predicate == namespaces and s.subject in prefixes
    }


def prefixes_for_files(
    own: Mapping[str, str], registry: Mapping[str, str], declared: Mapping[str, str]
) -> Prefixes:
    """The registry's prefixes, then the source's where they clash with none of those."""
    chosen = dict(own)
    for prefix, namespace in (*registry.items(), *declared.items(), *WELL_KNOWN.items()):
        free = prefix not in chosen and namespace not in chosen.values()
        if free and _is_usable(prefix) and is_absolute(namespace) and namespace == escape_iri(namespace):
            chosen[prefix] = namespace
    return Prefixes(chosen)


def _is_usable(prefix: str) -> bool:
    return PREFIX.fullmatch(prefix) is not None and not _MADE_UP.fullmatch(prefix)
