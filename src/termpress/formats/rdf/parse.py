"""RDF files into statements, in the order of the file. Parsing never touches the network."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import IO

import pyoxigraph

from termpress import languages, limits
from termpress.formats.gzip_files import content_of
from termpress.formats.rdf.guards import (
    SAVE_AS_RDF,
    checked_json,
    checked_turtle,
    checked_xml,
    without_comments,
)
from termpress.formats.rdf.syntaxes import JSON_LD, N3, N_QUADS, RDF_XML, TRIG, TURTLE, Format
from termpress.formats.reading import decode
from termpress.model.namespaces import RDF, XSD, escape_iri
from termpress.model.statements import Literal, Node, Origin, Statement
from termpress.problems import InputError, Location, Problem, error, quoted, warning

DEFAULT_BASE = "https://example.org/"
"""For relative IRIs in a file with no address of its own; a `file:` base would leak a local path."""

_XML_START = re.compile(r"\s*<(\?xml|!--|!DOCTYPE|[A-Za-z_][\w.-]*(:[\w.-]+)?\s+[\w:.-]+\s*=)", re.IGNORECASE)
_HTML_START = re.compile(r"\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|h1|title)[\s>]", re.IGNORECASE)
# TriG may begin with a brace too.
_JSON_START = re.compile(r"\s*(//|/\*|\{(?!\s*(<|_:|\?))|\[\s*(\{|\]\s*$))")
_NOT_RDF = {
    "OWL's functional syntax": re.compile(r"^(Prefix|Ontology)\s*\(", re.MULTILINE),
    "OWL's Manchester syntax": re.compile(r"^(Prefix|Ontology):\s", re.MULTILINE),
    "the OBO format": re.compile(r"^format-version:", re.MULTILINE),
}
_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)")
_XMLNS = re.compile(r' (xmlns[^\s=]*)="[^"]*"')
_STRING = XSD + "string"
_DISGUISED_XSD = XSD.replace("XMLSchema", "XMLSchemb")


@dataclass(frozen=True)
class Parsed:
    statements: tuple[Statement, ...]
    prefixes: Mapping[str, str]
    """The prefixes that the file declares."""
    format: Format
    warnings: tuple[Problem, ...]
    graphs: int = 0
    """How many named graphs were merged."""


def parse(
    data: bytes,
    name: str,
    *,
    base: str = DEFAULT_BASE,
    origin: Origin = Origin.UPSTREAM,
    location: Location | None = None,
    numbered: bool = False,
    repeats: bool = False,
) -> Parsed:
    """Read RDF in any syntax, told by its content, and gzipped or not. Raises `InputError`.

    Blank nodes are numbered as they first appear, so the same bytes give the same statements.
    With `numbered`, which is slower, each statement has the line that completes it; not so in JSON-LD.
    With `repeats`, a triple comes as often as it is written.
    """
    data = content_of(data, name, limits.RDF_BYTES)
    declared = _DECLARED_ENCODING.match(data)
    text = decode(data, name, declared[1].decode() if declared else None)
    if _HTML_START.match(text):
        raise InputError(error(Location(name, 1), "rdf-syntax", "this is an HTML page, not RDF."))
    converter = _Converter(name)
    if _XML_START.match(text):
        syntax, (text, prefixes) = RDF_XML, checked_xml(text, name)
        quads, _ = _quads(text, syntax, base, name)
    elif _JSON_START.match(text):
        syntax, (text, converter.warnings) = JSON_LD, without_comments(text, name)
        quads, prefixes = _quads(checked_json(text, name), syntax, base, name)
    else:
        syntax, quads, prefixes = _turtle_family(checked_turtle(text, name), base, name)

    typed_strings = _typed_strings(text, syntax, base, name)
    has_xml_literals = syntax is RDF_XML and bool(re.search(r"parseType\s*=\s*.Literal", text))
    lines = _lines(text, syntax, base) if numbered and syntax is not JSON_LD else []
    statements: dict[object, Statement] = {}
    for index, quad in enumerate(quads):
        value = converter.node(quad.object)
        if index in typed_strings and isinstance(value, Literal):
            value = value._replace(datatype=_STRING)
        elif has_xml_literals and isinstance(value, Literal):
            value = _canonical_xml(value)
        triple = converter.resource(quad.subject), converter.resource(quad.predicate), value
        if (key := index if repeats else triple) not in statements:
            statements[key] = Statement(*triple, origin, Location(name, lines[index]) if lines else location)
    graphs = 0 if syntax in (TURTLE, RDF_XML) else len(_graph_names(quads))
    prefixes = dict(sorted(prefixes.items()))
    return Parsed(tuple(statements.values()), prefixes, syntax, tuple(converter.warnings), graphs)


def _turtle_family(text: str, base: str, name: str) -> tuple[Format, list[pyoxigraph.Quad], dict[str, str]]:
    """Read Turtle (and so N-Triples) or one of its kin. A fault is reported for the one that got furthest."""
    failures = []
    for syntax in (TURTLE, TRIG, N_QUADS, N3):
        try:
            quads, prefixes = _quads(text, syntax, base, name)
        except InputError as failure:
            failures.append(failure)
            if syntax is N3 and "not allowed in regular RDF" in str(failure):
                raise _beyond_rdf(name) from None
        else:
            # What N3 has in braces is only quoted, so merging it would assert what the file does not.
            if syntax is N3 and _graph_names(quads):
                raise _beyond_rdf(name)
            return syntax, quads, prefixes
    for other, start in _NOT_RDF.items():
        if start.search(text, 0, limits.MEGABYTE):
            message = f"this is {other}, which is not an RDF syntax."
            raise InputError(error(Location(name), "rdf-syntax", message, SAVE_AS_RDF))
    raise max(failures[:-1], key=lambda failure: failure.problems[0].line)


def _beyond_rdf(name: str) -> InputError:
    message = "this is N3 with rules, formulas or other parts that RDF cannot hold."
    return InputError(error(Location(name), "rdf-syntax", message, "Take those out."))


def _graph_names(quads: list[pyoxigraph.Quad]) -> set[object]:
    return {quad.graph_name for quad in quads if not isinstance(quad.graph_name, pyoxigraph.DefaultGraph)}


def _parser(source: str | IO[bytes], syntax: Format, base: str) -> pyoxigraph.QuadParser:
    oxigraph_format = pyoxigraph.RdfFormat.from_media_type(syntax.media_type)
    return pyoxigraph.parse(source, oxigraph_format, base_iri=escape_iri(base), lenient=True)


class _LineFeed(io.BytesIO):
    """Hands out a line at a time. The parser tells no positions, but it reads no further than it must."""

    line = 0
    _at_start = True

    def read(self, size: int | None = -1, /) -> bytes:
        data = self.readline(size)
        if data:
            self.line += self._at_start
            self._at_start = data.endswith(b"\n")
        return data


def _lines(text: str, syntax: Format, base: str) -> list[int]:
    feed = _LineFeed(text.encode())
    return [feed.line for _ in _parser(feed, syntax, base)]


def _quads(text: str, syntax: Format, base: str, name: str) -> tuple[list[pyoxigraph.Quad], dict[str, str]]:
    try:
        parser = _parser(text, syntax, base)
        return list(parser), parser.prefixes
    except (SyntaxError, ValueError) as failure:
        cause = re.sub(r"^Parser error .*?: ", "", str(getattr(failure, "msg", failure))).rstrip(".")
        where = Location(name, getattr(failure, "lineno", 0) or 0)
        raise InputError(error(where, "rdf-syntax", f"this is not valid {syntax.name}: {cause}.")) from None


def _typed_strings(text: str, syntax: Format, base: str, name: str) -> set[int]:
    """The positions of literals explicitly typed `xsd:string`.

    RDF 1.1 makes them the same as plain literals and so does Oxigraph, but rdflib does not, and its
    users would find a triple missing. With the namespace disguised, the parser leaves the type on.
    """
    if XSD not in text or not re.search(r"[:#;]string\b", text):
        return set()
    quads, _ = _quads(text.replace(XSD, _DISGUISED_XSD), syntax, base, name)
    return {
        index
        for index, quad in enumerate(quads)
        if isinstance(quad.object, pyoxigraph.Literal)
        and quad.object.datatype.value == _DISGUISED_XSD + "string"
    }


def _canonical_xml(value: Literal) -> Literal:
    """What `rdf:parseType="Literal"` holds, in the canonical form that RDF/XML (7.2.17) gives it.

    Oxigraph copies every namespace of the document into it, the one of `rdf:` among them, and
    repeats those that an element declares itself.
    """
    if value.datatype != RDF + "XMLLiteral" or f'="{RDF}"' not in value.text:
        return value
    from xml.etree.ElementTree import ParseError, canonicalize

    def without_repeats(tag: re.Match[str]) -> str:
        first: dict[str, int] = {}
        return _XMLNS.sub(lambda m: m[0] * (first.setdefault(m[1], m.start()) == m.start()), tag[0])

    text = re.sub(r"<[^<>]+>", without_repeats, value.text)
    try:
        return value._replace(text=canonicalize(f"<x>{text}</x>", with_comments=True)[3:-4])
    except (ParseError, ValueError):
        return value


class _Converter:
    """Oxigraph's terms as ours, mending with a warning what no syntax could write back."""

    def __init__(self, name: str) -> None:
        self.where = Location(name)
        self.warnings: list[Problem] = []
        self._resources: dict[object, str] = {}
        self._tags: dict[str, str] = {}
        self._blank_nodes = 0

    def node(self, term: object) -> Node:
        if not isinstance(term, pyoxigraph.Literal):
            return self.resource(term)
        if term.language is not None:
            return Literal(term.value, self._tag(term.language))
        datatype = self.resource(term.datatype)
        return Literal(term.value, datatype="" if datatype == _STRING else datatype)

    def resource(self, term: object) -> str:
        if (known := self._resources.get(term)) is None:
            known = self._resources[term] = self._name(term)
        return known

    def _name(self, term: object) -> str:
        if isinstance(term, pyoxigraph.BlankNode):
            self._blank_nodes += 1
            return f"_:b{self._blank_nodes}"
        if not isinstance(term, pyoxigraph.NamedNode):
            raise InputError(error(self.where, "rdf-syntax", "RDF 1.2 triple terms are not supported."))
        iri = escape_iri(term.value)
        if iri != term.value:
            message = f"{quoted(term.value, 200)} is not a valid IRI, and is read as {iri}."
            self.warnings.append(warning(self.where, "bad-iri", message))
        return iri

    def _tag(self, tag: str) -> str:
        if tag not in self._tags:
            mended = tag.strip().replace("_", "-")
            mended = self._tags[tag] = languages.canonical(
                mended if languages.is_writable(mended) else tag and "und"
            )
            if mended.lower() != tag.lower():
                message = f"{quoted(tag)} is not a language tag, and is read as {mended}."
                self.warnings.append(warning(self.where, "bad-language", message))
        return self._tags[tag]
