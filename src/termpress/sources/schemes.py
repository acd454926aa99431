"""Reading: Syntax encoding schemes."""

from __future__ import annotations

from termpress.model.registry import Registry
from termpress.model.schemes import EncodingScheme
from termpress.sources.yamlfile import Sources


def read_schemes(sources: Sources, registry: Registry) -> tuple[EncodingScheme, ...]:
    return ()
