"""Encoding schemes on the site: a scheme's pattern, an element's place, and an example's description."""

from __future__ import annotations

from functools import cached_property

from markupsafe import Markup

from termpress.model.examples import ExampleRecord
from termpress.model.schemes import EncodingScheme
from termpress.model.terms import Term
from termpress.records.description import describe, worked_example
from termpress.records.patterns import pattern
from termpress.records.record_graph import RecordGraph
from termpress.records.scheme_tree import SchemeTree
from termpress.website.section import NOTHING, Section
from termpress.website.view import View


class SchemesSection(Section):
    def example_panel(self, record: ExampleRecord, view: View) -> Markup:
        graph = RecordGraph(record.statements, self._tree, self.registry.prefixes, view.language)
        descriptions = [each for node in graph.records if (each := describe(graph, node)).areas]
        return view.render("schemes/description.html", descriptions=descriptions) if descriptions else NOTHING

    def term_panel(self, term: Term, view: View) -> Markup:
        iri = self._tree.constrained(term.iri)
        if iri not in self._concerned:
            return NOTHING
        scheme = self._schemes.get(iri)
        slot = self._tree.slot(scheme.element if scheme else iri)
        twins = self._tree.twins if iri != term.iri else {}
        return view.render(
            "schemes/panel.html",
            term=term,
            scheme=scheme,
            slot=slot,
            example=worked_example(self._tree, scheme, view.language) if scheme else [],
            pattern=pattern,
            # An unconstrained property's page leads to other unconstrained ones.
            own=lambda element: twins.get(element, element),
        )

    @cached_property
    def _tree(self) -> SchemeTree:
        return SchemeTree(self.registry)

    @cached_property
    def _schemes(self) -> dict[str, EncodingScheme]:
        """By class and by element."""
        return {**self._tree.schemes, **{scheme.iri: scheme for scheme in self.registry.schemes}}

    @cached_property
    def _concerned(self) -> set[str]:
        return {*self._schemes, *(iri for each in self._tree.properties.values() for iri in each)}
