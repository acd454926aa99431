"""Applying errata to what upstream says of a term."""

from __future__ import annotations

from termpress.model.fields import Kind
from termpress.model.statements import Literal, Statement
from termpress.model.terms import Erratum
from termpress.problems import Problem, quoted, warning


def corrected(
    upstream: list[Statement], errata: list[Erratum], kind: Kind, problems: list[Problem]
) -> list[Statement]:
    """Upstream's statements about one term, less those that errata drop and with the others mended."""
    for erratum in errata:
        predicates = erratum.field.predicate_for(kind), *erratum.field.also_reads
        by_rank = ([s for s in upstream if s.predicate == p and _names(erratum, s)] for p in predicates)
        named = next(filter(None, by_rank), [])
        # No more words can tell a text from one that begins with it.
        named = [s for s in named if s.text.split() == erratum.begins.split()] or named
        if len(named) != 1 and erratum.begins:
            problems.append(_misfit(erratum, len(named)))
        if erratum.doubt:
            continue
        upstream = [statement for statement in upstream if statement not in named]
        if erratum.retag or erratum.move_to or erratum.replace:
            upstream += [_mended(statement, erratum, kind, problems) for statement in named]
    return upstream


def _mended(statement: Statement, erratum: Erratum, kind: Kind, problems: list[Problem]) -> Statement:
    text = statement.text
    for wrong, right in erratum.replace:
        if (count := text.count(wrong)) == 1:
            text = text.replace(wrong, right)
        else:
            message = f"upstream's text has {quoted(wrong)} {count} times, not once, so it is not replaced."
            problems.append(warning(erratum.location, "unused-erratum", message, "Give the exact words."))
    predicate = erratum.move_to.predicate_for(kind) if erratum.move_to else statement.predicate
    return statement._replace(predicate=predicate, object=Literal(text, erratum.retag or statement.language))


def _names(erratum: Erratum, statement: Statement) -> bool:
    if statement.language != erratum.language:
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
