"""How long `termpress serve` takes to show an edit."""

from __future__ import annotations

import json
import re
import statistics
import subprocess
import sys
import time
from html import unescape
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urljoin
from urllib.request import ProxyHandler, build_opener

from .measuring import Command, environment

EDITS = 7

_open = build_opener(ProxyHandler({})).open


class Waits(NamedTuple):
    first_page: float
    """Seconds from the start of the command until a term's page has been read."""
    edit: float
    """The median seconds from saving a label until its page has been read again, with the new label."""


def time_preview(serve: Command, scratch: Path, source: Path, identifier: str, address: str) -> Waits:
    """Edit the label of the term `identifier` in the file `source`, whose page is at `address`."""
    original = source.read_text("utf-8")
    label = re.compile(rf"^({re.escape(identifier)}:\n(?:  .*\n)*?  label:) .*", re.MULTILINE)
    start = time.perf_counter()
    with subprocess.Popen(
        serve, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, env=environment(scratch)
    ) as server:
        try:
            base = next(line.split()[1] for line in server.stdout or () if line.startswith("Serving"))
            _load(base + address)
            first_page, waits = time.perf_counter() - start, []
            for number in range(EDITS):
                time.sleep(0.5)
                text = f"edited label {number}"
                start = time.perf_counter()
                source.write_text(label.sub(rf"\1 {json.dumps(text)}", original), "utf-8")
                if text not in _load(base + address):
                    sys.exit(f"The preview did not show the edit to {source.name}.")
                waits.append(time.perf_counter() - start)
        finally:
            server.terminate()
            source.write_text(original, "utf-8")
    return Waits(first_page, statistics.median(waits))


def _load(url: str) -> str:
    """A page, after fetching its stylesheets and scripts as a browser would."""
    page: str = _open(url).read().decode()
    for link in re.findall(r'<(?:link rel="stylesheet" href|script[^>]* src)="([^"]+)"', page):
        _open(urljoin(url, unescape(link))).read()
    return page
