"""A set of mappings from its two layers."""

from __future__ import annotations

from termpress.model.mappings import MappingSet
from termpress.model.upstream import UpstreamLayer
from termpress.problems import Problem


def merge_mappings(local: MappingSet, layer: UpstreamLayer, problems: list[Problem]) -> MappingSet:
    return local
