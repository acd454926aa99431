"""A profile as SHACL Core. The shapes need no inference, no SPARQL and no other graph."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple

from termpress.model.namespaces import RDF, RDFS, XSD, Prefixes
from termpress.model.profiles import (
    ClassRule,
    EntityShape,
    Obligation,
    Profile,
    PropertyRule,
    Repeatability,
    ValueType,
)
from termpress.model.statements import Literal, Node, Statement
from termpress.records.element_forms import ElementForms
from termpress.records.scheme_tree import SchemeTree

SH = "http://www.w3.org/ns/shacl#"

_NODE_KINDS = {ValueType.TEXT: "Literal", ValueType.IRI: "IRI", ValueType.NODE: "BlankNodeOrIRI"}
_ZERO, _ONE = (Literal(digit, datatype=XSD + "integer") for digit in "01")
_TRUE = Literal("true", datatype=XSD + "boolean")
_ITSELF = RDF + "nil"
"""No statement has this predicate, so zero or one step along it leads to the focus node and no further."""
_MOST_LISTED = 200
"""A larger vocabulary is known by its namespace, not term by term."""

BlankNode = list[tuple[str, "Item"]]
"""A blank node: the local names of SHACL's predicates, each with its value."""
Item = Node | BlankNode


class ShapeSource(NamedTuple):
    """What a named shape was made from."""

    entity: EntityShape
    rule: PropertyRule | ClassRule


