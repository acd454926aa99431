"""Reading: Frozen versions."""

from __future__ import annotations

from termpress.model.registry import Registry
from termpress.model.releases import Release
from termpress.sources.yamlfile import Sources


def read_releases(sources: Sources, registry: Registry) -> tuple[Release, ...]:
    return ()
