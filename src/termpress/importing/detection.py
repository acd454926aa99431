"""What a graph is a vocabulary of: its own IRI, its terms, its kind and its language."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from termpress import languages
from termpress.importing.namespace_search import (
    belongs,
    find_headers,
    folders_named,
    host_of,
    imported_headers,
    values_of,
)
from termpress.layers.implied import belonging_field, default_kind, default_type
from termpress.layers.membership import (
    BELONGING,
    NAMING,
    find_terms,
    has_type,
    has_vocabulary_type,
    name_strays,
    stated_kind,
)
from termpress.layers.ownership import Ownership
from termpress.model import fields
from termpress.model.blank_nodes import Described
from termpress.model.concept_schemes import CONCEPT_SCHEME
from termpress.model.fields import Kind
from termpress.model.namespaces import OBO, OWL, RDFS, SKOS
from termpress.model.statements import Literal, Statement, is_blank
from termpress.model.vocabulary import CONCEPTS, ELEMENTS

_OF_CONCEPTS = (SKOS + "prefLabel", SKOS + "broader", SKOS + "narrower", SKOS + "inScheme")
_OF_ELEMENTS = (RDFS + "label", RDFS + "domain", RDFS + "range", RDFS + "subClassOf", RDFS + "subPropertyOf")
# Ontologies declare and label the annotations that they use from these. Pages for them would be noise.
_STANDARD = re.compile(
    r"https?://(www\.w3\.org|purl\.org/(dc|vocab)|xmlns\.com|schema\.org|metadataregistry\.org"
    r"|creativecommons\.org)/"
)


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
    ownership: Ownership
    unattached: frozenset[str]
    """The IRIs of the terms that must not be said to belong to the vocabulary, unless the source says so."""


def detect_vocabulary(
    subjects: Described,
    namespace: str,
    *,
    kind: str,
    language: str,
    usual: str,
    is_taken: Callable[[str], bool],
    is_term: Mapping[str, bool],
) -> DetectedVocabulary:
    """`kind` and `language` are worked out if empty. `usual` is the registry's language.

    `is_taken` tells whether an IRI is another vocabulary's. `is_term` has the subjects of which the
    source's layout settles whether they are terms.
    """
    subjects = {iri: group for iri, group in subjects.items() if is_term.get(iri, True)}
    headers = find_headers(subjects)
    own_headers = _own_headers(subjects, headers, namespace)
    inside = [group for iri, group in subjects.items() if iri.startswith(namespace) and iri not in headers]
    kind = kind or _vocabulary_kind(inside or list(subjects.values()), [subjects[h] for h in own_headers])
    iri = _own_iri(subjects, own_headers, namespace, kind)
    terms = find_terms(subjects, namespace, iri)
    found = {iri, *terms.values()}
    strays = [
        subject
        for subject, group in subjects.items()
        if subject not in found
        and subject not in headers
        and not is_blank(subject)
        and (subject in is_term or _is_described(subject, group, namespace, headers))
        and not is_taken(subject)
    ]
    used = set(values_of(subjects, [*terms.values(), *strays], *BELONGING))
    strays += [
        h for h in headers if h in used - found and has_type(subjects[h], CONCEPT_SCHEME) and not is_taken(h)
    ]
    adopted = name_strays(strays, terms)
    terms |= adopted
    texts = [s for term in terms.values() for s in subjects[term]] or subjects.get(iri, ())
    language = language or _language(texts, subjects.get(iri, ()), usual)
    tags = Counter(s.language for s in texts if _is_prose(s))
    described = {term: subjects[term] for term in terms.values()}
    ownership = Ownership(namespace, iri, described)
    others_tops = values_of(subjects, (s for s in subjects if s != iri), fields.HAS_TOP_CONCEPT)
    unattached = frozenset((*_in_doubt(described, iri, subjects.get(iri, ()), kind, ownership), *others_tops))
    return DetectedVocabulary(
        namespace, iri, kind, language, tags[""] > tags[language], terms, adopted, ownership, unattached
    )


def _in_doubt(
    terms: Described, iri: str, header: Sequence[Statement], kind: str, ownership: Ownership
) -> Iterator[str]:
    """The terms of which it does not follow that they are in the vocabulary's scheme, or defined by it."""
    is_scheme = has_type(header, CONCEPT_SCHEME) or not has_vocabulary_type(header)
    concepts = sum(has_type(group, fields.TYPES["concept"]) for group in terms.values())
    # Such an ontology could be read as an element set or as a scheme.
    is_ambiguous = not is_scheme and 2 * concepts > len(terms)
    has_other_schemes = bool(ownership.schemes - {iri}) or any(
        has_type(group, CONCEPT_SCHEME) and ownership.is_inside(term) for term, group in terms.items()
    )
    tops = {s.text for s in header if s.predicate == fields.HAS_TOP_CONCEPT}
    for term, group in terms.items():
        field = belonging_field(stated_kind(group, default_kind(kind)), kind)
        links = {(s.predicate, s.text) for s in group if s.predicate in BELONGING}
        if field is fields.IN_SCHEME and (term in tops or (fields.TOP_CONCEPT_OF.predicate, iri) in links):
            continue
        if (
            is_ambiguous
            or (field is fields.IN_SCHEME and (has_other_schemes or not is_scheme))
            or not ownership.is_inside(term)
            or has_vocabulary_type(group)
            or any(target != iri for _, target in links)
            or ownership.names_another_owner(term, group)
            or not any(s.predicate in (fields.TYPE.predicate, *NAMING) for s in group)
        ):
            yield term


