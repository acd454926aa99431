"""What the site and its vocabularies are called for a reader of one language."""

from __future__ import annotations

from termpress.languages import closeness
from termpress.model.fields import Kind
from termpress.model.registry import Registry
from termpress.model.site_texts import SiteTexts
from termpress.model.statements import Literal
from termpress.model.terms import Term


class Titles:
    """A vocabulary's own translations come first, then those of `site-texts/`, then the source language."""

    def __init__(self, registry: Registry, language: str) -> None:
        nearest = max(registry.site_texts, key=lambda tag: closeness(tag, language), default="")
        found = (
            registry.site_texts[nearest] if nearest and closeness(nearest, language) else SiteTexts(language)
        )
        self._texts, self._language = found, language
        self.model_translated = found.model_translated
        self.site = self._either(found.title, Literal(registry.title, registry.language))
        self.description = self._either(found.description, Literal(registry.description, registry.language))

    def label(self, entry: Term) -> Literal:
        """The name of a term, an area or a vocabulary."""
        own = entry.label(self._language)
        if entry.kind is not Kind.VOCABULARY or closeness(own.language or entry.language, self._language):
            return own
        texts = self._texts.vocabularies.get(entry.prefix)
        return self._either(texts.title if texts else "", own)

    def summary(self, entry: Term) -> Literal | None:
        """A vocabulary's summary from `site-texts/`, if there is one."""
        texts = self._texts.vocabularies.get(entry.prefix) if entry.kind is Kind.VOCABULARY else None
        return Literal(texts.summary, self._texts.language) if texts and texts.summary else None

    def _either(self, translation: str, original: Literal) -> Literal:
        return Literal(translation, self._texts.language) if translation else original
