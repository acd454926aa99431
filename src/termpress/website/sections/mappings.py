"""A page and downloads for each set of mappings, and each mapping on the pages of both its terms."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from termpress.formats.rdf.serialize import Document
from termpress.formats.rdf.syntaxes import RDF_FORMATS, Format
from termpress.formats.sssom import SSSOM, as_sssom, mapping_statements
from termpress.model import fields
from termpress.model.fields import Field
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

    @property
    def field(self) -> Field | None:
        """The row of the field table that gives the relation its headings, if it has one."""
        return RELATIONS.get(self.predicate)

    @property
    def name(self) -> str:
        """The interface's word for the predicate; "" if it must be named by its own label."""
        field = fields.TYPE if self.predicate == fields.TYPE.predicate else self.field
        return field.heading if field else ""

    @property
    def sign(self) -> str:
        """The mapping indicator (<, = or >) as read from the term; "" if the predicate has none."""
        sign = INDICATORS.get(self.predicate, "")
        return _CONVERSE[sign] if sign and self.reverse else sign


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
        return view.render("mappings/term.html", sets=self._by_term[term.iri], most=_MOST_IN_A_PANEL)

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
                site.page(
                    address,
                    "mappings/set.html",
                    language,
                    title=mapping_set.title,
                    set=mapping_set,
                    files=files,
                    rows={iri: self._relations_from(iri, mapping_set) for iri in part},
                    has_indicators=any(mapping.predicate in INDICATORS for mapping in mapping_set.mappings),
                    parts=parts,
                    current=address,
                )

    def _relations_from(self, subject: str, mapping_set: MappingSet) -> list[Relation]:
        return [each for each in self._by_term[subject][mapping_set].values() if not each.reverse]
