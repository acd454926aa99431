"""`translate import`: a translator's file becomes changed lines of one file, or changes nothing."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from termpress.checks import run_checks
from termpress.formats.atomic import locked
from termpress.model.registry import FOLDER, Registry
from termpress.model.statements import Literal, Origin, Statement
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Problem, has_errors
from termpress.sources.white_space import check_spacing
from termpress.translation.exchange import read_returned
from termpress.translation.file_update import FileUpdate, as_mapping
from termpress.translation.files import existing_files, new_file, open_vocabulary, target_language
from termpress.translation.sheet_changes import Revision, find_revisions
from termpress.translation.source_file import SourceFile


@dataclass(frozen=True)
class SheetImport:
    """What `translate import` did to a translation file."""

    file: str
    written: int
    """Texts added or changed."""
    confirmed: int
    """Texts that stay as they are, and now have the fingerprint of their source."""
    warnings: list[Problem]


def import_sheet(root: Path, prefix: str, tag: str, path: Path, encoding: str | None = None) -> SheetImport:
    """Write a sheet's texts to the language's file. On any error, raises `InputError` and writes nothing."""
    with locked(root / FOLDER):
        registry, vocabulary = open_vocabulary(root, prefix)
        language = target_language(vocabulary, tag)
        name = existing_files(registry, vocabulary).get(language) or new_file(vocabulary, language)
        file = SourceFile(root, name)
        rows, problems = read_returned(path, vocabulary, language, encoding)
        update = FileUpdate(as_mapping(file.tree), vocabulary, language, problems)
        revisions = list(filter(update.add, find_revisions(rows, vocabulary, language, problems)))
        if revisions:
            problems += _new_check_problems(registry, vocabulary, language, revisions)
        if has_errors(problems):
            raise InputError(*sorted(set(problems)))
        if revisions:
            file.tree = update.tree()
            file.write(file.new_bytes())
    written = sum(len(revision.edits) for revision in revisions)
    return SheetImport(
        name, written, sum(not revision.edits for revision in revisions), sorted(set(problems))
    )


def _new_check_problems(
    registry: Registry, vocabulary: Vocabulary, language: str, revisions: list[Revision]
) -> list[Problem]:
    """What `check` would newly say afterwards, at the rows of the sheet."""
    entries = {entry.id: entry for entry in vocabulary.entries}
    problems: list[Problem] = []
    for revision in revisions:
        identifier = revision.unit.term.id
        entries[identifier] = _revised(entries[identifier], revision, language)
        for edit in revision.edits:
            problems += check_spacing(edit.text, revision.unit.field, edit.location)
    revised = replace(
        vocabulary,
        about=entries[vocabulary.about.id],
        areas={code: entries[area.id] for code, area in vocabulary.areas.items()},
        terms={identifier: entries[identifier] for identifier in vocabulary.terms},
    )
    after = replace(registry, vocabularies={**registry.vocabularies, vocabulary.prefix: revised})
    return [*problems, *set(run_checks(after)).difference(run_checks(registry))]


def _revised(term: Term, revision: Revision, language: str) -> Term:
    field = revision.unit.field
    predicate = field.predicate_for(term.kind)
    others = [s for s in term.values(field) if s.language != language]
    # Fingerprints are left out, since a change of source has had its own warning.
    ours = dict(enumerate(s._replace(fingerprint="") for s in term.values(field) if s.language == language))
    for position, text, location in revision.edits:
        ours[position] = Statement(term.iri, predicate, Literal(text, language), Origin.LOCAL, location)
    return replace(term, by_predicate={**term.by_predicate, predicate: (*others, *ours.values())})
