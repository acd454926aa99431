"""`translations/proposals/NAME.yaml`: one proposal, read on top of the language files.

Strangers write these, with the site's form. A proposal changes text in one language and nothing else.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import combinations
from pathlib import Path

from termpress.model import fields
from termpress.model.drafts import Draft, Entry
from termpress.model.fields import Field, Kind, Shape
from termpress.model.statements import Literal, Origin, Statement
from termpress.model.terms import VOCABULARY_ID, Erratum, area_id, fingerprint
from termpress.problems import Location, quoted, warning
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.entries import draft_predicate
from termpress.sources.field_schemas import field_schema
from termpress.sources.json_schema import TEXT, choice, described, several, table
from termpress.sources.translations import entry_kind, is_entry, read_entry
from termpress.sources.value_reader import read_language
from termpress.sources.yamlfile import Sources, YamlNode, list_of, mapping_of, text_of

PROPOSALS = "translations/proposals"
"""Their folder, inside a vocabulary's."""
REPLACES = "replaces"
CONFLICT = "proposal-conflict"

_FIELDS = {field.key: field for field in fields.FIELDS if field.translatable and field.key in fields.BY_KEY}
_BY_FIELD = Keys(**dict.fromkeys(_FIELDS, TEXT))
_ENTRY_KEYS = Keys(
    **{key: {"anyOf": [field_schema(field, TEXT), {"const": []}]} for key, field in _FIELDS.items()},
    translated_from=described(_BY_FIELD.schema, "For each field, the fingerprint of its source text."),
    replaces=described(_BY_FIELD.schema, "For each field, the fingerprint of the text that it had."),
    sic=described(several(choice(_FIELDS)), "Fields that are right, whatever the checks make of them."),
)
_CORRECTION_KEYS = Keys(
    term=Required(TEXT),
    field=Required(choice(_FIELDS)),
    begins=Required(described(TEXT, "The first words of upstream's text.")),
    reason=Required(TEXT),
)
_KEYS = Keys(
    language=Required(TEXT),
    translator=described(TEXT, "A name to credit on the Translations page."),
    terms=table(_ENTRY_KEYS.schema),
    corrections=described(several(_CORRECTION_KEYS.schema), "Upstream's texts that are wrong."),
)
PROPOSAL_FILE = FileKind("proposal", f"**/{PROPOSALS}/*.yaml", _KEYS.schema, compared_in_model=True)


def replaced_fingerprint(texts: Iterable[str]) -> str:
    """What a proposal gives under `replaces` for a field's local texts; empty if there are none."""
    distinct = sorted({" ".join(text.split()) for text in texts})
    return fingerprint(distinct) if distinct else ""


def replaced_places(texts: Mapping[str, list[str]], own: str, replaces: str) -> tuple[str, ...]:
    """The places in an entry whose texts a proposal replaces: the field's `own`, and any that it also reads.

    A definition may have been written as a comment, for instance. The fingerprint tells which are meant.
    """
    others = [place for place in texts if place != own]
    choices = ((own, *more) for size in range(3 if replaces else 0) for more in combinations(others, size))
    fitting = (c for c in choices if replaced_fingerprint(t for p in c for t in texts.get(p, ())) == replaces)
    return next(fitting, (own,))


def read_proposals(sources: Sources, folder: Path, draft: Draft) -> None:
    """Apply a vocabulary's proposals to `draft`, in the order of their names."""
    holders: dict[tuple[str, str], list[Entry]] = {}
    for path in PROPOSAL_FILE.paths(sources, folder):
        document = sources.read(path)
        keys = _KEYS.read(document) if document else {}
        if text_of(keys, "language") and (language := read_language(keys["language"], lenient=True)):
            if not holders:
                for tag, entries in draft.translations.items():
                    for entry in entries:
                        holders.setdefault((tag, entry.id), []).append(entry)
            _Proposal(draft, language, holders).apply(keys)


