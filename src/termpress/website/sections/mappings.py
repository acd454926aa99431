"""A page and downloads for each set of mappings, and each mapping on the pages of both its terms."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from termpress.formats.rdf.serialize import Document
from termpress.formats.rdf.syntaxes import RDF_FORMATS, Format
from termpress.formats.sssom import SSSOM, as_sssom, mapping_statements
from termpress.model import fields
from termpress.model.mappings import FOLDER, INDICATORS, RELATIONS, Mapping, MappingSet
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.section import NOTHING, Link, Section
from termpress.website.view import View

_SUBJECTS_ON_A_PAGE = 500
_MOST_IN_A_PANEL = 200
_CONVERSE = {"<": ">", ">": "<", "=": "="}


class Relation(NamedTuple):
    """A term's mappings of one kind in one set. It is their subject unless `reverse`."""

    predicate: str
    reverse: bool
    mappings: list[Mapping]


Relations = dict[tuple[str, bool], Relation]


class MappingsSection(Section):
    def navigation(self, view: View) -> Iterable[Link]:
        if self.registry.mappings:
            yield Link(view._("Mappings"), self.site.addresses.page(f"{FOLDER}/", view.language))

    def publish(self) -> None:
        site, sets = self.site, self.registry.mappings
        for language in site.languages if sets else ():
            title = site.view("", language)._("Mappings")
            site.page(f"{FOLDER}/", "mappings/list.html", language, title=title, sets=sets)
        for mapping_set in sets:
            self._publish_pages(mapping_set, self._publish_files(mapping_set))

    def term_panel(self, term: Term, view: View) -> Markup:
        if term.iri not in self._by_term:
            return NOTHING
        sets = [
            (mapping_set, Markup("".join(_row(view, mapping_set, each) for each in relations.values())))
            for mapping_set, relations in self._by_term[term.iri].items()
        ]
        return view.render("mappings/term.html", sets=sets)

    def vocabulary_panel(self, vocabulary: Vocabulary, view: View) -> Markup:
        found = {each for term in vocabulary.terms.values() for each in self._by_term.get(term.iri, ())}
        sets = [mapping_set for mapping_set in self.registry.mappings if mapping_set in found]
        return view.render("mappings/vocabulary.html", sets=sets) if sets else NOTHING

    @cached_property
    def _by_term(self) -> dict[str, dict[MappingSet, Relations]]:
        found: dict[str, dict[MappingSet, Relations]] = {}
        for mapping_set in self.registry.mappings:
            for mapping in mapping_set.mappings:
                for iri, reverse in ((mapping.subject, False), (mapping.object, True)):
                    relations = found.setdefault(iri, {}).setdefault(mapping_set, {})
                    key = mapping.predicate, reverse
                    relations.setdefault(key, Relation(*key, [])).mappings.append(mapping)
        return found

    def _publish_files(self, mapping_set: MappingSet) -> list[tuple[Format, str]]:
        for copy in mapping_set.copies:
            self.site.file(f"{FOLDER}/{mapping_set.name}/upstream/{copy.name}", copy.path.read_bytes())
        if not mapping_set.mappings:
            return []  # An empty file would pass for the map.
        document = Document(mapping_statements(mapping_set, self.registry.language), mapping_set.prefixes)
        contents = {syntax: document.write(syntax).encode() for syntax in RDF_FORMATS}
        contents[SSSOM] = as_sssom(mapping_set, self.registry)
        files = [(syntax, f"{FOLDER}/{mapping_set.name}.{syntax.extension}") for syntax in contents]
        for syntax, address in files:
            triples = None if syntax is SSSOM else len(document.statements)
            self.site.download(mapping_set.title, address, contents[syntax], syntax.name, triples)
        return files

    def _publish_pages(self, mapping_set: MappingSet, files: Sequence[tuple[Format, str]]) -> None:
        site, folder = self.site, f"{FOLDER}/{mapping_set.name}/"
        subjects = list(dict.fromkeys(mapping.subject for mapping in mapping_set.mappings))
        parts = {
            f"{folder}{number}/" if start else folder: subjects[start : start + _SUBJECTS_ON_A_PAGE]
            for number, start in enumerate(range(0, len(subjects) or 1, _SUBJECTS_ON_A_PAGE), 1)
        }
        for language in site.languages:
            for address, part in parts.items():
                view = site.view(site.addresses.page(address, language, [language]), language)
                site.page(
                    address,
                    "mappings/set.html",
                    language,
                    title=mapping_set.title,
                    set=mapping_set,
                    files=files,
                    rows=Markup("".join(self._subject_row(view, mapping_set, iri) for iri in part)),
                    has_indicators=any(mapping.predicate in INDICATORS for mapping in mapping_set.mappings),
                    parts=parts,
                    current=address,
                )

    def _subject_row(self, view: View, mapping_set: MappingSet, subject: str) -> str:
        items = [
            f"<li>{_sign(view, mapping_set, relation.predicate)} {_end(view, mapping_set, mapping)}</li>"
            for relation in self._by_term[subject][mapping_set].values()
            for mapping in relation.mappings
            if not relation.reverse
        ]
        name = _named(view, mapping_set, subject)
        return f'<tr><th scope="row">{name}</th><td><ul>{"".join(items)}</ul></td></tr>\n'


