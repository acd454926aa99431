"""The ways in which vocabularies say that a term should no longer be used."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache

from termpress.model import fields
from termpress.model.namespaces import OBO_IN_OWL, OWL, split_iri
from termpress.model.statements import Statement

_WORDS = frozenset({"deprecated", "obsolete", "archaic", "superseded", "retired", "withdrawn"})
_MARKS = {
    fields.STATUS.predicate: {fields.STATUSES["deprecated"]},
    fields.TYPE.predicate: {OWL + "DeprecatedClass", OWL + "DeprecatedProperty"},
    fields.SUBCLASS_OF.predicate: {OBO_IN_OWL + "ObsoleteClass"},
    fields.SUBPROPERTY_OF.predicate: {OBO_IN_OWL + "ObsoleteProperty"},
}


def is_deprecated(by_predicate: Mapping[str, Sequence[Statement]], language: str) -> bool:
    """Whether a term's statements retire it. Only the source language counts, or a translation could."""
    return any(
        _retires(statement)
        for predicate, statements in by_predicate.items()
        if may_deprecate(predicate)
        for statement in statements
        if statement.language in ("", language)
    )


@lru_cache(maxsize=4096)
def may_deprecate(predicate: str) -> bool:
    """Whether a statement with this predicate can retire a term."""
    return (
        predicate in _MARKS or predicate in fields.SUPERSEDING or _is_flag(predicate) or _is_status(predicate)
    )


def _retires(statement: Statement) -> bool:
    predicate, value = statement.predicate, statement.text
    if value in _MARKS.get(predicate, ()) or predicate in fields.SUPERSEDING:
        return True
    if _is_flag(predicate):
        return value.strip().lower() in ("true", "1")
    return _is_status(predicate) and split_iri(value.strip())[1].lower() in _WORDS


@lru_cache(maxsize=4096)
def _is_flag(predicate: str) -> bool:
    """`owl:deprecated`, or a publisher's own property of that name."""
    return split_iri(predicate)[1].lower() in ("deprecated", "isdeprecated", "obsolete", "is_obsolete")


@lru_cache(maxsize=4096)
def _is_status(predicate: str) -> bool:
    """`vs:term_status`, `adms:status` and their like, whose value is a word or an IRI that ends in one."""
    return split_iri(predicate)[1].lower() in ("status", "term_status", "termstatus")
