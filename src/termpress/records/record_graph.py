"""The nodes of a file, told apart: records, and the statement nodes nested in them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from termpress.model import fields
from termpress.model.blank_nodes import FIRST, NIL, REST, list_items
from termpress.model.namespaces import FOAF, RDF, Prefixes
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.model.terms import best_for
from termpress.problems import quoted
from termpress.records.scheme_tree import SchemeTree, Slot

_MEMBER = re.compile(re.escape(RDF) + r"_([0-9]{1,9})")
_MOST_STEPS = 32
TEXT_PREDICATES = (RDF + "value", *fields.NAMING_PREDICATES, FOAF + "name")
"""Where a node that stands for a value may have its text, best first."""


class RecordGraph:
    """A file's statements by subject, with its records found. Labels are chosen for `language`."""

    def __init__(
        self, statements: Iterable[Statement], tree: SchemeTree, prefixes: Prefixes, language: str = ""
    ) -> None:
        self.tree, self.prefixes = tree, prefixes
        self.language = language or tree.registry.language
        self.by_subject: dict[str, list[Statement]] = {}
        self.declared: dict[str, list[str]] = {}
        """The super-properties that the file gives to properties of its own."""
        for statement in statements:
            self.by_subject.setdefault(statement.subject, []).append(statement)
            if statement.predicate == fields.SUBPROPERTY_OF.predicate:
                self.declared.setdefault(statement.subject, []).append(statement.text)
        self._slots: dict[str, Slot | None] = {}
        self._names: dict[str, str] = {}
        self._members: dict[str, list[Statement]] = {}
        self._listed: set[tuple[str, str, Node]] = set()
        self._local_slots: dict[str, Slot | None] = {}
        self.nested: dict[str, Statement] = {}
        """For each statement node, the first statement that links to it."""
        for subject in self.by_subject:
            links = [s for s in self.about(subject) if isinstance(s.object, str) and s.object != subject]
            if links and (self.has_elements(subject) or self.is_typed_record(subject)):
                self.nested |= {
                    s.text: s for s in links if s.text not in self.nested and self.slot_of_node(s)
                }
        self.records = self._records()

    def slot(self, predicate: str) -> Slot | None:
        if predicate not in self._slots:
            self._slots[predicate] = self.tree.slot(predicate, self.declared)
        return self._slots[predicate]

    def about(self, node: str) -> Iterator[Statement]:
        """The statements about a node, with an `rdf:List` or `rdf:Seq` unrolled into its members."""
        for statement in self.by_subject.get(node, ()):
            unrolled = isinstance(statement.object, str) and self.slot(statement.predicate)
            if unrolled and (members := self._members_of(statement.text)):
                self._listed.update((node, statement.predicate, member.object) for member in members)
                yield from (
                    member._replace(subject=node, predicate=statement.predicate) for member in members
                )
            elif statement.object != NIL:
                yield statement

    def is_listed(self, statement: Statement) -> bool:
        """Whether a statement that `about` gave is a member of a list."""
        return (statement.subject, statement.predicate, statement.object) in self._listed

    def has_elements(self, node: str) -> bool:
        return any(self.slot(statement.predicate) for statement in self.by_subject.get(node, ()))

    def is_typed_record(self, node: str) -> bool:
        return any(iri in self.tree.record_classes for iri in self.objects(node, fields.TYPE.predicate))

    def objects(self, node: str, predicate: str) -> list[str]:
        return [s.text for s in self.by_subject.get(node, ()) if s.predicate == predicate]

    def slot_of_node(self, link: Statement) -> Slot | None:
        """The statement that the object of `link` stands for, if it is a statement node."""
        if not isinstance(link.object, str):
            return None
        if (slot := self.slot(link.predicate)) and slot.children:
            return slot if link.object in self.by_subject else None
        # A known property such as dct:isPartOf leads to another resource, not to a part of this one.
        if not slot and self.tree.registry.prefixes.prefix_of(link.predicate):
            return None
        if link.object not in self._local_slots:
            self._local_slots[link.object] = self._smallest_holder(link.object)
        return self._local_slots[link.object]

    def text_of(self, node: str) -> Statement | None:
        """The file's own name for a node."""
        for predicate in TEXT_PREDICATES:
            about = self.by_subject.get(node, ())
            texts = [s for s in about if s.predicate == predicate and isinstance(s.object, Literal)]
            if texts:
                return best_for(texts, self.language, self.tree.registry.language)[0]
        return None

    def owner(self, node: str) -> str:
        """The record that a node is nested in. A blank node that is in none belongs to what links to it."""
        for _ in range(_MOST_STEPS):
            if node in self._owners or node not in self._referrers:
                break
            node = self._referrers[node]
        return self._owners.get(node, node)

    @cached_property
    def _referrers(self) -> dict[str, str]:
        return {s.text: node for node, about in self.by_subject.items() for s in about if is_blank(s.object)}

    def name(self, node: str) -> str:
        """What messages call a node: its CURIE or IRI, with its title if it has one."""
        if node not in self._names:
            self._names[node] = self._name(node)
        return self._names[node]

    def _name(self, node: str) -> str:
        name = "a blank node" if is_blank(node) else self.prefixes.shorten(node)
        titles = (
            statement
            for statement in self.by_subject.get(node, ())
            if isinstance(statement.object, Literal) and self._is_heading(self.slot(statement.predicate))
        )
        title = next(titles, None) or self.text_of(node)
        return f"{name} {quoted(' '.join(title.text.split()), 40)}" if title else name

    def _records(self) -> list[str]:
        candidates = [n for n in self.by_subject if self.has_elements(n) or self.is_typed_record(n)]
        below: dict[str, list[str]] = {}
        for node, link in self.nested.items():
            below.setdefault(link.subject, []).append(node)
        self._owners: dict[str, str] = {}
        # Nodes that only nest in one another would belong to no record, so the first of them is one.
        for record in sorted(candidates, key=lambda node: node in self.nested):
            pending = [record]
            while pending:
                if (node := pending.pop()) not in self._owners:
                    self._owners[node] = record
                    pending += below.get(node, ())
        return [node for node in candidates if self._owners[node] == node]

    def _smallest_holder(self, node: str) -> Slot | None:
        """A local aggregation (guidelines, 5.4) is known by its content: part of one area, and no title."""
        slots = [slot for s in self.by_subject.get(node, ()) if (slot := self.slot(s.predicate))]
        if not slots or self.is_typed_record(node) or any(map(self._is_heading, slots)):
            return None
        holders = [h for h in slots[0].path if h.element and h.children and all(map(h.holds, slots))]
        return holders[-1] if holders else None

    @staticmethod
    def _is_heading(slot: Slot | None) -> bool:
        if slot is None:
            return False
        return any(other.component.heading for other in (*slot.path, *slot.children))

    def _members_of(self, node: str) -> list[Statement]:
        if node not in self._members:
            about = self.by_subject.get(node, ())
            numbered = {int(match[1]): s for s in about if (match := _MEMBER.fullmatch(s.predicate))}
            members = [numbered[number] for number in sorted(numbered)]
            cell = node
            for _ in list_items(node, self.by_subject) or ():
                # The cell's own statement has the line that a message about the member cites.
                members += [s for s in self.by_subject[cell] if s.predicate == FIRST]
                cell = self.objects(cell, REST)[-1]
            self._members[node] = members
        return self._members[node]
