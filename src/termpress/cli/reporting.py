"""How commands show their problems, and how `check` and `validate` end."""

from __future__ import annotations

from collections.abc import Sequence

import click

from termpress.problems import Problem, as_github, as_json, as_text, folded, has_errors, tally

_RENDERERS = {"text": as_text, "json": as_json, "github": as_github}

format_option = click.option(
    "--format", "form", type=click.Choice(list(_RENDERERS)), default="text", show_default=True
)
all_option = click.option("--all", "list_all", is_flag=True, help="List like warnings one by one.")


def show_warnings(warnings: Sequence[Problem], *, list_all: bool) -> None:
    """Print a command's warnings to standard error, like ones folded unless `list_all`."""
    if warnings:
        click.echo(as_text(warnings if list_all else folded(warnings)), err=True)


def report(
    problems: Sequence[Problem], form: str, *, strict: bool, scope: str = "", list_all: bool = True
) -> None:
    """Print the problems and their tally, and exit with 1 on an error, or with `strict` on a warning.

    `scope` ends the tally, as " in 2 records" does. Only text is folded: programs get every problem.
    """
    if text := _RENDERERS[form](problems if list_all or form != "text" else folded(problems)):
        click.echo(text)
    if form != "json":
        click.echo(f"{tally(problems)}{scope}.", err=True)
    if has_errors(problems, strict=strict):
        raise SystemExit(1)
