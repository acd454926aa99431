"""A page for each example record, and its values on the pages of the terms that it uses."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from markupsafe import Markup

from termpress.model import fields
from termpress.model.examples import ExampleRecord
from termpress.model.paths import safe_segment
from termpress.model.statements import Statement, by_subject
from termpress.model.terms import Term
from termpress.website.section import NOTHING, Link, Section
from termpress.website.view import View

_MOST_USES = 20


def example_address(record: ExampleRecord) -> str:
    return f"examples/{safe_segment(record.name)}/"


class ExamplesSection(Section):
    def navigation(self, view: View) -> Iterable[Link]:
        if self.registry.examples:
            yield Link(view._("Examples"), self.site.addresses.page("examples/", view.language))

    def publish(self) -> None:
        site, records = self.site, {example_address(r): r for r in self.registry.examples}
        for address, record in records.items():
            site.file(f"{address.rstrip('/')}.ttl", record.turtle.encode())
        for language in site.languages if records else ():
            title = site.view("", language)._("Examples")
            site.page("examples/", "examples/list.html", language, title=title, records=records)
            for address, record in records.items():
                view = site.view(site.addresses.page(address, language), language)
                subjects = by_subject(record.statements)
                site.page(
                    address,
                    "examples/record.html",
                    language,
                    title=f"{record.title} ({record.name})",
                    record=record,
                    file=f"{address.rstrip('/')}.ttl",
                    subjects=subjects,
                    numbers={subject: number for number, subject in enumerate(subjects, 1)},
                    panels=[section.example_panel(record, view) for section in site.sections],
                )

    def term_panel(self, term: Term, view: View) -> Markup:
        uses = self._uses.get(self._unconstrained(term.iri))
        if not uses:
            return NOTHING
        shown = [(example_address(record), record, statement) for record, statement in uses[:_MOST_USES]]
        return view.render("examples/panel.html", uses=shown, term=term)

    @cached_property
    def _uses(self) -> dict[str, list[tuple[ExampleRecord, Statement]]]:
        """By property and by concept. A property shares its examples with its twin."""
        uses: dict[str, list[tuple[ExampleRecord, Statement]]] = {}
        for record in self.registry.examples:
            for statement in record.statements:
                for iri in (statement.predicate, statement.object):
                    if isinstance(iri, str) and iri in self.registry.terms:
                        uses.setdefault(self._unconstrained(iri), []).append((record, statement))
        return uses

    def _unconstrained(self, iri: str) -> str:
        return next(
            (s.text for s in self.registry.terms[iri].by_predicate.get(fields.HAS_UNCONSTRAINED, ())), iri
        )
