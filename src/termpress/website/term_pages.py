"""A term's RDF files, and its page in each language of its vocabulary."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from markupsafe import Markup

from termpress.formats.rdf.syntaxes import RDF_FORMATS, Format
from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import is_web_address
from termpress.model.statements import Literal, is_blank
from termpress.model.terms import Term
from termpress.website.addresses import LISTS
from termpress.website.backlinks import Backlinks
from termpress.website.class_properties import ClassProperties
from termpress.website.diagrams.class_diagram import draw_class_diagram
from termpress.website.guidance import draw_guidance
from termpress.website.hierarchy import Hierarchy
from termpress.website.hooks import NOTHING
from termpress.website.label_table import labels_by_language
from termpress.website.rdf_snippets import Snippets
from termpress.website.rows import Rows, stale_mark
from termpress.website.site import Site
from termpress.website.term_places import TermPlaces
from termpress.website.view import View

PAGE_BYTES = 60_000
_SNIPPET_BYTES = 40_000
_PROPERTIES_BYTES = 20_000
_DESCRIBING = (fields.SUMMARY, fields.DEFINITION)


class TermPages:
    def __init__(self, site: Site, hierarchy: Hierarchy, backlinks: Backlinks) -> None:
        self._site, self._hierarchy, self._backlinks = site, hierarchy, backlinks
        self._vocabulary = hierarchy.vocabulary
        self._properties = ClassProperties(site.registry, backlinks)
        about = hierarchy.vocabulary.about
        self._credit = {
            "credit": about.code(fields.CREDIT),
            "license": next(filter(is_web_address, about.references(fields.LICENSE)), ""),
            "language": about.language,
        }

    @cached_property
    def _places(self) -> TermPlaces:
        return TermPlaces(self._site, self._hierarchy)

    def publish(self, terms: Sequence[Term]) -> None:
        site, vocabulary = self._site, self._vocabulary
        for term in terms:
            snippets = Snippets(vocabulary.term_statements(term), vocabulary.prefixes)
            files = {syntax: site.addresses.term_file(term, syntax) for syntax in RDF_FORMATS}
            for syntax, address in files.items():
                site.file(address, snippets.text(syntax).encode())
            versions = {language: site.addresses.term(term, language) for language in vocabulary.languages}
            by_language = labels_by_language(term, vocabulary)
            labels = Markup(site.templates["term/labels.html"].render(labels=by_language))
            for language in versions:
                self._page(term, language, versions, snippets, files, labels=labels)

    def _page(
        self,
        term: Term,
        language: str,
        versions: dict[str, str],
        snippets: Snippets,
        files: dict[Format, str],
        **context: Any,
    ) -> None:
        site, address = self._site, versions[language]
        view = site.view(address, language)
        rows = Rows(term, self._vocabulary, self._backlinks.get(term.iri, {}), view)
        context |= self._context(term, view)
        context["files"] = [(syntax, view.url(file)) for syntax, file in files.items()]
        drawings: Iterator[Markup] = iter(())
        if term.kind is Kind.CLASS and not term.is_datatype:
            context["diagram"] = draw_class_diagram(term, self._properties, view)
            drawings = self._properties.drawings(term, view)
        properties = next(drawings, NOTHING)

        def draw(rdf: Snippets) -> bytes:
            parts = {"rows": drawn, "properties": properties, "rdf": rdf}
            return site.draw(address, "term/page.html", language, versions, **parts, **context)

        def shorten_properties(excess: int, least: int) -> bool:
            """Take a shorter list of properties, if one of `least` bytes would make the page fit."""
            nonlocal properties
            room = len(properties.encode()) - excess
            while room > least and len(properties.encode()) >= room and (shorter := next(drawings, None)):
                properties = shorter
            return room > least

        page, cut = b"", rows.are_many
        drawn = rows.draw(f"{LISTS}/" if cut else "")
        for must_cut, shown, least in _attempts(snippets, language):
            if must_cut:
                cut, drawn = True, rows.draw(f"{LISTS}/")
            page = draw(shown)
            if len(page) >= PAGE_BYTES and shorten_properties(len(page) - PAGE_BYTES, least):
                page = draw(shown)
            if len(page) < PAGE_BYTES:
                break
        site.write_page(address, page)
        if cut:
            address = f"{address}{LISTS}/"
            rows = Rows(
                term, self._vocabulary, self._backlinks.get(term.iri, {}), site.view(address, language)
            )
            page = site.draw(
                address, "term/rows.html", language, {}, title=context["title"], term=term, rows=rows.draw()
            )
            site.write_page(address, page)

    def _context(self, term: Term, view: View) -> dict[str, Any]:
        vocabulary, label = self._vocabulary, term.label(view.language)
        return {
            "term": term,
            "vocabulary": vocabulary,
            "title": f"{label.text} ({term.curie})",
            "label": label,
            "stale": stale_mark(term, fields.LABEL, label.language, view),
            "untranslated": view.is_fallback(label.language) and label.language,
            "summary": _summary(term, view),
            "successors": self._successors(term),
            "description": next(
                (term.plain_text(s)[:200] for row in _DESCRIBING for s in term.best(row, view.language)), ""
            ),
            "credit": view.part("term/credit.html", **self._credit),
            "place": self._places.draw(term, view),
            "guidance": draw_guidance(term, vocabulary, view),
            "panels": Markup("".join([section.term_panel(term, view) for section in self._site.sections])),
        }

    def _successors(self, term: Term) -> list[str]:
        """The terms that replace this one, whichever of the two says so."""
        others = self._backlinks.get(term.iri, {}).get(fields.REPLACED_BY.heading, ())
        named = (iri for iri in term.references(fields.REPLACED_BY) if not is_blank(iri))
        return list(dict.fromkeys((*named, *others)))


def _attempts(snippets: Snippets, language: str) -> Iterator[tuple[bool, Snippets, int]]:
    """Ever less, until the page is small enough: whether to cut long rows, which RDF to show, and the bytes
    that a class's properties keep."""
    if snippets.size < _SNIPPET_BYTES:
        yield False, snippets, _PROPERTIES_BYTES
    if (own := snippets.in_language(language)).size < _SNIPPET_BYTES:
        yield False, own, _PROPERTIES_BYTES
    yield False, snippets.shortened(), 0
    yield True, snippets.shortened(), 0


def _summary(term: Term, view: View) -> Markup:
    """An untranslated summary gives way to a definition in the reader's language."""
    for summary in term.best(fields.SUMMARY, view.language)[:1]:
        definitions = term.best(fields.DEFINITION, view.language)
        if not view.is_fallback(summary.language) or all(view.is_fallback(d.language) for d in definitions):
            stale = stale_mark(term, fields.SUMMARY, summary.language, view)
            return view.text(Literal(summary.text, summary.language)) + stale
    return Markup()
