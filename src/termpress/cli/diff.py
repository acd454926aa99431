"""`termpress diff`."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.problems import InputError, printable


@click.command("diff")
@click.argument("revision", metavar="REV")
@click.option(
    "--format", "form", type=click.Choice(["text", "markdown", "json"]), default="text", show_default=True
)
@click.pass_obj
def command(root: Path, revision: str, form: str) -> None:
    """Show what changed in meaning since a git revision.

    REV may also be a released version. The exit code is 1 if a change is breaking.
    """
    from termpress.diff import change, markdown_report, text_report
    from termpress.diff.git import RevisionError
    from termpress.diff.review import review

    try:
        changes, notes = review(root, revision)
    except RevisionError as failure:
        raise click.BadParameter(str(failure), param_hint="REV") from None
    except InputError as failure:
        if form == "markdown":
            click.echo(markdown_report.refusal_as_markdown(failure.problems, revision))
        raise
    if form == "json":
        click.echo(change.as_json(changes, revision, notes))
    elif form == "markdown":
        click.echo(markdown_report.as_markdown(changes, revision, notes))
    else:
        click.echo(f"{text_report.as_text(changes)}\n\n{text_report.tally(changes)}.".lstrip("\n"))
        for note in notes:
            click.echo(printable(f"Note: {note}"), err=True)
    if any(each.breaking for each in changes):
        raise SystemExit(1)
