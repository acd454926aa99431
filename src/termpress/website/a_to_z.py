"""A vocabulary's A to Z, with a see reference from each alternative label."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from math import ceil
from typing import NamedTuple

from termpress.collation import initial, sort_key
from termpress.languages import closeness
from termpress.model import fields
from termpress.model.statements import Literal
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.site import Site

_ENTRIES_ON_A_PAGE = 500


class Entry(NamedTuple):
    name: Literal
    letter: str
    term: Term
    is_reference: bool


class AToZ:
    def __init__(self, site: Site, vocabulary: Vocabulary) -> None:
        self._site, self._vocabulary = site, vocabulary

    @cached_property
    def _page_count(self) -> int:
        """Enough for the language with the most entries. All have as many, for the language switcher."""
        terms = self._vocabulary.terms.values()
        references = Counter(s.language for term in terms for s in term.values(fields.ALT_LABEL))
        entries = len(terms) + max(references.values(), default=0)
        return max(1, min(len(terms), ceil(entries / _ENTRIES_ON_A_PAGE)))

    def publish(self, language: str) -> None:
        site, vocabulary, count = self._site, self._vocabulary, self._page_count
        entries = list(self._entries(language))
        alphabet = sorted({entry.letter for entry in entries}, key=lambda letter: sort_key(letter, language))
        ranks = {letter: rank for rank, letter in enumerate(alphabet)}
        entries.sort(key=lambda e: (ranks[e.letter], sort_key(e.name.text, language), e.is_reference))
        pages = [entries[n * len(entries) // count : (n + 1) * len(entries) // count] for n in range(count)]
        letters: dict[str, tuple[int, int]] = {}
        for number, page in enumerate(pages, 1):
            for entry in page:
                letters.setdefault(entry.letter, (ranks[entry.letter], number))
        view = site.view(site.addresses.index(vocabulary, 1, language), language)
        urls = {n: view.url(site.addresses.index(vocabulary, n, language)) for n in range(1, count + 1)}
        first_labels = [page[0].name.text[:30] for page in pages if page]
        for number, page in enumerate(pages, 1):
            versions = {tag: site.addresses.index(vocabulary, number, tag) for tag in vocabulary.languages}
            html = site.draw(
                versions[language],
                "vocabulary/index.html",
                language,
                versions,
                title=f"{view._('A to Z')} · {view.titles.label(vocabulary.about).text}",
                vocabulary=vocabulary,
                number=number,
                urls=urls,
                first_labels=first_labels,
                letters=letters,
                runs=[(letter, list(run)) for letter, run in groupby(page, lambda entry: entry.letter)],
            )
            site.write_page(versions[language], html)

    def _entries(self, language: str) -> Iterator[Entry]:
        for term in self._vocabulary.terms.values():
            label = term.label(language)
            yield Entry(label, initial(label.text, language), term, False)
            # A term with no preferred label is already filed under its first alternative one.
            named = {label.text, label.text.partition(" / ")[0]}
            for synonym in term.values(fields.ALT_LABEL):
                text = " ".join(synonym.text.split())
                if text and text not in named and closeness(synonym.language or language, language):
                    named.add(text)
                    yield Entry(Literal(text, synonym.language), initial(text, language), term, True)
