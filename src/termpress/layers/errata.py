"""Applying errata to what upstream says of a term."""

from __future__ import annotations

from termpress.model.fields import Kind
from termpress.model.statements import Literal, Statement
from termpress.model.terms import Erratum
from termpress.problems import Problem, warning


def corrected(
    upstream: list[Statement], errata: list[Erratum], kind: Kind, problems: list[Problem]
) -> list[Statement]:
    for erratum in errata:
        named = [statement for statement in upstream if _names(erratum, statement, kind)]
        if len(named) != 1:
            problems.append(_misfit(erratum, len(named)))
        upstream = [statement for statement in upstream if statement not in named]
        if erratum.retag:
            upstream += [
                statement._replace(object=Literal(statement.text, erratum.retag)) for statement in named
            ]
    return upstream


def _names(erratum: Erratum, statement: Statement, kind: Kind) -> bool:
    if statement.predicate != erratum.field.predicate_for(kind) or statement.language != erratum.language:
        return False
    if isinstance(statement.object, Literal):
        return " ".join(statement.text.split()).startswith(" ".join(erratum.begins.split()))
    return statement.object == erratum.begins


def _misfit(erratum: Erratum, count: int) -> Problem:
    what = f"{erratum.field.key} of {erratum.term}"
    if count:
        message = f"this erratum names {count} upstream values for the {what}."
        return warning(erratum.location, "wide-erratum", message, "Give more words in begins.")
    fix = "Check its language and first words. If upstream has mended the error, remove the erratum."
    return warning(erratum.location, "unused-erratum", f"upstream has no such {what}.", fix)
