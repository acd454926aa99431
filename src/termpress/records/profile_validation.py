"""Records against a profile: pySHACL runs its shapes, and its report is put into words."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Iterator

import pyshacl
import rdflib
from pyshacl.errors import ReportableRuntimeError

from termpress.model import fields
from termpress.model.profiles import ClassRule, Obligation, Profile, PropertyRule, Repeatability, ValueType
from termpress.model.rdflib_graph import to_graph
from termpress.model.statements import Literal, Node, Statement
from termpress.problems import InputError, Location, Problem, error
from termpress.records.element_forms import ElementForms
from termpress.records.messages import either, term_name, value_name
from termpress.records.record_file import RecordFile
from termpress.records.record_graph import RecordGraph
from termpress.records.shacl import SH, ShaclShapes
from termpress.records.validation import about_node

_SHACL = rdflib.Namespace(SH)
_KINDS = {ValueType.TEXT: "text", ValueType.IRI: "an IRI", ValueType.NODE: "an IRI or a blank node"}
_MISSING = ("MinCount", "Not")
_REPEATED = ("MaxCount", "UniqueLang", "QualifiedMaxCount")


def validate_against_profile(
    file: RecordFile, graph: RecordGraph, profile: Profile
) -> tuple[list[Problem], list[str]]:
    """The file's breaches of the profile, and the nodes that were validated."""
    shapes = ShaclShapes(profile, graph.tree, {statement.predicate for statement in file.statements})
    targets = list(_targets(graph, shapes))
    if not targets:
        classes = [profile.prefixes.shorten(rule.iri) for shape in profile.shapes for rule in shape.classes]
        message = f"nothing here is a record that the profile {profile.name} applies to."
        fix = f"Give each record the class {either(classes[:3])}." if classes else ""
        return [error(Location(file.name), "no-records", message, fix)], []
    statements = [statement for node in graph.by_subject for statement in graph.about(node)]
    shacl = to_graph((*shapes.statements, *targets), shapes.prefixes)
    report = _run(statements, shacl, file)
    results: list[tuple[ElementForms, str, PropertyRule | ClassRule, str, Node]] = []
    forms = {entity.name: ElementForms(graph.tree, entity) for entity in profile.shapes}
    for result, shape in report.subject_objects(_SHACL.sourceShape):
        source = shapes.sources.get(str(shape))
        focus, value = (_node(report.value(result, key)) for key in (_SHACL.focusNode, _SHACL.value))
        constraint = str(report.value(result, _SHACL.sourceConstraintComponent))
        constraint = constraint.removeprefix(SH).removesuffix("ConstraintComponent")
        # The one shape with no rule is about statement nodes, on which `validate` has said more already.
        if source is None or _is_reported(graph, source.rule, constraint, value):
            continue
        # Text in place of a node fails that node's shape in every way; that it is text says it all.
        if isinstance(focus, str):
            results.append((forms[source.entity.name], focus, source.rule, constraint, value))
    missing = {(focus, rule.iri) for _, focus, rule, constraint, _ in results if constraint in _MISSING}
    problems = set()
    for form, focus, rule, constraint, value in results:
        # That a whole area is missing adds nothing to the elements that it lacks.
        parts = (iri for iri in form.with_parts(rule.iri) if iri != rule.iri)
        if not (constraint in _MISSING and any((focus, iri) in missing for iri in parts)):
            wording = _Wording(graph, profile, form, focus, file.name)
            problems.add(about_node(graph, focus, wording.of(rule, constraint, value)))
    return sorted(problems), list(dict.fromkeys(target.text for target in targets))


def _run(statements: list[Statement], shacl: rdflib.Graph, file: RecordFile) -> rdflib.Graph:
    # rdflib logs a traceback for each ill-typed literal, which the report names anyway.
    logging.getLogger("rdflib.term").setLevel(logging.ERROR)
    try:
        with warnings.catch_warnings():
            # pySHACL warns when it meets a shape again inside itself, and then rightly goes no deeper.
            warnings.simplefilter("ignore")
            report = pyshacl.validate(to_graph(statements, file.prefixes), shacl_graph=shacl)[1]
    except (ReportableRuntimeError, RecursionError) as failure:
        report = failure
    if not isinstance(report, rdflib.Graph):
        message = f"pySHACL cannot check these records: {str(report).strip().splitlines()[0]}"
        raise InputError(error(Location(file.name), "shacl", message))
    return report


