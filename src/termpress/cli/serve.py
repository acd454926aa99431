"""`termpress serve`."""

from __future__ import annotations

import click


@click.command("serve")
def command() -> None:
    raise click.UsageError("this command is not available yet.")
