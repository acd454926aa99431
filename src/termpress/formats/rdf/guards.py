"""What a document must pass before the RDF parser sees it: well-formedness, limits, no outside reads."""

from __future__ import annotations

import json
import re
from xml.parsers import expat

from termpress import limits
from termpress.problems import InputError, Location, Problem, counted, error, warning

SAVE_AS_RDF = "Save it as RDF/XML or Turtle."

_DECLARATION = re.compile(r"\A<\?xml[^>]*\?>")
_ENTITY_ESCAPES = {ord(character): f"&#{ord(character)};" for character in '"<>\n'}
_ENTITY_REFERENCE = re.compile(r"&([^\s&;#]+);")
_JSON_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\]|\\.)*+"?|(//[^\n]*|/\*.*?(?:\*/|\Z))', re.DOTALL)


def _refusal(name: str, line: int, code: str, message: str, fix: str = "") -> InputError:
    return InputError(error(Location(name, line), code, message, fix))


def _too_deep(name: str, line: int = 0) -> InputError:
    return _refusal(name, line, "too-deep", f"nesting is past the limit of {limits.RDF_DEPTH}.")


def checked_turtle(text: str, name: str) -> str:
    """Triple terms nest by recursion in the parser, so a deep pile of them would end the process."""
    if text.count("<<") > limits.RDF_DEPTH and re.search(r"<<\(", text):
        raise _refusal(name, 0, "rdf-syntax", "RDF 1.2 triple terms are not supported.")
    return text


def checked_xml(text: str, name: str) -> tuple[str, dict[str, str]]:
    """The document with XML's line ends and no declaration of an encoding, and its `xmlns` prefixes.

    Expat reads it first: Oxigraph accepts a cut-off document, names no line for a fault, and has
    forgotten the prefixes by the end.
    """
    text = re.sub(r"\r\n?", "\n", text)
    start = len(text) - len(text.lstrip())
    text = text[:start] + _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), text[start:])
    parser = expat.ParserCreate()
    sizes: dict[str, int] = {}
    doctype_ends: list[int] = []
    values: dict[str, str] = {}
    prefixes: dict[str, str] = {}
    depth = 0

    def entity(entity_name: str, _parameter: bool, value: str | None, *_rest: str | None) -> None:
        line = parser.CurrentLineNumber
        if value is None:
            raise _refusal(name, line, "xml-entity", f"the external entity {entity_name} is never read.")
        nested = sum(sizes.get(inner, limits.XML_ENTITY_CHARACTERS) for inner in _own_references(value))
        sizes[entity_name], values[entity_name] = len(value) + nested, value
        if len(sizes) > limits.XML_ENTITIES or sizes[entity_name] > limits.XML_ENTITY_CHARACTERS:
            message = (
                f"XML entities are past the limit of {limits.XML_ENTITIES}, "
                f"of {limits.XML_ENTITY_CHARACTERS} characters each."
            )
            raise _refusal(name, line, "xml-entity", message)

    def end_of_declarations() -> None:
        doctype_ends.append(parser.CurrentByteIndex)
        if len(text) + sum(sizes.get(each, 0) for each in _own_references(text)) > limits.RDF_BYTES:
            message = f"XML entities expand past the limit of {limits.RDF_BYTES // limits.MEGABYTE} MB."
            raise _refusal(name, parser.CurrentLineNumber, "xml-entity", message)

    def descend(step: int) -> None:
        nonlocal depth
        depth += step
        if depth > limits.RDF_DEPTH:
            raise _too_deep(name, parser.CurrentLineNumber)

    def start_element(element: str, attributes: dict[str, str]) -> None:
        if not depth and element.rpartition(":")[2] == "Ontology" and "ontologyIRI" in attributes:
            message = "this is OWL/XML, which is not an RDF syntax."
            raise _refusal(name, parser.CurrentLineNumber, "rdf-syntax", message, SAVE_AS_RDF)
        descend(1)
        for attribute, value in attributes.items():
            if attribute.startswith("xmlns:"):
                prefixes.setdefault(attribute.removeprefix("xmlns:"), value)

    parser.EntityDeclHandler = entity
    parser.EndDoctypeDeclHandler = end_of_declarations
    parser.StartElementHandler = start_element
    parser.EndElementHandler = lambda _name: descend(-1)
    try:
        parser.Parse(text, True)
    except expat.ExpatError as failure:
        message = f"this is not valid XML: {expat.ErrorString(failure.code)}."
        raise _refusal(name, failure.lineno, "rdf-syntax", message) from None
    return _with_plain_doctype(text, doctype_ends[0], values) if doctype_ends else text, prefixes


def _with_plain_doctype(text: str, end: int, entities: dict[str, str]) -> str:
    """The entities that expat counted and nothing else, on as many lines as before.

    Oxigraph knows only double quotation marks, and would take a declaration in a comment for a real one.
    """
    data = text.encode()
    declarations = "".join(
        f'<!ENTITY {name} "{value.translate(_ENTITY_ESCAPES)}">' for name, value in entities.items()
    )
    lines = "\n" * data.count(b"\n", 0, end)
    return f"{lines}<!DOCTYPE RDF [{declarations}]{data[end:].decode()}"


def _own_references(text: str) -> list[str]:
    return [
        each for each in _ENTITY_REFERENCE.findall(text) if each not in ("amp", "lt", "gt", "quot", "apos")
    ]


def without_comments(text: str, name: str) -> tuple[str, list[Problem]]:
    """JSON without the comments that some programs write into it, on as many lines, and a warning."""
    comments: list[int] = []

    def blanked(match: re.Match[str]) -> str:
        if match[1] is None:
            return match[0]
        comments.append(match.start())
        return "\n" * match[0].count("\n")

    plain = _JSON_STRING_OR_COMMENT.sub(blanked, text) if re.search(r"(?<![:/])//|/\*", text) else text
    if not comments:
        return text, []
    where = Location(name, text.count("\n", 0, comments[0]) + 1)
    message = f"JSON has no comments; this file is read without its {counted(len(comments), 'comment')}."
    return plain, [warning(where, "json-comment", message)]


def checked_json(text: str, name: str) -> str:
    try:
        pending: list[tuple[object, int]] = [(json.loads(text), 1)]
    except json.JSONDecodeError as failure:
        raise _refusal(
            name, failure.lineno, "rdf-syntax", f"this is not valid JSON: {failure.msg}."
        ) from None
    except (RecursionError, ValueError):
        raise _too_deep(name) from None
    while pending:
        value, depth = pending.pop()
        if depth > limits.RDF_DEPTH:
            raise _too_deep(name)
        if isinstance(value, dict):
            _refuse_remote_context(value.get("@context", value.get("@import")), text, name)
        if isinstance(value, dict | list):
            pending += [(item, depth + 1) for item in (value.values() if isinstance(value, dict) else value)]
    return text


def _refuse_remote_context(context: object, text: str, name: str) -> None:
    for address in context if isinstance(context, list) else [context]:
        if isinstance(address, str):
            line = text.count("\n", 0, max(text.find(address), 0)) + 1
            message = (
                f"the JSON-LD context {address} is missing: it is not in the file, and is never fetched."
            )
            raise _refusal(name, line, "remote-context", message, "Put it inline, or use another format.")
