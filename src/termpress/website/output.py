"""The folder that a build writes into, and the record of what went there."""

from __future__ import annotations

import hashlib
import os
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from shutil import copyfileobj
from typing import NamedTuple

from termpress.formats.zip_files import zip_member
from termpress.problems import InputError, Location, error

_NEW_FILE = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)


class Download(NamedTuple):
    """A file for the downloads page and the zip. `Site.download` makes one."""

    title: str
    address: str
    format: str
    size: int
    sha256: str
    triples: int | None


@dataclass
class Written:
    """The pages and downloads that one job of the build wrote."""

    pages: list[str] = field(default_factory=list)
    downloads: list[Download] = field(default_factory=list)


class Output:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.written = Written()
        self._base = os.fsencode(f"{folder}{os.sep}")
        self._folders = {""}

    def take_written(self) -> Written:
        """What was written since the last call."""
        written, self.written = self.written, Written()
        return written

    def path(self, address: str) -> Path:
        """The file at `address`. Names are UTF-8 on disk whatever the locale, as a browser expects."""
        return Path(os.fsdecode(self._base + address.encode()))

    def write(self, address: str, data: bytes) -> None:
        descriptor = self._create(address)
        try:
            rest = memoryview(data)
            while rest:
                rest = rest[os.write(descriptor, rest) :]
        except OSError as failure:
            raise OSError(failure.errno, failure.strerror, address) from None
        finally:
            os.close(descriptor)

    def archive(self, address: str, members: Iterable[tuple[str, str]]) -> tuple[int, str]:
        """Zip written files, given by name and address. Gives the zip's size and SHA-256."""
        with os.fdopen(self._create(address), "wb") as file, zipfile.ZipFile(file, "w") as archive:
            for name, packed in members:
                member, path = zip_member(name), self.path(packed)
                member.file_size = path.stat().st_size
                with path.open("rb") as source, archive.open(member, "w") as target:
                    copyfileobj(source, target)
        with self.path(address).open("rb") as zipped:
            return self.path(address).stat().st_size, hashlib.file_digest(zipped, "sha256").hexdigest()

    def _create(self, address: str) -> int:
        # Plain bytes and descriptors: pathlib would cost as much as drawing the page.
        if ".." in address and ".." in address.split("/"):
            raise ValueError(f"{address} is outside the site")
        try:
            self._make_folder(address.rpartition("/")[0])
            return os.open(self._base + address.encode(), _NEW_FILE, 0o666)
        except (FileExistsError, NotADirectoryError):
            message = "two things would be published at this address."
            fix = "Rename the file in site/, or give the vocabulary another path."
            raise InputError(error(Location(address), "address-taken", message, fix)) from None

    def _make_folder(self, folder: str) -> None:
        if folder not in self._folders:
            self._make_folder(folder.rpartition("/")[0])
            try:  # noqa: SIM105
                os.mkdir(self._base + folder.encode())  # noqa: PTH102
            except FileExistsError:
                pass
            self._folders.add(folder)
