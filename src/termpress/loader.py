"""From a project's folder to a checked registry: sources, then mirror, then layers, then checks."""

from __future__ import annotations

import gc
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from termpress.checks import all_problems
from termpress.layers.mappings import merge_mappings
from termpress.layers.merge import merge
from termpress.layers.unconstrained import derive
from termpress.model.drafts import Draft
from termpress.model.mappings import MappingSet
from termpress.model.registry import FILE, FOLDER, Registry
from termpress.model.upstream import Upstream, UpstreamLayer
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Problem, errors_in
from termpress.sources.examples import read_examples
from termpress.sources.kept import Kept
from termpress.sources.mappings import read_mappings
from termpress.sources.profiles import read_profiles
from termpress.sources.registry import read_registry
from termpress.sources.releases import read_releases
from termpress.sources.schemes import read_schemes
from termpress.sources.yamlfile import Sources


def find_root(path: str | os.PathLike[str]) -> Path:
    """The project's folder, given it or its `registry/`."""
    folder = Path(path).absolute()
    return folder.parent if folder.name == FOLDER and not (folder / FILE).exists() else folder


def read_project(
    root: Path, *, mirror: bool | Path = True, kept: Kept | None = None
) -> tuple[Registry, list[Problem]]:
    """The registry, as far as it can be read, and the problems of reading it. No check is run.

    `mirror` is False to leave upstream out, or another project's folder to use the mirror there.
    `kept` holds what earlier readings found in the folders that have not changed since.
    """
    sources = Sources(root, kept=kept)
    problems = sources.problems

    def layer(upstream: Upstream | None, draft: Draft | None = None) -> UpstreamLayer:
        # An upstream file that is kept in registry/ is a source like any other.
        folder = root if mirror is True or (upstream and upstream.files) else mirror
        if not upstream or not folder:
            return UpstreamLayer()
        from termpress.mirror.layer import read_layer

        return read_layer(folder, upstream, problems, draft)

    def merged(draft: Draft) -> Sequence[Vocabulary]:
        vocabulary = merge(draft, layer(draft.settings.upstream, draft), problems)
        return derive(vocabulary, draft.unconstrained) if draft.unconstrained else [vocabulary]

    def mappings() -> tuple[MappingSet, ...]:
        return tuple(merge_mappings(m, layer(m.upstream), problems) for m in read_mappings(sources, registry))

    with _without_collection():
        registry, drafts = read_registry(sources)
        vocabularies: dict[str, Vocabulary] = {}
        while drafts:
            draft = drafts.pop(0)
            folder = draft.settings.location.file.rpartition("/")[0]
            vocabularies |= {v.prefix: v for v in sources.keep("merge", folder, partial(merged, draft))}
    registry = replace(registry, vocabularies=vocabularies)
    registry = replace(
        registry,
        examples=sources.keep("examples", f"{FOLDER}/examples", partial(read_examples, sources)),
        mappings=sources.keep("mappings", f"{FOLDER}/mappings", mappings),
        profiles=sources.keep("profiles", f"{FOLDER}/profiles", partial(read_profiles, sources, registry)),
        schemes=read_schemes(sources, registry),
        releases=read_releases(sources),
    )
    return registry, problems


def check_project(root: Path, kept: Kept | None = None) -> tuple[Registry, list[Problem]]:
    """The registry and every problem in it, by file and line."""
    registry, problems = read_project(root, kept=kept)
    with _without_collection():
        return registry, all_problems(registry, problems)


def load_valid(root: Path) -> Registry:
    """The registry; `InputError` with its errors if it has any."""
    registry, problems = check_project(root)
    if errors := errors_in(problems):
        raise InputError(*errors)
    return registry


@contextmanager
def _without_collection() -> Iterator[None]:
    """Loading makes millions of small objects and frees few, so the cycle collector only wastes time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