# Rows are joined as strings, like a term's own rows, because there is one for every mapping and language.


def _row(view: View, mapping_set: MappingSet, relation: Relation) -> str:
    predicate, reverse, mappings = relation
    if field := RELATIONS.get(predicate):
        heading = Markup.escape(view._(field.reverse_heading if reverse else field.heading))
        if sign := INDICATORS.get(predicate):
            template = Markup('<span class="sign" aria-hidden="true">{}</span> {}')
            heading = template.format(_CONVERSE[sign] if reverse else sign, heading)
    else:
        heading = Markup("← " * reverse) + _predicate(view, mapping_set, predicate)
    items = [
        f"<li>{_end(view, mapping_set, mapping, reverse)}</li>" for mapping in mappings[:_MOST_IN_A_PANEL]
    ]
    if rest := len(mappings) - len(items):
        items.append(f"<li>… +{rest}</li>")
    return f'<tr><th scope="row">{heading}</th><td><ul>{"".join(items)}</ul></td></tr>\n'


@lru_cache(maxsize=64)
def _sign(view: View, mapping_set: MappingSet, predicate: str) -> str:
    if predicate in INDICATORS:
        name, sign = escape(view._(RELATIONS[predicate].heading)), escape(INDICATORS[predicate])
        title = f"{name}: {escape(mapping_set.prefixes.shorten(predicate))}"
        return f'<span class="sign" role="img" aria-label="{name}" title="{title}">{sign}</span>'
    return f'<span class="quiet">{_predicate(view, mapping_set, predicate)}:</span>'


def _predicate(view: View, mapping_set: MappingSet, iri: str) -> Markup:
    if field := fields.TYPE if iri == fields.TYPE.predicate else RELATIONS.get(iri):
        return Markup.escape(view._(field.heading))
    if iri in view.registry.terms:
        return view.link(iri)
    return view.written(mapping_set.labels.get(iri, "")) or _code(mapping_set, iri)


def _end(view: View, mapping_set: MappingSet, mapping: Mapping, reverse: bool = False) -> str:
    name = _named(view, mapping_set, mapping.subject if reverse else mapping.object)
    return f'{name}<p class="quiet">{view.written(mapping.note)}</p>' if mapping.note else name


@lru_cache(maxsize=2048)
def _named(view: View, mapping_set: MappingSet, iri: str) -> str:
    code = _code(mapping_set, iri)
    if iri in view.registry.terms:
        return f"{view.link(iri)} {code}"
    label = view.written(mapping_set.labels.get(iri, ""))
    link = label or code
    if target := view.target(iri):
        link = Markup('<a href="{}">{}</a>').format(target, link)
    return f"{link} {code}" if label else link


def _code(mapping_set: MappingSet, iri: str) -> Markup:
    return Markup(f"<code>{escape(mapping_set.prefixes.shorten(iri))}</code>")
