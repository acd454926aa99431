"""`termpress build`."""

from __future__ import annotations

import click


@click.command("build")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
