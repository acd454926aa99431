"""A vocabulary's dumps, its overview, and its pages by area and A to Z."""

from __future__ import annotations

from collections.abc import Callable
from itertools import groupby
from typing import Any, NamedTuple

from markupsafe import Markup

from termpress.collation import initial, sort_key
from termpress.formats.dumps import Dump
from termpress.formats.rdf.syntaxes import CSV, DUMP_FORMATS, RDF_FORMATS
from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.terms import Term
from termpress.website.backlinks import Backlinks
from termpress.website.diagrams.overview import draw_overview_diagram
from termpress.website.exports import export_formats
from termpress.website.guidance import draw_guidance
from termpress.website.hierarchy import Group, Hierarchy
from termpress.website.rdf_snippets import Snippets
from termpress.website.rows import Rows
from termpress.website.site import Site
from termpress.website.upstream_files import offered_files
from termpress.website.view import View

TERMS_ON_A_PAGE = 500
_TERMS_OF_A_LARGE_GROUP = 60
_HEADER_STATEMENTS = 100
_KIND_HEADINGS = {
    Kind.CLASS: "Classes",
    Kind.PROPERTY: "Properties",
    Kind.CONCEPT: "Concepts",
    Kind.COLLECTION: "Collections",
    Kind.OTHER: "Other terms",
}
_HEADINGS_AFTER_AREAS = {**_KIND_HEADINGS, Kind.CLASS: "Other classes", Kind.PROPERTY: "Other properties"}


class Listing(NamedTuple):
    """Some of the `total` terms under one heading, each with its depth in the tree."""

    terms: list[tuple[Term, int]]
    total: int

    @property
    def rows(self) -> list[tuple[Term, int, str]]:
        """Each term with its depth and the number of its section in the standard."""
        return [(term, depth, term.code(fields.SECTION)) for term, depth in self.terms]


class VocabularyPages:
    """Publishes what belongs to a vocabulary as a whole."""

    def __init__(self, site: Site, hierarchy: Hierarchy, backlinks: Backlinks) -> None:
        self._site, self._hierarchy, self._backlinks = site, hierarchy, backlinks
        self._vocabulary = hierarchy.vocabulary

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
        """Write the overview, the areas' pages and the A to Z in one language."""
        self._overview(language)
        for code in self._vocabulary.areas:
            self._area(code, language)
        self._index(language)

    def _overview(self, language: str) -> None:
        site, vocabulary, hierarchy = self._site, self._vocabulary, self._hierarchy
        view = site.view(site.addresses.vocabulary(vocabulary, language), language)
        room = TERMS_ON_A_PAGE if len(vocabulary.terms) <= TERMS_ON_A_PAGE else _TERMS_OF_A_LARGE_GROUP
        deprecated = [(term, 0) for term in hierarchy.deprecated[:room]]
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
            areas={code: self._listing(code, room, view) for code in vocabulary.areas},
            kinds={
                heading: self._listing(kind, room, view)
                for kind, heading in (_HEADINGS_AFTER_AREAS if vocabulary.areas else _KIND_HEADINGS).items()
                if kind in hierarchy.members
            },
            deprecated=Listing(deprecated, len(hierarchy.deprecated)),
            diagram=draw_overview_diagram(vocabulary, self._backlinks, view),
            panels=Markup("".join(section.vocabulary_panel(vocabulary, view) for section in site.sections)),
        )

    def _area(self, code: str, language: str) -> None:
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
            listing=self._listing(code, TERMS_ON_A_PAGE, view),
        )

    def _index(self, language: str) -> None:
        site, vocabulary = self._site, self._vocabulary
        labels = {term: term.label(language).text for term in vocabulary.terms.values()}
        letter_of = {term: initial(label, language) for term, label in labels.items()}
        terms = sorted(labels, key=lambda term: sort_key(labels[term], language))
        alphabet = sorted(set(letter_of.values()), key=lambda letter: sort_key(letter, language))
        ranks = {letter: rank for rank, letter in enumerate(alphabet)}
        terms.sort(key=lambda term: ranks[letter_of[term]])
        pages = [terms[n : n + TERMS_ON_A_PAGE] for n in range(0, len(terms), TERMS_ON_A_PAGE)] or [[]]
        letters: dict[str, int] = {}
        for position, term in enumerate(terms):
            letters.setdefault(letter_of[term], position // TERMS_ON_A_PAGE + 1)
        view = site.view(site.addresses.index(vocabulary, 1, language), language)
        urls = {n: view.url(site.addresses.index(vocabulary, n, language)) for n in range(1, len(pages) + 1)}
        for number, page in enumerate(pages, 1):
            self._write(
                "vocabulary/index.html",
                language,
                lambda tag, number=number: site.addresses.index(vocabulary, number, tag),  # type: ignore[misc]
                title=f"{view._('A to Z')} · {view.titles.label(vocabulary.about).text}",
                number=number,
                urls=urls,
                first_labels=[labels[each[0]][:30] for each in pages if each],
                letters={letter: (ranks[letter], page) for letter, page in letters.items()},
                runs=[(letter, list(run)) for letter, run in groupby(page, letter_of.__getitem__)],
            )

    def _write(self, template: str, language: str, address_in: Callable[[str], str], **context: Any) -> None:
        site, vocabulary = self._site, self._vocabulary
        versions = {tag: address_in(tag) for tag in vocabulary.languages}
        page = site.draw(versions[language], template, language, versions, vocabulary=vocabulary, **context)
        site.write_page(versions[language], page)

    def _listing(self, group: Group, room: int, view: View) -> Listing:
        """The whole of a group if it has at most `room` terms, else its top terms."""
        total = len(self._hierarchy.members.get(group, ()))
        if total <= room:
            terms = list(self._hierarchy.walk(group, view.language))
        else:
            terms = [(term, 0) for term in self._hierarchy.below(group, view.language)[:room]]
        return Listing(terms, total)
