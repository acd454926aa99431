"""Statements as JSON-LD, compact against a context of prefixes.

Oxigraph writes only the expanded form. rdflib compacts, but it drops cycles of blank nodes and
rewrites typed literals. With prefixes alone, compaction is no more than shortening names.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from itertools import groupby
from json.encoder import encode_basestring
from operator import attrgetter
from typing import Any

from termpress.model.namespaces import RDF, Prefixes
from termpress.model.statements import Node, Statement

# JSON-LD 1.1, section 4.1.5: a plain term is a prefix only if its IRI ends in one of these.
_PREFIX_ENDS = tuple(":/?#[]@")
_TYPE = RDF + "type"


def compact(statements: Iterable[Statement], namespaces: Mapping[str, str]) -> dict[str, Any]:
    """A JSON-LD document of statements that are already grouped by subject and then by predicate."""
    context = {prefix: iri for prefix, iri in namespaces.items() if iri.endswith(_PREFIX_ENDS)}
    shorten = _shortener(tuple(context.items()))

    def value(node: Node) -> str | dict[str, str]:
        if isinstance(node, str):
            return {"@id": shorten(node)}
        if node.language:
            return {"@value": node.text, "@language": node.language}
        return {"@value": node.text, "@type": shorten(node.datatype)} if node.datatype else node.text

    def described(subject: str, said: Iterable[Statement]) -> dict[str, Any]:
        result: dict[str, Any] = {"@id": subject}
        for predicate, group in groupby(said, attrgetter("predicate")):
            nodes = [statement.object for statement in group]
            values: list[Any]
            if predicate == _TYPE and all(isinstance(node, str) for node in nodes):
                key, values = "@type", [shorten(str(node)) for node in nodes]
            else:
                key, values = shorten(predicate), [value(node) for node in nodes]
            result[key] = values[0] if len(values) == 1 else values
        return result

    graph = [described(*each) for each in groupby(statements, attrgetter("subject"))]
    return {"@context": context, "@graph": graph}


@lru_cache(maxsize=64)
def _shortener(context: tuple[tuple[str, str], ...]) -> Callable[[str], str]:
    """The terms of a vocabulary have few contexts between them, and name the same IRIs again and again."""
    return lru_cache(maxsize=1024)(Prefixes(dict(context)).shorten)


def laid_out(document: dict[str, Any]) -> str:
    """A compact document with a value on each line: shorter than `indent` makes it, and quicker."""

    def block(brackets: str, lines: list[str], depth: int) -> str:
        outer = "\n" + "  " * depth
        return f"{brackets[0]}{outer}  {f',{outer}  '.join(lines)}{outer}{brackets[1]}" if lines else brackets

    def members(entries: dict[str, Any], depth: int) -> str:
        lines = []
        for key, value in entries.items():
            text = block("[]", [*map(_json, value)], depth + 1) if isinstance(value, list) else _json(value)
            lines.append(f"{_json(key)}: {text}")
        return block("{}", lines, depth)

    graph = block("[]", [members(node, 2) for node in document["@graph"]], 1)
    return block("{}", [f'"@context": {members(document["@context"], 1)}', f'"@graph": {graph}'], 0) + "\n"


def _json(value: str | dict[str, str]) -> str:
    """A string, or an object of strings, on one line. `json.dumps` is slow to set up for so little."""
    if isinstance(value, str):
        return encode_basestring(value)
    return "{" + ", ".join([f'"{key}": {encode_basestring(text)}' for key, text in value.items()]) + "}"
