"""The site as seen from one folder by a reader of one language: links, texts and interface words."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import lru_cache
from html import escape
from typing import Any
from urllib.parse import quote, unquote

from markupsafe import Markup

from termpress import languages
from termpress.collation import sort_key
from termpress.model import fields
from termpress.model.namespaces import is_web_address
from termpress.model.statements import Literal
from termpress.model.terms import Term
from termpress.website.addresses import Addresses
from termpress.website.gloss import gloss_of
from termpress.website.interface import Interface
from termpress.website.notations import notations_of
from termpress.website.prose import render_markdown, with_links
from termpress.website.templating import Templates
from termpress.website.titles import Titles

_LONGEST_NOTATION = 20

encoded = lru_cache(maxsize=4096)(quote)


class View:
    """Shared by the pages directly inside `folder`; None is for the pages at the site's root."""

    def __init__(
        self,
        addresses: Addresses,
        templates: Templates,
        interface: Interface,
        language: str,
        folder: str | None,
    ) -> None:
        self.registry, self.addresses, self.templates = addresses.registry, addresses, templates
        self.language = language
        self.direction = languages.direction(language)
        self.interface = interface
        self.titles = Titles(self.registry, language)
        self._folder = folder
        self._inline = templates.macros("inline.html")
        self.root = "./" if folder is None else "../" * (folder.count("/") + 1)
        self._links: dict[str, Markup] = {}
        self._attributes: dict[str, Markup] = {}
        self._parts: dict[tuple[object, ...], Markup] = {}

    @property
    def cached(self) -> int:
        """The size of the view's caches, counted in links."""
        return len(self._links) + 10 * len(self._parts) + 10

    def _(self, message: str, **values: object) -> str:
        """Interface text. With `values` for its `%(name)s` placeholders, the result is markup."""
        text = self.interface.messages.get(message, message)
        return Markup.escape(text) % values if values else text

    def render(self, template: str, **context: Any) -> Markup:
        return Markup(self.templates[template].render(context, view=self, _=self._))

    def part(self, template: str, **context: Hashable) -> Markup:
        """Render a template once for all the pages that share this view and `context`."""
        if (known := self._parts.get(key := (template, *context.values()))) is None:
            known = self._parts[key] = self.render(template, **context)
        return known

    def url(self, address: str) -> str:
        """A relative link to `address`, which may end in a #fragment."""
        path, mark, fragment = address.partition("#")
        start = self.root
        if self._folder and path.startswith(self._folder):
            start, path = "../", path[len(self._folder) :]
        return f"{start}{encoded(path)}#{quote(fragment)}" if mark else start + encoded(path)

    def page_url(self, address: str) -> str:
        """A link to one of the site's own pages, in the reader's language."""
        return self.url(self.addresses.page(address, self.language))

    def target(self, iri: str) -> str:
        """Where a link to `iri` leads: our page, or the IRI if it is a web address, or else ""."""
        term = self.registry.terms.get(iri)
        if term and self.addresses.has_pages(term.prefix):
            return self.url(self.addresses.term(term, self.language))
        if vocabulary := self.addresses.vocabularies_by_iri.get(iri):
            return self.url(self.addresses.vocabulary(vocabulary, self.language))
        return iri if is_web_address(iri) else ""

    def link(self, iri: str) -> Markup:
        """A link that names a term or vocabulary by its label, and anything else by its CURIE or IRI."""
        if (known := self._links.get(iri)) is None:
            known = self._links[iri] = self._link(iri)
        return known

    def plain_link(self, term: Term) -> Markup:
        """A link that names a term by its label alone, with no notation."""
        return self._term_link(term.iri, term, "") if self.notation(term) else self.link(term.iri)

    def notation(self, term: Term) -> str:
        """The notation that is shown before a term's label; "" if it has none that helps a reader."""
        notation = notations_of(self.registry[term.prefix]).by_id.get(term.id, "")
        if not notation or len(notation) > _LONGEST_NOTATION:
            return ""
        label = term.label(self.language).text
        return "" if label == notation or label.startswith(f"{notation} ") else notation

    def name(self, term: Term) -> str:
        """What a term is filed under among its siblings: its notation, or else its label."""
        return self.notation(term) or self.label(term)

    def in_order(self, terms: Sequence[Term]) -> list[Term]:
        """Terms as a list shows them: by notation if they are of one vocabulary, and otherwise A to Z."""
        if len({term.prefix for term in terms}) == 1:
            return notations_of(self.registry[terms[0].prefix]).in_order(terms, self.language)
        return sorted(terms, key=lambda term: sort_key(term.label(self.language).text, self.language))

    def label(self, term: Term) -> Markup:
        return self.text(self.titles.label(term))

    def text(self, literal: Literal) -> Markup:
        """A literal's text with its own language and direction, marked if it is not the reader's."""
        if attributes := self.attributes(literal.language):
            return self._inline.text(literal.text, attributes)
        return Markup(escape(literal.text, quote=False))

    def written(self, text: str, language: str = "") -> Markup:
        """Text that has no translations, by default in the registry's language."""
        return self.text(Literal(text, language or self.registry.language)) if text else Markup()

    def address(self, url: str) -> Markup:
        """An address in full, as a link if it is on the web."""
        return self._inline.address(url, is_web_address(url))

    def gloss(self, term: Term, length: int = 240) -> Markup:
        """A line that says what a term, an area or a vocabulary is: the summary, or else the definition."""
        gloss = gloss_of(term, self.language, length)
        if gloss is None or self.is_fallback(gloss.language):
            gloss = self.titles.summary(term) or gloss
        return self.text(gloss) if gloss else Markup()

    def markdown(self, text: str) -> Markup:
        """Render the registry's own Markdown, in which a link may name a term by its CURIE."""
        return Markup(with_links(render_markdown(text), self.resolve))

    def resolve(self, name: str) -> str:
        """Where a link to a CURIE or an IRI leads; "" if nowhere."""
        term = self.registry.term(name) or self.registry.term(unquote(name))
        return self.target(term.iri if term else self.registry.prefixes.expand(name) or "")

    def is_fallback(self, tag: str) -> bool:
        """Whether text in the language `tag` stands in for text in the reader's language."""
        return bool(tag) and not languages.closeness(tag, self.language)

    def attributes(self, tag: str) -> Markup:
        """The `lang`, `dir` and `class` attributes of an HTML element with text in the language `tag`."""
        if (known := self._attributes.get(tag)) is None:
            if tag and (tag != self.interface.language or tag != self.language):
                known = self._inline.language(tag, languages.direction(tag), self.is_fallback(tag))
            elif not tag and self.direction != "ltr":
                known = self._inline.language("", "auto", False)
            else:
                known = Markup()
            self._attributes[tag] = known
        return known

    def language_name(self, tag: str) -> str:
        return languages.name(tag, self.interface.language)

    def _link(self, iri: str) -> Markup:
        vocabulary = self.addresses.vocabularies_by_iri.get(iri)
        entry = self.registry.terms.get(iri) or (vocabulary.about if vocabulary else None)
        if not entry:
            return self._inline.link(self.target(iri), self.registry.prefixes.shorten(iri), "", True, False)
        return self._term_link(iri, entry, self.notation(entry) if entry.kind in fields.TERMS else "")

    def _term_link(self, iri: str, entry: Term, notation: str) -> Markup:
        label = self.titles.label(entry)
        attributes = self.attributes(label.language)
        return self._inline.link(self.target(iri), label.text, attributes, False, entry.deprecated, notation)
