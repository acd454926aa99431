"""What can be wrong in records whatever the profile: terms, their values, and where they are used."""

from __future__ import annotations

from collections.abc import Iterator

import rdflib.namespace

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import RDF
from termpress.model.statements import Literal, Statement, is_blank
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Location, Problem, closest, error, quoted, warning
from termpress.records.messages import either, term_name, unknown_term, value_name
from termpress.records.placed_values import misplaced_tags
from termpress.records.record_file import ALIASED, RecordFile
from termpress.records.record_graph import RecordGraph

_STANDARD = {
    str(namespace): sorted(iri.removeprefix(str(namespace)) for iri in dir(namespace))
    for namespace in (
        getattr(rdflib.namespace, name) for name in ("RDF", "RDFS", "OWL", "SKOS", "DC", "DCTERMS")
    )
}
"""Namespaces that are in no registry, but whose terms rdflib lists."""


def validate(file: RecordFile, graph: RecordGraph) -> list[Problem]:
    """Every problem, record by record in the order of the file."""
    checker = _Checker(file, graph)
    problems = [problem for problem in file.warnings if problem.code != ALIASED]
    for node, statements in graph.by_subject.items():
        found = list(checker.check_node(node, statements))
        problems += [about_node(graph, node, problem) for problem in found]
    return list(dict.fromkeys((*problems, *checker.unchecked.values())))


def about_node(graph: RecordGraph, node: str, problem: Problem) -> Problem:
    """The problem with the name of the record that `node` is, or is nested in."""
    message = f"{graph.name(graph.owner(node))}: {problem.message}"
    return Problem(problem.location, problem.severity, problem.code, message, problem.fix)