def _targets(graph: RecordGraph, shapes: ShaclShapes) -> Iterator[Statement]:
    """An `sh:targetNode` for each record, since SHACL would pass over one that lacks its class."""
    linked = {s.object for statements in graph.by_subject.values() for s in statements}
    for number, entity in enumerate(shapes.profile.shapes):
        classes = {rule.iri for rule in entity.classes}
        telling = {rule.iri for rule in entity.properties if rule.obligation is Obligation.MANDATORY}
        records = set(graph.records) if entity.scheme else set()
        for node, statements in graph.by_subject.items():
            types = graph.objects(node, fields.TYPE.predicate)
            unclaimed = not (number or types or node in linked or entity.scheme)
            likely = unclaimed and any(statement.predicate in telling for statement in statements)
            if node in records or classes.intersection(types) or likely:
                yield Statement(shapes.iri(entity.name), SH + "targetNode", node)


def _is_reported(graph: RecordGraph, rule: PropertyRule | ClassRule, constraint: str, value: Node) -> bool:
    """A concept from outside the element's own value vocabularies is an error with or without a profile."""
    registry = graph.tree.registry
    term = registry.terms.get(rule.iri)
    if not term or constraint != "In" or isinstance(value, Literal) or isinstance(rule, ClassRule):
        return False
    return {registry[s.text].namespace for s in term.values(fields.VALUE_VOCABULARY)} == set(
        rule.vocabularies
    )


def _node(term: object) -> Node:
    if isinstance(term, rdflib.Literal):
        return Literal(str(term), term.language or "", str(term.datatype or ""))
    return f"_:{term}" if isinstance(term, rdflib.BNode) else str(term or "")


class _Wording:
    """One result of SHACL, in the terms of the rule that it came from."""

    def __init__(
        self, graph: RecordGraph, profile: Profile, forms: ElementForms, focus: str, file: str
    ) -> None:
        self.graph, self.profile, self.forms = graph, profile, forms
        self.statements = list(graph.about(focus))
        self.start = next((s.location for s in self.statements if s.location), Location(file))

    def of(self, rule: PropertyRule | ClassRule, constraint: str, value: Node) -> Problem:
        demand = f"the profile {self.profile.name}"
        if isinstance(rule, ClassRule):
            return error(self.start, "missing-class", f"{demand} requires the class {self._name(rule.iri)}.")
        if constraint in _MISSING:
            condition = f" with any part of {self._name(rule.when)}" if rule.when else ""
            message = f"{self._name(rule.iri)} is missing, and {demand} requires it{condition}."
            others = [self._name(iri) for iri in rule.alternatives]
            return error(self.start, "missing-value", message, f"Or give {either(others)}." if others else "")
        own = [s for s in self.statements if s.predicate in self.forms.same(rule.iri)]
        statement = next((s for s in own if s.object == value), own[-1] if own else None)
        where = (statement and statement.location) or self.start
        name = self._name(statement.predicate if statement else rule.iri)
        if constraint in _REPEATED:
            limit = "one per language" if rule.repeatable is Repeatability.PER_LANGUAGE else "only one"
            return error(where, "repeated-value", f"{name} has several values, and {demand} allows {limit}.")
        if constraint == "Node" and not isinstance(value, Literal):
            message = (
                f"{value_name(self.graph, value)} in {name} breaks the rules of {demand} for {rule.shape}."
            )
            return error(where, "wrong-shape", message)
        if rule.vocabularies:
            code, wanted = (
                "wrong-vocabulary",
                f"an IRI from {either(list(map(self._list, rule.vocabularies)))}",
            )
        elif rule.datatype:
            code, wanted = "wrong-value", f"a valid {self._name(rule.datatype)}"
        else:
            code, wanted = "wrong-value", _KINDS[rule.value]
        given = f"{'the text ' if isinstance(value, Literal) else ''}{value_name(self.graph, value)}"
        return error(where, code, f"in {demand}, {name} takes {wanted}, not {given}.")

    def _name(self, iri: str) -> str:
        known = iri in self.graph.tree.registry.terms
        return term_name(self.graph, iri) if known else self.profile.prefixes.shorten(iri)

    def _list(self, namespace: str) -> str:
        vocabulary = self.graph.tree.registry.vocabulary_of(namespace)
        return vocabulary.prefix if vocabulary and vocabulary.namespace == namespace else namespace
