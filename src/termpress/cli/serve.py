"""`termpress serve`."""

from __future__ import annotations

import signal
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from termpress.problems import InputError, as_text, counted, printable

if TYPE_CHECKING:
    from termpress.preview.builder import Built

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
    from termpress.preview.watching import Watcher

    # Being told to stop is the same as Ctrl-C, so the temporary site is removed either way.
    usual = signal.signal(signal.SIGTERM, signal.default_int_handler)
    click.get_current_context().call_on_close(lambda: signal.signal(signal.SIGTERM, usual))
    with suppress(KeyboardInterrupt), tempfile.TemporaryDirectory(prefix="termpress-serve-") as scratch:
        watcher, preview = Watcher(root), Preview(root, Path(scratch, "public"))
        with Server(preview, port) as server:
            built = preview.build()
            _report(built)
            if built.hint:
                click.echo(built.hint)
            with server.running():
                click.echo(f"Serving {server.url} (Ctrl-C stops)")
                while True:
                    first, *others = watcher.wait()
                    more = f" and {counted(len(others), 'other file')}" if others else ""
                    click.echo(printable(f"Changed: {first}{more}"))
                    try:
                        _report(preview.build())
                    except InputError as failure:
                        preview.keep_despite(failure)
                        click.echo(as_text(preview.state.errors), err=True)
                        click.echo("Still serving the last site that could be built.")


def _report(built: Built) -> None:
    if built.warnings:
        click.echo(as_text(built.warnings[:_MOST_WARNINGS]), err=True)
    if more := len(built.warnings[_MOST_WARNINGS:]):
        click.echo(f"For {counted(more, 'more warning')}, run: termpress check", err=True)
    click.echo(f"Built {counted(built.pages, 'page')}")
