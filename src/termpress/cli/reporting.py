"""How `check` and `validate` report their problems and end."""

from __future__ import annotations

from collections.abc import Sequence

import click

from termpress.problems import Problem, as_github, as_json, as_text, has_errors, tally

_RENDERERS = {"text": as_text, "json": as_json, "github": as_github}

format_option = click.option(
    "--format", "form", type=click.Choice(list(_RENDERERS)), default="text", show_default=True
)


def report(problems: Sequence[Problem], form: str, *, strict: bool, scope: str = "") -> None:
    """Print the problems and their tally, and exit with 1 on an error, or with `strict` on a warning.

    `scope` ends the tally, as " in 2 records" does.
    """
    if text := _RENDERERS[form](problems):
        click.echo(text)
    if form != "json":
        click.echo(f"{tally(problems)}{scope}.", err=True)
    if has_errors(problems, strict=strict):
        raise SystemExit(1)
