"""The mistakes that translators make. Each is a guess from the text, so a warning that `sic` answers."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from termpress import languages
from termpress.checks.translation_heuristics import (
    in_curly_quotes,
    is_copied,
    is_same,
    is_sentence,
    list_comma,
)
from termpress.checks.writing_systems import foreign_script, mixed_word
from termpress.model import fields
from termpress.model.fields import Field, Kind
from termpress.model.registry import Registry
from termpress.model.statements import Origin, Statement
from termpress.model.terms import Term, fingerprint
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Problem, did_you_mean, quoted, warning

_LABELS = (fields.LABEL, fields.ALT_LABEL)
# These hold other languages on purpose: misspellings to search by, and quotations.
_QUOTING = (fields.HIDDEN_LABEL, fields.BY_KEY["example"])
# Nobody mends upstream here one line at a time, so more of a kind would only bury the rest.
_MOST_UPSTREAM = 20
_LETTER = re.compile(r"[^\W\d_]{3}")


class _Finding(NamedTuple):
    """One sign that a text is wrong."""

    statement: Statement
    field: Field
    code: str
    message: str
    fix: str


def check_translations(registry: Registry) -> Iterator[Problem]:
    yield from _unknown_vocabularies(registry)
    for vocabulary in registry.written:
        groups = list(_groups(vocabulary))
        yield from (_stale(group) for group in groups if group.term.is_stale(group.field, group.language))
        findings = [
            *(finding for group in groups for finding in _misplaced(group)),
            *(finding for group in groups for finding in _wrong_language(group)),
            *(finding for group in groups for finding in _punctuation(group)),
            *_copied_file(groups),
            *_shared_labels(groups),
        ]
        yield from _as_warnings(findings, vocabulary)


def _unknown_vocabularies(registry: Registry) -> Iterator[Problem]:
    for texts in registry.site_texts.values():
        for prefix, each in texts.vocabularies.items():
            if prefix not in registry:
                message = f"the registry has no vocabulary {prefix}."
                yield warning(each.location, "unknown-vocabulary", message, did_you_mean(prefix, registry))


class _Texts(NamedTuple):
    """The texts of one field of one entry in one language."""

    term: Term
    field: Field
    language: str
    statements: list[Statement]
    source: list[str]

    @property
    def name(self) -> str:
        return f"the {self.field.key} ({self.language}) of {self.term.id}"

    @property
    def is_foreign(self) -> bool:
        """Whether the texts should differ from their source. British English may be the same as English."""
        return languages.primary(self.language) != languages.primary(self.term.language)


def _groups(vocabulary: Vocabulary) -> Iterator[_Texts]:
    """Every translation, and the source texts of which there are more than there should be."""
    own = vocabulary.language
    for term in vocabulary.entries:
        for field in term.translatable_fields():
            statements = term.values(field)
            if len(statements) == 1 and statements[0].language == own:
                continue
            by_language: dict[str, list[Statement]] = defaultdict(list)
            for statement in statements:
                by_language[statement.language or own].append(statement)
            source = [statement.text for statement in by_language.get(own, ())]
            for language, group in by_language.items():
                if language != own or (len(group) > 1 and not field.many):
                    yield _Texts(term, field, language, group, source)


def _stale(group: _Texts) -> Problem:
    where = next(s.location for s in group.statements if s.fingerprint) or group.term.location
    message = f"{group.name} is stale: its source text has changed, and is now {quoted(group.source[0])}."
    fix = f'Review it, then write "{group.field.key}: {fingerprint(group.source)}" under translated_from.'
    return warning(where, "stale", message, fix)


def _misplaced(group: _Texts) -> Iterator[_Finding]:
    """A text that is filed in the wrong field, or under the wrong language."""
    term, field = group.term, group.field
    if field in _LABELS:
        # A label is judged beside the shortest that the term has in the source language.
        model = min(term.texts(fields.LABEL, term.language), key=len, default="")
        for statement in group.statements:
            if model and is_sentence(statement.text, model):
                message = f"{group.name} reads like a sentence: {quoted(statement.text)}."
                fix = "A label is a name, with no full stop. Prose goes in definition or scope_note."
                yield _Finding(statement, field, "sentence-in-label", message, fix)
    elif field is fields.DEFINITION and len(group.statements) > 1:
        lacking = {s.language for s in term.values(fields.LABEL)} - {s.language for s in term.values(field)}
        if len(lacking) == 1 and (other := lacking.pop()):
            count = len(group.statements)
            message = f"{term.id} has {count} definitions in {group.language}, and none in {other}."
            yield _Finding(group.statements[-1], field, "wrong-tag", message, "Check the language of each.")


def _wrong_language(group: _Texts) -> Iterator[_Finding]:
    field, language = group.field, group.language
    if language == group.term.language or field in _QUOTING:
        return
    for statement in group.statements:
        text = statement.text
        if group.is_foreign and is_copied(text, group.source):
            yield _left_in_source(group, statement)
        elif script := foreign_script(text, language):
            message = f"{group.name} is in the {script} script: {quoted(text)}."
            fix = "Check its language." + (f" Romanized text is {language}-Latn." * (script == "Latin"))
            yield _Finding(statement, field, "wrong-script", message, fix)
        elif mixed := mixed_word(text):
            message = f"{group.name} has a {mixed[1]} in {quoted(mixed[0])}, among letters that look alike."
            yield _Finding(statement, field, "mixed-script", message, "Retype the word.")


def _punctuation(group: _Texts) -> Iterator[_Finding]:
    """Marks that the translator meant as YAML's, and that would be published as part of the text."""
    term, field = group.term, group.field
    if group.language == term.language:
        return
    for statement in group.statements:
        text = statement.text
        if statement.origin is not Origin.LOCAL or statement.also_upstream:
            continue
        if in_curly_quotes(text, group.source):
            message = f"{group.name} is in curly quotation marks, which would be published: {text[:60]}"
            fix = 'Leave them out, or use straight ones (").'
            yield _Finding(statement, field, "curly-quotes", message, fix)
        elif field in fields.SYNONYMS and (comma := list_comma(text, _names(term, group.language))):
            name = "a comma" if comma == "," else f"the {unicodedata.name(comma).lower()} ({comma})"
            message = f"{group.name} is one name, with {name} in it: {quoted(text)}."
            fix = "For several, write [one, another], with square brackets and a Latin comma."
            yield _Finding(statement, field, "list-comma", message, fix)


