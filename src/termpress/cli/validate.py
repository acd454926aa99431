"""`termpress validate`."""

from __future__ import annotations

import click


@click.command("validate")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
