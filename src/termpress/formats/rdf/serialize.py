"""Statements as Turtle, RDF/XML, JSON-LD and N-Triples, subjects and predicates in the order given."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any
from xml.parsers import expat

import pyoxigraph

from termpress.formats.rdf.jsonld_compaction import compact, laid_out
from termpress.formats.rdf.syntaxes import JSON_LD, N_TRIPLES, RDF_XML, TURTLE, Format
from termpress.model.namespaces import RDF, XSD, Prefixes
from termpress.model.statements import Literal, Node, Statement, is_blank

# Oxigraph lower-cases language tags and drops xsd:string. Such literals go in under a stand-in
# datatype, which is exchanged for the real thing on the way out.
_STAND_IN = "x-termpress:"
_STRING = XSD + "string"
_TURTLE_TOKEN = re.compile(
    rf'"[^"\\]*(?:\\.[^"\\]*)*"|\^\^<{_STAND_IN}([^>]*)>|<[^>]*>| , | \.\n'
    r"|(?<= )([+-]?\.?[0-9][0-9.eE+-]*)(?= )|(?<![^\s^])([\w-]+):(\S*)\\\.(?= )"
)
_WIDE_SPACE = re.compile(r"[\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")
_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
_N_TRIPLES_STAND_IN = re.compile(rf'"\^\^<{_STAND_IN}([^>]*)> \.$', re.MULTILINE)
_XML_STAND_IN = re.compile(rf'rdf:datatype="{_STAND_IN}([^"]*)"')
_UNUSED_XML_NAMESPACE = ' xmlns:its="http://www.w3.org/2005/11/its"'
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# XML 1.0, productions 4 and 4a, by which Oxigraph cuts an IRI into a namespace and an element's name.
_NAME_START = (
    "A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f\u2c00-\u2fef"
    "\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff"
)
_NAME_REST = "0-9\xb7\u0300-\u036f\u203f\u2040.-"
_TYPE, _TYPE_STAND_IN = RDF + "type", RDF + "x-termpress-type"
_XML_SYNTAX_NAMES = (
    "RDF Description ID about parseType resource nodeID datatype li aboutEach aboutEachPrefix bagID"
)
_XML_SYNTAX = {RDF + name for name in _XML_SYNTAX_NAMES.split()}
_OXIGRAPH = {
    TURTLE: pyoxigraph.RdfFormat.TURTLE,
    RDF_XML: pyoxigraph.RdfFormat.RDF_XML,
    N_TRIPLES: pyoxigraph.RdfFormat.N_TRIPLES,
}


class Document:
    """A graph ready to be written in any of the four syntaxes."""

    def __init__(self, statements: Iterable[Statement], prefixes: Prefixes) -> None:
        self.statements = _grouped(statements)
        self._triples = [
            pyoxigraph.Triple(_resource(s.subject), _iri(s.predicate), _node(s.object))
            for s in self.statements
        ]
        self._namespaces = _used_namespaces(self.statements, prefixes)

    def write(self, syntax: Format) -> str:
        if syntax is JSON_LD:
            return laid_out(self.json_ld())
        if syntax is RDF_XML:
            return self._xml()
        if syntax is N_TRIPLES:
            # rdflib takes a no-break space or the like, even inside an IRI, for the end of a term.
            text = _WIDE_SPACE.sub(lambda m: f"\\u{ord(m[0]):04X}", _serialize(self._triples, N_TRIPLES))
            return _N_TRIPLES_STAND_IN.sub(lambda match: f'"{_suffix(match[1])} .', text)
        return self._turtle()

    def json_ld(self) -> dict[str, Any]:
        return compact(self.statements, self._namespaces)

    def _turtle(self) -> str:
        def layout(match: re.Match[str]) -> str:
            if match[1] is not None:
                return _suffix(match[1])
            if match[2] is not None:
                return _number(match[2], "xsd:{}" if self._namespaces.get("xsd") == XSD else f"<{XSD}{{}}>")
            if match[3] is not None:
                # rdflib cannot read a CURIE that ends in a full stop.
                name = match[4].replace("\\", "")
                return f"<{self._namespaces[match[3]]}{name}.>"
            return {" , ": " ,\n        ", " .\n": " .\n\n"}.get(match[0], match[0])

        text = _serialize(self._triples, TURTLE, self._namespaces)
        lines = text.split("\n", len(self._namespaces)) if text else [""]
        header = "".join(f"{line}\n" for line in sorted(lines[:-1]))
        body = _TURTLE_TOKEN.sub(layout, lines[-1]).replace("\n\t", "\n    ")
        return f"{header}\n{body}".strip("\n") + "\n"

    def _xml(self) -> str:
        triples = [_for_xml(t, s) for t, s in zip(self._triples, self.statements, strict=True) if fits_xml(s)]
        namespaces = {p: n for p, n in self._namespaces.items() if not p.lower().startswith("xml")}
        text = _serialize(triples, RDF_XML, namespaces).replace("<rdf:x-termpress-type ", "<rdf:type ")
        text = _XML_STAND_IN.sub(
            lambda m: f'xml:lang="{m[1]}"' if m[1] else f'rdf:datatype="{_STRING}"', text
        )
        if "<its:" not in text:
            text = text.replace(_UNUSED_XML_NAMESPACE, "", 1)
        declaration, root, rest = [*text.split("\n", 2), ""][:3]
        root = root.replace(" xmlns:", "\n\t\txmlns:")
        # An XML parser would read a bare carriage return as a line feed.
        return f"{declaration}\n{root}\n{rest}\n".replace("\r", "&#13;")


def serialize(statements: Iterable[Statement], prefixes: Prefixes, syntax: Format) -> str:
    return Document(statements, prefixes).write(syntax)


def fits_xml(statement: Statement) -> bool:
    """RDF/XML cannot write a control character, or a predicate that does not end in an XML name."""
    if isinstance(statement.object, Literal) and _NOT_IN_XML.search(statement.object.text):
        return False
    return _is_xml_name(statement.predicate)


def _for_xml(triple: pyoxigraph.Triple, statement: Statement) -> pyoxigraph.Triple:
    """Oxigraph names a subject's element after its first type, even one that ends in no XML name."""
    if statement.predicate != _TYPE or not isinstance(triple.object, pyoxigraph.NamedNode):
        return triple
    if _is_xml_name(statement.text):
        return triple
    return pyoxigraph.Triple(triple.subject, _iri(_TYPE_STAND_IN), triple.object)


