"""How severe a problem is: an error in what the project wrote, a warning in mirrored or imported data."""

from __future__ import annotations

from dataclasses import replace

from termpress.model.mappings import Mapping
from termpress.model.statements import Origin, Statement
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Problem, error, warning


def statement_problem(
    vocabulary: Vocabulary, statements: list[Statement], code: str, message: str, fix: str = ""
) -> Problem:
    """An error at the last of `statements` written here; a warning if all are mirrored or imported."""
    written = [s.location for s in statements if s.origin is Origin.LOCAL and s.location]
    if written:
        return Problem(max(written), "warning" if vocabulary.imported else "error", code, message, fix)
    where = vocabulary.upstream.location if vocabulary.upstream else vocabulary.location
    return Problem(where, "warning", code, f"upstream: {message}", "An erratum can drop the wrong statement.")


def statement_warning(
    vocabulary: Vocabulary, statements: list[Statement], code: str, message: str, fix: str = ""
) -> Problem:
    """A warning wherever the statements came from, for a check that released registries need not pass."""
    problem = statement_problem(vocabulary, statements, code, message, fix)
    if problem.fix != fix and fix.startswith("Did you mean"):
        problem = replace(problem, fix=f"{fix} {problem.fix}")
    return replace(problem, severity="warning")


def mapping_problem(mapping: Mapping, code: str, message: str, fix: str = "") -> Problem:
    """An error if the mapping was written here; a warning if it is mirrored or imported."""
    if mapping.origin is Origin.LOCAL:
        return error(mapping.location, code, message, fix)
    fix = f"{fix} An erratum can correct it.".strip()
    return warning(mapping.location, code, f"upstream: {message}", fix)
