"""The hierarchy has no cycle: no term is its own sub-property, subclass or narrower concept."""

from __future__ import annotations

from collections.abc import Iterator

from termpress.checks.severity import statement_problem
from termpress.model import fields
from termpress.model.registry import Registry
from termpress.model.statements import Statement
from termpress.problems import Problem

_UPWARD = (fields.SUBPROPERTY_OF, fields.SUBCLASS_OF, fields.BROADER)
_LONGEST_SHOWN = 8

Edges = dict[str, dict[str, Statement]]


def check_hierarchy(registry: Registry) -> Iterator[Problem]:
    edges: Edges = {}
    for vocabulary in registry.written:
        for term in vocabulary.terms.values():
            for row in _UPWARD:
                for statement in term.values(row):
                    edges.setdefault(term.iri, {})[statement.text] = statement
            for statement in term.values(fields.NARROWER):
                edges.setdefault(statement.text, {}).setdefault(term.iri, statement)
    for cycle in _cycles(edges):
        statements = [edges[a][b] for a, b in zip(cycle, [*cycle[1:], cycle[0]], strict=True)]
        vocabulary = registry[registry.terms[statements[-1].subject].prefix]
        names = [registry.prefixes.shorten(iri) for iri in cycle[:_LONGEST_SHOWN]]
        path = " → ".join([*names, *(["…"] if len(cycle) > _LONGEST_SHOWN else []), names[0]])
        yield statement_problem(
            vocabulary, statements, "cycle", f"the hierarchy has a cycle: {path}.", "Remove one link."
        )


def _cycles(edges: Edges) -> Iterator[list[str]]:
    """Each cycle, as its IRIs. The search uses no recursion, since a hierarchy may be thousands deep."""
    done: set[str] = set()
    reported: set[str] = set()
    for start in edges:
        path = {} if start in done else {start: iter(edges[start])}
        while path:
            node = next(reversed(path))
            above = next(path[node], None)
            if above is None:
                done.add(path.popitem()[0])
            elif above in path and above not in reported:
                cycle = list(path)[list(path).index(above) :]
                reported.update(cycle)
                yield cycle
            elif above not in path and above not in done:
                path[above] = iter(edges.get(above, ()))
