"""`termpress build`."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.cli.reporting import all_option, show_warnings
from termpress.problems import counted


@click.command("build")
@click.option(
    "--out", metavar="DIR", type=click.Path(path_type=Path), help="Where to write.  [default: public]"
)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@all_option
@click.pass_obj
def command(root: Path, out: Path | None, strict: bool, list_all: bool) -> None:
    """Write the dumps and the site."""
    from termpress.builder import build_site

    report = build_site(root, out, strict=strict)
    show_warnings(report.warnings, list_all=list_all)
    folder = report.folder
    shown = folder.relative_to(Path.cwd()) if folder.is_relative_to(Path.cwd()) else folder
    click.echo(f"Built {counted(report.pages, 'page')} in {shown}")
    if report.hint:
        click.echo(report.hint)
