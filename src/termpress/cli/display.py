"""`termpress display`."""

from __future__ import annotations

import click


@click.command("display")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
