"""What OWL's unions, intersections and restrictions say of named classes (OWL 2 Mapping to RDF, 3.2.4)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice

from termpress.model import fields
from termpress.model.blank_nodes import Described, list_items
from termpress.model.fields import Field
from termpress.model.namespaces import OWL
from termpress.model.reachability import reachable
from termpress.model.statements import Node, is_blank
from termpress.model.terms import Term

UNION, INTERSECTION, ON_PROPERTY = OWL + "unionOf", OWL + "intersectionOf", OWL + "onProperty"
_MOST_OPERANDS = 10_000


def said_of(node: Node, described: Described) -> dict[str, Node]:
    """The value of each predicate of an expression, which has each once."""
    statements = described.get(node, ()) if isinstance(node, str) else ()
    return {statement.predicate: statement.object for statement in statements}


def is_restriction(node: Node, described: Described) -> bool:
    return is_blank(node) and ON_PROPERTY in said_of(node, described)


def operands(nodes: Iterable[str], operator: str, described: Described) -> list[str]:
    """The nodes, with the members of each `UNION` or `INTERSECTION` in its place, however they nest."""
    nodes = list(nodes)
    if not any(map(is_blank, nodes)):
        return nodes

    def members(node: str) -> list[str]:
        listed = said_of(node, described).get(operator, "") if is_blank(node) else ""
        return [item for item in list_items(listed, described) or () if isinstance(item, str)]

    return [node for node in islice(reachable(nodes, members), _MOST_OPERANDS) if not members(node)]


def conditions(term: Term) -> list[str]:
    """The classes and expressions that hold for every member of a class. A mere equivalent is left out."""
    stated = term.references(fields.SUBCLASS_OF)
    stated += filter(is_blank, term.references(fields.EQUIVALENT_CLASS))
    for statement in term.by_predicate.get(INTERSECTION, ()):
        stated += [i for i in list_items(statement.object, term.described) or () if isinstance(i, str)]
    return operands(stated, INTERSECTION, term.described)


def superclasses(term: Term) -> list[str]:
    """The named classes directly above a class: those stated, and those of an intersection that it is in."""
    return [node for node in conditions(term) if not is_blank(node)]


def restrictions(term: Term) -> list[str]:
    return [node for node in conditions(term) if is_restriction(node, term.described)]


def named_classes(term: Term, *rows: Field) -> Iterator[str]:
    """The classes in fields such as a property's domain. A union stands for each of its members."""
    stated = (iri for row in rows for iri in term.references(row))
    return (node for node in operands(stated, UNION, term.described) if not is_blank(node))


def listed_members(term: Term, field: Field) -> list[Node]:
    """The values of a field that holds RDF lists, in order. What is no list stands for itself."""
    members: list[Node] = []
    for statement in term.values(field):
        items = list_items(statement.object, term.described)
        members += [statement.object] if items is None else items
    return members
