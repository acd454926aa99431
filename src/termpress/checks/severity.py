"""Whose fault a flaw is, and so where it is reported and how severely."""

from __future__ import annotations

from termpress.model.statements import Origin, Statement
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Problem


def flaw(
    vocabulary: Vocabulary, statements: list[Statement], code: str, message: str, fix: str = ""
) -> Problem:
    """An error at the last of `statements` written here; a warning if all are mirrored or imported."""
    written = [s.location for s in statements if s.origin is Origin.LOCAL and s.location]
    if written:
        return Problem(max(written), "warning" if vocabulary.imported else "error", code, message, fix)
    where = vocabulary.upstream.location if vocabulary.upstream else vocabulary.location
    return Problem(where, "warning", code, f"upstream: {message}", "An erratum can drop the wrong statement.")
