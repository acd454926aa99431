"""Every file under `registry/` is read or reported, and a translation in the wrong folder is called that."""

from __future__ import annotations

import os
import posixpath
import re
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath

from termpress import languages
from termpress.model.fields import Kind
from termpress.model.registry import FOLDER, Registry
from termpress.model.terms import VOCABULARY_ID
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Location, Problem, closest, counted, errors_in, warning
from termpress.sources.declaration import IN_VOCABULARY
from termpress.sources.file_kinds import FILE_KINDS
from termpress.sources.translations import translation_keys
from termpress.sources.yamlfile import Sources

_FOR_PEOPLE = re.compile(r"(readme|licen[cs]e|copying|notice)(\.(md|txt|rst))?", re.IGNORECASE)
_OF_A_VOCABULARY = [k.place.removeprefix(IN_VOCABULARY) for k in FILE_KINDS if IN_VOCABULARY in k.place]
_OF_THE_REGISTRY = [k.place for k in FILE_KINDS if IN_VOCABULARY not in k.place]
_SIGNS_OF_MISPLACEMENT = ("unread-file", "file-name", "unknown-term", "unknown-key", "duplicate-key")


def with_misplaced_files(registry: Registry, problems: Sequence[Problem]) -> list[Problem]:
    """`problems` and those of unread files, with one in place of all that a misplaced translation causes."""
    found = [*problems, *_Layout(registry, problems).unread()]
    for file in {problem.file for problem in found if problem.code in _SIGNS_OF_MISPLACEMENT}:
        if vocabulary := _translated_in(registry, file):
            caused = [problem for problem in found if problem.file == file]
            found = [problem for problem in found if problem.file != file]
            found.append(_misplaced_translation(registry, file, vocabulary, caused))
    return found


class _Layout:
    """What is read is known from the kinds of file, so it does not matter which files a preview reread."""

    def __init__(self, registry: Registry, problems: Sequence[Problem]) -> None:
        self._root = registry.root
        self._files = list(self._walk())
        self._vocabularies = [posixpath.dirname(f) for f in self._files if f.endswith("/vocabulary.yaml")]
        self._places: dict[str, list[str]] = {}
        """For each folder that is read, the names and globs of the files that are read there."""
        for top, places in ((FOLDER, _OF_THE_REGISTRY), *((v, _OF_A_VOCABULARY) for v in self._vocabularies)):
            for folder, name in (posixpath.split(f"{top}/{place}") for place in places):
                self._places.setdefault(folder, []).append(name)
        upstreams = [v.upstream for v in registry.values()] + [each.upstream for each in registry.mappings]
        self._named = {file for upstream in upstreams if upstream for file in upstream.files}
        self._named |= {f"{FOLDER}/examples/{record.name}.ttl" for record in registry.examples}
        self._reported = {problem.file for problem in problems if problem.code == "file-name"}
        # A file with an error may name others, or be the missing reason why they are not read.
        self._broken = tuple(
            f"{posixpath.dirname(p.file)}/"
            for p in errors_in(problems)
            if p.file.endswith(("/vocabulary.yaml", "/examples.yaml")) or "/mappings/" in p.file
        )
        self._orphans = tuple(f"{posixpath.dirname(p.file)}/" for p in problems if p.code == "no-vocabulary")

    def unread(self) -> Iterator[Problem]:
        """A warning for each unread file, or one for a whole folder in which nothing is read."""
        read = {file for file in self._files if self._is_read(file)}
        used = {str(parent) for file in read for parent in PurePosixPath(file).parents} | {*self._places}
        # What a link leads to is read through the link.
        targets = {self._resolved(file) for file in read}
        by_place: dict[str, list[str]] = {}
        for file in self._files:
            if file not in read and file not in targets and not self._is_excused(file):
                parents = map(str, reversed(PurePosixPath(file).parents[:-1]))
                by_place.setdefault(next((p for p in parents if p not in used), file), []).append(file)
        for place, files in by_place.items():
            if files != [place]:
                message = f"this folder, with its {counted(len(files), 'file')}, is not read."
                yield warning(
                    Location(f"{place}/"), "unread-file", message, self._folder_advice(place, files)
                )
            elif (self._root / place).is_dir():
                message = "this link to a folder is not followed."
                yield warning(Location(place), "unread-file", message, "Move the folder itself here.")
            else:
                yield warning(
                    Location(place), "unread-file", "this file is not read.", self._file_advice(place)
                )

    def _walk(self) -> Iterator[str]:
        """Every file and every link to a folder, less hidden ones."""
        for folder, children, names in os.walk(self._root / FOLDER):
            children[:] = sorted(name for name in children if not name.startswith("."))
            links = [name for name in children if Path(folder, name).is_symlink()]
            start = Path(folder).relative_to(self._root).as_posix()
            yield from (f"{start}/{name}" for name in sorted(names + links) if not name.startswith("."))

    def _is_read(self, file: str) -> bool:
        folder, name = posixpath.split(file)
        if file in self._named or file in self._places:
            return True
        return any(fnmatchcase(name, glob) for glob in self._places.get(folder, ()))

    def _is_excused(self, file: str) -> bool:
        if file in self._reported or file.startswith(self._orphans):
            return True
        if file.startswith(self._broken) and not file.endswith(".yaml"):
            return True
        return bool(_FOR_PEOPLE.fullmatch(posixpath.basename(file)))

    def _resolved(self, file: str) -> str:
        path = self._root / file
        return (
            Path(os.path.relpath(os.path.realpath(path), self._root.resolve())).as_posix()
            if path.is_symlink()
            else file
        )

    def _folder_advice(self, folder: str, files: list[str]) -> str:
        parent, name = posixpath.split(folder)
        beside = [posixpath.basename(place) for place in self._places if posixpath.dirname(place) == parent]
        if match := closest(name, [each for each in beside if f"{parent}/{each}" not in self._vocabularies]):
            return f"Did you mean {match}/?"
        if f"{FOLDER}/{name}" in self._places:
            return f"Its place is {FOLDER}/{name}/."
        if settings := next((f for f in files if closest(posixpath.basename(f), ["vocabulary.yaml"])), None):
            return f"If it is a vocabulary, rename {posixpath.basename(settings)} to vocabulary.yaml."
        if all(map(_language_of, files)):
            return "Translations go straight in a vocabulary's translations/, as LANGUAGE.yaml."
        if "*.yaml" in self._places.get(parent, ()):
            return f"Move its files up into {parent}/."
        return f"Give it a vocabulary.yaml, or move it out of {FOLDER}/."

    def _file_advice(self, file: str) -> str:
        folder, name = posixpath.split(file)
        if match := closest(name, [each for each in self._places.get(folder, ()) if "*" not in each]):
            return f"Did you mean {match}?"
        if name in _OF_A_VOCABULARY:
            return "Its place is beside a vocabulary.yaml."
        if folder == f"{FOLDER}/examples" and name.endswith(".ttl"):
            return f'List it in examples.yaml, as "{name.removesuffix(".ttl")}:" with a title.'
        if folder.endswith("/translations") and not name.endswith(".yaml"):
            return "A translator's sheet is read by: termpress translate import"
        if name.endswith(".yaml"):
            return "Terms go in a vocabulary's terms/, and translations in its translations/."
        return f"Import it, name it as an upstream file, or move it out of {FOLDER}/."


