"""A record's values, each with its place and the text to show, and a warning for each that has neither."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from termpress import languages
from termpress.model import fields
from termpress.model.statements import Literal, Statement, is_blank
from termpress.model.terms import best_for
from termpress.problems import InputError, Location, Problem, error, quoted, warning
from termpress.records.messages import term_name, unknown_term, value_name
from termpress.records.record_graph import TEXT_PREDICATES, RecordGraph
from termpress.records.scheme_tree import Slot

MOST_VALUES = 2000
"""In one record. Each string is compared with each element that it may repeat."""
MOST_NESTING = 32
MOST_VISITS = 16
"""How often one record may use one node. Nodes that share nodes would otherwise multiply without end."""

# MARC 21 and UNIMARC put these controls round a leading article, and converted records keep them.
_NON_SORTING = re.compile("[\x88\x89\x98\x9c]")
_TAG_INSIDE = re.compile(r"(.+)@([a-z]{2}(?:-[A-Za-z]{2,4})?)", re.DOTALL)


@dataclass(frozen=True, eq=False)
class PlacedValue:
    """A value of a record, with its slot in the description and the text to show."""

    slot: Slot
    position: int
    """Its rank in the file, with a nested node read where it is linked."""
    statement: Statement
    text: str = ""
    language: str = ""
    forms: tuple[str, ...] = ()
    """The gendered labels of a concept that has no preferred one."""
    spellings: tuple[str, ...] = ()
    """A concept's labels in every language."""
    parts: tuple[PlacedValue, ...] = ()
    """What a statement node holds. It has no text of its own."""
    details: tuple[PlacedValue, ...] = ()
    """What its own node says of it, where its component takes `details`."""
    element: str = ""
    """Its property, or that property's constrained twin."""
    namespace: str = ""
    """That of its concept."""
    listed: bool = False
    """Whether it is a member of an `rdf:List` or `rdf:Seq`, whose order is part of the data."""


def misplaced_tags(statements: Sequence[Statement]) -> dict[Statement, Literal]:
    """Values such as "Texto@es", as they were meant. Only several to a property are proof of the slip."""
    found: dict[str, dict[Statement, Literal]] = {}
    for statement in statements:
        match = _TAG_INSIDE.fullmatch(statement.text) if "@" in statement.text else None
        if match and statement.object == Literal(statement.text) and languages.is_valid(match[2]):
            meant = Literal(match[1], languages.canonical(match[2]))
            found.setdefault(statement.predicate, {})[statement] = meant
    return {
        statement: meant
        for group in found.values()
        if len({meant.language for meant in group.values()}) > 1
        for statement, meant in group.items()
    }


