"""Dividing a file that holds several vocabularies, each in a namespace of its own, among them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from termpress.importing.namespace_search import (
    commonest_folder,
    find_namespace,
    folders_named,
    host_of,
    imported_headers,
)
from termpress.layers.membership import BELONGING, has_vocabulary_type, stated_kind
from termpress.model.blank_nodes import Described
from termpress.model.fields import Kind
from termpress.model.namespaces import Prefixes, is_absolute
from termpress.model.reachability import reachable
from termpress.model.statements import Statement, by_subject, is_blank


def split_by_vocabulary(statements: Sequence[Statement]) -> dict[str, list[Statement]]:
    """Each statement under the namespace of its vocabulary, the main one first; empty if nothing has an IRI.

    A blank node is in one dump only, so vocabularies that share one stay together.
    """
    subjects = by_subject(statements)
    if not (whole := find_namespace(subjects)):
        return {}
    namespaces, header_homes = _Candidates(subjects, whole).vocabularies()
    homes = _homes(subjects, namespaces, header_homes) if namespaces[1:] else {}
    if not homes:
        return {common_namespace(namespaces): list(statements)}
    parts: dict[str, list[Statement]] = {namespace: [] for namespace in namespaces}
    for statement in statements:
        parts[homes.get(statement.subject, namespaces[0])].append(statement)
    return parts


def common_namespace(namespaces: Sequence[str]) -> str:
    """One namespace for vocabularies that stay together: the folder that holds them all, or the first."""
    start = namespaces[0]
    while not all(namespace.startswith(start) for namespace in namespaces):
        start = start[:-1]
    folder = start if start in namespaces else start[: start.rfind("/") + 1]
    return folder if len(folder) > len(host_of(namespaces[0])) or folder in namespaces else namespaces[0]


class _Namespaces:
    """Finds the longest of some namespaces that an IRI lies in."""

    def __init__(self, namespaces: Iterable[str]) -> None:
        self._prefixes = Prefixes({namespace: namespace for namespace in namespaces})

    def of(self, iri: str) -> str:
        return self._prefixes.prefix_of(iri) or ""


class _Candidates:
    """The namespaces of a file's schemes and ontologies, and which of them are vocabularies of their own."""

    def __init__(self, subjects: Described, whole: str) -> None:
        self._subjects, self._whole = subjects, whole
        named = {iri: group for iri, group in subjects.items() if not is_blank(iri)}
        self._headers = [iri for iri, group in named.items() if has_vocabulary_type(group)]
        headers = set(self._headers)
        self._claims = {
            iri: {s.text for s in group if s.predicate in BELONGING and s.object in headers}
            for iri, group in named.items()
            if iri not in headers and stated_kind(group) is not Kind.OTHER
        }
        """For each term, the schemes and ontologies that it says it belongs to."""

    def vocabularies(self) -> tuple[list[str], dict[str, str]]:
        """The vocabularies' namespaces, the main one first, and the namespace of each of their headers."""
        if len(self._headers) < 2:
            return [self._whole], {}
        homes = self._header_namespaces()
        terms = self._terms_by_namespace([*homes.values(), self._whole])
        homes = {
            header: namespace
            for header, namespace in homes.items()
            if namespace in terms and not self._is_subdivision(terms[namespace], namespace, homes)
        }
        terms = self._terms_by_namespace([*homes.values(), self._whole])
        if not terms:
            return [self._whole], {}
        copies = {homes[header] for header in imported_headers(self._subjects) if header in homes}
        main = max(terms, key=lambda namespace: (namespace not in copies, len(terms[namespace])))
        others = [
            namespace
            for namespace in terms
            if namespace != main
            and (
                namespace.startswith(main)
                or not (
                    (namespace in copies and main not in copies)
                    or self._is_excerpt(terms[namespace], terms[main])
                )
            )
        ]
        kept = [main, *others]
        return kept, {header: namespace for header, namespace in homes.items() if namespace in kept}

    def _header_namespaces(self) -> dict[str, str]:
        """The folder that a header's IRI names, if it has terms; or else the one that its members are in."""
        filled = self._terms_by_namespace(f for header in self._headers for f in folders_named(header))
        members: dict[str, list[str]] = {}
        for iri, claims in self._claims.items():
            for header in claims:
                members.setdefault(header, []).append(iri)
        homes = {}
        for header in self._headers:
            if folders := [folder for folder in folders_named(header) if folder in filled]:
                homes[header] = max(folders, key=lambda folder: len(filled[folder]))
            elif is_absolute(folder := commonest_folder(members.get(header, []), ())):
                homes[header] = folder
        return homes

    def _terms_by_namespace(self, namespaces: Iterable[str]) -> dict[str, list[str]]:
        finder = _Namespaces(namespaces)
        terms: dict[str, list[str]] = {}
        for iri in self._claims:
            if (namespace := finder.of(iri)) and namespace != iri:
                terms.setdefault(namespace, []).append(iri)
        return terms

    def _is_subdivision(self, terms: list[str], namespace: str, homes: dict[str, str]) -> bool:
        """Whether most terms in a namespace are in a scheme further out too, as in a microthesaurus."""

        def is_further_out(header: str) -> bool:
            return homes.get(header, namespace) != namespace and namespace.startswith(homes[header])

        return 2 * sum(any(map(is_further_out, self._claims[iri])) for iri in terms) > len(terms)

    def _is_excerpt(self, terms: list[str], main_terms: list[str]) -> bool:
        """Whether a few terms are there because the main vocabulary uses them, and so are borrowed.

        They are another host's, or they are concepts in the file of an ontology.
        """
        if 2 * len(terms) >= len(main_terms):
            return False
        are_linked = self._refers(main_terms, set(terms)) or self._refers(terms, set(main_terms))
        are_values = self._are_concepts(terms) and not self._are_concepts(main_terms)
        return are_linked and (are_values or host_of(terms[0]) != host_of(main_terms[0]))

    def _refers(self, iris: list[str], targets: set[str]) -> bool:
        return any(statement.object in targets for iri in iris for statement in self._subjects[iri])

    def _are_concepts(self, iris: list[str]) -> bool:
        return 2 * Counter(stated_kind(self._subjects[iri]) for iri in iris)[Kind.CONCEPT] > len(iris)