class _Proposal:
    def __init__(self, draft: Draft, language: str, holders: dict[tuple[str, str], list[Entry]]) -> None:
        self._draft, self._language = draft, language
        self._holders = holders
        """The entries of language files and earlier proposals, by language and identifier."""
        self._is_source = language == draft.settings.language
        self._tag = draft.settings.tag if self._is_source else language
        self._areas = {area_id(code): entry for code, entry in draft.areas.items()}
        self._corrected: set[tuple[str, Field]] = set()

    def apply(self, keys: dict[str, YamlNode]) -> None:
        if self._language not in self._draft.translations and not read_language(keys["language"]):
            return
        for node in list_of(keys, "corrections"):
            self._correct(node)
        changed = [self._change(key, node) for key, node in mapping_of(keys, "terms").items()]
        if not any(changed) and not self._corrected:
            where = Location(keys["language"].location.file)
            problem = warning(where, "empty-proposal", "this proposal changes no text.", "Delete the file.")
            keys["language"].problems.append(problem)
        elif name := " ".join(text_of(keys, "translator").split()):
            where = keys["translator"].location
            credit = Statement(
                "", fields.TRANSLATORS.predicate, Literal(name, self._tag), Origin.LOCAL, where
            )
            self._add(Entry(VOCABULARY_ID, "", where, [credit]))

    def _add(self, entry: Entry) -> None:
        self._draft.translations.setdefault(self._language, []).append(entry)
        self._holders.setdefault((self._language, entry.id), []).append(entry)

    def _correct(self, node: YamlNode) -> None:
        node.key = "this correction"
        keys = _CORRECTION_KEYS.read(node)
        term, begins, reason = (text_of(keys, key).strip() for key in ("term", "begins", "reason"))
        field = _FIELDS.get(keys["field"].choice(_FIELDS)) if "field" in keys else None
        if not self._draft.settings.upstream:
            message = f"{self._draft.settings.prefix} has no upstream to correct."
            node.error("no-upstream", message, "Remove the correction, and keep the new text.")
        elif term and field and begins and reason:
            self._corrected.add((term, field))
            erratum = Erratum(term, field, self._tag, begins, "", reason, node.location)
            # Two people may notice one error, and `translate merge` may have been interrupted.
            known = (replace(each, reason=reason, location=node.location) for each in self._draft.errata)
            if erratum not in known:
                self._draft.errata.append(erratum)
        elif blank := [key for key, value in keys.items() if str(value.value).isspace()]:
            node.error("missing-key", f"this correction has no {blank[0]}.", "Fill it in.")

    def _change(self, identifier: str, node: YamlNode) -> bool:
        """Put an entry's fields in the place of those that there are, and say whether it has any."""
        kind = entry_kind(identifier, self._areas)
        if not is_entry(identifier, node, kind, self._draft):
            return False
        keys = _ENTRY_KEYS.read(node)
        keys = dict(keys)  # A preview reads the same tree again.
        seen = _BY_FIELD.read(keys.pop(REPLACES)) if REPLACES in keys else {}
        for key in [
            key for key in keys if key in _FIELDS and not self._may_change(identifier, kind, keys[key])
        ]:
            del keys[key]
        emptied = [key for key in keys if key in _FIELDS and keys[key].value == []]
        filled = replace(node, value={key: value for key, value in keys.items() if key not in emptied})
        entry = read_entry(identifier, filled, kind, self._tag, self._draft)
        changed = False
        for key in filter(_FIELDS.__contains__, keys):
            new = [s.text for s in entry.statements if s.predicate == fields.PENDING_TRANSLATION + key]
            if new or key in emptied:
                changed = True
                old = self._take(identifier, _FIELDS[key], text_of(seen, key))
                expected = text_of(seen, key), replaced_fingerprint(new)
                if old and replaced_fingerprint(s.text for s in old) not in expected:
                    self._report_conflict(identifier, keys[key], old)
        self._add(entry)
        return changed

    def _may_change(self, identifier: str, kind: Kind, node: YamlNode) -> bool:
        """In the source language, a proposal may only correct upstream's plain text of a term."""
        field = _FIELDS[node.key]
        if not self._is_source or (
            kind is Kind.OTHER and field.shape is Shape.TEXT and (identifier, field) in self._corrected
        ):
            return True
        message = f"{self._language} is this vocabulary's own language."
        node.error(
            "source-language", message, "In it, a proposal can only correct upstream's text of a term."
        )
        return False

    def _take(self, identifier: str, field: Field, replaces: str) -> list[Statement]:
        """Remove and return the local texts that one field has in the language."""
        entries = self._holders.get((self._language, identifier), [])
        if self._is_source and identifier in self._draft.terms:
            entries = [self._draft.terms[identifier], *entries]
        own = fields.PENDING_TRANSLATION + field.key
        places: dict[str, list[Statement]] = {own: []}
        for statement in (s for entry in entries for s in entry.statements):
            if statement.language == self._tag and statement.predicate in (own, draft_predicate(field)):
                places[own].append(statement)
            elif not self._is_source:
                places.setdefault(statement.predicate, []).append(statement)
        texts = {place: [statement.text for statement in group] for place, group in places.items()}
        taken = [s for place in replaced_places(texts, own, replaces) for s in places[place]]
        for entry in entries:
            entry.statements = [statement for statement in entry.statements if statement not in taken]
        return taken

    def _report_conflict(self, identifier: str, node: YamlNode, old: list[Statement]) -> None:
        where = old[0].location
        name = f"the {node.key} ({self._language}) of {identifier}"
        if where and f"/{PROPOSALS}/" in where.file:
            message = f"two proposals give {name}: this one replaces {quoted(old[0].text)}, at {where}."
        else:
            message = f"this replaces {name}, {quoted(old[0].text)} at {where}, and does not say so."
        line = f"{REPLACES}: {{{node.key}: {replaced_fingerprint(s.text for s in old)}}}"
        fix = f'To keep that text, remove this one. To keep this one, write "{line}" below it.'
        node.problems.append(warning(node.location, CONFLICT, message, fix))