class ShaclShapes:
    """The SHACL statements of a profile. Limiting paths to the `used` properties makes validation faster."""

    def __init__(self, profile: Profile, tree: SchemeTree, used: Container[str] | None = None) -> None:
        self.profile, self.tree, self._used = profile, tree, used
        self.statements: list[Statement] = []
        self.sources: dict[str, ShapeSource] = {}
        self.prefixes = Prefixes({"shape": profile.namespace, "sh": SH, **profile.prefixes.namespaces})
        self._blank_nodes = 0
        self._lists: dict[tuple[str, ...], str] = {}
        for entity in profile.shapes:
            self._entity(entity)

    def iri(self, name: str) -> str:
        return self.profile.namespace + name

    def _entity(self, entity: EntityShape) -> None:
        iri, forms = self.iri(entity.name), ElementForms(self.tree, entity)
        self.statements.append(Statement(iri, RDF + "type", SH + "NodeShape"))
        self.statements.append(Statement(iri, RDFS + "label", self._text(entity.label)))
        self._say(iri, [("targetClass", rule.iri) for rule in entity.classes])
        self._say(iri, [("targetSubjectsOf", each) for each in forms.of_records])
        for each in entity.classes:
            if each.obligation is Obligation.MANDATORY:
                shape = self._named(entity, each, "class", "PropertyShape")
                self._say(shape, [("path", RDF + "type"), ("hasValue", each.iri)])
                self._say(iri, [("property", shape)])
        for rule in entity.properties:
            self._property(entity, rule, forms)
        if forms.aggregates and forms.constrained:
            self._statement_nodes(iri, forms)

    def _statement_nodes(self, entity: str, forms: ElementForms) -> None:
        """A constrained property would make a record of a statement node (ISBD guidelines, 5.1)."""
        shape, constrained = f"{entity}.statement", f"{entity}.constrained"
        self.statements.append(Statement(shape, RDF + "type", SH + "NodeShape"))
        self._say(shape, [("targetObjectsOf", each) for each in forms.aggregates])
        message = Literal("A statement node takes the unconstrained properties.", "en")
        self._say(shape, [("not", constrained), ("message", message)])
        self.statements.append(Statement(constrained, RDF + "type", SH + "PropertyShape"))
        self._say(constrained, [("path", self._any(forms.constrained)), ("minCount", _ONE)])

    def _property(self, entity: EntityShape, rule: PropertyRule, forms: ElementForms) -> None:
        """One property shape where that can say it all, as it can unless records have several forms."""
        iri = self.iri(entity.name)
        values, counts = self._values(rule), self._counts(rule)
        plain = rule.obligation is Obligation.MANDATORY and not (rule.alternatives or entity.scheme)
        if not entity.scheme or values:
            shape = self._named(entity, rule, "", "PropertyShape")
            self._say(shape, [("path", self._any(forms.same(rule.iri))), *self._wording(rule), *values])
            if entity.scheme:
                # The rule then holds on statement nodes too, at any depth.
                self._say(shape, [("targetSubjectsOf", each) for each in forms.same(rule.iri)])
            else:
                self._say(shape, [("minCount", _ONE), *counts] if plain else counts)
                self._say(iri, [("property", shape)])
        if entity.scheme and counts:
            shape = self._named(entity, rule, "count", "PropertyShape")
            self._say(shape, [("path", self._inside(forms.holders(rule.iri), forms.same(rule.iri))), *counts])
            self._say(iri, [("property", shape)])
        if not plain and (rule.when or rule.obligation is Obligation.MANDATORY):
            self._presence(entity, rule, forms)

    def _presence(self, entity: EntityShape, rule: PropertyRule, forms: ElementForms) -> None:
        """A record must not lack the element in every one of its forms.

        `sh:or` would say the same, but pySHACL cannot check the syntax of such paths inside it.
        """
        wanted = (rule.iri, *rule.alternatives)
        holders = list(dict.fromkeys(each for iri in wanted for each in forms.holders(iri)))
        parts = list(dict.fromkeys(each for iri in wanted for each in forms.with_parts(iri)))
        lacks: list[BlankNode] = [[("path", self._inside(holders, parts)), ("maxCount", _ZERO)]]
        if strings := forms.holders(rule.iri):
            text: BlankNode = [("nodeKind", SH + "Literal")]
            path = self._inside(strings, strings)
            lacks.append([("path", path), ("qualifiedValueShape", text), ("qualifiedMaxCount", _ZERO)])
        if rule.when:
            path = self._inside(forms.holders(rule.when), forms.with_parts(rule.when))
            lacks.append([("path", path), ("minCount", _ONE)])
        if forms.aggregates:
            # A statement node is no record, and owes nothing.
            lacks.append([("path", [("inversePath", self._any(forms.aggregates))]), ("maxCount", _ZERO)])
        # A property shape reports in its own name, where sh:node would only say that something failed.
        shape = self._named(entity, rule, "presence", "PropertyShape")
        lacking = f"{shape.removesuffix('.presence')}.absence"
        self.statements.append(Statement(lacking, RDF + "type", SH + "NodeShape"))
        self._say(lacking, [("property", each) for each in lacks])
        message = Literal(f"{self.profile.prefixes.shorten(rule.iri)} is missing.", "en")
        self._say(shape, [("path", [("zeroOrOnePath", _ITSELF)]), ("not", lacking), ("message", message)])
        self._say(self.iri(entity.name), [("property", shape)])

    def _values(self, rule: PropertyRule) -> BlankNode:
        found: BlankNode = []
        if rule.value in _NODE_KINDS:
            found.append(("nodeKind", SH + _NODE_KINDS[rule.value]))
        if rule.datatype:
            found.append(("datatype", rule.datatype))
        if rule.shape:
            found.append(("node", self.iri(rule.shape)))
        if concepts := listed_concepts(self.tree, rule):
            found.append(("in", self._list(concepts)))
        elif rule.vocabularies:
            stems = (re.sub(r"[.?*+^$()\[\]{}|\\]", r"\\\g<0>", stem) for stem in rule.vocabularies)
            found.append(("pattern", Literal(f"^({'|'.join(stems)})")))
        return found

    @staticmethod
    def _counts(rule: PropertyRule) -> BlankNode:
        if rule.repeatable is Repeatability.PER_LANGUAGE:
            untagged: BlankNode = [("datatype", XSD + "string")]
            return [("uniqueLang", _TRUE), ("qualifiedValueShape", untagged), ("qualifiedMaxCount", _ONE)]
        return [("maxCount", _ONE)] if rule.repeatable is Repeatability.NO else []

    def _wording(self, rule: PropertyRule) -> BlankNode:
        term = self.tree.registry.terms.get(rule.iri)
        name: BlankNode = [("name", term.label())] if term else []
        return [*name, ("description", self._text(rule.note))] if rule.note else name

    def _text(self, text: str) -> Literal:
        return Literal(text, self.tree.registry.language)

    def _named(self, entity: EntityShape, rule: PropertyRule | ClassRule, role: str, kind: str) -> str:
        words = re.sub(r"[^A-Za-z0-9]+", "-", self.profile.prefixes.shorten(rule.iri)).strip("-")
        iri = base = self.iri(".".join(filter(None, (entity.name, words, role))))
        while iri in self.sources:
            iri = f"{base}.{len(self.sources)}"
        self.sources[iri] = ShapeSource(entity, rule)
        self.statements.append(Statement(iri, RDF + "type", SH + kind))
        return iri

    def _any(self, properties: Sequence[str]) -> Item:
        properties = self._in_use(properties) or properties[:1]
        if len(properties) == 1:
            return properties[0]
        if (key := tuple(properties)) not in self._lists:
            self._lists[key] = self._list(properties)
        return [("alternativePath", self._lists[key])]

    def _inside(self, holders: Sequence[str], properties: Sequence[str]) -> Item:
        """The path to `properties`, on the record itself or on the statement nodes that can hold them."""
        if not self._in_use(holders):
            return self._any(properties)
        return self._list([[("zeroOrMorePath", self._any(holders))], self._any(properties)])

    def _in_use(self, properties: Sequence[str]) -> Sequence[str]:
        return [iri for iri in properties if self._used is None or iri in self._used]

    def _list(self, items: Iterable[Item]) -> str:
        members = [self._node(item) for item in items]
        cells = [*(self._blank() for _ in members), RDF + "nil"]
        for cell, member, rest in zip(cells, members, cells[1:], strict=False):
            self.statements += [Statement(cell, RDF + "first", member), Statement(cell, RDF + "rest", rest)]
        return cells[0]

    def _say(self, subject: str, description: BlankNode) -> None:
        for name, item in description:
            self.statements.append(Statement(subject, SH + name, self._node(item)))

    def _node(self, item: Item) -> Node:
        if not isinstance(item, list):
            return item
        self._say(node := self._blank(), item)
        return node

    def _blank(self) -> str:
        self._blank_nodes += 1
        return f"_:s{self._blank_nodes}"


def listed_concepts(tree: SchemeTree, rule: PropertyRule) -> list[str]:
    """Every value allowed, if the registry publishes them all and they are few; else nothing."""
    published = {v.namespace: v for v in tree.registry.published if v.complete}
    if any(namespace not in published for namespace in rule.vocabularies):
        return []
    concepts = [term.iri for namespace in rule.vocabularies for term in published[namespace].terms.values()]
    return concepts if len(concepts) <= _MOST_LISTED else []
