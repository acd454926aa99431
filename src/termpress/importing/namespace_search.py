"""Finding the namespace of a graph's terms, and the subjects that describe vocabularies (its headers)."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from termpress.layers.membership import BELONGING, has_vocabulary_type, stated_kind
from termpress.model.blank_nodes import Described
from termpress.model.fields import Kind
from termpress.model.namespaces import DC, DCT, OWL, REG_STATUS, VANN, escape_iri, is_absolute
from termpress.model.statements import Statement, is_blank

_TITLES = (DC + "title", DCT + "title")
_ROOT = re.compile(r"[^:]*:(//[^/?#]*[/#]|(?!//))")
_CUT = re.compile(r"[/#=]")
_CUT_WITHOUT_HOST = re.compile(r"[/#:]")


def find_namespace(subjects: Described) -> str:
    """The namespace in which most of the terms lie; empty if nothing has an IRI."""
    headers = find_headers(subjects)
    declared = [iri for iri in values_of(subjects, headers, VANN + "preferredNamespaceUri") if _is_iri(iri)]
    named = dict.fromkeys([*declared, *(folder for header in headers for folder in folders_named(header))])
    others = [iri for iri in subjects if iri not in headers and _ROOT.match(iri) and not is_blank(iri)]
    # Files from the Open Metadata Registry all describe its statuses.
    others = [iri for iri in others if not iri.startswith(REG_STATUS)] or others
    typed = [iri for iri in others if stated_kind(subjects[iri]) is not Kind.OTHER] or others
    # An ontology may declare more terms of other people's than of its own.
    own = [iri for iri in typed if any(f in named for f in _folders(iri)) or belongs(subjects[iri], headers)]
    pool = own or typed
    for namespace in declared:
        if 2 * sum(iri.startswith(namespace) for iri in pool) > len(pool):
            return namespace
    if not pool:
        return next(iter(named), "")
    return commonest_folder(pool, named)


def find_headers(subjects: Described) -> dict[str, None]:
    """The subjects that describe a vocabulary: typed as one, or untyped with a title and terms below."""
    folders = {folder for subject in subjects for folder in _folders(subject)}

    def is_header(subject: str, group: Collection[Statement]) -> bool:
        if has_vocabulary_type(group):
            return True
        is_titled = any(s.predicate in _TITLES for s in group)
        is_folder = subject in folders or (is_titled and not folders.isdisjoint(folders_named(subject)))
        return is_folder and stated_kind(group) is Kind.OTHER

    return dict.fromkeys(s for s, group in subjects.items() if not is_blank(s) and is_header(s, group))


def imported_headers(subjects: Described) -> set[str]:
    """The ontologies that another in the graph names with `owl:imports`, by their IRI or a version's."""
    imports = {
        s.text
        for group in subjects.values()
        for s in group
        if s.predicate == OWL + "imports" and s.object != s.subject
    }
    versions = (s for group in subjects.values() for s in group if s.predicate == OWL + "versionIRI")
    return imports | {statement.subject for statement in versions if statement.text in imports}


def folders_named(header: str) -> tuple[str, ...]:
    """The namespaces that a vocabulary with this IRI may have."""
    return (header,) if header.endswith(("/", "#", ":")) else (f"{header}/", f"{header}#", f"{header}:")


def commonest_folder(iris: list[str], named: Collection[str]) -> str:
    """The deepest namespace that most of `iris` share. One of those `named` is left only if all go deeper."""
    paths = [list(_folders(iri)) or [iri] for iri in iris]
    folder, depth = "", 0
    while counts := Counter(path[depth] for path in paths if len(path) > depth):
        below, count = counts.most_common(1)[0]
        if folder in named:
            enough = len(paths)
        elif depth == 1 or below.endswith("#") or below in named:
            # A bare host is seldom a namespace, and an identifier seldom has a "#" in it.
            enough = max(2, len(paths) // 4)
        else:
            enough = -(-len(paths) * 4 // 5)
        if folder and count < min(enough, len(paths)):
            break
        paths = [path for path in paths if path[depth : depth + 1] == [below]]
        folder, depth = below, depth + 1
    return folder


def host_of(iri: str) -> str:
    """The shortest namespace that `iri` could be in, such as "https://example.org/"."""
    return next(_folders(iri), iri)


def belongs(group: Iterable[Statement], headers: Collection[str]) -> bool:
    """Whether a subject says that it is a term of one of `headers`."""
    return any(s.predicate in BELONGING and s.object in headers for s in group)


def values_of(subjects: Described, among: Iterable[str], *predicates: str) -> list[str]:
    """The texts and IRIs that some subjects have for any of `predicates`."""
    return [s.text for subject in among for s in subjects.get(subject, ()) if s.predicate in predicates]


def _folders(iri: str) -> Iterator[str]:
    """The namespaces that `iri` could be in, shortest first."""
    if root := _ROOT.match(iri):
        cuts = _CUT if root[1] else _CUT_WITHOUT_HOST
        for cut in cuts.finditer(iri, root.end() - 1, len(iri) - 1):
            yield iri[: cut.end()]
            if cut[0] == "#":
                return


def _is_iri(text: str) -> bool:
    return is_absolute(text) and text == escape_iri(text)
