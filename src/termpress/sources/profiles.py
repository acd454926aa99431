"""Reading: Application profiles."""

from __future__ import annotations

from termpress.model.profiles import Profile
from termpress.model.registry import Registry
from termpress.sources.yamlfile import Sources


def read_profiles(sources: Sources, registry: Registry) -> tuple[Profile, ...]:
    return ()
