"""A term's RDF files, and its page in each language of its vocabulary."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from markupsafe import Markup

from termpress.formats.rdf.syntaxes import RDF_FORMATS, Format
from termpress.model import fields
from termpress.model.namespaces import is_web_address
from termpress.model.statements import Literal
from termpress.model.terms import Term
from termpress.website.addresses import LISTS
from termpress.website.backlinks import Backlinks
from termpress.website.guidance import draw_guidance
from termpress.website.hierarchy import Hierarchy
from termpress.website.rdf_snippets import Snippets
from termpress.website.rows import Rows, stale_mark
from termpress.website.side_tree import Tree
from termpress.website.site import Site
from termpress.website.view import View

PAGE_BYTES = 60_000
_SNIPPET_BYTES = 40_000
_CRUMBS = 3
_MOST_LABELS_IN_A_LANGUAGE = 12
_DESCRIBING = (fields.SUMMARY, fields.DEFINITION)


class TermPages:
    def __init__(self, site: Site, hierarchy: Hierarchy, backlinks: Backlinks) -> None:
        self._site, self._hierarchy, self._backlinks = site, hierarchy, backlinks
        self._vocabulary = hierarchy.vocabulary
        about = hierarchy.vocabulary.about
        self._credit = {
            "credit": about.code(fields.CREDIT),
            "license": next(filter(is_web_address, about.references(fields.LICENSE)), ""),
            "language": about.language,
        }

    @cached_property
    def _tree(self) -> Tree:
        return Tree(self._hierarchy)

    def publish(self, terms: Sequence[Term]) -> None:
        site, vocabulary = self._site, self._vocabulary
        for term in terms:
            snippets = Snippets(vocabulary.term_statements(term), vocabulary.prefixes)
            files = {syntax: site.addresses.term_file(term, syntax) for syntax in RDF_FORMATS}
            for syntax, address in files.items():
                site.file(address, snippets.text(syntax).encode())
            versions = {language: site.addresses.term(term, language) for language in vocabulary.languages}
            labels = Markup(site.templates["term/labels.html"].render(labels=_labels(term)))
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
        page = b""
        for cut, shown in _attempts(rows, snippets, language):
            drawn = rows.draw(f"{LISTS}/" if cut else "")
            page = site.draw(address, "term/page.html", language, versions, rows=drawn, rdf=shown, **context)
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
        area = vocabulary.areas.get(code := term.code(fields.AREA))
        return {
            "term": term,
            "vocabulary": vocabulary,
            "title": f"{label.text} ({term.curie})",
            "label": label,
            "stale": stale_mark(term, fields.LABEL, label.language, view),
            "untranslated": view.is_fallback(label.language) and label.language,
            "summary": _summary(term, view),
            "successors": term.references(fields.REPLACED_BY),
            "description": next(
                (s.text[:200] for row in _DESCRIBING for s in term.best(row, view.language)), ""
            ),
            "credit": view.part("term/credit.html", **self._credit),
            "area": area,
            "area_url": area and view.url(view.addresses.area(vocabulary, code, view.language)),
            "index_url": view.url(view.addresses.index(vocabulary, 1, view.language)),
            "ancestors": self._hierarchy.ancestors(term, _CRUMBS),
            "tree": self._tree.draw(term, view),
            "guidance": draw_guidance(term, vocabulary, view),
            "panels": Markup("".join([section.term_panel(term, view) for section in self._site.sections])),
        }


def _attempts(rows: Rows, snippets: Snippets, language: str) -> Iterator[tuple[bool, Snippets]]:
    """Whether to cut long rows, and which RDF to show: ever less, until the page is small enough."""
    if snippets.size < _SNIPPET_BYTES:
        yield rows.are_many, snippets
    if (own := snippets.in_language(language)).size < _SNIPPET_BYTES:
        yield rows.are_many, own
    yield rows.are_many, snippets.shortened()
    yield True, snippets.shortened()


def _summary(term: Term, view: View) -> Markup:
    """An untranslated summary gives way to a definition in the reader's language."""
    for summary in term.best(fields.SUMMARY, view.language)[:1]:
        definitions = term.best(fields.DEFINITION, view.language)
        if not view.is_fallback(summary.language) or all(view.is_fallback(d.language) for d in definitions):
            stale = stale_mark(term, fields.SUMMARY, summary.language, view)
            return view.text(Literal(summary.text, summary.language)) + stale
    return Markup()


def _labels(term: Term) -> dict[str, list[tuple[str, bool]]]:
    """A term's labels by language, each with whether it is preferred."""
    by_language: dict[str, list[tuple[str, bool]]] = {}
    for field in (fields.LABEL, fields.ALT_LABEL):
        for statement in term.values(field):
            names = by_language.setdefault(statement.language or term.language, [])
            if len(names) < _MOST_LABELS_IN_A_LANGUAGE:
                names.append((statement.text, field is fields.LABEL))
    return by_language
