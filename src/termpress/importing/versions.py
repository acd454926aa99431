"""Terms from a sheet that has a row for each version of a term, as Darwin Core's has."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from termpress.importing.columns import IS_VERSION_OF
from termpress.model.blank_nodes import Described
from termpress.model.namespaces import DCT
from termpress.model.statements import Statement

_ISSUED = DCT + "issued"
# These are true of a version, and not of its term.
_OF_VERSIONS = (IS_VERSION_OF, DCT + "replaces", _ISSUED)


def versions_by_term(subjects: Described) -> dict[str, list[str]]:
    """The versions of each term that has no row of its own."""
    versions: dict[str, list[str]] = {}
    for subject, statements in subjects.items():
        for statement in statements:
            is_link = statement.predicate == IS_VERSION_OF and isinstance(statement.object, str)
            if is_link and statement.text not in subjects:
                versions.setdefault(statement.text, []).append(subject)
    return versions


def current_statements(term: str, versions: Sequence[str], subjects: Described) -> Iterator[Statement]:
    """What the term's current version says: the newest of those that are not superseded."""

    def rank(version: str) -> tuple[bool, str]:
        statements = subjects[version]
        is_superseded = any(
            s.predicate.endswith("status") and s.text.lower() == "superseded" for s in statements
        )
        return not is_superseded, max((s.text for s in statements if s.predicate == _ISSUED), default="")

    for statement in subjects[max(versions, key=rank)]:
        if statement.predicate not in _OF_VERSIONS:
            yield statement._replace(subject=term)
    for version in versions:
        yield Statement(term, DCT + "hasVersion", version)
