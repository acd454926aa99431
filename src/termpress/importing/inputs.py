"""A file or URL that the user names, read as statements whether it is RDF or a spreadsheet."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from termpress import limits
from termpress.formats.gzip_files import is_gzip
from termpress.formats.rdf.parse import DEFAULT_BASE, parse
from termpress.formats.reading import read_bytes
from termpress.formats.xlsx_reader import is_workbook
from termpress.importing.options import ImportOptions
from termpress.importing.prefixes import shacl_prefixes
from termpress.importing.sheet import Sheet
from termpress.mirror.downloads import FetchedFile
from termpress.mirror.extraction import rdf_bytes
from termpress.mirror.from_folder import fetch_from
from termpress.model.namespaces import is_web_address
from termpress.model.registry import Registry
from termpress.model.statements import Statement
from termpress.problems import InputError, Location, Problem, error, printable, warning

_SHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
_RDF_SUFFIXES = (".ttl", ".nt", ".n3", ".nq", ".trig", ".xml", ".rdf", ".owl", ".jsonld", ".json")


@dataclass(frozen=True)
class ImportedFile:
    download: FetchedFile
    """Its `url` is the name that the user gave, which may be a file's."""
    statements: tuple[Statement, ...]
    prefixes: Mapping[str, str]
    warnings: tuple[Problem, ...]
    namespace: str = ""
    """The namespace of a sheet's identifiers; empty for RDF."""
    extension: str = ""
    """The usual file extension of its RDF syntax; empty for a sheet."""
    is_term: Mapping[str, bool] = field(default_factory=dict)
    """The subjects of which a sheet's layout settles whether they are terms."""
    graphs: int = 0
    """How many named graphs the file has."""
    is_secondary: bool = False
    """Whether these are the statements of a further vocabulary in a file that holds several."""

    @property
    def name(self) -> str:
        return self.download.url

    @property
    def is_remote(self) -> bool:
        return is_web_address(self.name)

    @property
    def citation(self) -> str:
        """The file's name without the folders of the user's machine."""
        return self.name if self.is_remote else printable(Path(self.name).name)


def read_source(name: str, options: ImportOptions, registry: Registry) -> ImportedFile:
    """Read a file or URL. A sheet may use the registry's prefixes and class names. Raises `InputError`."""
    download = _download(name, options)
    path = re.split(r"[?#]", name)[0] if is_web_address(name) else name
    suffix = PurePosixPath(path.lower().removesuffix(".gz")).suffix
    if suffix in _SHEET_SUFFIXES or is_workbook(download.data):
        return _sheet(download, options, registry)
    try:
        return _rdf(download, options)
    except InputError as not_rdf:
        if suffix in _RDF_SUFFIXES or options.mirror:
            raise
        try:
            return _sheet(download, options, registry)
        except InputError as failure:
            has_header = failure.problems[0].code in ("no-namespace", "no-identifier")
            raise (failure if has_header else not_rdf) from None


def _download(name: str, options: ImportOptions) -> FetchedFile:
    if not is_web_address(name):
        return FetchedFile(name, read_bytes(Path(name), name, limits.RDF_BYTES), DEFAULT_BASE)
    if re.match(r"[^/]*//[^/?#]*@", name):
        message = "this URL holds a user name, and would be published."
        where = Location(re.sub(r"//[^/?#]*@", "//", name, count=1))
        raise InputError(error(where, "bad-url", message, "Download the file, and import that."))
    if options.copies:
        return fetch_from(options.copies, name)
    from termpress.mirror.web import ACCEPT_RDF, Client

    with closing(Client()) as client:
        return client.fetch(name, None, ACCEPT_RDF)


def _rdf(download: FetchedFile, options: ImportOptions) -> ImportedFile:
    data = rdf_bytes(download)
    parsed = parse(data, download.url, base=options.base or download.final_url)
    warnings = parsed.warnings
    stated = options.base or DEFAULT_BASE[:-1].encode() in data.replace(b"\0", b"")
    if not stated and any(s.subject.startswith(DEFAULT_BASE) for s in parsed.statements):
        message = f"this file has relative IRIs and no base, so they are read as under {DEFAULT_BASE}."
        warnings += (warning(Location(download.url), "no-base", message, "Give its address with --base."),)
    extension = parsed.format.extension + (".gz" if is_gzip(download.data) else "")
    return ImportedFile(
        download,
        parsed.statements,
        {**shacl_prefixes(parsed.statements), **parsed.prefixes},
        warnings,
        extension=extension,
        graphs=parsed.graphs,
    )


def _sheet(download: FetchedFile, options: ImportOptions, registry: Registry) -> ImportedFile:
    where = Location(download.url)
    if options.mirror:
        fix = "Leave out --mirror to import it as YAML."
        raise InputError(error(where, "not-rdf", "a spreadsheet cannot be mirrored, only RDF.", fix))
    if len(download.data) > limits.SHEET_BYTES:
        message = f"this sheet is larger than the limit of {limits.SHEET_BYTES // limits.MEGABYTE} MB."
        raise InputError(error(where, "too-large", message, "Split it."))
    sheet = Sheet(download.data, download.url, options, registry)
    return ImportedFile(
        download,
        sheet.statements,
        sheet.prefixes,
        tuple(sheet.warnings),
        sheet.namespace,
        is_term=sheet.is_term,
    )
