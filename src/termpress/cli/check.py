"""`termpress check`."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.cli.reporting import all_option, format_option, report
from termpress.problems import InputError


@click.command("check")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@all_option
@format_option
@click.pass_obj
def command(root: Path, strict: bool, list_all: bool, form: str) -> None:
    """Report every problem in the sources."""
    from termpress.loader import check_project

    try:
        _, problems = check_project(root)
    except InputError as failure:
        problems = list(failure.problems)
    report(problems, form, strict=strict, list_all=list_all)
