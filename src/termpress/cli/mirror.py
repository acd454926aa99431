"""`termpress mirror`."""

from __future__ import annotations

import click


@click.command("mirror")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
