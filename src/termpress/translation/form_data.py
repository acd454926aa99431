"""What the translation form loads: the languages, a vocabulary's source texts, and its translations."""

from __future__ import annotations

import json
from collections.abc import Iterable

from termpress import cldr, languages
from termpress.checks.writing_systems import LETTERS, scripts_of
from termpress.model import fields
from termpress.model.fields import Field, Shape
from termpress.model.statements import Origin, Statement
from termpress.model.terms import Term, fingerprint
from termpress.model.vocabulary import Vocabulary
from termpress.sources.proposals import replaced_fingerprint
from termpress.translation.coverage import Unit, UnitState, translatable_fields, units_of


def language_list(tags: Iterable[str]) -> bytes:
    """CLDR's languages and `tags`, each with its English name, its direction and the letters that it uses."""
    names = {code.replace("_", "-"): name for code, name in cldr.names("en")["languages"].items()}
    names |= {tag: languages.name(tag, "en") for tag in tags}
    return _json(
        {
            "languages": {
                tag: [name, languages.direction(tag), " ".join(sorted(scripts_of(tag)))]
                for tag, name in sorted(names.items())
                if languages.is_valid(tag) and languages.names_a_language(tag)
            },
            "scripts": {code: [languages.direction(f"und-{code}"), names] for code, names in LETTERS.items()},
        }
    )


def source_texts(vocabulary: Vocabulary) -> bytes:
    """Each entry with the fields that the form offers, their source texts and the fingerprints of those."""
    entries = []
    for entry in vocabulary.entries:
        offered = {}
        for field in _offered(entry):
            source = Unit(entry, field).source
            offered[field.key] = [source, fingerprint(source) if source else ""]
        about = {"id": entry.id, "name": entry.label().text, "kind": entry.kind, "fields": offered}
        entries.append(about | ({"deprecated": True} if entry.deprecated else {}))
    return _json(entries)


def translated_texts(vocabulary: Vocabulary, language: str) -> bytes:
    """The texts in one language, by entry and field. In the source language, those that can be corrected."""
    is_source = language == vocabulary.language
    tag = vocabulary.tag if is_source else language
    entries: dict[str, dict[str, object]] = {}
    for entry in vocabulary.terms.values() if is_source else vocabulary.entries:
        for unit in units_of(entry):
            statements = [s for s in entry.values(unit.field) if s.language == tag]
            origins = [_origin(statement, vocabulary) for statement in statements]
            if is_source and (unit.field.shape is not Shape.TEXT or not {"upstream", "both"} & {*origins}):
                continue
            if statements:
                entries.setdefault(entry.id, {})[unit.field.key] = {
                    "texts": [statement.text.strip() for statement in statements],
                    "origins": origins,
                    "replaces": replaced_fingerprint(s.text for s in statements if s.origin is Origin.LOCAL),
                    **({"stale": True} if unit.state(language) is UnitState.STALE else {}),
                }
    return _json(entries)


def _offered(entry: Term) -> list[Field]:
    """The fields that it has in any language, and the names that any language may give it."""
    wanted = {fields.TITLE, fields.LABEL, fields.ALT_LABEL, *(unit.field for unit in units_of(entry))}
    return [field for field in translatable_fields(entry.kind).values() if field in wanted]


def _origin(statement: Statement, vocabulary: Vocabulary) -> str:
    """Whose text it is. Before the mirror has run, a local text may or may not be upstream's as well."""
    if statement.origin is Origin.UPSTREAM:
        return "upstream"
    return "both" if statement.also_upstream else "unknown" if vocabulary.awaits_mirror else "local"


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
