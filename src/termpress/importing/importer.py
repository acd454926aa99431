"""The import, from end to end: read every source, plan every vocabulary, then write them all or none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from termpress.formats.atomic import locked
from termpress.importing.inputs import ImportedFile, read_source
from termpress.importing.namespace_search import find_namespace
from termpress.importing.options import ImportOptions
from termpress.importing.plan import Planner, graph_of
from termpress.importing.report import Report
from termpress.importing.round_trip import lost_statements
from termpress.importing.splitting import common_namespace, split_by_vocabulary
from termpress.importing.staging import install, was_interrupted
from termpress.layers.membership import VOCABULARY_TYPES
from termpress.loader import read_project
from termpress.model.namespaces import BUILT_IN, Prefixes
from termpress.model.registry import FILE, FOLDER, Registry
from termpress.model.statements import by_subject
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, Problem, error, errors_in, printable, warning
from termpress.progress import announce, progress


@dataclass(frozen=True)
class ImportResult:
    vocabularies: list[tuple[Vocabulary, int]]
    """Each new vocabulary, with the number of statements in its sources."""
    warnings: list[Problem]
    """The warnings of reading the sources, which `check` cannot repeat."""
    flaws: list[Problem]
    """What `check` says of the new vocabularies."""
    report: Report


def import_sources(root: Path, names: Sequence[str], options: ImportOptions) -> ImportResult:
    """Import the files or URLs `names` into the project at `root`.

    Raises `InputError`, with the problems of all the sources, before anything is changed.
    """
    with locked(root / FOLDER):
        registry = _registry(root)
        groups, problems = _read(registry, names, options)
        problems += _drop_known(registry, groups)
        planner, plans = Planner(registry, options, groups), []
        for namespace, sources in groups.items():
            announce(f"Writing the terms of {printable(namespace)}", sum(len(s.statements) for s in sources))
            try:
                plans.append(planner.plan(namespace, sources))
            except InputError as failure:
                problems += failure.problems
        if errors := errors_in(problems):
            raise InputError(*errors)
        problems += [problem for plan in plans for problem in plan.warnings]
        problems += [problem for group in groups.items() for problem in _doubts(*group)]
        staged, flaws = install(registry, plans, mirror=options.mirror)
    report = Report()
    for plan in plans:
        report.count(plan, staged[plan.prefix])
    vocabularies = [(staged[plan.prefix], len(plan.statements)) for plan in plans]
    return ImportResult(vocabularies, problems, flaws, report)


def _registry(root: Path) -> Registry:
    """The project's registry, whatever its faults; an empty one with no title if it has none yet."""
    if (root / FILE).exists():
        return read_project(root, mirror=False)[0]
    return Registry(root, "", "", "en", Prefixes(BUILT_IN), {})


def _read(
    registry: Registry, names: Sequence[str], options: ImportOptions
) -> tuple[dict[str, list[ImportedFile]], list[Problem]]:
    """The sources by namespace: files that share one make one vocabulary."""
    groups: dict[str, list[ImportedFile]] = {}
    problems: list[Problem] = []
    names = list(dict.fromkeys(names))
    with progress("Reading", len(names)) as advance:
        for name in names:
            try:
                source = read_source(name, options, registry)
                for namespace, part in _parts(source, options).items():
                    groups.setdefault(namespace, []).append(part)
                problems += source.warnings
            except InputError as failure:
                problems += failure.problems
            advance(1)
    return groups, problems


def _parts(source: ImportedFile, options: ImportOptions) -> dict[str, ImportedFile]:
    """A source's vocabularies, by namespace. It is one if the user names the namespace, or for a mirror."""
    where = Location(source.name)
    if not source.statements:
        raise InputError(error(where, "empty-source", "this file holds no statements."))
    if namespace := source.namespace or options.namespace:
        is_used = any(statement.subject.startswith(namespace) for statement in source.statements)
        if not is_used and (found := find_namespace(by_subject(source.statements))):
            message = f"nothing in this file is in the namespace {namespace}."
            raise InputError(error(where, "no-namespace", message, f"Did you mean {found}?"))
        return {namespace: source}
    if source.is_term:
        terms = (statement for statement in source.statements if source.is_term.get(statement.subject, True))
        return {find_namespace(by_subject(terms)): source}
    parts = split_by_vocabulary(source.statements)
    if not parts:
        message = "this file describes nothing with an IRI, so it shows no namespace."
        raise InputError(error(where, "no-namespace", message, "Give one with --namespace."))
    if options.mirror:
        return {common_namespace(list(parts)): source}
    return {
        namespace: replace(source, statements=tuple(statements), is_secondary=number > 0)
        for number, (namespace, statements) in enumerate(parts.items())
    }


def _doubts(namespace: str, sources: list[ImportedFile]) -> Iterator[Problem]:
    where = Location(sources[0].name)
    if sources[0].namespace and namespace[-1].isalnum():
        message = f"the namespace does not end in / or #, so an identifier 1 becomes {namespace}1."
        yield warning(
            where, "bad-iri", message, f"If you meant {namespace}/, remove the import and repeat it."
        )
    inner = {
        statement.subject
        for source in sources
        for statement in source.statements
        if statement.object in VOCABULARY_TYPES
        and statement.subject.startswith(namespace)
        and statement.subject != namespace
    }
    below = (s.subject.rpartition("/")[0] for source in sources for s in source.statements)
    if nested := sorted({iri.rstrip("/") for iri in inner}.intersection(below) - {namespace.rstrip("/")}):
        message = f"{nested[0]} is a vocabulary inside {namespace}, and is published as part of it."
        yield warning(
            where, "nested-vocabulary", message, "For a dump of its own, import it from its own file."
        )


def _drop_known(registry: Registry, groups: dict[str, list[ImportedFile]]) -> list[Problem]:
    """Take out the namespaces that the registry has. That is an error, unless a run is being resumed."""
    owners = {v.namespace: v for v in registry.vocabularies.values() if v.namespace in groups}
    resumed = len(owners) < len(groups) or was_interrupted(registry.root)
    if resumed and any(vocabulary.upstream for vocabulary in owners.values()):
        registry = read_project(registry.root)[0]
    problems = []
    for namespace, owner in owners.items():
        sources = groups.pop(namespace)
        where = Location(sources[0].name)
        if resumed and not lost_statements(graph_of(sources), registry[owner.prefix]):
            problems.append(warning(where, "already-imported", f"{owner.prefix} already holds all of this."))
        else:
            message = f"the namespace {namespace} is already that of {owner.prefix}, in {owner.folder}/."
            fix = "Import overwrites nothing: to start again, remove that folder first."
            if owner.reference:
                fix = 'It has no pages. To publish it, take "reference" out of its vocabulary.yaml.'
            problems.append(error(where, "duplicate-vocabulary", message, fix))
    return problems
