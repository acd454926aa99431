"""`termpress init`."""

from __future__ import annotations

import shlex
from pathlib import Path

import click

from termpress.problems import counted, printable


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--isbd", is_flag=True, help="Copy the ISBD registry in place of the small starter.")
def command(folder: Path, isbd: bool) -> None:
    """Start a registry in a new or empty folder."""
    from termpress.cli.starters.contents import REQUIREMENTS, starter_files
    from termpress.cli.starters.requirement import public_requirement
    from termpress.cli.starters.writing import write_starter

    requirement = public_requirement()
    count = write_starter(folder, starter_files(requirement, isbd=isbd))
    click.echo(printable(f"Wrote {counted(count, 'file')} in {folder}. To see the site, run:"))
    click.echo(printable(f"  termpress -C {shlex.quote(str(folder))} serve"))
    if not requirement:
        click.echo(f"Before using the GitHub workflows, say in {REQUIREMENTS} where termpress comes from.")
