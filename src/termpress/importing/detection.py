"""What a graph is a vocabulary of: its namespace, its own IRI, its terms, its kind and its language."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from termpress import languages
from termpress.layers.membership import MEMBERSHIP, VOCABULARY_TYPES, find_terms, stated_kind
from termpress.model import fields
from termpress.model.blank_nodes import Described
from termpress.model.fields import Kind
from termpress.model.namespaces import DC, DCT, RDFS, REG_STATUS, SKOS, VANN, escape_iri, is_absolute
from termpress.model.statements import Literal, Statement, is_blank
from termpress.model.vocabulary import CONCEPTS, ELEMENTS

_BELONGING = (*MEMBERSHIP, fields.TOP_CONCEPT_OF.predicate)
_TITLES = (DC + "title", DCT + "title")
_OF_CONCEPTS = (SKOS + "prefLabel", SKOS + "broader", SKOS + "narrower", SKOS + "inScheme")
_OF_ELEMENTS = (RDFS + "label", RDFS + "domain", RDFS + "range", RDFS + "subClassOf", RDFS + "subPropertyOf")
# Ontologies repeat the labels of the terms that they borrow from these.
_BORROWED = re.compile(
    r"https?://(www\.w3\.org|purl\.org/(dc|vocab)|xmlns\.com|schema\.org|metadataregistry\.org"
    r"|creativecommons\.org|purl\.obolibrary\.org)/"
)
_NOWHERE = " "
_ROOT = re.compile(r"[^:]*:(//[^/?#]*[/#]|(?!//))")
_CUT = re.compile(r"[/#=]")
_CUT_WITHOUT_HOST = re.compile(r"[/#:]")


@dataclass(frozen=True)
class DetectedVocabulary:
    namespace: str
    iri: str
    kind: str
    language: str
    untagged: bool
    """Whether most text in the source language has no language tag."""
    terms: dict[str, str]
    """The terms' IRIs, by identifier."""
    adopted: dict[str, str]
    """The terms that lie outside the namespace and do not say that they belong, by identifier."""


def find_namespace(subjects: Described) -> str:
    """The namespace in which most of the terms lie; empty if nothing has an IRI."""
    headers = _headers(subjects)
    declared = [iri for iri in _values(subjects, headers, VANN + "preferredNamespaceUri") if _is_iri(iri)]
    named = dict.fromkeys([*declared, *(folder for header in headers for folder in _folders_named(header))])
    others = [iri for iri in subjects if iri not in headers and _ROOT.match(iri) and not is_blank(iri)]
    # Files from the Open Metadata Registry all describe its statuses.
    others = [iri for iri in others if not iri.startswith(REG_STATUS)] or others
    typed = [iri for iri in others if stated_kind(subjects[iri]) is not Kind.OTHER] or others
    # An ontology may declare more terms of other people's than of its own.
    own = [iri for iri in typed if any(f in named for f in _folders(iri)) or _belongs(subjects[iri], headers)]
    pool = own or typed
    for namespace in declared:
        if 2 * sum(iri.startswith(namespace) for iri in pool) > len(pool):
            return namespace
    if not pool:
        return next(iter(named), "")
    return _commonest_folder(pool, named)


def detect_vocabulary(
    subjects: Described,
    namespace: str,
    *,
    kind: str,
    language: str,
    usual: str,
    is_taken: Callable[[str], bool],
) -> DetectedVocabulary:
    """`kind` and `language` are worked out if empty. `usual` is the registry's language.

    `is_taken` tells whether an IRI is another vocabulary's.
    """
    headers = _headers(subjects)
    inside = [group for iri, group in subjects.items() if iri.startswith(namespace) and iri not in headers]
    kind = kind or _vocabulary_kind(inside or list(subjects.values()))
    iri = _own_iri(subjects, headers, namespace, kind)
    terms = find_terms(subjects, namespace, iri)
    found = {iri, *terms.values()}
    strays = [
        subject
        for subject, group in subjects.items()
        if subject not in found and _is_own(subject, group, namespace, headers) and not is_taken(subject)
    ]
    # Named as any term is that says it belongs.
    adopted = find_terms(
        {s: [Statement(s, fields.DEFINED_BY.predicate, _NOWHERE)] for s in strays}, _NOWHERE, _NOWHERE, terms
    )
    terms |= adopted
    texts = [s for term in terms.values() for s in subjects[term]] or subjects.get(iri, ())
    language = language or _language(texts, usual)
    tags = Counter(s.language for s in texts if _is_prose(s))
    return DetectedVocabulary(namespace, iri, kind, language, tags[""] > tags[language], terms, adopted)


