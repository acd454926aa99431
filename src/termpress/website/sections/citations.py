"""A citation on each term's page. It names a version only if the term is still as that version has it."""

from __future__ import annotations

from markupsafe import Markup

from termpress.formats.rdf.serialize import serialize
from termpress.formats.rdf.syntaxes import N_TRIPLES
from termpress.model import fields
from termpress.model.releases import Release
from termpress.model.statements import Literal
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.sources.releases import read_frozen
from termpress.website.section import NOTHING, Section
from termpress.website.site import Site
from termpress.website.view import View

_VERSION = fields.BY_KEY["version"]


class CitationsSection(Section):
    def __init__(self, site: Site) -> None:
        super().__init__(site)
        self._frozen: dict[str, dict[str, set[str]]] = {}
        self._changed: dict[Term, bool] = {}

    def term_panel(self, term: Term, view: View) -> Markup:
        if term.borrowed:
            return NOTHING  # Its owner is the one to cite.
        vocabulary = self.registry[term.prefix]
        about, release = vocabulary.about, self._release(vocabulary)
        named = (s.text for s in about.values(fields.PUBLISHER) if isinstance(s.object, Literal))
        return self.site.templates.macros("term/citation.html").citation(
            term,
            view,
            next(named, ""),
            view.label(about),
            release.version if release else about.code(_VERSION),
            release,
            release is not None and self._has_changed(term, vocabulary, release),
        )

    def _release(self, vocabulary: Vocabulary) -> Release | None:
        """The newest release of a vocabulary."""
        for release in reversed(self.registry.releases):
            if any(frozen.namespace == vocabulary.namespace for frozen in release.vocabularies):
                return release
        return None

    def _has_changed(self, term: Term, vocabulary: Vocabulary, release: Release) -> bool:
        """Compares lines of N-Triples, which is many times quicker than parsing the frozen dump."""
        if vocabulary.prefix not in self._frozen:
            path = next(each.path for each in release.vocabularies if each.namespace == vocabulary.namespace)
            dump = read_frozen(self.registry.root, release, f"{path}.{N_TRIPLES.extension}").decode()
            self._frozen[vocabulary.prefix] = _by_subject(dump)
        if term not in self._changed:
            now = _by_subject(serialize(vocabulary.term_statements(term), vocabulary.prefixes, N_TRIPLES))
            then = self._frozen[vocabulary.prefix]
            self._changed[term] = any(lines != then.get(subject) for subject, lines in now.items())
        return self._changed[term]


def _by_subject(n_triples: str) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for line in filter(None, n_triples.split("\n")):
        subject, _, rest = line.partition(" ")
        found.setdefault(subject, set()).add(rest)
    return found
