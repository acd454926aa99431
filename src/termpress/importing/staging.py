"""New vocabularies are written aside and read back, and only then moved into the registry."""

from __future__ import annotations

import shutil
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from termpress.formats.atomic import write_file
from termpress.formats.yaml_writer import as_yaml
from termpress.importing.plan import Plan
from termpress.importing.round_trip import lost_statements
from termpress.loader import check_project
from termpress.mirror import cache, store
from termpress.mirror.extraction import Extract
from termpress.mirror.subscription import Subscription
from termpress.model.registry import FILE, FOLDER, FORMAT, Registry
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, Problem, counted, error, errors_in, quoted
from termpress.progress import announce

_STAGE = ".import.termpress-new"


def was_interrupted(root: Path) -> bool:
    """Whether an import was killed, perhaps after moving some or all of its vocabularies in."""
    return any(stage.exists() for stage in _stages(root))


def _stages(root: Path) -> tuple[Path, Path]:
    return root / FOLDER / _STAGE, root / _STAGE


def install(registry: Registry, plans: Sequence[Plan], *, mirror: bool) -> tuple[Registry, list[Problem]]:
    """Move the planned vocabularies into the registry, while the caller holds `locked` on `registry/`.

    Returns a registry of the new vocabularies alone, and its warnings.
    """
    root = registry.root
    # On the same disk as its destination, so that each move is one step.
    stage = next(stage for stage in _stages(root) if stage.parent.exists())
    for leftover in _stages(root):
        shutil.rmtree(leftover, ignore_errors=True)
    if not plans:
        return registry, []
    try:
        write_file(stage / ".gitignore", b"*\n")
        write_file(stage / FILE, _settings(plans, registry.title or "Vocabulary registry"))
        for plan in plans:
            for name, data in plan.files.items():
                write_file(stage / plan.folder / name, data)
        followed = [plan for plan in plans if mirror and plan.sources[0].is_remote]
        for plan in followed:
            store.Store(stage, plan.prefix).save([source.download for source in plan.sources])
        announce("Reading the new files back, and checking them", sum(len(plan.statements) for plan in plans))
        staged, problems = _read_back(stage, plans)

        for plan in followed:
            with store.writing(root):
                _keep_copies(root, plan, staged[plan.prefix])
        if len(plans) == 1 and not registry.title:
            write_file(stage / FILE, _settings(plans, " ".join(staged[plans[0].prefix].title().split())))
        if not (root / FOLDER).exists():
            (stage / FOLDER).rename(root / FOLDER)
        else:
            for name in (*(() if (root / FILE).exists() else (FILE,)), *(plan.folder for plan in plans)):
                (stage / name).rename(root / name)
        return staged, problems
    finally:
        shutil.rmtree(stage, ignore_errors=True)


def _settings(plans: Sequence[Plan], title: str) -> bytes:
    language = Counter(plan.detected.language for plan in plans).most_common(1)[0][0]
    return f"format: {FORMAT}\n{as_yaml({'title': title, 'language': language})}".encode()


def _read_back(stage: Path, plans: Sequence[Plan]) -> tuple[Registry, list[Problem]]:
    staged, problems = check_project(stage)
    errors = errors_in(problems)
    for plan in () if errors else plans:
        vocabulary = staged[plan.prefix]
        if not vocabulary.reference and (lost := lost_statements(plan.statements, vocabulary)):
            first = f"{lost[0].subject} {lost[0].predicate} {quoted(lost[0].text)}"
            message = f"{counted(len(lost), 'statement')} would be lost, the first being {first}."
            errors.append(error(Location(plan.sources[0].name), "lossy-import", message))
    if errors:
        raise InputError(*errors)
    return staged, problems


def _keep_copies(root: Path, plan: Plan, vocabulary: Vocabulary) -> None:
    assert vocabulary.upstream
    copies, downloads = store.Store(root, plan.prefix), [source.download for source in plan.sources]
    subscription = Subscription(vocabulary.upstream, vocabulary)
    extras = cache.files(copies, subscription, downloads, lambda _: Extract(tuple(plan.statements)))
    copies.save(downloads, extras=extras)