def _is_prose(statement: Statement) -> bool:
    field = fields.by_predicate(Kind.CONCEPT).get(statement.predicate)
    is_plain = isinstance(statement.object, Literal) and not statement.object.datatype
    return is_plain and (field.per_language if field else statement.predicate in fields.NAMING_PREDICATES)


def _headers(subjects: Described) -> dict[str, None]:
    """The subjects that describe a vocabulary: typed as one, or untyped with a title and terms below."""
    folders = {folder for subject in subjects for folder in _folders(subject)}
    return dict.fromkeys(
        subject
        for subject, group in subjects.items()
        if not is_blank(subject)
        and (
            any(s.predicate == fields.TYPE.predicate and s.object in VOCABULARY_TYPES for s in group)
            or (subject in folders and stated_kind(group) is Kind.OTHER)
            or (
                stated_kind(group) is Kind.OTHER
                and any(s.predicate in _TITLES for s in group)
                and not folders.isdisjoint(_folders_named(subject))
            )
        )
    )


def _folders(iri: str) -> Iterator[str]:
    """The namespaces that `iri` could be in, shortest first."""
    if root := _ROOT.match(iri):
        cuts = _CUT if root[1] else _CUT_WITHOUT_HOST
        for cut in cuts.finditer(iri, root.end() - 1, len(iri) - 1):
            yield iri[: cut.end()]
            if cut[0] == "#":
                return


def _folders_named(header: str) -> tuple[str, ...]:
    return (header,) if header.endswith(("/", "#", ":")) else (f"{header}/", f"{header}#", f"{header}:")


def _commonest_folder(iris: list[str], named: dict[str, None]) -> str:
    """Go down from the host while most of the IRIs follow. The rest become terms with IRIs of their own."""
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
        folder, paths, depth = (
            below,
            [path for path in paths if path[depth : depth + 1] == [below]],
            depth + 1,
        )
    return folder


def _own_iri(subjects: Described, headers: dict[str, None], namespace: str, kind: str) -> str:
    bare = namespace.rstrip("/#")
    usual = (bare, namespace) if kind == CONCEPTS else (namespace, bare)
    spellings = tuple(
        iri for iri in usual if iri in headers or stated_kind(subjects.get(iri, ())) is Kind.OTHER
    )
    named = Counter(_values(subjects, [s for s in subjects if s.startswith(namespace)], *_BELONGING))
    if headers:
        return max(headers, key=lambda header: (header in spellings, named[header], -len(header)))
    return max(spellings, key=lambda iri: (iri in subjects, named[iri]), default=namespace)


def _is_own(subject: str, group: Iterable[Statement], namespace: str, headers: dict[str, None]) -> bool:
    """Whether a subject outside the namespace is defined by this file, and not merely mentioned in it."""
    if is_blank(subject) or subject in headers or stated_kind(group) is Kind.OTHER:
        return False
    if any(s.predicate in _BELONGING for s in group):
        return _belongs(group, headers) or (not headers and _root(subject) == _root(namespace))
    return not _BORROWED.match(subject) and any(s.predicate in fields.NAMING_PREDICATES for s in group)


def _root(iri: str) -> str:
    return next(_folders(iri), iri)


def _belongs(group: Iterable[Statement], headers: dict[str, None]) -> bool:
    return any(s.predicate in _BELONGING and s.object in headers for s in group)


def _values(subjects: Described, among: Iterable[str], *predicates: str) -> list[str]:
    return [s.text for subject in among for s in subjects[subject] if s.predicate in predicates]


def _is_iri(text: str) -> bool:
    return is_absolute(text) and text == escape_iri(text)


def _vocabulary_kind(groups: list[Sequence[Statement]]) -> str:
    kinds = Counter(map(stated_kind, groups))
    concepts, elements = (
        kinds[Kind.CONCEPT] + kinds[Kind.COLLECTION],
        kinds[Kind.CLASS] + kinds[Kind.PROPERTY],
    )
    if not concepts and not elements:
        used = Counter(statement.predicate for group in groups for statement in group)
        concepts = sum(used[predicate] for predicate in _OF_CONCEPTS)
        elements = sum(used[predicate] for predicate in _OF_ELEMENTS)
    return ELEMENTS if elements > concepts else CONCEPTS


def _language(statements: Iterable[Statement], usual: str) -> str:
    """The language of most labels. The registry's language wins unless another has twice as many."""
    texts = [s for s in statements if isinstance(s.object, Literal) and not s.object.datatype]
    labels = [s for s in texts if s.predicate in fields.NAMING_PREDICATES] or texts
    counts = Counter(s.language or usual for s in labels if not s.language or languages.is_valid(s.language))
    return max(
        sorted(counts),
        key=lambda tag: (counts[tag] * (2 if languages.closeness(tag, usual) else 1), tag == usual),
        default=usual,
    )
