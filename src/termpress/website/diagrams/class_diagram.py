"""The diagram of one class: its parents, its children and its properties."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sized

from markupsafe import Markup

from termpress.model import fields
from termpress.model.class_expressions import (
    ON_PROPERTY,
    UNION,
    operands,
    restrictions,
    said_of,
    superclasses,
)
from termpress.model.namespaces import OWL
from termpress.model.statements import is_blank
from termpress.model.terms import Term
from termpress.website.class_properties import ClassProperties
from termpress.website.diagrams.layout import BELOW_PARENT, BELOW_SOURCE, ROW, Arrow, Arrows, Name, Tree
from termpress.website.diagrams.names import arrow_to, domains, name_of, ranges
from termpress.website.view import View

_MOST_PARENTS, _MOST_CHILDREN, _MOST_ARROWS, _MOST_INCOMING = 4, 6, 6, 3
_FILLERS = ("someValuesFrom", "allValuesFrom", "onClass", "onDataRange", "hasValue")
_NO_VALUES = ("maxCardinality", "maxQualifiedCardinality", "cardinality", "qualifiedCardinality")


def draw_class_diagram(term: Term, properties: ClassProperties, view: View) -> Markup:
    vocabulary, tree = view.registry[term.prefix], Tree()
    above = list(dict.fromkeys(superclasses(term)))
    room = _room(above, _MOST_PARENTS)
    names = [name_of(iri, vocabulary, view) for iri in above[:room]]
    names += _rest(len(above) - room, "#reference", view)
    depth = min(len(names), 2)
    parents = [tree.place(view._("Superclass"), name, depth - 1, n * ROW) for n, name in enumerate(names)]
    own_name = name_of(term.iri, vocabulary, view)._replace(url="", style="current")
    top = len(parents) * ROW + (BELOW_PARENT if parents else 0)
    own = tree.place(view._("Class"), own_name, depth, top)
    if len(parents) > 1:
        tree.connect_parents(parents, own)
    elif parents:
        tree.connect(parents[0], [own])

    below = properties.referring(term.iri, fields.SUBCLASS_OF.reverse_heading, view.language)
    chosen = heapq.nlargest(
        _room(below, _MOST_CHILDREN), below, key=lambda child: properties.weight(child.iri)
    )
    names = [name_of(child.iri, vocabulary, view) for child in sorted(chosen, key=below.index)]
    names += _rest(len(below) - len(chosen), "#reference", view)
    top += ROW + BELOW_PARENT
    tree.connect(
        own, [tree.place(view._("Subclass"), name, depth + 1, top + n * ROW) for n, name in enumerate(names)]
    )

    arrows = None
    if rows := list(_arrows(term, properties, view)):
        tree.lead_out([own])
        arrows = Arrows([arrow for _, arrow in rows])
        arrows.place(rows, own, BELOW_SOURCE)
        arrows.repeat(own)
    return view.templates.macros("term/diagram.html").of_class(tree, arrows, view)


def _arrows(term: Term, properties: ClassProperties, view: View) -> Iterator[tuple[str, Arrow]]:
    """Restrictions, a property to each of the weightiest classes, the rest, then those that lead here."""
    vocabulary, terms = view.registry[term.prefix], view.registry.terms
    outgoing = dict(_restricted(term))
    own = {each.iri: ranges(each) for each in properties.own(term.iri, view.language) if not each.deprecated}
    first_to = {ends[0]: iri for iri, ends in reversed(own.items()) if ends and ends[0] in terms}
    weights = {iri: properties.weight(end) for end, iri in first_to.items()}
    for iri in sorted(own, key=lambda iri: -weights.get(iri, 0)):
        outgoing[iri] = outgoing.get(iri) or own[iri]
    room = _room(outgoing, _MOST_ARROWS)
    for iri, ends in list(outgoing.items())[:room]:
        yield view._("Properties"), arrow_to(iri, ends, vocabulary, view)
    for name in _rest(len(outgoing) - room, "#properties" if own else "#reference", view):
        yield view._("Properties"), Arrow(name)
    incoming = properties.referring(term.iri, fields.RANGE.reverse_heading, view.language)
    incoming = [each for each in incoming if each.iri not in outgoing and not each.deprecated]
    room = _room(incoming, _MOST_INCOMING)
    for each in incoming[:room]:
        arrow = arrow_to(each.iri, domains(each), vocabulary, view)
        yield view._("Range of"), arrow._replace(is_incoming=True)
    for name in _rest(len(incoming) - room, "#reference", view):
        yield view._("Range of"), Arrow(name, is_incoming=True)


def _restricted(term: Term) -> Iterator[tuple[str, list[str]]]:
    """Each named property that a class restricts but does not forbid, with the classes of its values."""
    for node in restrictions(term):
        said = said_of(node, term.described)
        forbidden = any(getattr(said.get(OWL + name), "text", "") == "0" for name in _NO_VALUES)
        if isinstance(iri := said[ON_PROPERTY], str) and not is_blank(iri) and not forbidden:
            fillers = [value for name in _FILLERS if isinstance(value := said.get(OWL + name), str)]
            yield iri, [end for end in operands(fillers, UNION, term.described) if not is_blank(end)]


def _room(items: Sized, most: int) -> int:
    """How many to draw. A last one takes no more room than the words "1 more" would."""
    return most + (len(items) == most + 1)


def _rest(count: int, url: str, view: View) -> list[Name]:
    """A link to those for which there is no room, if there are any."""
    return (
        [Name(Markup(view._("%(count)s more", count=count)).unescape(), "", url, "bare rest")]
        if count > 0
        else []
    )