class _Checker:
    def __init__(self, file: RecordFile, graph: RecordGraph) -> None:
        self.file, self.graph, self.registry = file, graph, graph.tree.registry
        self.unchecked: dict[str, Problem] = {}
        self._about_terms: dict[str, list[Problem]] = {}

    def check_node(self, node: str, statements: list[Statement]) -> Iterator[Problem]:
        for statement in statements:
            where = self._where(statement)
            for written, real in self.file.respelt.get(statement, {}).items():
                fix = f"Did you mean {term_name(self.graph, real)}, which is <{real}>?"
                yield error(where, ALIASED, f"<{written}> has its namespace misspelt, so it is no term.", fix)
            for iri in (statement.predicate, statement.object):
                if isinstance(iri, str):
                    yield from self._term(iri, where)
            if term := self.registry.terms.get(statement.predicate):
                yield from self._use(node, term, where)
        for statement in self.graph.about(node):
            if term := self.registry.terms.get(statement.predicate):
                yield from self._value(term, statement)
        for statement, meant in misplaced_tags(statements).items():
            message = f"{quoted(statement.text)} has its language tag inside the quotation marks."
            fix = f"Write {quoted(meant.text)}@{meant.language}."
            yield warning(self._where(statement), "tag-in-text", message, fix)

    def _where(self, statement: Statement) -> Location:
        return statement.location or Location(self.file.name)

    def _term(self, iri: str, where: Location) -> Iterator[Problem]:
        if iri not in self._about_terms:
            self._about_terms[iri] = list(self._existence(iri, where))
        for problem in self._about_terms[iri]:
            yield Problem(where, problem.severity, problem.code, problem.message, problem.fix)

    def _existence(self, iri: str, where: Location) -> Iterator[Problem]:
        if term := self.registry.terms.get(iri):
            if term.deprecated:
                successors = [term_name(self.graph, each) for each in term.references(fields.REPLACED_BY)]
                fix = f"Use {either(successors)}." if successors else ""
                yield warning(where, "deprecated-term", f"{term_name(self.graph, iri)} is deprecated.", fix)
        elif unknown := unknown_term(self.graph, iri):
            yield error(where, "unknown-term", *unknown)
        elif vocabulary := self.registry.vocabulary_of(iri):
            if not vocabulary.complete:
                message = f"terms of {vocabulary.prefix} are not checked, because it is not mirrored yet."
                problem = warning(where, "not-mirrored", message, "Run: termpress mirror")
                self.unchecked.setdefault(vocabulary.prefix, problem)
        else:
            yield from self._standard_term(iri, where)

    def _standard_term(self, iri: str, where: Location) -> Iterator[Problem]:
        for namespace, names in _STANDARD.items():
            name = iri.removeprefix(namespace)
            if name not in (iri, "", *names) and not iri.startswith(RDF + "_"):
                prefix, match = self.graph.prefixes.prefix_of(iri), closest(name, names)
                fix = f"Did you mean {prefix}:{match}?" if match else ""
                yield error(where, "unknown-term", f"{prefix} has no term {name}.", fix)

    def _use(self, node: str, term: Term, where: Location) -> Iterator[Problem]:
        if term.kind in (Kind.CLASS, Kind.CONCEPT, Kind.COLLECTION):
            message = f"{term_name(self.graph, term.iri)} is a {term.kind}, but is used as a property."
            yield error(where, "wrong-kind", message)
        twin, domains = self.graph.tree.twins.get(term.iri), term.references(fields.DOMAIN)
        if twin and domains and node in self.graph.nested:
            link = self.graph.nested[node]
            place = "a blank node" if is_blank(node) else self.graph.prefixes.shorten(node)
            used, domain, holder = (term_name(self.graph, i) for i in (term.iri, domains[0], link.predicate))
            message = f"{used} is constrained to {domain}, but {place} is a statement node, under {holder}."
            fix = f"Use the unconstrained {self.graph.prefixes.shorten(twin)}."
            yield error(where, "constrained-on-statement", message, fix)

    def _value(self, term: Term, statement: Statement) -> Iterator[Problem]:
        allowed = self._vocabularies(term)
        value = statement.object
        if isinstance(value, Literal) and not value.text.strip():
            message = f"{term_name(self.graph, term.iri)} is empty."
            yield error(self._where(statement), "empty-value", message, "Give it a value, or leave it out.")
            return
        home = self.registry.vocabulary_of(value) if isinstance(value, str) else None
        if not allowed or home in allowed:
            return
        lists = either([f"{v.prefix} ({v.title(self.graph.language)})" for v in allowed])
        message = (
            f"{term_name(self.graph, term.iri)} takes a concept of {lists}, "
            f"not {'the text ' if isinstance(value, Literal) else ''}{value_name(self.graph, value)}."
        )
        where, meant = self._where(statement), self._by_label(statement, allowed)
        fix = f"Did you mean {term_name(self.graph, meant.iri)}?" if meant else ""
        if meant and isinstance(value, Literal):
            yield warning(where, "text-for-concept", message, fix)
        else:
            yield error(where, "wrong-vocabulary", message, fix or self._proper_place(term, home))

    def _vocabularies(self, term: Term) -> list[Vocabulary]:
        return [self.registry[statement.text] for statement in term.values(fields.VALUE_VOCABULARY)]

    def _by_label(self, statement: Statement, allowed: list[Vocabulary]) -> Term | None:
        other = self.registry.terms.get(statement.text)
        words = (other.label().text if other else statement.text).strip().casefold()
        for concept in (concept for vocabulary in allowed for concept in vocabulary.terms.values()):
            labels = (s.text for s in concept.statements if s.predicate in fields.NAMING_PREDICATES)
            if words in (concept.curie.casefold(), concept.iri.casefold(), *map(str.casefold, labels)):
                return concept
        return None

    def _proper_place(self, used: Term, home: Vocabulary | None) -> str:
        siblings = self.registry[used.prefix].terms.values() if home else ()
        takers = [term_name(self.graph, term.iri) for term in siblings if home in self._vocabularies(term)]
        return f"That concept belongs in {either(takers)}." if takers else ""