def _is_prose(statement: Statement) -> bool:
    field = fields.by_predicate(Kind.CONCEPT).get(statement.predicate)
    is_plain = isinstance(statement.object, Literal) and not statement.object.datatype
    return is_plain and (field.per_language if field else statement.predicate in NAMING)


def _own_headers(subjects: Described, headers: Iterable[str], namespace: str) -> list[str]:
    """The headers that may describe the vocabulary in `namespace`, as against one that it borrows from."""
    imported = imported_headers(subjects)
    inside = [subject for subject in subjects if subject.startswith(namespace)]
    claimed = set(values_of(subjects, inside, *BELONGING))
    outside = [s for s in subjects if not s.startswith(namespace) and not is_blank(s)]
    claimed_outside = set(values_of(subjects, outside, *BELONGING))

    def is_own(header: str) -> bool:
        folders = folders_named(header)
        if namespace in folders or header in claimed:
            return True
        has_other_terms = any(s != header and s.startswith(folders) for s in outside)
        return header not in imported and header not in claimed_outside and not has_other_terms

    return [header for header in headers if is_own(header)]


def _own_iri(subjects: Described, headers: list[str], namespace: str, kind: str) -> str:
    bare = namespace.rstrip("/#")
    usual = (bare, namespace) if kind == CONCEPTS else (namespace, bare)
    spellings = [iri for iri in usual if iri in headers or stated_kind(subjects.get(iri, ())) is Kind.OTHER]
    named = Counter(values_of(subjects, [s for s in subjects if s.startswith(namespace)], *BELONGING))
    fitting = [header for header in headers if has_type(subjects[header], default_type(kind))]
    # A thesaurus may have an ontology's header beside its scheme's.
    if len(fitting) == 1 and values_of(subjects, fitting, *NAMING):
        return fitting[0]
    if headers:
        return max(headers, key=lambda header: (header in spellings, named[header], -len(header)))
    return max(spellings, key=lambda iri: (iri in subjects, named[iri]), default=namespace)


def _is_described(subject: str, group: Sequence[Statement], namespace: str, headers: dict[str, None]) -> bool:
    """Whether a subject outside the namespace is a term that the file describes, and not only mentions."""
    if stated_kind(group) is Kind.OTHER:
        return False
    if belongs(group, headers):
        return True
    if (
        not headers
        and host_of(subject) == host_of(namespace)
        and any(s.predicate in BELONGING for s in group)
    ):
        return True
    if subject.startswith(OBO) and has_type(group, OWL + "AnnotationProperty"):
        return False
    return not _STANDARD.match(subject) and any(s.predicate in NAMING for s in group)


def _vocabulary_kind(groups: list[Sequence[Statement]], headers: list[Sequence[Statement]]) -> str:
    kinds = Counter(map(stated_kind, groups))
    concepts = kinds[Kind.CONCEPT] + kinds[Kind.COLLECTION]
    elements = kinds[Kind.CLASS] + kinds[Kind.PROPERTY]
    if not concepts and not elements:
        used = Counter(statement.predicate for group in groups for statement in group)
        concepts = sum(used[predicate] for predicate in _OF_CONCEPTS)
        elements = sum(used[predicate] for predicate in _OF_ELEMENTS)
    elif headers and all(has_type(h, OWL + "Ontology") and not has_type(h, CONCEPT_SCHEME) for h in headers):
        # An ontology is taken at its word, unless it has hardly anything but concepts.
        elements *= 10
    return ELEMENTS if elements > concepts else CONCEPTS


def _language(statements: Iterable[Statement], header: Sequence[Statement], usual: str) -> str:
    """The language of most labels. If the title is in one language only, and none has more, it is that one.

    Otherwise the registry's language wins unless another has twice as many.
    """
    texts = [s for s in statements if isinstance(s.object, Literal) and not s.object.datatype]
    labels = [s for s in texts if s.predicate in NAMING] or texts
    counts = Counter(s.language or usual for s in labels if not s.language or languages.is_valid(s.language))
    titled = {s.language for s in header if s.predicate in fields.TITLE.also_reads}
    if len(titled) == 1 and counts[only := titled.pop()] == max(counts.values(), default=None):
        return only
    return max(
        sorted(counts),
        key=lambda tag: (counts[tag] * (2 if languages.closeness(tag, usual) else 1), tag == usual),
        default=usual,
    )
