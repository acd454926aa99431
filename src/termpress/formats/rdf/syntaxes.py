"""The file formats of dumps: the RDF syntaxes, and CSV."""

from __future__ import annotations

from typing import NamedTuple


class Format(NamedTuple):
    extension: str
    name: str
    media_type: str


TURTLE = Format("ttl", "Turtle", "text/turtle")
RDF_XML = Format("xml", "RDF/XML", "application/rdf+xml")
JSON_LD = Format("jsonld", "JSON-LD", "application/ld+json")
N_TRIPLES = Format("nt", "N-Triples", "application/n-triples")
CSV = Format("csv", "CSV", "text/csv")

# These are read, and never written.
TRIG = Format("trig", "TriG", "application/trig")
N_QUADS = Format("nq", "N-Quads", "application/n-quads")
N3 = Format("n3", "N3", "text/n3")

RDF_FORMATS = (TURTLE, RDF_XML, JSON_LD, N_TRIPLES)
DUMP_FORMATS = (*RDF_FORMATS, CSV)
FROZEN_FORMATS = (TURTLE, RDF_XML, JSON_LD, N_TRIPLES, CSV)
"""The dumps that a release holds. Stored releases have just these, so a new dump format is not added here."""
