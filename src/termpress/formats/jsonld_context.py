"""A JSON-LD context that gives each term of an element set a readable key."""

from __future__ import annotations

import json
import re
import unicodedata
from typing import Any

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.namespaces import OWL
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary

_CODE = re.compile(r"\d\d|^\w?\d|[\s:/@]")
_WORD_CATEGORIES = "LMN"


def as_context(vocabulary: Vocabulary) -> bytes:
    """A key is the identifier if that is a word, such as `title`, or else made from the name or label."""
    terms = vocabulary.terms.values()
    # A key that is the scheme of an IRI, or the prefix, would change what that IRI or a CURIE means.
    reserved = {vocabulary.prefix, *(term.iri.partition(":")[0] for term in terms)}
    keys = {t.id: t for t in terms if not t.borrowed and not _CODE.search(t.id) and t.id not in reserved}
    named = set(keys.values())
    for term in (term for term in terms if term not in named):
        key = _key(term)
        while key in keys or key in reserved:
            key += f"_{''.join(_words(term.id))}"
        keys[key] = term
    by_term = {term: key for key, term in keys.items()}
    context: dict[str, Any] = {vocabulary.prefix: vocabulary.namespace}
    context |= {by_term[term]: _definition(term) for term in terms}
    lines = (f"    {json.dumps({key: value}, ensure_ascii=False)[1:-1]}" for key, value in context.items())
    return ('{\n  "@context": {\n' + ",\n".join(lines) + "\n  }\n}\n").encode()


def _definition(term: Term) -> str | dict[str, str]:
    """Only an object property is sure to take no text, so only its plain strings are read as IRIs."""
    is_link = OWL + "ObjectProperty" in term.references(fields.TYPE)
    return {"@id": term.iri, "@type": "@id"} if is_link else term.iri


def _key(term: Term) -> str:
    """In camel case, with a capital first for a class."""
    names = term.texts(fields.NAME, term.language)
    first, *rest = _words(names[0] if names else term.label().text) or _words(term.id) or ["term"]
    if term.kind is Kind.CLASS:
        first = first[0].upper() + first[1:]
    elif not names and not first[1:2].isupper():
        first = first[0].lower() + first[1:]
    return first + "".join(word[0].upper() + word[1:] for word in rest)


def _words(text: str) -> list[str]:
    kept = (c if unicodedata.category(c)[0] in _WORD_CATEGORIES else " " for c in re.sub("['’]", "", text))
    return "".join(kept).split()