class ValueCollector:
    """Collects the values of one record in the reader's language, and notes those that it leaves out."""

    def __init__(self, graph: RecordGraph, record: str) -> None:
        self.graph, self.record, self.language = graph, record, graph.language
        self.registry = graph.tree.registry
        self.warnings: list[Problem] = []
        self.left_out: list[Statement] = []
        self._positions = itertools.count()
        self._count = 0
        self._visits: Counter[str] = Counter()

    def values(self) -> list[PlacedValue]:
        """The values to show. Raises `InputError` for a record with more than `MOST_VALUES`."""
        values = self._read((self.record,))
        stand_ins = [v for v in values if self._is_stand_in(v)]
        for value in stand_ins:
            area = value.slot.path[0]
            rivals = (v for v in values if area.holds(v.slot) and not self._is_stand_in(v))
            if any(area.begins_with(rival.slot) for rival in rivals):
                values.remove(value)
                self._leave_out(value.statement, "a more exact element has its place")
        return values

    def warn(self, statement: Statement, code: str, message: str, fix: str = "") -> None:
        where = statement.location or Location("")
        self.warnings.append(warning(where, code, f"{self.graph.name(self.record)}: {message}", fix))

    def mention(self, statement: Statement) -> str:
        """A statement as messages name it, such as: "Madrid" in isbd:P1016 (has place…)."""
        return f"{value_name(self.graph, statement.object)} in {term_name(self.graph, statement.predicate)}"

    def _read(self, trail: tuple[str, ...]) -> list[PlacedValue]:
        statements = list(self.graph.about(trail[-1]))
        self._count += len(statements)
        if self._count > MOST_VALUES:
            message = (
                f"{self.graph.name(self.record)} is past the limit of {MOST_VALUES:,} values in a record."
            )
            raise InputError(error(statements[0].location or Location(""), "too-large", message))
        values: list[PlacedValue] = []
        for statement in self._without_duplicates(statements):
            slot = self.graph.slot(statement.predicate)
            if holder := self.graph.slot_of_node(statement):
                values += self._nested(statement, holder, trail)
            elif slot:
                element, listed = (
                    self.graph.tree.constrained(statement.predicate),
                    self.graph.is_listed(statement),
                )
                values += [replace(v, element=element, listed=listed) for v in self._value(statement, slot)]
            elif statement.predicate == fields.TYPE.predicate or self._is_text_of_node(statement, trail):
                continue
            elif unknown := unknown_term(self.graph, statement.predicate):
                self._leave_out(statement, unknown.message.rstrip("."), unknown.fix)
            else:
                self._leave_out(statement, "the description has no place for that property")
        return self._in_one_language(values)

    def _is_text_of_node(self, statement: Statement, trail: tuple[str, ...]) -> bool:
        return len(trail) > 1 and statement.predicate in TEXT_PREDICATES

    def _without_duplicates(self, statements: list[Statement]) -> list[Statement]:
        """A value repeated with a twin or a broader property, as a reasoner would add it, counts once."""
        tree, declared = self.graph.tree, self.graph.declared
        mended = misplaced_tags(statements)
        for statement, meant in mended.items():
            message = f"{quoted(statement.text)} is read as text in the language {meant.language}."
            self.warn(statement, "tag-in-text", message, "Put the tag after the closing quotation mark.")
        statements = [s._replace(object=mended[s]) if s in mended else s for s in statements]
        counts = Counter(statement.object for statement in statements)
        repeated = [statement for statement in statements if counts[statement.object] > 1]
        implied = {(iri, s.object) for s in repeated for iri in tree.broader(s.predicate, declared)[1:]}
        # Properties that are sub-properties of each other imply each other, and one must stay.
        return self._once_for_each_head(
            [
                s
                for s in statements
                if (tree.constrained(s.predicate), s.object) not in implied or s.predicate in declared
            ]
        )

    def _once_for_each_head(self, statements: list[Statement]) -> list[Statement]:
        """A value counts again only in a list, or after a new head, as "pbk." does after a second ISBN."""
        kept = []
        heads: Counter[Slot | None] = Counter()
        seen: dict[object, tuple[str, int]] = {}
        for statement in statements:
            slot = self.graph.slot(statement.predicate)
            key = self.graph.tree.constrained(statement.predicate), statement.object
            count = heads[slot.parent] if slot else 0
            if key in seen:
                predicate, earlier = seen[key]
                follows = slot and not (slot.opens or slot.children or slot.component.shared)
                recurs = self.graph.is_listed(statement) or (follows and 0 < earlier < count)
                if not recurs or predicate != statement.predicate:
                    continue
            elif slot:
                heads.update(holder for holder in slot.path[:-1] if holder.begins_with(slot))
            seen[key] = statement.predicate, count
            kept.append(statement)
        return kept

    def _nested(self, link: Statement, slot: Slot, trail: tuple[str, ...]) -> list[PlacedValue]:
        """The node's value, and beside it whatever the node holds that belongs to another statement."""
        node = link.text
        self._visits[node] += 1
        if node in trail:
            self._leave_out(link, "it leads back to a node that holds it")
            return []
        if len(trail) > MOST_NESTING or self._visits[node] > MOST_VISITS:
            limit = f"{MOST_NESTING} levels, or {MOST_VISITS} uses of one node"
            self._leave_out(link, f"nesting is past the limit of {limit}")
            return []
        position, own, text = next(self._positions), self.graph.slot(link.predicate), self.graph.text_of(node)
        named = self._value(text._replace(predicate=link.predicate), own) if text and own else []
        values = self._read((*trail, node))
        if text and not own:
            self._leave_out(text, "the description has no place for that property")
        if own and own.parent and own.component.details and named:
            details = tuple(value for value in values if own.parent.holds(value.slot))
            return [replace(named[0], details=details), *(v for v in values if v not in details)]
        values = [*named, *values]
        if own and (own.children or named):
            # A title's node may hold its subtitle too, and then stands for the statement that has both.
            near = [value.slot for value in values if own.path[0].holds(value.slot)]
            holders = (each for each in reversed(own.path) if each.children and all(map(each.holds, near)))
            slot = next(holders, slot)
            # An item of a range belongs with the other items, however coarse the property that leads to it.
            items = (each for each in slot.below if each.children and each.component.open_end)
            slot = next((each.parent or slot for each in items if near and all(map(each.holds, near))), slot)
        parts = tuple(value for value in values if slot.holds(value.slot))
        # A local node round a single value groups nothing.
        if not parts or (len(parts) == 1 and not self.graph.slot(link.predicate)):
            return values
        return [
            PlacedValue(slot, position, link, parts=parts),
            *(v for v in values if not slot.holds(v.slot)),
        ]

    def _value(self, statement: Statement, slot: Slot) -> list[PlacedValue]:
        position, node = next(self._positions), statement.object
        if isinstance(node, Literal):
            text = " ".join(filter(None, re.split(r"[ \t\r\n]+", _NON_SORTING.sub("", node.text))))
            if not text.strip():
                self._leave_out(statement, "it is empty")
                return []
            return [PlacedValue(slot, position, statement, text, node.language)]
        own, term = self.graph.text_of(node), self.registry.terms.get(node)
        label = term.label(self.language) if term else None
        if own and not (label and (self._is_readable(label.language) or not self._is_readable(own.language))):
            label = Literal(" ".join(own.text.split()), own.language)
        if label is None or not label.text:
            return self._unnamed(statement, slot, position)
        if not term:
            return [PlacedValue(slot, position, statement, label.text, label.language)]
        if not self._is_readable(label.language):
            message = f"{term.curie} has no label in {self.language}, so it is shown as {quoted(label.text)}."
            self.warn(statement, "no-label", message)
        spellings = tuple(s.text.strip() for s in term.statements if s.predicate in fields.NAMING_PREDICATES)
        forms = tuple(term.texts(fields.ALT_LABEL, label.language))
        forms = forms if label.text == " / ".join(forms) else ()
        value = PlacedValue(slot, position, statement, label.text, label.language, forms, spellings)
        return [replace(value, namespace=self.registry[term.prefix].namespace)]

    def _unnamed(self, statement: Statement, slot: Slot, position: int) -> list[PlacedValue]:
        if is_blank(statement.object):
            self._leave_out(statement, "it has no text", "Give it an rdf:value or an rdfs:label.")
            return []
        unknown = unknown_term(self.graph, statement.text)
        fix = f"{unknown.message} {unknown.fix}".rstrip() if unknown else "Give it an rdfs:label."
        self.warn(statement, "no-label", f"{self.mention(statement)} has no label, so its IRI is shown.", fix)
        return [PlacedValue(slot, position, statement, f"<{statement.text}>")]

    def _in_one_language(self, values: list[PlacedValue]) -> list[PlacedValue]:
        translated: dict[Slot, list[PlacedValue]] = {}
        for value in values:
            tagged = isinstance(value.statement.object, Literal) and value.language
            if tagged and any(slot.component.translated for slot in value.slot.path):
                translated.setdefault(value.slot, []).append(value)
        others = set()
        for group in translated.values():
            chosen = best_for([v.statement for v in group], self.language, self.registry.language)[0].language
            for value in group:
                if value.language != chosen:
                    others.add(value)
                    self._leave_out(
                        value.statement, f"it is in {value.language}, and one in {chosen} is shown"
                    )
        return [value for value in values if value not in others]

    def _is_readable(self, tag: str) -> bool:
        return bool(languages.closeness(tag or self.registry.language, self.language))

    def _is_stand_in(self, value: PlacedValue) -> bool:
        tree = self.graph.tree
        return tree.constrained(value.statement.predicate) in tree.stand_ins

    def _leave_out(self, statement: Statement, reason: str, fix: str = "") -> None:
        self.left_out.append(statement)
        self.warn(statement, "not-shown", f"{self.mention(statement)} is not shown: {reason}.", fix)
