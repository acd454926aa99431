"""`translate merge`: folding proposals into the language files and errata, and deleting them."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from termpress import languages
from termpress.formats.atomic import locked
from termpress.formats.yaml_writer import Tree
from termpress.loader import read_project
from termpress.model import fields
from termpress.model.registry import FOLDER, Registry
from termpress.model.terms import VOCABULARY_ID
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, error, errors_in
from termpress.sources.entries import STATEMENTS, TERM_KEYS
from termpress.sources.proposals import CONFLICT, PROPOSAL_FILE, REPLACES, replaced_places
from termpress.sources.translations import FINGERPRINTS, SIC, entry_kind, translation_keys
from termpress.sources.yamlfile import Sources
from termpress.translation.file_update import as_list, as_mapping, merged_in_order
from termpress.translation.files import existing_files, new_file
from termpress.translation.source_file import SourceFile

_CORRECTED_TERMS = "terms/corrected.yaml"


class Merged(NamedTuple):
    """What `translate merge` did."""

    proposals: list[str]
    """The files that were folded in and deleted."""
    changed: list[str]


def merge_proposals(root: Path, prefix: str | None = None) -> Merged:
    """Fold in the proposals of one vocabulary, or of all. On an error or a conflict, nothing is written."""
    with locked(root / FOLDER):
        registry, problems = read_project(root)
        chosen = (
            [registry[registry.vocabulary(prefix).derived_from or prefix]] if prefix else registry.values()
        )
        sources = Sources(root)
        paths = {v: PROPOSAL_FILE.paths(sources, root / v.folder) for v in chosen if not v.derived_from}
        names = [sources.name(path) for group in paths.values() for path in group]
        conflicts = [
            error(p.location, p.code, p.message, p.fix)
            for p in problems
            if p.code == CONFLICT and p.file in names
        ]
        if refusals := sorted({*errors_in(problems), *conflicts}):
            raise InputError(*refusals)
        files: dict[str, SourceFile] = {}
        for vocabulary, group in paths.items():
            merge = _Merge(registry, vocabulary, files)
            for path in group:
                merge.add(SourceFile(root, sources.name(path)))
        contents = {name: file.new_bytes() for name, file in files.items() if file.is_changed}
        # A proposal that has been folded in changes nothing, so the run may be cut off at any point.
        for name, data in contents.items():
            files[name].write(data)
        for name in names:
            (root / name).unlink()
            with suppress(OSError):
                (root / name).parent.rmdir()
    return Merged(names, sorted(contents))


class _Merge:
    """The changes to the files of one vocabulary."""

    def __init__(self, registry: Registry, vocabulary: Vocabulary, files: dict[str, SourceFile]) -> None:
        self._root, self._vocabulary, self._files = registry.root, vocabulary, files
        self._languages = existing_files(registry, vocabulary)
        self._order = [entry.id for entry in vocabulary.entries]
        self._areas = {area.id for area in vocabulary.areas.values()}

    def add(self, proposal: SourceFile) -> None:
        content = as_mapping(proposal.tree)
        language = languages.canonical(str(content["language"]))
        is_source = language == self._vocabulary.language
        if not self._vocabulary.complete:
            message = f"the terms of {self._vocabulary.prefix} come from upstream."
            raise InputError(
                error(Location(proposal.name), "not-translatable", message, "Run termpress mirror.")
            )
        for identifier, entry in as_mapping(content.get("terms")).items():
            if is_source:
                self._put(self._terms_file(identifier), identifier, as_mapping(entry), list(TERM_KEYS))
            else:
                keys = translation_keys(entry_kind(identifier, self._areas))
                self._put(self._language_file(language), identifier, as_mapping(entry), keys)
        for correction in map(as_mapping, as_list(content.get("corrections"))):
            self._add_erratum(correction, self._vocabulary.tag if is_source else language)
        name = " ".join(str(content.get("translator", "")).split())
        if name and name in self._credited(language):
            self._credit(name, language)

    def _credited(self, language: str) -> list[str]:
        return self._vocabulary.about.texts(fields.TRANSLATORS, language)

    def _file(self, name: str) -> SourceFile:
        if name not in self._files:
            self._files[name] = SourceFile(self._root, name)
        return self._files[name]

    def _language_file(self, language: str) -> SourceFile:
        return self._file(self._languages.get(language) or new_file(self._vocabulary, language))

    def _terms_file(self, identifier: str) -> SourceFile:
        folder, name = self._vocabulary.folder, self._vocabulary[identifier].location.file
        return self._file(name if name.startswith(f"{folder}/terms/") else f"{folder}/{_CORRECTED_TERMS}")

    def _put(self, file: SourceFile, identifier: str, proposed: dict[str, Tree], keys: list[str]) -> None:
        tree = as_mapping(file.tree)
        old = as_mapping(tree.get(identifier))
        texts = {key: value for key, value in proposed.items() if key in fields.BY_KEY and value != ""}
        changes = {key: _in_shape_of(old.get(key), value) for key, value in texts.items()}
        if FINGERPRINTS in keys:
            replaces = as_mapping(proposed.get(REPLACES))
            changes = (
                _emptied_elsewhere(old, {k: str(v) for k, v in replaces.items() if k in texts}) | changes
            )
            given = as_mapping(proposed.get(FINGERPRINTS))
            stamps = as_mapping(old.get(FINGERPRINTS)) | {
                k: given.get(k, "") if v else "" for k, v in texts.items()
            }
            changes[FINGERPRINTS] = {key: stamp for key, stamp in stamps.items() if stamp}
            meant = [key for key in as_list(old.get(SIC)) if key not in texts]
            meant += [key for key in as_list(proposed.get(SIC)) if key in texts]
            changes[SIC] = _in_shape_of(old.get(SIC), meant)
        new = {k: v for k, v in merged_in_order(old, changes, keys).items() if v or k not in changes}
        if new != old:
            file.tree = merged_in_order(tree, {identifier: new}, self._order)

    def _add_erratum(self, correction: dict[str, Tree], tag: str) -> None:
        file = self._file(f"{self._vocabulary.folder}/errata.yaml")
        term, field, begins, reason = (
            str(correction[key]).strip() for key in ("term", "field", "begins", "reason")
        )
        erratum: dict[str, Tree] = {"term": term, "field": field, "language": tag, "begins": begins}
        erratum = {key: value for key, value in erratum.items() if value}
        known = as_list(file.tree)
        if erratum not in ({k: v for k, v in as_mapping(each).items() if k != "reason"} for each in known):
            file.tree = [*known, {**erratum, "reason": reason}]

    def _credit(self, name: str, language: str) -> None:
        key = fields.TRANSLATORS.key
        if language == self._vocabulary.language:
            file = self._file(self._vocabulary.location.file)
            tree = as_mapping(file.tree)
            if name not in (names := as_list(tree.get(key))):
                file.tree = {**tree, key: [*names, name]}
            return
        file = self._language_file(language)
        tree = as_mapping(file.tree)
        about = as_mapping(tree.get(VOCABULARY_ID))
        if name not in (names := as_list(about.get(key))):
            file.tree = merged_in_order(tree, {VOCABULARY_ID: {**about, key: [*names, name]}}, self._order)


def _emptied_elsewhere(entry: dict[str, Tree], replaces: dict[str, str]) -> dict[str, Tree]:
    """The changes that remove replaced texts from under other keys than their fields' own."""
    statements = as_mapping(entry.get(STATEMENTS))
    written = {**statements, **{key: value for key, value in entry.items() if key in fields.BY_KEY}}
    texts = {place: list(map(str, as_list(value))) for place, value in written.items()}
    gone = {place for key, stamp in replaces.items() for place in replaced_places(texts, key, stamp)[1:]}
    changes: dict[str, Tree] = {key: [] for key in gone if key not in statements}
    if not gone.isdisjoint(statements):
        changes[STATEMENTS] = {name: value for name, value in statements.items() if name not in gone}
    return changes


def _in_shape_of(old: Tree | None, new: Tree) -> Tree:
    """One text is written as a list of one only where there was a list."""
    items: list[Tree] = [item for item in as_list(new) if item]
    return items if isinstance(old, list) or len(items) != 1 else items[0]