def _language_of(file: str) -> str:
    """The language that a YAML file is named after, or ""."""
    stem, ending = posixpath.splitext(posixpath.basename(file))
    return languages.canonical(stem) if ending == ".yaml" and languages.is_valid(stem) else ""


def _translated_in(registry: Registry, file: str) -> Vocabulary | None:
    """The vocabulary that `file` translates, if the file is not in that vocabulary's `translations/`."""
    document = Sources(registry.root).read(registry.root / file) if _language_of(file) else None
    if not document or not isinstance(document.value, dict):
        return None
    entries = {key: node for key, node in document.value.items() if key != VOCABULARY_ID}
    allowed = set(translation_keys(Kind.OTHER))
    if not all(isinstance(node.value, dict) and allowed.issuperset(node.value) for node in entries.values()):
        return None

    def fit(vocabulary: Vocabulary) -> tuple[int, bool]:
        known = sum(key in vocabulary and vocabulary[key].location.file != file for key in entries)
        return known, file.startswith(f"{vocabulary.folder}/")

    best = max(registry.written, key=fit, default=None)
    if not best or fit(best)[0] * 2 <= len(entries) or _language_of(file) == best.language:
        return None
    return None if posixpath.dirname(file) == f"{best.folder}/translations" else best


def _misplaced_translation(
    registry: Registry, file: str, vocabulary: Vocabulary, caused: list[Problem]
) -> Problem:
    language = languages.name(_language_of(file), "en")
    message = f"this {language} translation of {vocabulary.prefix} is in the wrong folder."
    place = f"{vocabulary.folder}/translations/{posixpath.basename(file)}"
    fix = f"{'Add its entries' if (registry.root / place).exists() else 'Move it'} to {place}."
    return Problem(Location(file), "error" if errors_in(caused) else "warning", "wrong-folder", message, fix)
