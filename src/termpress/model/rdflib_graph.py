"""Statements as an rdflib graph, for Python users and for pySHACL."""

from __future__ import annotations

from collections.abc import Iterable

import rdflib

from termpress.model.namespaces import Prefixes
from termpress.model.statements import Literal, Node, Statement, is_blank


def to_graph(statements: Iterable[Statement], prefixes: Prefixes) -> rdflib.Graph:
    graph = rdflib.Graph(bind_namespaces="none")
    for prefix, namespace in prefixes.namespaces.items():
        graph.bind(prefix, namespace)
    for statement in statements:
        graph.add((to_term(statement.subject), to_term(statement.predicate), to_term(statement.object)))
    return graph


def to_term(node: Node) -> rdflib.term.Identifier:
    if isinstance(node, Literal):
        # Unless told not to, rdflib rewrites a typed literal such as "010".
        return rdflib.Literal(node.text, node.language or None, node.datatype or None, normalize=False)
    return rdflib.BNode(node[2:]) if is_blank(node) else rdflib.URIRef(node)
