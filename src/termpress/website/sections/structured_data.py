"""What a page is about, in Schema.org's terms, for search engines."""

from __future__ import annotations

from typing import Any

from markupsafe import Markup

from termpress.formats.exports import iris
from termpress.formats.rdf.syntaxes import DUMP_FORMATS, RDF_FORMATS
from termpress.model import fields
from termpress.model.statements import Literal
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.exports import export_formats
from termpress.website.rdf_snippets import script_json
from termpress.website.section import NOTHING, Page, Section
from termpress.website.view import View

# Given in place, so that a reader of JSON-LD fetches nothing.
_CONTEXT = {"@vocab": "https://schema.org/"}
_DESCRIBING = (fields.DEFINITION, fields.DESCRIPTION, fields.SUMMARY)
_LONGEST_DESCRIPTION = 500


class StructuredDataSection(Section):
    def head(self, page: Page, view: View) -> Markup:
        macros = self.site.templates.macros("frame/structured_data.html")
        data, links = self._describe(page, view), NOTHING
        if page.template == "home.html":
            # A vocabulary whose IRI is the site's own address has to be found from the home page.
            for vocabulary in self.site.vocabularies:
                if self.site.addresses.within(vocabulary.namespace) == "":
                    dumps = {syntax: self.site.addresses.dump(vocabulary, syntax) for syntax in RDF_FORMATS}
                    links += macros.vocabulary_at_home(vocabulary, dumps, view)
        script = macros.script(script_json({"@context": _CONTEXT, **_stated(data)})) if data else NOTHING
        return links + script if links else script

    def _describe(self, page: Page, view: View) -> dict[str, Any]:
        url, registry = self.site.addresses.absolute(page.address), self.registry
        if page.template == "term/page.html" and page.term:
            return {**self._term(page.term, view), "url": url}
        if page.template == "vocabulary/overview.html" and page.vocabulary:
            return self._dataset(page.vocabulary, view)
        if page.template in ("home.html", "downloads.html"):
            datasets = [
                _stated(self._dataset(each, view, with_files=False)) for each in self.site.vocabularies
            ]
            return {**self._site("DataCatalog"), "description": registry.description, "dataset": datasets}
        if page.template == "404.html":
            return {}
        return {
            "@type": "WebPage",
            "url": url,
            "inLanguage": view.language,
            "isPartOf": self._site("WebSite"),
        }

    def _site(self, kind: str) -> dict[str, Any]:
        return _stated({"@type": kind, "name": self.registry.title, "url": self.site.addresses.url})

    def _term(self, term: Term, view: View) -> dict[str, Any]:
        vocabulary = self.registry[term.prefix]
        home = {"@type": "DefinedTermSet", "@id": vocabulary.iri, "name": vocabulary.title(view.language)}
        return {
            "@type": "DefinedTerm",
            "@id": term.iri,
            "name": term.label(view.language).text,
            "description": _description(term, view.language),
            **({} if term.borrowed else {"termCode": term.id, "inDefinedTermSet": home}),
        }

    def _dataset(self, vocabulary: Vocabulary, view: View, *, with_files: bool = True) -> dict[str, Any]:
        about, addresses = vocabulary.about, self.site.addresses
        publishers = (s.text for s in about.values(fields.PUBLISHER) if isinstance(s.object, Literal))
        formats = (*DUMP_FORMATS, *export_formats(vocabulary)) if with_files else ()
        return {
            "@type": ["DefinedTermSet", "Dataset"],
            "@id": vocabulary.iri,
            "name": vocabulary.title(view.language),
            "description": _description(about, view.language),
            "url": addresses.absolute(addresses.vocabulary(vocabulary, view.language)),
            "inLanguage": list(vocabulary.languages),
            "license": iris(about, fields.LICENSE),
            "publisher": [{"name": name} for name in publishers],
            "distribution": [
                {
                    "@type": "DataDownload",
                    "encodingFormat": syntax.media_type,
                    "contentUrl": addresses.absolute(address) or view.url(address),
                }
                for syntax in formats
                for address in [addresses.dump(vocabulary, syntax)]
            ],
        }


def _description(term: Term, language: str) -> str:
    """The best text that says what a term is, in the reader's language if there is one."""
    found = [statement for field in _DESCRIBING for statement in term.best(field, language)[:1]]
    if not found:
        return ""
    text = term.plain_text(
        next((statement for statement in found if statement.language == language), found[0])
    )
    return text if len(text) <= _LONGEST_DESCRIPTION else f"{text[:_LONGEST_DESCRIPTION].rstrip()}…"


def _stated(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value}
