"""Reads a batch of reconciliation queries, in the form of the Reconciliation Service API 0.2."""

from __future__ import annotations

import json
from http import HTTPStatus
from typing import Any, NamedTuple

from termpress.problems import did_you_mean, quoted

MOST_QUERIES = 100
_CANDIDATES, _MOST_CANDIDATES, _MOST_PROPERTIES = 5, 100, 20
_KEYS = ("query", "type", "limit", "properties", "type_strict")
_EXAMPLE = '{"q1": {"query": "text"}}'


class RefusalError(Exception):
    """A request that cannot be answered. The message tells its sender why."""

    def __init__(self, message: str, status: HTTPStatus = HTTPStatus.BAD_REQUEST) -> None:
        super().__init__(message.rstrip())
        self.status = status


class Query(NamedTuple):
    text: str
    types: list[str]
    limit: int
    properties: list[tuple[str, list[str]]]
    """Each property's identifier with its values: texts, and the identifiers of entities."""


def read_batch(text: str) -> dict[str, Query]:
    """The queries by their keys. Raises `RefusalError`."""
    try:
        batch = json.loads(text)
    except (ValueError, RecursionError) as fault:
        cause = f"{fault.msg} at character {fault.pos + 1}" if isinstance(fault, json.JSONDecodeError) else ""
        raise RefusalError(f"queries is not JSON{cause and ': '}{cause}. Send, say, {_EXAMPLE}.") from None
    if not isinstance(batch, dict):
        raise RefusalError(f"queries must be an object with a key for each query, such as {_EXAMPLE}.")
    if len(batch) > MOST_QUERIES:
        message = f"The batch has {len(batch)} queries. Send at most {MOST_QUERIES} at a time."
        raise RefusalError(message, HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
    queries = {}
    for key, query in batch.items():
        try:
            queries[key] = _query(query)
        except RefusalError as refusal:
            raise RefusalError(f"In the query {quoted(key)}: {refusal}") from None
    return queries


def _query(given: object) -> Query:
    if not isinstance(given, dict):
        raise RefusalError(f"it must be an object, as in {_EXAMPLE}.")
    query = {key: value for key, value in given.items() if value is not None}
    for key in query:
        if key not in _KEYS:
            raise RefusalError(f"there is no key {quoted(key)}. {did_you_mean(key, _KEYS)}")
    text, limit = query.get("query", ""), query.get("limit", _CANDIDATES)
    types, properties = _listed(query.get("type", [])), query.get("properties", [])
    if "query" not in query and not properties:
        raise RefusalError('it needs "query" or "properties".')
    if not isinstance(text, str):
        raise RefusalError('"query" must be text in quotation marks.')
    if not all(isinstance(each, str) for each in types):
        raise RefusalError('"type" must be the prefix of a vocabulary, or a list of them.')
    if type(limit) not in (int, float) or not limit >= 1 or limit % 1:
        raise RefusalError('"limit" must be a whole number, 1 or more.')
    if query.get("type_strict", "any") not in ("any", "should", "all"):
        raise RefusalError('"type_strict" must be "any", "should" or "all".')
    if not isinstance(properties, list) or len(properties) > _MOST_PROPERTIES:
        raise RefusalError(f'"properties" must be a list of at most {_MOST_PROPERTIES}.')
    return Query(
        text, list(filter(None, types)), int(min(limit, _MOST_CANDIDATES)), list(map(_property, properties))
    )


def _property(given: object) -> tuple[str, list[str]]:
    if isinstance(given, dict) and isinstance(given.get("pid"), str) and "v" in given:
        values = [value.get("id") if isinstance(value, dict) else value for value in _listed(given["v"])]
        if all(isinstance(value, str | int | float) for value in values):
            return given["pid"], [value if isinstance(value, str) else json.dumps(value) for value in values]
    raise RefusalError('a property must have "pid" and "v", as in {"pid": "notation", "v": "12"}.')


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
