"""A vocabulary's terms in the groups under whose headings they are listed, each group a forest."""

from __future__ import annotations

from enum import Enum

from termpress.model import fields
from termpress.model.concept_schemes import is_scheme, scheme_members
from termpress.model.fields import Kind
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.website.forest import Forest


class Apart(Enum):
    """The groups of terms that stand outside the trees of their kind."""

    SCHEMES = "schemes"
    DATATYPES = "datatypes"
    DEPRECATED = "deprecated"


Group = str | Kind | Apart | Term
"""An area's code, a kind of term, or a further concept scheme in the vocabulary's namespace."""


class Hierarchy:
    """The forests of one vocabulary. A concept of several schemes is in each, and at home in the first."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        schemes = [term for term in vocabulary.terms.values() if is_scheme(term)]
        members: dict[Group, list[Term]] = {group: [] for group in (*vocabulary.areas, *Kind, *Apart)}
        self._homes: dict[Term, Group] = {}
        in_schemes = scheme_members(vocabulary) if schemes else {}
        in_main_scheme = set(in_schemes.get(vocabulary.iri, ()))
        for scheme in schemes:
            members[scheme] = [t for t in in_schemes.get(scheme.iri, ()) if not t.deprecated]
            for term in members[scheme]:
                if term not in in_main_scheme and not is_scheme(term):
                    self._homes.setdefault(term, scheme)
        for term in vocabulary.terms.values():
            if term not in self._homes:
                self._homes[term] = self._own_group(term)
                members[self._homes[term]].append(term)
        self.forests = {
            group: Forest(vocabulary, terms, as_written=group in vocabulary.areas)
            for group, terms in members.items()
            if terms or group in vocabulary.areas
        }

    def group(self, term: Term) -> Group:
        """The group whose tree is shown on the page of `term`."""
        return self._homes[term]

    def in_order(self) -> list[Term]:
        """Every term, next to its neighbours in the tree. Pages drawn in this order share their links."""
        language = self.vocabulary.language
        return list(dict.fromkeys(t for forest in self.forests.values() for t in forest.in_order(language)))

    def _own_group(self, term: Term) -> Group:
        if term.deprecated:
            return Apart.DEPRECATED
        if (code := term.code(fields.AREA)) in self.vocabulary.areas:
            return code
        if term.is_datatype:
            return Apart.DATATYPES
        return Apart.SCHEMES if is_scheme(term) else term.kind
