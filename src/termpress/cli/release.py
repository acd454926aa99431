"""`termpress release`."""

from __future__ import annotations

import click


@click.command("release")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
