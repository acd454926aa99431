"""`translations/LANG.yaml`. Strangers write these, so they can add text in their language and no more."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path

from termpress.model import fields
from termpress.model.drafts import Draft, Entry
from termpress.model.fields import Kind
from termpress.model.statements import Literal, Origin, Statement
from termpress.model.terms import VOCABULARY_ID, area_id
from termpress.problems import quoted
from termpress.sources.declaration import FileKind, Keys
from termpress.sources.entries import STATEMENTS, items_of
from termpress.sources.field_schemas import field_schema
from termpress.sources.json_schema import (
    TEXT,
    TEXTS,
    choice,
    described,
    several,
    table,
)
from termpress.sources.value_reader import read_iri, read_language
from termpress.sources.white_space import check_spacing
from termpress.sources.yamlfile import Sources, YamlNode

FINGERPRINTS = "translated_from"
SIC = "sic"
"""Names the fields of an entry that are right as they stand, whatever the checks make of them."""


def text_keys(kind: Kind) -> list[str]:
    """The keys of the fields that a translation of this kind of entry may give."""
    return [key for key, field in fields.by_key(kind).items() if field.per_language]


def translation_keys(kind: Kind) -> list[str]:
    """Every key of an entry in a translation file, in the order in which they are written."""
    return list(_ENTRY_KEYS[Kind.OTHER if kind in fields.TERMS else kind])


def _entry_keys(kind: Kind) -> Keys:
    keys = text_keys(kind)
    return Keys(
        **{key: field_schema(fields.BY_KEY[key], TEXT) for key in keys},
        translated_from=described(
            _FINGERPRINT_KEYS[kind].schema, "For each field, the fingerprint of its source text."
        ),
        sic=described(several(choice(keys)), "Fields that are right, whatever the checks make of them."),
        statements=described(table(TEXTS), "Texts of predicates that have no field."),
    )


_KINDS = (Kind.OTHER, Kind.AREA, Kind.VOCABULARY)
_FINGERPRINT_KEYS = {kind: Keys(**dict.fromkeys(text_keys(kind), TEXT)) for kind in _KINDS}
_ENTRY_KEYS = {kind: _entry_keys(kind) for kind in _KINDS}
_ENTRIES = {
    **table(_ENTRY_KEYS[Kind.OTHER].schema),
    "properties": {VOCABULARY_ID: _ENTRY_KEYS[Kind.VOCABULARY].schema},
    "patternProperties": {r"^\(area .*\)$": _ENTRY_KEYS[Kind.AREA].schema},
}
TRANSLATION_FILE = FileKind("translation", "**/translations/*.yaml", _ENTRIES, compared_in_model=True)

_FINGERPRINT = re.compile("[0-9a-f]{8}")


def read_translations(sources: Sources, folder: Path, draft: Draft) -> None:
    """Add a vocabulary's translations to `draft`. Their statements get subjects when layers are merged."""
    areas = {area_id(code) for code in draft.areas}
    for path in TRANSLATION_FILE.paths(sources, folder):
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
                if is_entry(key, node, kind := entry_kind(key, areas), draft):
                    entries.append(read_entry(key, node, kind, language, draft))


def entry_kind(key: str, areas: Collection[str]) -> Kind:
    """What the key of an entry names, given the keys of the areas. Every term is of the kind `OTHER`."""
    return Kind.VOCABULARY if key == VOCABULARY_ID else Kind.AREA if key in areas else Kind.OTHER


def read_entry(key: str, node: YamlNode, kind: Kind, language: str, draft: Draft) -> Entry:
    return Entry(key, "", node.location, _statements(node, kind, language, draft))


def is_entry(key: str, node: YamlNode, kind: Kind, draft: Draft) -> bool:
    """Whether a key at the margin holds fields. A slip of layout that YAML accepts is reported."""
    if key[:1].isspace():
        message = f"this line is indented with U+{ord(key[0]):04X}, which only looks like a space."
        node.error("stray-space", message, "Delete the indentation, and type two spaces.")
    elif isinstance(node.value, dict) and (
        inner := [k for k in node.value if k in draft.terms and k not in _ENTRY_KEYS[kind]]
    ):
        # The two terms' fields have run together, and advice to merge them would lose a translation.
        first = node.value[inner[0]].location
        node.problems[:] = [
            p for p in node.problems if not (p.code == "duplicate-key" and p.file == first.file)
        ]
        node.value[inner[0]].error("wrong-shape", f"{inner[0]} is indented.", "Move it to the margin.")
    elif isinstance(node.value, dict) or not node.value:
        return True
    elif key in _ENTRY_KEYS[kind] and key not in draft.terms:
        node.report_unindented()
    elif isinstance(node.value, str) and "\uff1a" in node.value:
        node.error("wrong-shape", f"{key} has a wide colon (\uff1a) for its key.", 'Write "label: …".')
    else:
        example = next(iter(_ENTRY_KEYS[kind]))
        fix = f'Below it, indented, write "{example}: …", with a space after the colon.'
        node.error("wrong-shape", f"{key} should have fields, each on a line of its own.", fix)
    return False


def _statements(node: YamlNode, kind: Kind, language: str, draft: Draft) -> list[Statement]:
    keys = _ENTRY_KEYS[kind].read(node)
    fingerprints = _fingerprints(keys[FINGERPRINTS], kind) if FINGERPRINTS in keys else {}
    meant = {item.choice(text_keys(kind)) for item in keys[SIC].each()} if SIC in keys else set()
    written: list[tuple[str, YamlNode, str]] = []
    for key, value in keys.items():
        if field := fields.BY_KEY.get(key):
            for item in items_of(field, value):
                written.append((fields.PENDING_TRANSLATION + key, item, key))
                if isinstance(item.value, str) and key not in meant:
                    node.problems.extend(check_spacing(item.value, field, item.location))
        elif key == STATEMENTS:
            for name, texts in value.mapping().items():
                predicate = read_iri(texts, draft.settings.prefixes, draft.settings.namespace, name)
                if _is_structure(predicate, draft):
                    texts.error("not-translatable", f"{name} is not text, so it has no translation.")
                elif predicate:
                    written += [(predicate, item, "") for item in texts.each()]
    return [
        Statement(
            subject="",
            predicate=predicate,
            object=Literal(text, language),
            origin=Origin.LOCAL,
            location=item.location,
            fingerprint=fingerprints.get(key, ""),
            sic=key in meant,
        )
        for predicate, item, key in written
        if (text := item.text())
    ]


def _fingerprints(node: YamlNode, kind: Kind) -> dict[str, str]:
    found = {}
    for key, value in _FINGERPRINT_KEYS[kind].read(node).items():
        if _FINGERPRINT.fullmatch(text := value.text()):
            found[key] = text
        elif text:
            fix = "It is the eight letters and digits that the term's page gives. It can also be left out."
            value.error("bad-value", f"{quoted(text)} is not a fingerprint.", fix)
    return found


def _is_structure(predicate: str, draft: Draft) -> bool:
    if predicate.startswith(fields.UNPUBLISHED):
        return True
    # Imported data may tag anything with a language; UNIMARC does so with its notations.
    return not draft.settings.imported and any(
        field.predicate == predicate and not field.per_language for field in fields.FIELDS
    )
