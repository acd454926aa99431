"""`termpress init`."""

from __future__ import annotations

import click


@click.command("init")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
