"""Extracting statements and examples from upstream's files, whether RDF or HTML."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from termpress import limits
from termpress.formats.rdf.parse import parse
from termpress.mirror.downloads import FetchedFile, is_gzip, unpacked
from termpress.mirror.subscription import Subscription
from termpress.model.statements import Statement, is_blank
from termpress.model.terms import Example
from termpress.problems import InputError, Location, Problem, error


@dataclass(frozen=True)
class Extract:
    """What one or more upstream files say. `examples` are by the IRI of their term."""

    statements: tuple[Statement, ...] = ()
    examples: Mapping[str, tuple[Example, ...]] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()


def extract(subscription: Subscription, download: FetchedFile) -> Extract:
    """Parse one upstream file. Raises `InputError` if it is not the RDF or the page that was expected."""
    upstream = subscription.upstream
    if upstream.pages:
        # Imported here, so that `check` and `build` load no HTML parser while the cache is good.
        from termpress.mirror.pages import ElementPage

        page = ElementPage(subscription, download)
        return Extract(tuple(page.statements), {page.iri: tuple(page.examples)}, tuple(page.warnings))
    parsed = parse(_rdf_bytes(download), download.url, base=upstream.base or download.final_url)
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
    return Extract(tuple(statements), examples, tuple(w for each in extracts for w in each.warnings))


def _rdf_bytes(download: FetchedFile) -> bytes:
    """The file's RDF, unpacked if need be: large dumps are often published as `.gz` files."""
    data = unpacked(download.data) if is_gzip(download.data) else download.data
    if data is None:
        raise InputError(error(Location(download.url), "cut-off", "this gzip file is cut off or garbled."))
    if len(data) > limits.RDF_BYTES:
        message = f"this file unpacks past the limit of {limits.RDF_BYTES // limits.MEGABYTE} MB."
        raise InputError(error(Location(download.url), "too-large", message))
    return data


def _with_own_blank_nodes(statement: Statement, number: int) -> Statement:
    if is_blank(statement.subject):
        statement = statement._replace(subject=f"_:f{number}{statement.subject[2:]}")
    if is_blank(statement.object):
        statement = statement._replace(object=f"_:f{number}{statement.text[2:]}")
    return statement
