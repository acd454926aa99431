"""`termpress map`."""

from __future__ import annotations

import click


@click.command("map")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
