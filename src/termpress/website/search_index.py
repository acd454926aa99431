"""The index that `assets/search.js` reads: the terms, then their labels and texts by language."""

from __future__ import annotations

import json
from collections import defaultdict

from termpress.model import fields
from termpress.website.site import Site

_LABELS = (fields.LABEL, fields.ALT_LABEL, fields.HIDDEN_LABEL, fields.NOTATION)
_TEXTS = (fields.SUMMARY, fields.DEFINITION, fields.DESCRIPTION, fields.COMMENT)
_LONGEST_TEXT = 1000


def publish_search_index(site: Site) -> None:
    """Write `search/terms.json`, and a file of labels and one of texts for each language.

    The files refer to a term by its position among all terms. A label's rank is the position of its
    field in `_LABELS`.
    """
    labels: dict[str, list[tuple[int, str, int]]] = defaultdict(list)
    texts: dict[str, list[tuple[int, str]]] = defaultdict(list)
    vocabularies, number = [], -1
    for vocabulary in site.vocabularies:
        terms: list[object] = []
        known = {tag: tag for tag in vocabulary.languages}
        for term in vocabulary.terms.values():
            unusual = {
                "folder": name if (name := site.addresses.name(term)) != term.id else "",
                "iri": term.iri if term.iri != vocabulary.namespace + term.id else "",
                "deprecated": term.deprecated,
            }
            details = {key: value for key, value in unusual.items() if value}
            terms.append({"id": term.id, **details} if details else term.id)
            number += 1
            if vocabulary.derived_from:
                continue
            named = [(s, rank) for rank, field in enumerate(_LABELS) for s in term.values(field)]
            if not term.values(fields.LABEL):
                named += [(s, 0) for p in fields.NAMING_PREDICATES[:-1] for s in term.by_predicate.get(p, ())]
            for statement, rank in named:
                labels[known.get(statement.language, term.language)].append((number, statement.text, rank))
            for statement in (s for field in _TEXTS for s in term.values(field)):
                texts[known.get(statement.language, term.language)].append(
                    (number, statement.text[:_LONGEST_TEXT])
                )
        vocabularies.append(
            {
                "prefix": vocabulary.prefix,
                "derived_from": vocabulary.derived_from,
                "namespaces": [vocabulary.namespace, *vocabulary.aliases],
                "language": vocabulary.language,
                "pages": {tag: site.addresses.vocabulary(vocabulary, tag) for tag in vocabulary.languages},
                "terms": terms,
            }
        )
    files = {
        "terms": {"vocabularies": vocabularies, "labels": sorted(labels), "texts": sorted(texts)},
        **{f"labels-{tag}": entries for tag, entries in labels.items()},
        **{f"texts-{tag}": entries for tag, entries in texts.items()},
    }
    for name, content in files.items():
        site.file(
            f"search/{name}.json", json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode()
        )
