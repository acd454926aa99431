"""A value vocabulary as JSKOS (https://gbv.github.io/jskos/): the scheme, then a concept to a line."""

from __future__ import annotations

import json
import unicodedata
from collections.abc import Iterable
from itertools import chain
from typing import Any

from termpress.formats.exports import (
    MATCHES,
    Neighbours,
    iris,
    notations,
    own_concepts,
    stated_date,
    texts_by_language,
)
from termpress.model import fields
from termpress.model.concept_schemes import is_scheme
from termpress.model.namespaces import SKOS
from termpress.model.statements import Literal
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary

_CONTEXT = "https://gbv.github.io/jskos/context.json"
_TEXTS = {
    name: tuple(fields.BY_KEY[key] for key in keys.split())
    for name, keys in {
        "altLabel": "alt_label",
        "hiddenLabel": "hidden_label",
        "definition": "definition",
        "scopeNote": "scope_note",
        "note": "summary description note comment",
        "example": "example",
        "historyNote": "history_note",
        "changeNote": "change_note",
        "editorialNote": "editorial_note",
    }.items()
}
_LINKS = {"broader": fields.BROADER, "narrower": fields.NARROWER, "related": fields.RELATED}


def as_jskos(vocabulary: Vocabulary) -> bytes:
    """Further schemes in the vocabulary's namespace follow its own, since concepts refer to them."""
    concepts = own_concepts(vocabulary)
    others = [term for term in vocabulary.terms.values() if is_scheme(term) and not term.borrowed]
    top_of = {term.iri: iris(term, fields.TOP_CONCEPT_OF) for term in concepts}
    for scheme in (vocabulary.about, *others):
        for statement in scheme.by_predicate.get(fields.HAS_TOP_CONCEPT, ()):
            top_of.get(statement.text, []).append(scheme.iri)
    schemes = [
        _scheme(vocabulary, concepts),
        *(_item(term, "ConceptScheme", texts_by_language(term, fields.LABEL)) for term in others),
    ]
    for each in schemes:
        each["topConcepts"] = _set(iri for iri, above in top_of.items() if each["uri"] in above)
    neighbours = Neighbours(concepts)
    items = chain(schemes, (_concept(term, neighbours, top_of[term.iri]) for term in concepts))
    stated = ({key: value for key, value in item.items() if value} for item in items)
    return b"".join(f"{json.dumps(item, ensure_ascii=False)}\n".encode() for item in stated)


def _scheme(vocabulary: Vocabulary, concepts: list[Term]) -> dict[str, Any]:
    about = vocabulary.about
    languages = texts_by_language(about, fields.TITLE) or [vocabulary.language]
    titles = {language: [vocabulary.title(language)] for language in languages}
    publisher = about.values(fields.PUBLISHER)
    return {
        **_item(about, "ConceptScheme", titles),
        # BARTOC and Cocoda show a scheme's definition, and name it by its notation.
        "definition": _language_map(texts_by_language(about, fields.SUMMARY, fields.DESCRIPTION)),
        "note": _language_map(texts_by_language(about, fields.BY_KEY["note"])),
        "notation": [vocabulary.prefix],
        "namespace": all(t.iri.startswith(vocabulary.namespace) for t in concepts) and vocabulary.namespace,
        "languages": [tag.lower() for tag in vocabulary.languages],
        "license": _set(iris(about, fields.LICENSE)),
        "publisher": [
            {"prefLabel": {(s.language or vocabulary.language).lower(): _composed(s.text)}}
            if isinstance(s.object, Literal)
            else {"uri": s.object}
            for s in publisher
            if s.text.strip() and not s.text.startswith("_:")
        ],
        "version": about.code(fields.BY_KEY["version"]),
    }


def _concept(term: Term, neighbours: Neighbours, top_of: list[str]) -> dict[str, Any]:
    return {
        **_item(term, "Concept", texts_by_language(term, fields.LABEL)),
        "notation": list(map(_composed, notations(term))),
        "inScheme": _set([*iris(term, fields.IN_SCHEME), *top_of]),
        "topConceptOf": _set(top_of),
        **{name: _set(neighbours.of(term, field)) for name, field in _LINKS.items()},
        "deprecated": term.deprecated,
        "replacedBy": _set(iris(term, fields.REPLACED_BY)),
        "mappings": [
            {
                "type": [field.predicate],
                "from": {"memberSet": _set([term.iri])},
                "to": {"memberSet": _set([iri])},
            }
            for field in MATCHES
            for iri in iris(term, field)
        ],
    }


def _item(term: Term, kind: str, labels: dict[str, list[str]]) -> dict[str, Any]:
    """JSKOS has one preferred label in a language, so any further one is an alternative."""
    texts = {name: texts_by_language(term, *rows) for name, rows in _TEXTS.items()}
    for language, names in labels.items():
        names.sort(key=len)
        if names[1:]:
            texts["altLabel"].setdefault(language, []).extend(names[1:])
    dates = {name: stated_date(term, name) for name in ("created", "issued", "modified")}
    return {
        "@context": _CONTEXT,
        "uri": term.iri,
        "type": [SKOS + kind],
        "prefLabel": {language.lower(): _composed(names[0]) for language, names in labels.items()},
        **{name: _language_map(by_language) for name, by_language in texts.items()},
        **{name: day.isoformat() for name, day in dates.items() if day},
    }


def _language_map(texts: dict[str, list[str]]) -> dict[str, list[str]]:
    return {language.lower(): list(dict.fromkeys(map(_composed, each))) for language, each in texts.items()}


def _set(members: Iterable[str]) -> list[dict[str, str]]:
    return [{"uri": iri} for iri in dict.fromkeys(members)]


def _composed(text: str) -> str:
    """JSKOS requires Unicode's composed form."""
    return unicodedata.normalize("NFC", text)