def _names(term: Term, language: str) -> list[str]:
    sources = (
        text for field in (fields.LABEL, *fields.SYNONYMS) for text in term.texts(field, term.language)
    )
    return [*sources, *term.texts(fields.LABEL, language)]


def _left_in_source(group: _Texts, statement: Statement) -> _Finding:
    source = languages.name(group.term.language, "en")
    message = f"{group.name} is still in {source}: {quoted(statement.text)}."
    return _Finding(statement, group.field, "untranslated", message, "Translate it, or leave it out.")


def _copied_file(groups: Sequence[_Texts]) -> Iterator[_Finding]:
    """One word may be the same in two languages, but not nearly every label of a vocabulary."""
    labels: dict[str, list[_Texts]] = defaultdict(list)
    for group in groups:
        # Names of people and places have capitals, and often are the same throughout.
        common = group.source and group.source[0].islower() and _LETTER.search(group.source[0])
        if group.field is fields.LABEL and group.is_foreign and common:
            labels[group.language].append(group)
    for each in labels.values():
        same = [group for group in each if is_same(group.statements[0].text, group.source[0])]
        if len(same) >= max(4, 0.8 * len(each)):
            yield from (_left_in_source(group, group.statements[0]) for group in same)


def _shared_labels(groups: Sequence[_Texts]) -> Iterator[_Finding]:
    """One label on two terms that the source language tells apart."""
    holders: dict[tuple[str, Kind, str], list[tuple[_Texts, Statement]]] = defaultdict(list)
    for group in groups:
        if group.field is fields.LABEL and group.source and group.language != group.term.language:
            for statement in group.statements:
                key = group.language, group.term.kind, " ".join(statement.text.casefold().split())
                holders[key].append((group, statement))
    for pairs in (pairs for pairs in holders.values() if len(pairs) > 1):
        current = sorted((pair for pair in pairs if not pair[0].term.deprecated), key=_claim_to_label)
        for group, statement in current[1:]:
            first, original = current[0]
            if not is_same(group.source[0], first.source[0]) and not original.sic:
                place = f", at {original.location}" if original.origin is Origin.LOCAL else ""
                message = (
                    f"{group.name}, {quoted(statement.text)}, is also that of "
                    f"{first.term.id} ({first.source[0].strip()}){place}."
                )
                fix = f"Word them apart: {group.term.id} is {quoted(group.source[0].strip())}."
                yield _Finding(statement, fields.LABEL, "shared-label", message, fix)


def _claim_to_label(pair: tuple[_Texts, Statement]) -> tuple[int, bool, bool, int]:
    """The likeliest owner of a label sorts first: it has no other, and has had this one longest."""
    group, statement = pair
    where = statement.location
    # A proposal, or a row of a sheet that is being imported, is newer than any line of a language file.
    incoming = where is not None and ("/proposals/" in where.file or not where.file.endswith(".yaml"))
    return len(group.statements), statement.origin is Origin.LOCAL, incoming, where.line if where else 0


def _as_warnings(findings: Sequence[_Finding], vocabulary: Vocabulary) -> Iterator[Problem]:
    """One warning for a text, however many signs there are against it."""
    first: dict[Statement, _Finding] = {}
    upstream: dict[str, list[str]] = defaultdict(list)
    for finding in findings:
        statement, field, code, message, fix = finding
        if statement.sic or first.setdefault(statement, finding) is not finding:
            continue
        if statement.origin is Origin.LOCAL and statement.location:
            translated = statement.language not in ("", vocabulary.language)
            escape = f' If it is right as it is, add "sic: {field.key}" to the entry.' if translated else ""
            yield warning(statement.location, code, message, fix + escape)
        else:
            upstream[code].append(message)
    where = vocabulary.upstream.location if vocabulary.upstream else vocabulary.location
    fix = "An erratum can drop or re-tag it. If it is right, repeat it in the translation file with sic."
    for code, messages in upstream.items():
        for message in islice(messages, _MOST_UPSTREAM):
            yield warning(where, code, f"upstream: {message}", fix)
        if rest := len(messages[_MOST_UPSTREAM:]):
            yield warning(where, code, f"upstream: there are {rest:,} more of the kind {code}.")
