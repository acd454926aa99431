"""A vocabulary's dumps, its overview, and its pages by area and A to Z."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from markupsafe import Markup

from termpress.formats.dumps import Dump
from termpress.formats.rdf.syntaxes import CSV, DUMP_FORMATS, RDF_FORMATS
from termpress.model import fields
from termpress.model.fields import Kind
from termpress.website.a_to_z import AToZ
from termpress.website.backlinks import Backlinks
from termpress.website.diagrams.overview import draw_overview_diagram
from termpress.website.exports import export_formats
from termpress.website.guidance import draw_guidance
from termpress.website.hierarchy import Apart, Group, Hierarchy
from termpress.website.rdf_snippets import Snippets
from termpress.website.rows import Rows
from termpress.website.site import Site
from termpress.website.term_lists import TermList
from termpress.website.upstream_files import offered_files

_LONGEST_LEAD = 400
_HEADER_STATEMENTS = 100
_KIND_HEADINGS: dict[Group, str] = {
    Kind.CLASS: "Classes",
    Kind.PROPERTY: "Properties",
    Kind.CONCEPT: "Concepts",
    Apart.SCHEMES: "Concept schemes",
    Kind.COLLECTION: "Collections",
    Apart.DATATYPES: "Datatypes",
    Kind.OTHER: "Other terms",
}
_HEADINGS_AFTER_AREAS = {**_KIND_HEADINGS, Kind.CLASS: "Other classes", Kind.PROPERTY: "Other properties"}


class VocabularyPages:
    """Publishes what belongs to a vocabulary as a whole."""

    def __init__(self, site: Site, hierarchy: Hierarchy, backlinks: Backlinks) -> None:
        self._site, self._hierarchy, self._backlinks = site, hierarchy, backlinks
        self._vocabulary = hierarchy.vocabulary
        self._a_to_z = AToZ(site, hierarchy.vocabulary)

    def publish_dumps(self) -> None:
        site, vocabulary = self._site, self._vocabulary
        dump = Dump(vocabulary)
        for syntax, data in dump.files():
            address, triples = (
                site.addresses.dump(vocabulary, syntax),
                None if syntax is CSV else dump.triples,
            )
            site.download(vocabulary.title(), address, data, syntax.name, triples)

    def publish(self, language: str) -> None:
        """Write the overview, the areas' pages, the further pages of trees and the A to Z in one language."""
        lists = {g: TermList(self._site, self._hierarchy, g, language) for g in self._hierarchy.forests}
        self._overview(language, lists)
        for code in self._vocabulary.areas:
            self._area(code, language, lists[code])
        for listing in lists.values():
            listing.publish_branches()
        self._a_to_z.publish(language)

    def _overview(self, language: str, lists: Mapping[Group, TermList]) -> None:
        site, vocabulary = self._site, self._vocabulary
        view = site.view(site.addresses.vocabulary(vocabulary, language), language)
        twins = [v for v in site.vocabularies if v.derived_from == vocabulary.prefix]
        backlinks = {
            **self._backlinks.get(vocabulary.iri, {}),
            **({"Unconstrained twin": [twin.iri for twin in twins]} if twins else {}),
            **({"Constrained twin": [site.registry[p].iri]} if (p := vocabulary.derived_from) else {}),
        }
        self._write(
            "vocabulary/overview.html",
            language,
            lambda tag: site.addresses.vocabulary(vocabulary, tag),
            title=view.titles.label(vocabulary.about).text,
            lead=view.gloss(vocabulary.about, _LONGEST_LEAD),
            has_summaries=any(term.values(fields.SUMMARY) for term in vocabulary.terms.values()),
            embedded=Snippets(
                vocabulary.header_statements()[:_HEADER_STATEMENTS], vocabulary.prefixes
            ).embedded,
            rows=Rows(vocabulary.about, vocabulary, backlinks, view).draw(),
            dumps={
                syntax: site.addresses.dump(vocabulary, syntax)
                for syntax in (*DUMP_FORMATS, *export_formats(vocabulary))
            },
            rdf_formats=RDF_FORMATS,
            upstream_files=offered_files(vocabulary),
            areas={code: lists[code] for code in vocabulary.areas},
            kinds={
                heading: lists[kind]
                for kind, heading in (_HEADINGS_AFTER_AREAS if vocabulary.areas else _KIND_HEADINGS).items()
                if kind in lists
            },
            deprecated=lists.get(Apart.DEPRECATED),
            borrowed=sum(term.borrowed for term in vocabulary.terms.values()),
            diagram=draw_overview_diagram(vocabulary, self._backlinks, view),
            panels=Markup("".join(section.vocabulary_panel(vocabulary, view) for section in site.sections)),
        )

    def _area(self, code: str, language: str, listing: TermList) -> None:
        site, vocabulary = self._site, self._vocabulary
        area, view = (
            vocabulary.areas[code],
            site.view(site.addresses.area(vocabulary, code, language), language),
        )
        self._write(
            "vocabulary/area.html",
            language,
            lambda tag: site.addresses.area(vocabulary, code, tag),
            title=f"{area.label(language).text} · {view.titles.label(vocabulary.about).text}",
            code=code,
            area=area,
            guidance=draw_guidance(area, vocabulary, view),
            listing=listing,
        )

    def _write(self, template: str, language: str, address_in: Callable[[str], str], **context: Any) -> None:
        site, vocabulary = self._site, self._vocabulary
        versions = {tag: address_in(tag) for tag in vocabulary.languages}
        page = site.draw(versions[language], template, language, versions, vocabulary=vocabulary, **context)
        site.write_page(versions[language], page)
