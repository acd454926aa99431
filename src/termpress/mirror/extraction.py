"""Extracting statements and examples from upstream's files, whether RDF or HTML."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from termpress import limits
from termpress.formats.gzip_files import content_of
from termpress.formats.rdf.parse import parse
from termpress.mirror.charsets import rdf_as_served
from termpress.mirror.downloads import FetchedFile
from termpress.mirror.figures import check_figure
from termpress.mirror.subscription import Subscription
from termpress.model.documents import Document
from termpress.model.statements import Statement, is_blank
from termpress.model.terms import Example
from termpress.problems import Problem


@dataclass(frozen=True)
class Extract:
    """What one or more upstream files say. `examples` are by the IRI of their term."""

    statements: tuple[Statement, ...] = ()
    examples: Mapping[str, tuple[Example, ...]] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()
    documents: Mapping[str, Document] = field(default_factory=dict)
    """By URL."""
    figures: Mapping[str, str] = field(default_factory=dict)
    """The checksum of each, by URL."""

    @property
    def is_empty(self) -> bool:
        return not (self.statements or self.figures or any(map(any, self.documents.values())))


def extract(subscription: Subscription, download: FetchedFile) -> Extract:
    """Parse one upstream file. Raises `InputError` if it is not the RDF, page or image that was expected."""
    upstream = subscription.upstream
    if download.url in subscription.figures:
        check_figure(download.data, download.url)
        return Extract(figures={download.url: download.sha256})
    if upstream.pages:
        return _read_page(subscription, download)
    parsed = parse(rdf_bytes(download), download.url, base=upstream.base or download.final_url)
    return Extract(parsed.statements, warnings=parsed.warnings)


def joined(extracts: Sequence[Extract]) -> Extract:
    """Several files as one graph. Each file's blank nodes stay its own."""
    if len(extracts) == 1:
        return extracts[0]
    statements = [
        _with_own_blank_nodes(statement, number)
        for number, each in enumerate(extracts, 1)
        for statement in each.statements
    ]
    examples = {iri: found for each in extracts for iri, found in each.examples.items()}
    return Extract(
        tuple(statements),
        examples,
        tuple(warning for each in extracts for warning in each.warnings),
        {url: document for each in extracts for url, document in each.documents.items()},
        {url: checksum for each in extracts for url, checksum in each.figures.items()},
    )


def _read_page(subscription: Subscription, download: FetchedFile) -> Extract:
    # Imported here, so that `check` and `build` load no HTML parser while the cache is good.
    from termpress.mirror.document_page import DocumentPage
    from termpress.mirror.pages import TermPage

    if download.url in subscription.documents and download.url not in subscription.pages:
        read = DocumentPage(subscription, download)
        return Extract(warnings=tuple(read.warnings), documents={download.url: read.document})
    page = TermPage(subscription, download)
    return Extract(tuple(page.statements), page.examples, tuple(page.warnings))


def rdf_bytes(download: FetchedFile) -> bytes:
    """The file's RDF, unpacked if need be: large dumps are often published as `.gz` files."""
    data = content_of(download.data, download.url, limits.RDF_BYTES)
    return rdf_as_served(data, download.charset, download.url)


def _with_own_blank_nodes(statement: Statement, number: int) -> Statement:
    if is_blank(statement.subject):
        statement = statement._replace(subject=f"_:f{number}{statement.subject[2:]}")
    if is_blank(statement.object):
        statement = statement._replace(object=f"_:f{number}{statement.text[2:]}")
    return statement
