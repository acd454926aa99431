"""The mirrored files of a vocabulary or a map, read as statements."""

from __future__ import annotations

from pathlib import Path

from termpress.model.drafts import Draft
from termpress.model.upstream import Upstream, UpstreamLayer
from termpress.problems import Problem


def read_layer(
    root: Path, upstream: Upstream, problems: list[Problem], draft: Draft | None = None
) -> UpstreamLayer:
    """What `root/mirror/` holds for `upstream`; empty if nothing. `draft` is its vocabulary, if any."""
    return UpstreamLayer()
