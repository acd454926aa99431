"""`termpress translate`."""

from __future__ import annotations

import click


@click.command("translate")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
