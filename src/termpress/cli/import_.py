"""`termpress import`."""

from __future__ import annotations

import click


@click.command("import")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
