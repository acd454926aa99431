"""`translations/LANG.yaml`. Strangers write these, so they can add text in their language and no more."""

from __future__ import annotations

from pathlib import Path

from termpress.model import fields
from termpress.model.drafts import Draft, Entry
from termpress.model.fields import Kind
from termpress.model.statements import Literal, Origin, Statement
from termpress.model.terms import VOCABULARY_ID, area_id
from termpress.sources.entries import STATEMENTS, draft_predicate, items_of
from termpress.sources.values import read_iri, read_language
from termpress.sources.yamlfile import Node, Sources, text_of

FINGERPRINTS = "translated_from"


def translation_keys(kind: Kind) -> list[str]:
    texts = [key for key, field in fields.by_key(kind).items() if field.per_language]
    return [*texts, FINGERPRINTS, STATEMENTS]


_KEYS = {kind: dict.fromkeys(translation_keys(kind)) for kind in (Kind.OTHER, Kind.AREA, Kind.VOCABULARY)}


def read_translations(sources: Sources, folder: Path, draft: Draft) -> None:
    """Add the folder's files to `draft`. Their statements have no subject until the layers are merged."""
    areas = {area_id(code) for code in draft.areas}
    for path in sources.files(folder):
        document = sources.read(path)
        language = document and read_language(document, path.stem, lenient=draft.settings.imported)
        if not document or not language:
            continue
        if language == draft.settings.language:
            fix = "Put its text in terms/."
            document.error("source-language", f"{language} is this vocabulary's own language.", fix)
        elif language in draft.translations:
            document.error("duplicate-language", f"there is another file for {language}.", "Merge the two.")
        else:
            entries = draft.translations[language] = []
            for key, node in document.mapping().items():
                kind = Kind.VOCABULARY if key == VOCABULARY_ID else Kind.AREA if key in areas else Kind.OTHER
                entries.append(Entry(key, "", node.location, _statements(node, kind, language, draft)))


def _statements(node: Node, kind: Kind, language: str, draft: Draft) -> list[Statement]:
    keys = node.mapping(_KEYS[kind])
    fingerprints = keys[FINGERPRINTS].mapping(_KEYS[kind]) if FINGERPRINTS in keys else {}
    written: list[tuple[str, Node, str]] = []
    for key, value in keys.items():
        if field := fields.BY_KEY.get(key):
            fingerprint = text_of(fingerprints, key)
            written += [(draft_predicate(field), item, fingerprint) for item in items_of(field, value)]
        elif key == STATEMENTS:
            for name, texts in value.mapping().items():
                predicate = read_iri(texts, draft.settings.prefixes, draft.settings.namespace, name)
                if _is_structure(predicate, draft):
                    texts.error("not-translatable", f"{name} is not text, so it has no translation.")
                elif predicate:
                    written += [(predicate, item, "") for item in texts.each()]
    return [
        Statement("", predicate, Literal(text, language), Origin.LOCAL, item.location, fingerprint)
        for predicate, item, fingerprint in written
        if (text := item.text())
    ]


def _is_structure(predicate: str, draft: Draft) -> bool:
    if predicate.startswith(fields.UNPUBLISHED):
        return True
    # Imported data may tag anything with a language; UNIMARC does so with its notations.
    return not draft.settings.imported and any(
        field.predicate == predicate and not field.per_language for field in fields.FIELDS
    )