def _homes(subjects: Described, namespaces: list[str], header_homes: dict[str, str]) -> dict[str, str]:
    """The namespace of the vocabulary that each subject goes with; empty if two need one blank node."""
    finder = _Namespaces(namespaces)
    homes = dict(header_homes)
    for iri, group in subjects.items():
        claimed = (header_homes.get(s.text, "") for s in group if s.predicate in BELONGING)
        if not is_blank(iri) and (
            home := homes.get(iri) or finder.of(iri) or next(filter(None, claimed), "")
        ):
            homes[iri] = home
    # What lies in no namespace, such as a label or a borrowed term, follows whatever first refers to it.
    for iri in reachable(list(homes), lambda iri: (s.text for s in subjects[iri] if s.object in subjects)):
        for statement in subjects[iri]:
            if statement.object in subjects:
                homes.setdefault(statement.text, homes[iri])
    joined: dict[str, list[str]] = {}
    for subject, group in subjects.items():
        joined.setdefault(subject, [])
        for node in (s.text for s in group if is_blank(s.object)):
            joined[subject].append(node)
            joined.setdefault(node, []).append(subject)
    settled: set[str] = set()
    for start in joined:
        if start not in settled:
            cluster = list(reachable([start], joined.__getitem__))
            settled.update(cluster)
            if len(used := {homes[node] for node in cluster if node in homes}) > 1:
                return {}
            # What nothing refers to, such as an annotated axiom, follows what it is about.
            topics = (s.text for node in cluster for s in subjects.get(node, ()) if s.object in homes)
            homes |= dict.fromkeys(
                cluster, used.pop() if used else homes.get(next(topics, ""), namespaces[0])
            )
    return homes
