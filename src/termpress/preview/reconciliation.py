"""The Reconciliation Service API 0.2, with which OpenRefine matches a column of text to a registry's terms.

An entity is a term, and its identifier is the term's IRI. The specification is the W3C Entity Reconciliation
Community Group's, at https://reconciliation-api.github.io/specs/0.2/.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from http import HTTPStatus
from io import BufferedIOBase
from typing import NamedTuple
from urllib.parse import parse_qsl, quote

from termpress.collation import fold
from termpress.model import fields
from termpress.model.namespaces import RDFS
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.preview.candidates import PROPERTIES, Candidate, Candidates
from termpress.preview.query_batch import MOST_QUERIES, Query, RefusalError, read_batch
from termpress.problems import quoted
from termpress.website.addresses import Addresses
from termpress.website.gloss import gloss_of
from termpress.website.rules import headers
from termpress.website.templating import Templates

PATH = "/search/reconcile"
CORS = {**headers.ALWAYS, "Access-Control-Allow-Methods": "GET, HEAD, POST, OPTIONS"}

_FORM = "application/x-www-form-urlencoded"
_ANY_IRI = "https://www.rfc-editor.org/rfc/rfc3987"
_LARGEST_BODY = 1_000_000
_SUGGESTIONS, _MOST_PARAMETERS = 10, 50


class Request(NamedTuple):
    site: str
    """The address at which the client reached the server, with no final slash."""
    target: str
    """The path and the query string."""
    body: bytes | None = None
    """None unless the method is POST."""
    content_type: str = _FORM


class Response(NamedTuple):
    status: HTTPStatus
    headers: Mapping[str, str]
    body: bytes = b""


def is_for_service(target: str) -> bool:
    return f"{target.partition('?')[0]}/".startswith(f"{PATH}/")


def read_body(stream: BufferedIOBase, content_length: str) -> bytes:
    """The body of a POST. Raises `RefusalError`, after which the connection is of no further use."""
    if not (content_length.isascii() and content_length.isdigit() and len(content_length) < 20):
        raise RefusalError("Send the request with a Content-Length.", HTTPStatus.LENGTH_REQUIRED)
    # A client that is still sending would not hear the refusal, so a little too much is read as well.
    length = int(content_length)
    body = stream.read(length) if length <= 16 * _LARGEST_BODY else b""
    if length > _LARGEST_BODY:
        raise RefusalError(
            "The request is over 1 MB. Send smaller batches.", HTTPStatus.REQUEST_ENTITY_TOO_LARGE
        )
    return body


def refusal(fault: RefusalError) -> Response:
    return _json({"status": "error", "message": str(fault)}, fault.status)


class Reconciliation:
    """The service for the registry whose pages are at `addresses`."""

    def __init__(self, addresses: Addresses) -> None:
        self.registry, self._addresses = addresses.registry, addresses
        self._candidates = Candidates(self.registry)

    def answer(self, request: Request) -> Response:
        services: dict[str, Callable[[Mapping[str, str], Request], Response]] = {
            "": self._reconcile,
            "/suggest/entity": self._suggest_entities,
            "/suggest/type": self._suggest_types,
            "/suggest/property": self._suggest_properties,
            "/preview": self._preview,
            "/view": self._view,
        }
        try:
            if not (service := services.get(request.target.partition("?")[0][len(PATH) :].rstrip("/"))):
                raise RefusalError(f"There is no such service. {PATH} lists them.", HTTPStatus.NOT_FOUND)
            return service(_parameters(request), request)
        except RefusalError as fault:
            return refusal(fault)

    def _reconcile(self, parameters: Mapping[str, str], request: Request) -> Response:
        if "queries" in parameters:
            batch = read_batch(parameters["queries"])
            ranked = {key: self._candidates.rank(query) for key, query in batch.items()}
            return _json({key: {"result": list(map(self._candidate, each))} for key, each in ranked.items()})
        if request.body or not parameters.keys().isdisjoint(("query", "extend")):
            raise RefusalError('Send the batch in a form field named "queries".')
        endpoint = request.site + PATH
        return _json(
            {
                "versions": ["0.2"],
                "name": self.registry.title,
                "identifierSpace": _ANY_IRI,
                "schemaSpace": RDFS + "Resource",
                "documentation": f"{request.site}/",
                "batchSize": MOST_QUERIES,
                "defaultTypes": list(map(_type, self.registry.published)),
                "view": {"url": endpoint + "/view?id={{id}}"},
                "preview": {"url": endpoint + "/preview?id={{id}}", "width": 430, "height": 200},
                "suggest": {
                    kind: {"service_url": endpoint, "service_path": f"/suggest/{kind}"}
                    for kind in ("entity", "type", "property")
                },
            }
        )

    def _candidate(self, candidate: Candidate) -> dict[str, object]:
        return {
            **_entity(candidate),
            "type": [_type(self.registry[candidate.term.prefix])],
            "score": candidate.score,
            "match": candidate.is_certain,
            "features": [
                {"id": "exact_name", "value": candidate.found.is_exact},
                {"id": "properties_agree", "value": candidate.agrees},
                {"id": "deprecated", "value": candidate.term.deprecated},
            ],
        }

    def _suggest_entities(self, parameters: Mapping[str, str], _request: Request) -> Response:
        prefix, skipped = _prefix_and_cursor(parameters)
        types = [name] if (name := parameters.get("type")) else []
        found = self._candidates.rank(Query(prefix, types, skipped + _SUGGESTIONS, []), unfinished=True)
        suggestions = [
            {**_entity(c), "notable": [_type(self.registry[c.term.prefix])]} for c in found[skipped:]
        ]
        return _json({"result": suggestions})

    def _suggest_types(self, parameters: Mapping[str, str], _request: Request) -> Response:
        return _suggested(map(_type, self.registry.published), parameters)

    def _suggest_properties(self, parameters: Mapping[str, str], _request: Request) -> Response:
        return _suggested(({"id": key, "name": row.heading} for key, row in PROPERTIES.items()), parameters)

    def _preview(self, parameters: Mapping[str, str], _request: Request) -> Response:
        term = self._term(parameters)
        page = self._templates["reconciliation.html"].render(
            term=term,
            vocabulary=self.registry[term.prefix],
            url=self._page(term),
            gloss=_gloss(term, term.language, 400),
            labels=[s for s in term.values(fields.LABEL) if s.text != term.label().text],
        )
        return Response(
            HTTPStatus.OK, {**CORS, "Content-Type": headers.content_type("a.html")}, page.encode()
        )

    def _view(self, parameters: Mapping[str, str], _request: Request) -> Response:
        return Response(HTTPStatus.SEE_OTHER, {**CORS, "Location": self._page(self._term(parameters))})

    def _page(self, term: Term) -> str:
        return f"/{quote(self._addresses.term(term))}"

    def _term(self, parameters: Mapping[str, str]) -> Term:
        if "id" not in parameters:
            raise RefusalError("Give the term's IRI as the parameter id.")
        if not (term := self._candidates.index.term(parameters["id"])):
            raise RefusalError(f"There is no term {quoted(parameters['id'])}.", HTTPStatus.NOT_FOUND)
        return term

    @cached_property
    def _templates(self) -> Templates:
        return Templates(None)


def _parameters(request: Request) -> dict[str, str]:
    if request.body and request.content_type.partition(";")[0].strip().lower() != _FORM:
        message = f'Send the batch as {_FORM}, in a field named "queries".'
        raise RefusalError(message, HTTPStatus.UNSUPPORTED_MEDIA_TYPE)
    try:
        # The HTTP server reads the request line as Latin-1.
        form = b"&".join([request.target.partition("?")[2].encode("latin-1"), request.body or b""]).decode()
        return dict(parse_qsl(form, keep_blank_values=True, errors="strict", max_num_fields=_MOST_PARAMETERS))
    except UnicodeError:
        raise RefusalError("The request is not in UTF-8.") from None
    except ValueError:
        raise RefusalError("The request has too many parameters. Percent-encode each & in a query.") from None


def _prefix_and_cursor(parameters: Mapping[str, str]) -> tuple[str, int]:
    cursor = parameters.get("cursor") or "0"
    if "prefix" not in parameters:
        raise RefusalError("Give what has been typed as the parameter prefix.")
    if not (cursor.isascii() and cursor.isdigit() and len(cursor) < 10):
        raise RefusalError("cursor must be the number of suggestions to skip.")
    return parameters["prefix"], int(cursor)


def _suggested(choices: Iterable[dict[str, str]], parameters: Mapping[str, str]) -> Response:
    prefix, skipped = _prefix_and_cursor(parameters)
    found = [each for each in choices if any(fold(prefix.strip()) in fold(text) for text in each.values())]
    return _json({"result": found[skipped : skipped + _SUGGESTIONS]})


def _entity(candidate: Candidate) -> dict[str, str]:
    """A term, named and described in the language in which it was found."""
    term = candidate.term
    language = candidate.found.name.language or term.language
    parts = (term.curie, "Deprecated" * term.deprecated, _gloss(term, language, 200))
    return {"id": term.iri, "name": term.label(language).text, "description": " · ".join(filter(None, parts))}


def _gloss(term: Term, language: str, length: int) -> str:
    gloss = gloss_of(term, language, length)
    return gloss.text if gloss else ""


def _type(vocabulary: Vocabulary) -> dict[str, str]:
    return {"id": vocabulary.prefix, "name": vocabulary.title()}


def _json(content: object, status: HTTPStatus = HTTPStatus.OK) -> Response:
    return Response(status, {**CORS, "Content-Type": "application/json"}, json.dumps(content).encode())
