"""From sources to the new vocabularies that they make: each with a free prefix, a free path and its files."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from termpress.formats.yaml_writer import Tree, as_yaml
from termpress.importing.detection import DetectedVocabulary, detect_vocabulary
from termpress.importing.inputs import ImportedFile
from termpress.importing.options import ImportOptions
from termpress.importing.prefixes import prefix_candidates, prefixes_for_files
from termpress.importing.source_files import FolderWriter
from termpress.importing.stray_header import stray_header
from termpress.importing.value_writer import one_or_many
from termpress.layers.membership import NAMING
from termpress.layers.skosxl import entailed_labels
from termpress.mirror.extraction import Extract, joined
from termpress.model import fields
from termpress.model.blank_nodes import Described
from termpress.model.namespaces import BUILT_IN, VANN
from termpress.model.paths import safe_segment
from termpress.model.registry import FOLDER, Registry
from termpress.model.statements import Statement, by_subject
from termpress.problems import InputError, Location, Problem, error, note, quoted, warning
from termpress.sources.settings import default_iri, default_path

_RESERVED_FOLDERS = ("examples", "mappings", "profiles", "terms", "translations")


@dataclass(frozen=True)
class Plan:
    sources: Sequence[ImportedFile]
    statements: Sequence[Statement]
    detected: DetectedVocabulary
    prefix: str
    folder: str
    """The vocabulary's folder, from the project's root."""
    files: Mapping[str, bytes]
    """The content of each file, by its name in the folder."""
    warnings: Sequence[Problem]


def graph_of(sources: Sequence[ImportedFile]) -> tuple[Statement, ...]:
    """The statements of all the sources, each once."""
    together = joined([Extract(source.statements) for source in sources]).statements
    return tuple({statement.triple: statement for statement in together}.values())


class Planner:
    """Keeps each new vocabulary clear of the registry's and of the other new ones."""

    def __init__(
        self, registry: Registry, options: ImportOptions, groups: Mapping[str, Sequence[ImportedFile]]
    ) -> None:
        """`groups` has the sources of each vocabulary that this run imports, by its namespace."""
        self._registry, self._options, self._new = registry, options, tuple(groups)
        self._main = [n for n, sources in groups.items() if not all(s.is_secondary for s in sources)]
        self._known = dict(registry.prefixes.namespaces)
        self._prefixes = {prefix.casefold() for prefix in registry.vocabularies}
        self._paths = {vocabulary.path.casefold() for vocabulary in registry.vocabularies.values()}
        self._folders = {path.name.casefold() for path in _children(registry.root / FOLDER)}
        self._adopted: set[str] = set()

    def plan(self, namespace: str, sources: Sequence[ImportedFile]) -> Plan:
        """The files and names of the vocabulary in `namespace`. Raises `InputError`."""
        options, statements = self._options, graph_of(sources)
        subjects = by_subject(statements)
        for label in list(entailed_labels(subjects)):
            subjects[label.subject].append(label)
        found = detect_vocabulary(
            subjects,
            namespace,
            kind=options.kind,
            language=options.language,
            usual=self._registry.language,
            is_taken=self._is_taken,
            is_term={iri: verdict for source in sources for iri, verdict in source.is_term.items()},
        )
        self._adopted.update(found.adopted.values())
        declared = {prefix: iri for source in sources for prefix, iri in source.prefixes.items()}
        prefix = self._prefix(found, subjects, declared, Location(sources[0].name))
        folder = FolderWriter(subjects, found, prefixes_for_files({prefix: namespace}, self._known, declared))
        description, texts = ({}, folder.mirrored()) if options.mirror else folder.editable()
        files = {name: text.encode() for name, text in texts.items()}

        warnings = []
        has_title = any(s.predicate in NAMING for s in subjects.get(found.iri, ()))
        stray = {} if has_title or options.title else stray_header(subjects, found)
        description = stray | description
        for key, value in stray.items():
            message = f"the vocabulary has no {key}, and gets that of its file, {quoted(str(value))}."
            warnings.append(note(Location(sources[0].name), "guessed-header", message))
        if options.title and has_title:
            message = "this has a title of its own, which is kept in place of --title."
            warnings.append(warning(Location(sources[0].name), "has-title", message))
        elif options.title:
            description = {fields.TITLE.key: options.title} | description
        elif not has_title and fields.TITLE.key not in stray and not options.reference:
            message = f"this gives the vocabulary no title, so it is called {prefix}."
            fix = 'Add a line "title: …" to its vocabulary.yaml.'
            warnings.append(note(Location(sources[0].name), "no-title", message, fix))
        if options.mirror:
            origin = self._upstream(sources, files)
        else:
            origin = {"imported_from": ", ".join(dict.fromkeys(source.citation for source in sources))}
        # The file declares what it uses, so the folder means the same in any registry.
        needed: dict[str, Tree] = {
            name: iri
            for name, iri in folder.used_prefixes.items()
            if name != prefix and BUILT_IN.get(name) != iri
        }
        parts: list[dict[str, Tree]] = [
            self._identity(found, prefix),
            description,
            origin,
            {"prefixes": needed} if needed else {},
        ]
        files["vocabulary.yaml"] = "\n".join(as_yaml(part) for part in parts if part).encode()
        return Plan(sources, statements, found, prefix, f"{FOLDER}/{_folder_name(prefix)}", files, warnings)

    def _is_taken(self, iri: str) -> bool:
        return (
            iri in self._adopted or iri.startswith(self._new) or self._registry.vocabulary_of(iri) is not None
        )

    def _prefix(
        self, found: DetectedVocabulary, subjects: Described, declared: Mapping[str, str], where: Location
    ) -> str:
        given, namespace = self._options.prefix, found.namespace
        if given and self._main == [namespace]:
            if obstacle := self._obstacle(given, namespace):
                fix = "Import overwrites nothing: choose another --prefix."
                raise InputError(error(where, "duplicate-vocabulary", obstacle, fix))
            prefix = given
        else:
            preferred = [
                *(prefix for prefix, iri in self._known.items() if iri == namespace),
                *(
                    s.text
                    for s in subjects.get(found.iri, ())
                    if s.predicate == f"{VANN}preferredNamespacePrefix"
                ),
            ]
            names = prefix_candidates(namespace, preferred, declared, stem=given)
            prefix = next(name for name in names if not self._obstacle(name, namespace))
        self._known[prefix] = namespace
        self._prefixes.add(prefix.casefold())
        self._folders.add(_folder_name(prefix).casefold())
        return prefix

    def _obstacle(self, prefix: str, namespace: str) -> str:
        if prefix.casefold() in self._prefixes:
            return f"the registry already has a vocabulary {prefix}."
        if self._known.get(prefix, namespace) != namespace:
            return f"the prefix {prefix} already stands for {self._known[prefix]}."
        if _folder_name(prefix).casefold() in self._folders:
            return f"{FOLDER}/{_folder_name(prefix)} already exists."
        return ""

    def _identity(self, found: DetectedVocabulary, prefix: str) -> dict[str, Tree]:
        identity: dict[str, Tree] = {"kind": found.kind, "prefix": prefix, "namespace": found.namespace}
        if found.iri != default_iri(found.namespace, found.kind):
            identity["iri"] = found.iri
        path = default_path(found.namespace, prefix)
        if path.casefold() in self._paths:
            others = (safe_segment(prefix if number == 1 else f"{prefix}-{number}") for number in count(1))
            path = identity["path"] = next(
                f"ns/{o}" for o in others if f"ns/{o}".casefold() not in self._paths
            )
        self._paths.add(path.casefold())
        identity["language"] = found.language
        if found.untagged and not self._options.mirror:
            identity["untagged"] = True
        return identity

    def _upstream(self, sources: Sequence[ImportedFile], files: dict[str, bytes]) -> dict[str, Tree]:
        """Adds to `files` the sources that have no URL, for the registry to keep."""
        names: list[Tree] = []
        for number, source in enumerate(sources, 1):
            if source.is_remote != sources[0].is_remote:
                message = f"this has the namespace of {sources[0].name}, and only one of the two is a URL."
                fix = "A mirror follows URLs or files, not both."
                raise InputError(error(Location(source.name), "mixed-upstream", message, fix))
            name = f"upstream{f'-{number}' if len(sources) > 1 else ''}.{source.extension}"
            names.append(source.name if source.is_remote else name)
            files |= {} if source.is_remote else {name: source.download.data}
        upstream: dict[str, Tree] = {"url" if sources[0].is_remote else "file": one_or_many(names)}
        upstream |= {"base": self._options.base} if self._options.base else {}
        return {"upstream": upstream, **({"reference": True} if self._options.reference else {})}


def _folder_name(prefix: str) -> str:
    plain = prefix.casefold() not in _RESERVED_FOLDERS and safe_segment(prefix) == prefix
    return prefix if plain else f"{prefix}-vocabulary"


def _children(folder: Path) -> list[Path]:
    return list(folder.iterdir()) if folder.is_dir() else []
