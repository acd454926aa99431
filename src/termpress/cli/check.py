"""`termpress check`."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.problems import InputError, as_github, as_json, as_text, has_errors, tally

_RENDERERS = {"text": as_text, "json": as_json, "github": as_github}


@click.command("check")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--format", "form", type=click.Choice(list(_RENDERERS)), default="text", show_default=True)
@click.pass_obj
def command(root: Path, strict: bool, form: str) -> None:
    """Report every problem in the sources."""
    from termpress.loader import check_project

    try:
        _, problems = check_project(root)
    except InputError as failure:
        problems = list(failure.problems)
    if report := _RENDERERS[form](problems):
        click.echo(report)
    if form != "json":
        click.echo(f"{tally(problems)}.", err=True)
    if has_errors(problems, strict=strict):
        raise SystemExit(1)
