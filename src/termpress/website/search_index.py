"""The index that `assets/search.js` reads: the terms and other pages, then their words by language."""

from __future__ import annotations

import json
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from termpress.model import fields
from termpress.model.statements import Statement
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.gloss import GLOSS_FIELDS
from termpress.website.site import Site

NAMING_FIELDS = (fields.LABEL, fields.ALT_LABEL, fields.HIDDEN_LABEL, fields.NOTATION)
"""The fields by which a term is found, best first. `search.js` knows them by their positions."""

_LONGEST_TEXT, _LONGEST_PAGE = 1000, 4000


class SearchEntry(NamedTuple):
    """A page that is no term's. It is listed after the terms that match equally well."""

    title: str
    address: str
    """From the site's root, with no language folder. It may end in a #fragment."""
    language: str
    """Of the title and the text."""
    text: str = ""
    """Plain text. Its first 4,000 characters are searched."""
    context: str = ""
    """A word or two beside the title, such as the name of the document that the page is part of."""
    in_every_language: bool = False
    """Whether each of the site's language folders has a copy of the page."""


class Searchable(ABC):
    """A `Section` that also inherits from this class adds pages of its own to the site's search."""

    @abstractmethod
    def search_entries(self) -> Iterable[SearchEntry]: ...


def names_of(term: Term) -> Iterator[tuple[Statement, int]]:
    """All that a term is known by, each with the position of its field in `NAMING_FIELDS`."""
    yield from ((s, rank) for rank, field in enumerate(NAMING_FIELDS) for s in term.values(field))


def publish_search_index(site: Site) -> None:
    """Write `search/terms.json`, and a file of labels and one of texts for each language.

    Those files refer to a term by its position among all terms; the other pages are numbered after them.
    """
    labels: dict[str, list[tuple[int, str, int]]] = defaultdict(list)
    texts: dict[str, list[tuple[int, str]]] = defaultdict(list)
    terms = [(term, vocabulary) for vocabulary in site.vocabularies for term in vocabulary.terms.values()]
    for number, (term, vocabulary) in enumerate(terms):
        if vocabulary.derived_from:
            continue  # A twin is found by the words of its source.
        for statement, rank in names_of(term):
            labels[_filed_under(statement, vocabulary)].append((number, statement.text, rank))
        for statement in dict.fromkeys(s for field in GLOSS_FIELDS for s in term.values(field)):
            text = " ".join(term.plain_text(statement).split())
            texts[_filed_under(statement, vocabulary)].append((number, text[:_LONGEST_TEXT]))
    entries = [
        e for section in site.sections if isinstance(section, Searchable) for e in section.search_entries()
    ]
    for number, entry in enumerate(entries, len(terms)):
        labels[entry.language].append((number, entry.title, 0))
        if entry.text:
            texts[entry.language].append((number, " ".join(entry.text.split())[:_LONGEST_PAGE]))
    catalogue = {
        "vocabularies": [_vocabulary(site, vocabulary) for vocabulary in site.vocabularies],
        "pages": [[entry.address, entry.context, entry.in_every_language] for entry in entries],
        "languages": site.languages,
        "labels": sorted(labels),
        "texts": sorted(texts),
    }
    files = {
        "terms": catalogue,
        **{f"labels-{tag}": words for tag, words in labels.items()},
        **{f"texts-{tag}": words for tag, words in texts.items()},
    }
    for name, content in files.items():
        site.file(
            f"search/{name}.json", json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode()
        )


def _filed_under(statement: Statement, vocabulary: Vocabulary) -> str:
    """The language whose file holds a text. Text in no language is "und", so it is no term's heading."""
    tag = statement.language or vocabulary.language
    return tag if tag in vocabulary.languages else "und"


def _vocabulary(site: Site, vocabulary: Vocabulary) -> dict[str, object]:
    return {
        "prefix": vocabulary.prefix,
        "derived_from": vocabulary.derived_from,
        "namespaces": [vocabulary.namespace, *vocabulary.aliases],
        "language": vocabulary.language,
        "pages": {tag: site.addresses.vocabulary(vocabulary, tag) for tag in vocabulary.languages},
        "terms": [_term(site, term, vocabulary) for term in vocabulary.terms.values()],
    }


def _term(site: Site, term: Term, vocabulary: Vocabulary) -> object:
    """The term's identifier alone, unless the script could not work out the rest from that."""
    unusual = {
        "folder": name if (name := site.addresses.name(term)) != term.id else "",
        "iri": term.iri if term.iri != vocabulary.namespace + term.id else "",
        "borrowed": term.borrowed_as,
        "deprecated": term.deprecated,
    }
    details = {key: value for key, value in unusual.items() if value}
    return {"id": term.id, **details} if details else term.id
