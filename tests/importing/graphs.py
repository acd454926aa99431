"""Comparing an imported vocabulary with its source, as rdflib reads both."""

import rdflib
from rdflib.compare import isomorphic

PREFIXES = """\
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix ex: <http://example.org/ns/ex/> .
"""

BOTH_WAYS = {"argnames": "flags", "argvalues": [(), ("--mirror",)], "ids": ["yaml", "mirror"]}


def turtle(text):
    return rdflib.Graph().parse(data=PREFIXES + text, format="turtle")


def source(project, text, name="source.ttl"):
    return project.write(name, (PREFIXES + text).encode())


def assert_holds(published, original):
    """Every triple without a blank node is there, and those with one make the same shapes."""

    def with_blank_nodes(graph):
        part = rdflib.Graph()
        part += (triple for triple in graph if any(isinstance(node, rdflib.BNode) for node in triple))
        return part

    blank = with_blank_nodes(original)
    assert set(original) - set(blank) - set(published) == set()
    assert isomorphic(with_blank_nodes(published), blank)


def published(registry):
    """The graphs of all the vocabularies as one, each with blank nodes of its own."""
    graph = rdflib.Graph()
    for vocabulary in registry.values():
        for triple in vocabulary.graph():
            graph.add(
                tuple(
                    rdflib.BNode(f"{vocabulary.prefix}-{node}") if isinstance(node, rdflib.BNode) else node
                    for node in triple
                )
            )
    return graph
