"""`termpress check`."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.cli.reporting import all_option, format_option, report, show_warnings
from termpress.problems import InputError, Problem, errors_in


@click.command("check")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@all_option
@format_option
@click.pass_obj
def command(root: Path, strict: bool, list_all: bool, form: str) -> None:
    """Report every problem in the sources, and all else that a build would refuse."""
    from termpress.website.mkdocs_settings import is_strict

    problems, notes = _problems_and_notes(root)
    if form == "text":
        show_warnings(notes, list_all=list_all)
    elif list_all:
        problems += notes
    if form == "github":
        from termpress.diff.changed_first import changed_first

        problems = changed_first(root, problems)
    report(problems, form, strict=strict or is_strict(root), list_all=list_all)


def _problems_and_notes(root: Path) -> tuple[list[Problem], list[Problem]]:
    """Notes wait until there is no error, since what an error hides would seem to be missing."""
    from termpress.checks.portals import portal_advice
    from termpress.cli.build_problems import build_problems
    from termpress.loader import check_project

    try:
        registry, problems = check_project(root)
    except InputError as failure:
        return list(failure.problems), []
    found = sorted({*problems, *build_problems(registry, sound=not errors_in(problems))})
    problems = [problem for problem in found if problem.severity != "note"]
    notes = [problem for problem in found if problem.severity == "note"]
    return problems, [] if errors_in(problems) else [*notes, *portal_advice(registry)]
