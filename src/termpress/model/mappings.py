"""Sets of mappings between vocabularies."""

from __future__ import annotations

from dataclasses import dataclass

from termpress.model.upstream import Upstream


@dataclass(frozen=True)
class MappingSet:
    name: str
    upstream: Upstream | None = None
