"""Where a new project's workflows can install termpress from. It is on no package index."""

from __future__ import annotations

import json
import re
from importlib import metadata
from urllib.parse import urlsplit


def public_requirement() -> str:
    """A line for pip that installs this very termpress on another machine; "" if none is known."""
    try:
        return requirement_for(metadata.distribution("termpress").read_text("direct_url.json") or "")
    except metadata.PackageNotFoundError:
        return ""


def requirement_for(direct_url: str) -> str:
    """The pip requirement for a `direct_url.json` (PEP 610); "" unless its address is public."""
    try:
        record = json.loads(direct_url)
        url = urlsplit(record["url"])
    except (ValueError, KeyError, TypeError):
        return ""
    # A path of this machine is of no use to a workflow, and a user name or a query may be a secret.
    if url.scheme != "https" or "@" in url.netloc or url.query:
        return ""
    address = url.geturl()
    if checkout := record.get("vcs_info"):
        address = f"{checkout['vcs']}+{address}@{checkout['commit_id']}"
    if subdirectory := record.get("subdirectory"):
        address += f"#subdirectory={subdirectory}"
    return "" if re.search(r"\s", address) else f"termpress @ {address}"
