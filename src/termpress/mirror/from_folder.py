"""Upstream's files from a folder laid out as HOST/PATH, the way `wget -x` saves them."""

from __future__ import annotations

from pathlib import Path
from urllib.parse import unquote, urlsplit

from termpress import limits
from termpress.formats.reading import read_bytes
from termpress.mirror.downloads import FetchedFile
from termpress.problems import InputError, Location, error


def fetch_from(folder: Path, url: str, held: FetchedFile | None = None) -> FetchedFile:
    """The file that stands for `url`. `held` is the copy that the mirror has, if any."""
    parts = urlsplit(url)
    path = parts.path or "/"
    name = parts.netloc.lower() + path + ("index.html" if path.endswith("/") else "")
    name += f"?{parts.query}" if parts.query else ""
    decoded = unquote(name)
    if ".." in decoded.split("/") or "\\" in decoded or "\0" in decoded:
        raise InputError(error(Location(url), "outside-file", "this path leads out of the folder."))
    # A folder stands where wget met both /name and /name/more.
    candidates = [folder / each / last for last in ("", "index.html") for each in (decoded, name)]
    found = next((candidate for candidate in candidates if _is_file(candidate)), None)
    if not found:
        raise InputError(error(Location(url), "not-found", f"there is no such file under {folder}."))
    data = read_bytes(found, url, limits.RDF_BYTES)
    return held if held and held.data == data else FetchedFile(url, data, url)


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # Such as a name that is too long.
        return False
