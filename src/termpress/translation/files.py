"""Which file holds a vocabulary's text in a language."""

from __future__ import annotations

from pathlib import Path

from termpress import languages
from termpress.loader import read_project
from termpress.model.registry import Registry
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, error, errors_in
from termpress.sources.yamlfile import Sources


def open_vocabulary(root: Path, prefix: str) -> tuple[Registry, Vocabulary]:
    """The vocabulary that a user named. `InputError` if it has errors, or takes no translations."""
    registry, problems = read_project(root)
    errors = sorted(errors_in(problems))
    if prefix in registry.vocabularies:
        errors = [each for each in errors if each.file.startswith(f"{registry[prefix].folder}/")]
    if errors:
        raise InputError(*errors)
    vocabulary = registry.vocabulary(prefix)
    if twin := vocabulary.derived_from:
        message, fix = f"{prefix} takes all its text from {twin}.", f"Translate {twin}, and {prefix} follows."
    elif not vocabulary.complete and vocabulary.awaits_mirror:
        message, fix = f"the terms of {prefix} come from upstream.", "Run termpress mirror first."
    else:
        return registry, vocabulary
    raise InputError(error(vocabulary.location, "not-translatable", message, fix))


def target_language(vocabulary: Vocabulary, tag: str) -> str:
    """`tag` in canonical case; `InputError` if it is the vocabulary's own language."""
    language = languages.canonical(tag)
    if language == vocabulary.language:
        message = f"{language} is the language that {vocabulary.prefix} is written in."
        fix = "Change its text in terms/, or name another language."
        raise InputError(error(Location(vocabulary.location.file), "source-language", message, fix))
    return language


def existing_files(registry: Registry, vocabulary: Vocabulary) -> dict[str, str]:
    """The path of each language's translation file. A name may differ from its tag in case: `pt-br.yaml`."""
    sources = Sources(registry.root)
    paths = sources.files(registry.root / vocabulary.folder / "translations")
    return {languages.canonical(path.stem): sources.name(path) for path in paths}


def new_file(vocabulary: Vocabulary, language: str) -> str:
    """The path, from the project's root, for a language that has no translation file yet."""
    return f"{vocabulary.folder}/translations/{language}.yaml"