@lru_cache(maxsize=1024)
def _is_xml_name(iri: str) -> bool:
    """Whether an IRI ends in a name that expat accepts too, which knows fewer letters than Oxigraph."""
    # The pattern for all of Unicode is slow to compile.
    start, rest = ("A-Z_a-z", "0-9.-") if iri.isascii() else (_NAME_START, _NAME_REST)
    name = re.search(f"[{start}][{start}{rest}]*$", iri.rpartition("/")[2])
    if name is None or iri in _XML_SYNTAX:
        return False
    try:
        expat.ParserCreate().Parse(f"<{name[0]}/>", True)
    except expat.ExpatError:
        return False
    return True


def _grouped(statements: Iterable[Statement]) -> list[Statement]:
    """Each triple once, and each subject's and predicate's together, as Oxigraph needs to group them."""
    subjects: dict[str, dict[str, dict[Node, Statement]]] = {}
    for statement in statements:
        subjects.setdefault(statement.subject, {}).setdefault(statement.predicate, {})[statement.object] = (
            statement
        )
    return [s for predicates in subjects.values() for values in predicates.values() for s in values.values()]


def _serialize(
    triples: list[pyoxigraph.Triple], syntax: Format, prefixes: dict[str, str] | None = None
) -> str:
    return (pyoxigraph.serialize(triples, format=_OXIGRAPH[syntax], prefixes=prefixes) or b"").decode()


def _suffix(tag: str) -> str:
    return f"@{tag}" if tag else f"^^<{_STRING}>"


def _number(text: str, datatype: str) -> str:
    """rdflib would read a bare 01 as 1, and 1.0E1 as 10.0."""
    if _PLAIN_INTEGER.fullmatch(text):
        return text
    name = "double" if "e" in text.lower() else "decimal" if "." in text else "integer"
    return f'"{text}"^^{datatype.format(name)}'


def _used_namespaces(statements: Iterable[Statement], prefixes: Prefixes) -> dict[str, str]:
    iris: set[str] = set()
    for subject, predicate, value, *_ in statements:
        iris.update((subject, predicate, value.datatype if isinstance(value, Literal) else value))
    used, unsafe = set(), set()
    for iri in iris:
        # An IRI such as tag:x would be read as a CURIE if "tag" were also a prefix.
        unsafe.add(iri.partition(":")[0])
        if prefix := prefixes.prefix_of(iri):
            used.add(prefix)
    return {
        prefix: prefixes.namespaces[prefix]
        for prefix in sorted(used - unsafe)
        if _is_valid(prefixes.namespaces[prefix]) and (prefix != "rdf" or prefixes.namespaces[prefix] == RDF)
    }


@lru_cache(maxsize=1024)
def _is_valid(iri: str) -> bool:
    try:
        pyoxigraph.NamedNode(iri)
    except ValueError:
        return False
    return True


@lru_cache(maxsize=4096)
def _iri(iri: str) -> pyoxigraph.NamedNode:
    try:
        return pyoxigraph.NamedNode(iri)
    except ValueError:
        # Real data has IRIs that break RFC 3987 and that other tools accept, such as a#b#c. The
        # lenient parser is Oxigraph's only way to make one.
        line = f"<{iri}> <{iri}> <{iri}> ."
        node: pyoxigraph.NamedNode = next(
            pyoxigraph.parse(line, _OXIGRAPH[N_TRIPLES], lenient=True)
        ).predicate
        return node


def _resource(name: str) -> pyoxigraph.NamedNode | pyoxigraph.BlankNode:
    return pyoxigraph.BlankNode(name[2:]) if is_blank(name) else _iri(name)


def _node(node: Node) -> pyoxigraph.NamedNode | pyoxigraph.BlankNode | pyoxigraph.Literal:
    if not isinstance(node, Literal):
        return _resource(node)
    if node.language or node.datatype == _STRING:
        return pyoxigraph.Literal(node.text, datatype=_iri(_STAND_IN + node.language))
    return pyoxigraph.Literal(node.text, datatype=_iri(node.datatype) if node.datatype else None)
