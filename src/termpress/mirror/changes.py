"""What changed in meaning between two copies of an upstream. Order, syntax and blank node labels do not."""

from __future__ import annotations

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import zip_longest

from termpress.collation import natural_key
from termpress.mirror.extraction import Extract
from termpress.model import fields
from termpress.model.namespaces import Prefixes
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.problems import quoted

_Slots = dict[tuple[str, str], Counter[Node]]
"""One subject's values, by predicate and language."""

_KEYS = {
    predicate: row.key
    for row in fields.FIELDS
    for predicate in (row.predicate, row.skos_predicate)
    if predicate
}
_EXAMPLES = fields.UNPUBLISHED + "examples"
_CONTEXT = 20


def describe_changes(old: Extract, new: Extract, prefixes: Prefixes) -> list[str]:
    """A line for each subject that came or went, and for each field that differs."""
    before, after = _subjects(old), _subjects(new)
    lines = []
    for subject in sorted({*before, *after}, key=lambda iri: (natural_key(iri), iri)):
        name = _shown(subject, prefixes)
        if subject not in before:
            lines.append(f"added {name}{_label(after[subject])}")
        elif subject not in after:
            lines.append(f"removed {name}{_label(before[subject])}")
        elif before[subject] != after[subject]:
            lines += [f"{name}: {line}" for line in _differences(before[subject], after[subject], prefixes)]
    return lines


def _subjects(extract: Extract) -> dict[str, _Slots]:
    shapes = _blank_shapes(extract.statements)
    nested = {statement.object for statement in extract.statements if is_blank(statement.object)}
    subjects: dict[str, _Slots] = defaultdict(lambda: defaultdict(Counter))
    for statement in extract.statements:
        if statement.subject not in nested:
            slots = subjects[shapes.get(statement.subject, statement.subject)]
            value = shapes.get(statement.object, statement.object)
            slots[statement.predicate, statement.language][value] = 1
    for iri, examples in extract.examples.items():
        for example in examples:
            text = " ".join([*(f"{value.label}: {value.text}" for value in example.values), example.note])
            subjects[iri][_EXAMPLES, ""][Literal(text.strip())] += 1
    return subjects


def _blank_shapes(statements: tuple[Statement, ...]) -> dict[Node, str]:
    """A name for each blank node that depends only on what is said of it, and of those below it."""
    below: dict[Node, list[Statement]] = {s.object: [] for s in statements if is_blank(s.object)}
    for statement in statements:
        if is_blank(statement.subject):
            below.setdefault(statement.subject, []).append(statement)
    shapes: dict[Node, str] = {}
    # No recursion, since a list is as deep as it is long. A node met again on a cycle counts as "_:".
    pending = [(node, False) for node in below]
    while pending:
        node, ready = pending.pop()
        if ready:
            said = sorted(repr((s.predicate, shapes.get(s.object, s.object))) for s in below[node])
            shapes[node] = "_:" + hashlib.sha256(repr(said).encode()).hexdigest()
        elif node not in shapes:
            shapes[node] = "_:"
            pending += [(node, True), *((s.object, False) for s in below[node] if s.object in below)]
    return shapes


def _differences(old: _Slots, new: _Slots, prefixes: Prefixes) -> Iterator[str]:
    for slot in sorted({*old, *new}):
        predicate, language = slot
        name = _KEYS.get(predicate) or prefixes.shorten(predicate.removeprefix(fields.UNPUBLISHED))
        name += f" ({language})" if language else ""
        was, now = old.get(slot, Counter()), new.get(slot, Counter())
        gone, come = list(was - now), list(now - was)
        if len(gone) == len(come) == 1:
            yield f"{name} {_replacement(gone[0], come[0], prefixes)}"
        else:
            yield from (f"{name} removed: {_shown(value, prefixes)}" for value in gone)
            yield from (f"{name} added: {_shown(value, prefixes)}" for value in come)


def _replacement(old: Node, new: Node, prefixes: Prefixes) -> str:
    if is_blank(old) and is_blank(new):
        return "has changed inside a blank node"
    if isinstance(old, Literal) and isinstance(new, Literal) and max(len(old.text), len(new.text)) > 80:
        # Long texts are shown from just before the place where they part.
        pairs = enumerate(zip_longest(old.text, new.text))
        parting = next((index for index, (first, second) in pairs if first != second), 0)
        start = old.text.rfind(" ", 0, max(0, parting - _CONTEXT)) + 1
        if start:
            old, new = (value._replace(text=f"…{value.text[start:]}") for value in (old, new))
    return f"was {_shown(old, prefixes)}, is {_shown(new, prefixes)}"


def _shown(node: Node, prefixes: Prefixes) -> str:
    if isinstance(node, Literal):
        return quoted(node.text, 80) + (f"^^{prefixes.shorten(node.datatype)}" if node.datatype else "")
    return "a blank node" if is_blank(node) else prefixes.shorten(node)


def _label(slots: _Slots) -> str:
    named = [slot for slot in slots if slot[0] in fields.NAMING_PREDICATES]
    best = min(named, key=lambda s: (fields.NAMING_PREDICATES.index(s[0]), s[1] != "en", s[1]), default=None)
    texts = [value.text for value in slots[best] if isinstance(value, Literal)] if best else []
    return f" {quoted(min(texts))}" if texts else ""
