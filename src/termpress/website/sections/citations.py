"""A citation on each term's page. It names a version only if the term is still as that version has it."""

from __future__ import annotations

from functools import cached_property

from markupsafe import Markup

from termpress.formats.rdf.serialize import serialize
from termpress.formats.rdf.syntaxes import N_TRIPLES
from termpress.model import fields
from termpress.model.releases import Release
from termpress.model.statements import Literal
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.sources.moves import successor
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
        about, (release, _) = vocabulary.about, self._newest.get(vocabulary, (None, ""))
        named = (s.text for s in about.values(fields.PUBLISHER) if isinstance(s.object, Literal))
        return self.site.templates.macros("term/citation.html").citation(
            term,
            view,
            next(named, ""),
            view.label(about),
            release.version if release else about.code(_VERSION),
            release,
            release is not None and self._has_changed(term, vocabulary),
        )

    @cached_property
    def _newest(self) -> dict[Vocabulary, tuple[Release, str]]:
        """Each vocabulary's newest release, with the path of its dumps there."""
        return {
            heir: (release, frozen.path)
            for release in self.registry.releases
            for frozen in release.vocabularies
            if (heir := successor(frozen, self.registry.published))
        }

    def _has_changed(self, term: Term, vocabulary: Vocabulary) -> bool:
        """Compares lines of N-Triples, which is many times quicker than parsing the frozen dump."""
        if vocabulary.prefix not in self._frozen:
            release, path = self._newest[vocabulary]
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
