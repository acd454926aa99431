"""`mirror/`: for each upstream a folder with its files, unchanged, and a manifest. It is replaced whole."""

from __future__ import annotations

import json
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from pathlib import Path
from urllib.parse import unquote, urlsplit

from termpress import limits
from termpress.formats.atomic import locked, staged_folder, write_file
from termpress.formats.reading import read_bytes
from termpress.formats.zip_files import zipped
from termpress.mirror.downloads import FetchedFile, file_names
from termpress.model.paths import safe_segment
from termpress.model.upstream import Copy
from termpress.problems import InputError, Location, error

FOLDER = "mirror"
FORMAT = 1
REFRESH = "Run: termpress mirror"
_MANIFEST = "manifest.json"
_ARCHIVE = "pages.zip"


class NewerFormatError(InputError):
    """A later termpress wrote the folder, so this one neither reads nor replaces it."""


@dataclass(frozen=True)
class StoredFile:
    """What the manifest records of one file."""

    file: str
    url: str
    final_url: str
    date: str
    etag: str
    modified: str
    sha256: str
    size: int
    charset: str | None = None


@dataclass(frozen=True)
class Manifest:
    """The contents of `manifest.json`."""

    files: tuple[StoredFile, ...] = ()
    archive: StoredFile | None = None
    """Element pages are offered as one zip, because as pages they would run upstream's scripts."""


@contextmanager
def writing(root: Path) -> Iterator[None]:
    """Hold the right to change the project's mirror, and clear away what a killed run had begun."""
    with locked(root / FOLDER):
        for leftover in (root / FOLDER).glob(".*.termpress-new"):
            shutil.rmtree(leftover, ignore_errors=True)
        # Where folders cannot be swapped in one step, a kill may have left the last good copy set aside.
        for aside in (root / FOLDER).glob(".*.termpress-old"):
            if not (place := aside.with_name(aside.stem[1:])).exists():
                aside.rename(place)
        yield


class Store:
    """The folder of one upstream. Reading raises `InputError` for anything that is not as it was stored."""

    def __init__(self, root: Path, name: str) -> None:
        # No prefix has a full stop, so a map's folder cannot be a vocabulary's.
        self.name = f"{FOLDER}/{safe_segment(name.replace('/', '.'))}"
        self.folder = root / self.name

    def manifest(self) -> Manifest:
        """The list of the stored files, which is empty while nothing is mirrored."""
        if not self.folder.exists():
            return Manifest()
        try:
            document = json.loads(self.read(_MANIFEST))
            if document["format"] > FORMAT:
                message = f"this termpress reads mirror format {FORMAT}, not {document['format']}."
                fix = f"Upgrade termpress, or remove {self.name}/ and run: termpress mirror"
                raise NewerFormatError(error(Location(f"{self.name}/{_MANIFEST}"), "format", message, fix))
            archive = document.get("archive")
            return Manifest(
                tuple(map(_stored_file, document["files"])), _stored_file(archive) if archive else None
            )
        except (ValueError, TypeError, KeyError, RecursionError):
            raise self._damaged(_MANIFEST, "this is not a manifest that termpress wrote.") from None

    def read(self, file: str) -> bytes:
        if not (self.folder / file).is_file():
            raise self._damaged(file, "this file is missing from the mirror.")
        inside = self.folder.parent.resolve()
        return read_bytes(self.folder / file, f"{self.name}/{file}", limits.RDF_BYTES, inside=inside)

    def download(self, entry: StoredFile) -> FetchedFile:
        data = self.read(entry.file)
        download = FetchedFile(
            entry.url, data, entry.final_url, entry.etag, entry.modified, entry.date, entry.charset
        )
        if download.sha256 != entry.sha256:
            raise self._damaged(entry.file, "this copy has changed since it was fetched.")
        return download

    def copy(self, entry: StoredFile) -> Copy:
        return Copy(entry.url, self.folder / entry.file, entry.date, entry.sha256, entry.size, entry.file)

    def save(
        self,
        downloads: Sequence[FetchedFile],
        *,
        pages_url: str = "",
        extras: Mapping[str, bytes] | None = None,
    ) -> None:
        """Replace the folder, unless it already holds just this. Call it inside `writing`."""
        named = dict(zip(file_names(downloads, pages=bool(pages_url)), downloads, strict=True))
        entries = [_describe(name, download) for name, download in named.items()]
        manifest: dict[str, object] = {"format": FORMAT, "files": list(map(_record, entries))}
        contents = {name: download.data for name, download in named.items()} | dict(extras or {})
        if pages_url:
            contents[_ARCHIVE] = _zipped(named, pages_url)
            archive = FetchedFile(pages_url, contents[_ARCHIVE], pages_url, date=max(e.date for e in entries))
            manifest["archive"] = _record(_describe(_ARCHIVE, archive))
        contents[_MANIFEST] = f"{json.dumps(manifest, indent=2)}\n".encode()
        if not self._holds(contents):
            with staged_folder(self.folder) as staged:
                for name, data in contents.items():
                    write_file(staged / name, data)

    def _holds(self, contents: Mapping[str, bytes]) -> bool:
        try:
            return all(self.read(name) == data for name, data in contents.items())
        except InputError:
            return False

    def _damaged(self, file: str, message: str) -> InputError:
        return InputError(error(Location(f"{self.name}/{file}"), "damaged-mirror", message, REFRESH))


def _record(entry: StoredFile) -> dict[str, object]:
    return {key: value for key, value in asdict(entry).items() if value is not None}


def _stored_file(values: Mapping[str, object]) -> StoredFile:
    texts = {key: str(value) for key, value in {**values}.items()}
    size = int(texts.pop("size"))
    if not texts["file"] or texts["file"].startswith(".") or {*"/\\:\0"} & {*texts["file"]}:
        raise ValueError(texts["file"])
    return StoredFile(size=size, **texts)


def _describe(name: str, download: FetchedFile) -> StoredFile:
    return StoredFile(
        file=name,
        url=download.url,
        final_url=download.final_url,
        date=download.date or datetime.now(UTC).date().isoformat(),
        etag=download.etag,
        modified=download.modified,
        sha256=download.sha256,
        size=len(download.data),
        charset=download.charset,
    )


def _zipped(named: Mapping[str, FetchedFile], base: str) -> bytes:
    """The pages in upstream's folders. The figures are offered one by one, so they are not in it."""
    folders: dict[str, list[FetchedFile]] = {}
    for name, download in named.items():
        if name.endswith(".txt"):
            segments = urlsplit(download.url).path.removeprefix(urlsplit(base).path).split("/")[:-1]
            folder = "".join(f"{safe_segment(unquote(segment))}/" for segment in segments if segment)
            folders.setdefault(folder, []).append(download)
    return zipped(
        (folder + name.removesuffix(".txt"), page.data)
        for folder, pages in folders.items()
        for name, page in zip(file_names(pages, pages=True), pages, strict=True)
    )
