"""The options of `termpress import`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class ImportOptions:
    """What the user says of the sources. An option that is left empty is worked out from them."""

    prefix: str = ""
    namespace: str = ""
    kind: str = ""
    language: str = ""
    title: str = ""
    mirror: bool = False
    reference: bool = False
    copies: Path | None = None
    """A folder laid out as HOST/PATH, read in place of the network."""
    base: str = ""
    """The base IRI of relative IRIs in RDF."""
    encoding: str | None = None
    id_prefix: str = ""
    """Put before each identifier in a sheet."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """For a sheet's heading, the heading to read in its place."""
    definitions: Mapping[str, str] = field(default_factory=dict)
    """For a prefix or a name in a sheet, the IRI that it stands for."""
