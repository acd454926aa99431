"""Joining the local and upstream statements about one subject."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from termpress.model import fields
from termpress.model.drafts import PENDING_LABEL
from termpress.model.fields import Field, Kind, Shape
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.problems import Problem, quoted, warning


def combine(
    name: str, kind: Kind, local: Iterable[Statement], upstream: Iterable[Statement], problems: list[Problem]
) -> list[Statement]:
    """A subject's local and upstream statements. On a single-valued field, local wins with a warning."""
    label = fields.LABEL.predicate_for(kind)
    combined = [s._replace(predicate=label) if s.predicate == PENDING_LABEL else s for s in local]
    if not combined:
        return list(upstream)
    table = fields.by_predicate(kind)
    slots: dict[tuple[str, str], dict[Node, int]] = {}
    for index, ours in enumerate(combined):
        slots.setdefault((ours.predicate, ours.language), {})[_trimmed(ours.object)] = index
    matched: set[int] = set()
    for theirs in upstream:
        slot = slots.get((theirs.predicate, theirs.language), {})
        field = table.get(theirs.predicate)
        same = slot.get(_trimmed(theirs.object))
        if same is not None and same not in matched:
            # Upstream's spelling is kept, white space and all, so that its triple is in the dump.
            combined[same] = combined[same]._replace(object=theirs.object, also_upstream=True)
            matched.add(same)
        elif slot and same is None and field and not field.many:
            problems.append(_disagreement(name, field, combined[next(iter(slot.values()))], theirs))
        else:
            combined.append(theirs)
    return combined


def arranged(statements: Iterable[Statement], kind: Kind, language: str) -> dict[str, tuple[Statement, ...]]:
    """Statements by predicate in the order of the field table, source language first, without repeats."""
    groups: dict[str, list[Statement]] = {}
    for statement in statements:
        groups.setdefault(statement.predicate, []).append(statement)
    order, table = _order(kind), fields.by_predicate(kind)
    result = {}
    for predicate in sorted(groups, key=lambda p: (order.get(p, len(order)), p)):
        group = groups[predicate]
        if len(group) > 1:
            # A stipulation may be repeated word for word, and examples are tied to its position.
            if predicate not in table or table[predicate].shape is not Shape.MARKDOWN:
                first: dict[Node, Statement] = {}
                group = [s for s in group if first.setdefault(s.object, s) is s]
            group.sort(key=lambda s: (s.language != language, s.language))
        result[predicate] = tuple(group)
    return result


@cache
def _order(kind: Kind) -> dict[str, int]:
    predicates = dict.fromkeys([fields.TYPE.predicate, *fields.by_predicate(kind)])
    return {predicate: index for index, predicate in enumerate(predicates)}


def _trimmed(node: Node) -> Node:
    return node._replace(text=node.text.strip()) if isinstance(node, Literal) else node


def _disagreement(name: str, field: Field, ours: Statement, theirs: Statement) -> Problem:
    def shown(statement: Statement) -> str:
        if isinstance(statement.object, Literal):
            return quoted(statement.text)
        return "a blank node" if is_blank(statement.object) else statement.text

    assert ours.location is not None
    language = f" ({ours.language})" if ours.language else ""
    message = f"the {field.key}{language} of {name} is {shown(ours)} here, but {shown(theirs)} upstream."
    return warning(ours.location, "disagrees", message, "Follow upstream, or give the reason in errata.yaml.")
