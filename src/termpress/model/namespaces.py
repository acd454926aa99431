"""The namespaces that every registry knows, and the spelling of IRIs and CURIEs."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cached_property
from urllib.parse import quote

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
XSD = "http://www.w3.org/2001/XMLSchema#"
DC = "http://purl.org/dc/elements/1.1/"
DCT = "http://purl.org/dc/terms/"
FOAF = "http://xmlns.com/foaf/0.1/"
VANN = "http://purl.org/vocab/vann/"
REG = "http://metadataregistry.org/uri/profile/regap/"
REG_STATUS = "http://metadataregistry.org/uri/RegStatus/"
SKOS_XL = "http://www.w3.org/2008/05/skos-xl#"
OBO = "http://purl.obolibrary.org/obo/"
OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#"

BUILT_IN = {
    "rdf": RDF,
    "rdfs": RDFS,
    "owl": OWL,
    "skos": SKOS,
    "xsd": XSD,
    "dc": DC,
    "dct": DCT,
    "foaf": FOAF,
    "vann": VANN,
    "reg": REG,
}

PREFIX = re.compile(r"[A-Za-z]([A-Za-z0-9_-]{0,62})")
_ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
_SCHEMES_WITHOUT_HOST = ("urn:", "mailto:", "tag:", "info:", "tel:")
# What no RDF syntax can write between angle brackets, or XML in an attribute.
_FORBIDDEN = re.compile(r'[\x00-\x20<>"{}|\\^`\x7f-\x9f\ufffe\uffff]')


def is_absolute(iri: str) -> bool:
    return _ABSOLUTE.match(iri) is not None


def is_web_address(iri: str) -> bool:
    """Only such an IRI may become a link."""
    return iri[:8].lower().startswith(("http://", "https://"))


def escape_iri(iri: str) -> str:
    """`iri` with the characters that no IRI may hold percent-encoded."""
    return _FORBIDDEN.sub(lambda match: quote(match[0], safe=""), iri)


def split_iri(iri: str) -> tuple[str, str]:
    """The likely namespace and local name: the cut is after the last "#", or else "/" or ":"."""
    cut = iri.rfind("#") + 1 or iri.rfind("/") + 1 or iri.rfind(":") + 1
    return iri[:cut], iri[cut:]


class Prefixes:
    """Prefixes and their namespaces. Of two prefixes for one namespace, the later writes CURIEs."""

    def __init__(self, namespaces: Mapping[str, str]) -> None:
        self.namespaces: Mapping[str, str] = dict(namespaces)

    @cached_property
    def _by_namespace(self) -> dict[str, str]:
        return {namespace: prefix for prefix, namespace in self.namespaces.items()}

    @cached_property
    def _longest(self) -> re.Pattern[str]:
        return re.compile("|".join(map(re.escape, sorted(self._by_namespace, key=len, reverse=True))))

    def expand(self, text: str) -> str | None:
        """The IRI that a CURIE, a full IRI or an `<IRI>` stands for; None if it is none of them."""
        if text.startswith("<") and text.endswith(">") and is_absolute(text[1:]):
            return text[1:-1]
        prefix, colon, name = text.partition(":")
        if is_absolute(text) and name.startswith("//"):
            return text
        if colon and prefix in self.namespaces:
            return self.namespaces[prefix] + name
        return text if text.startswith(_SCHEMES_WITHOUT_HOST) else None

    def prefix_of(self, iri: str) -> str | None:
        """The prefix of the longest namespace that `iri` is in."""
        match = self._longest.match(iri)
        return self._by_namespace.get(match[0]) if match else None

    def shorten(self, iri: str) -> str:
        """A CURIE where there is one, else `iri`."""
        prefix = self.prefix_of(iri)
        name = iri[len(self.namespaces[prefix]) :] if prefix else ""
        return f"{prefix}:{name}" if name and not name.startswith("//") else iri
