"""Reading: Sets of mappings between vocabularies."""

from __future__ import annotations

from termpress.model.mappings import MappingSet
from termpress.model.registry import Registry
from termpress.sources.yamlfile import Sources


def read_mappings(sources: Sources, registry: Registry) -> tuple[MappingSet, ...]:
    return ()
