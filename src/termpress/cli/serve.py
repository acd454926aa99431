"""`termpress serve`."""

from __future__ import annotations

import signal
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import click

from termpress.problems import Problem, as_text, counted, errors_in, printable

_SECONDS_BETWEEN_LOOKS = 0.25
_MOST_WARNINGS = 5


@click.command("serve")
@click.option(
    "--port",
    default=8000,
    show_default=True,
    metavar="N",
    type=click.IntRange(0, 65535),
    help="The port; 0 takes any that is free.",
)
@click.pass_obj
def command(root: Path, port: int) -> None:
    """Preview the site, with reload and content negotiation.

    It listens on 127.0.0.1 only, and leaves public/ as it is.
    """
    from termpress.preview.server import Server
    from termpress.preview.state import Preview
    from termpress.website.publish import mirror_hint

    # Being told to stop is the same as Ctrl-C, so the temporary site is removed either way.
    usual = signal.signal(signal.SIGTERM, signal.default_int_handler)
    click.get_current_context().call_on_close(lambda: signal.signal(signal.SIGTERM, usual))
    with suppress(KeyboardInterrupt), tempfile.TemporaryDirectory(prefix="termpress-serve-") as scratch:
        preview = Preview(root, Path(scratch), _tell)
        with Server(preview, port) as server:
            preview.start()
            if hint := mirror_hint(preview.state.registry):
                click.echo(hint)
            with server.running():
                click.echo(f"Serving {server.url} (Ctrl-C stops)")
                while True:
                    time.sleep(_SECONDS_BETWEEN_LOOKS)
                    preview.refresh()


def _tell(changed: Sequence[str], problems: Sequence[Problem]) -> None:
    if changed:
        more = f" and {counted(len(changed) - 1, 'other file')}" if changed[1:] else ""
        click.echo(printable(f"Changed: {changed[0]}{more}"))
    if errors_in(problems):
        click.echo(as_text(problems), err=True)
        click.echo("Still serving the last site that could be built.")
        return
    if problems:
        click.echo(as_text(problems[:_MOST_WARNINGS]), err=True)
    if more_warnings := len(problems[_MOST_WARNINGS:]):
        click.echo(f"For {counted(more_warnings, 'more warning')}, run: termpress check", err=True)
