"""`termpress build`."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.problems import as_text, counted

_MOST_WARNINGS = 20


@click.command("build")
@click.option(
    "--out", metavar="DIR", type=click.Path(path_type=Path), help="Where to write.  [default: public]"
)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.pass_obj
def command(root: Path, out: Path | None, strict: bool) -> None:
    """Write the dumps and the site."""
    from termpress.plugin import build_site

    report = build_site(root, out, strict=strict)
    if report.warnings:
        click.echo(as_text(report.warnings[:_MOST_WARNINGS]), err=True)
    if (rest := len(report.warnings) - _MOST_WARNINGS) > 0:
        click.echo(f"{counted(rest, 'more warning')}; termpress check lists them all.", err=True)
    folder = report.folder
    shown = folder.relative_to(Path.cwd()) if folder.is_relative_to(Path.cwd()) else folder
    click.echo(f"Built {counted(report.pages, 'page')} in {shown}")
    if report.hint:
        click.echo(report.hint)
