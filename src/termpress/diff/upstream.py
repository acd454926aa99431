"""What changed in meaning between two copies of an upstream, as the lines that `termpress mirror` prints."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import zip_longest

from termpress.collation import natural_key
from termpress.diff.field_values import Difference, FieldValues, differences, subject_values
from termpress.mirror.extraction import Extract
from termpress.model import fields
from termpress.model.blank_nodes import fingerprints
from termpress.model.fields import Kind
from termpress.model.namespaces import Prefixes
from termpress.model.statements import Literal, Node, Statement, by_subject, is_blank
from termpress.problems import quoted

_LONGEST_TEXT = 80
_CONTEXT = 20


def upstream_changes(old: Extract, new: Extract, prefixes: Prefixes, vocabulary_iri: str = "") -> list[str]:
    """A line for each subject that came or went, and for each field, document or figure that differs."""
    before, after = _UpstreamSide(old, prefixes), _UpstreamSide(new, prefixes)
    lines = []
    for subject in sorted({*before.subjects, *after.subjects}, key=lambda iri: (natural_key(iri), iri)):
        name = _shown(subject, prefixes)
        if subject not in before.subjects:
            lines.append(f"added {name}{_label(after.subjects[subject])}")
        elif subject not in after.subjects:
            lines.append(f"removed {name}{_label(before.subjects[subject])}")
        elif not is_blank(subject):
            types = [s.text for s in after.subjects[subject] if s.predicate == fields.TYPE.predicate]
            kind = Kind.VOCABULARY if subject == vocabulary_iri else fields.kind_of(types)
            found = differences(before.values(subject, kind), after.values(subject, kind))
            for difference in sorted(found, key=lambda each: each.slot[:2]):
                lines += [f"{name}: {line}" for line in _lines(difference, prefixes)]
    return [
        *lines,
        *_file_lines("document", old.documents, new.documents),
        *_file_lines("figure", old.figures, new.figures),
    ]


def _file_lines(kind: str, old: Mapping[str, object], new: Mapping[str, object]) -> Iterator[str]:
    """A line for each document or figure that is new or says something else. Only the sources remove one."""
    for url, content in new.items():
        if content != old.get(url):
            yield f"{'changed' if url in old else 'added'} {kind} {url}"


class _UpstreamSide:
    """One copy's statements by subject. A blank node is a subject only if nothing refers to it."""

    def __init__(self, extract: Extract, prefixes: Prefixes) -> None:
        self._examples, self._prefixes = extract.examples, prefixes
        self._fingerprints = fingerprints(extract.statements)
        nested = {statement.object for statement in extract.statements if is_blank(statement.object)}
        self.subjects = {
            self._fingerprints.get(subject, subject): statements
            for subject, statements in by_subject(extract.statements).items()
            if subject not in nested
        }

    def values(self, subject: str, kind: Kind) -> FieldValues:
        return subject_values(self.subjects[subject], kind, self._spell, self._examples.get(subject, ()))

    def _spell(self, node: Node) -> str:
        if isinstance(node, Literal):
            return f'"{node.text}"{node.datatype}'
        return self._fingerprints.get(node) or self._prefixes.shorten(node)


def _lines(difference: Difference, prefixes: Prefixes) -> Iterator[str]:
    slot, before, after = difference
    name = f"{slot.name} ({slot.language})" if slot.language else slot.name
    gone, come = ([value.node for value in values.values()] for values in (before, after))
    if before.keys() == after.keys():
        yield f"{name} are in another order"
    elif len(gone) == len(come) == 1:
        yield f"{name} {_replacement(gone[0], come[0], prefixes)}"
    else:
        yield from (f"{name} removed: {_shown(value, prefixes)}" for value in gone)
        yield from (f"{name} added: {_shown(value, prefixes)}" for value in come)


def _replacement(old: Node, new: Node, prefixes: Prefixes) -> str:
    if is_blank(old) and is_blank(new):
        return "has changed inside a blank node"
    if isinstance(old, Literal) and isinstance(new, Literal):
        # Long texts are shown from just before the place where they part.
        pairs = enumerate(zip_longest(old.text, new.text))
        parting = next((index for index, (first, second) in pairs if first != second), 0)
        start = old.text.rfind(" ", 0, max(0, parting - _CONTEXT)) + 1
        if start and max(len(old.text), len(new.text)) > _LONGEST_TEXT:
            old, new = (value._replace(text=f"…{value.text[start:]}") for value in (old, new))
    return f"was {_shown(old, prefixes)}, is {_shown(new, prefixes)}"


def _shown(node: Node, prefixes: Prefixes) -> str:
    if isinstance(node, Literal):
        datatype = f"^^{prefixes.shorten(node.datatype)}" if node.datatype else ""
        return quoted(node.text, _LONGEST_TEXT) + datatype
    return "a blank node" if is_blank(node) else prefixes.shorten(node)


def _label(statements: list[Statement]) -> str:
    """A subject's best name, in English if it has one, quoted and after a space; or nothing."""
    names = [
        (fields.NAMING_PREDICATES.index(s.predicate), s.language != "en", s.language, s.text)
        for s in statements
        if s.predicate in fields.NAMING_PREDICATES and isinstance(s.object, Literal)
    ]
    return f" {quoted(min(names)[-1])}" if names else ""
