"""`termpress diff`."""

from __future__ import annotations

import click


@click.command("diff")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
