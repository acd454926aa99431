"""What an import kept, added and left out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from termpress.importing.plan import Plan
from termpress.importing.round_trip import added_statements
from termpress.model.statements import Origin
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Problem, counted

# By the code of the warning that names each.
_LEFT_OUT = {
    "unread-worksheet": ("worksheet", ""),
    "unread-row": ("row", ""),
    "unread-column": ("column", ""),
    "unread-cell": ("cell", ""),
    "unread-formula": ("formula with no result", "formulas with no result"),
    "unread-notes": ("worksheet's notes", "worksheets' notes"),
    "json-comment": ("file's comments", "files' comments"),
}


@dataclass
class Report:
    """The counts of one import, over all its vocabularies."""

    statements: int = 0
    own_terms: int = 0
    borrowed_terms: int = 0
    added: Counter[str] = field(default_factory=Counter)
    """How many statements the dumps have and no source has, by their predicate's CURIE."""
    about_vocabularies: int = 0
    """How many such statements describe a vocabulary itself. `added` does not count those."""
    graph_names: int = 0

    def count(self, plan: Plan, vocabulary: Vocabulary) -> None:
        stated = [statement for statement in plan.statements if statement.origin is not Origin.DERIVED]
        self.statements += len(stated)
        borrowed = sum(term.borrowed for term in vocabulary.terms.values())
        self.borrowed_terms += borrowed
        self.own_terms += len(vocabulary.terms) - borrowed
        self.graph_names += sum(source.graphs for source in plan.sources if not source.is_secondary)
        additions = [] if vocabulary.reference else added_statements(stated, vocabulary)
        self.about_vocabularies += sum(statement.subject == vocabulary.iri for statement in additions)
        predicates = Counter(s.predicate for s in additions if s.subject != vocabulary.iri)
        self.added.update({vocabulary.prefixes.shorten(iri): count for iri, count in predicates.items()})

    def lines(self, warnings: Sequence[Problem]) -> list[str]:
        """Three sentences for the user. `warnings` are those that name what was left out."""
        terms = [counted(self.own_terms, "own term")]
        terms += [counted(self.borrowed_terms, "borrowed term")] if self.borrowed_terms else []
        added = [f"{count:,} {kind}" for kind, count in self.added.most_common()]
        added += [f"{self.about_vocabularies:,} in the header"] if self.about_vocabularies else []
        total = self.added.total() + self.about_vocabularies
        codes = Counter(problem.code for problem in warnings)
        left_out = [counted(codes[code], *noun) for code, noun in _LEFT_OUT.items() if codes[code]]
        if self.graph_names:
            left_out.append(f"{counted(self.graph_names, 'graph name')} (the graphs are merged)")
        return [
            f"Kept: {counted(self.statements, 'statement')}, with {' and '.join(terms)}.",
            f"Added: {counted(total, 'statement')} ({_listed(added)})." if total else "Added: nothing.",
            f"Left out: {_listed(left_out)}.",
        ]


def _listed(items: Iterable[str]) -> str:
    return ", ".join(items) or "nothing"
