"""`termpress mirror`."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

import click

from termpress.problems import as_text, warning

if TYPE_CHECKING:
    from termpress.mirror.downloads import FetchedFile
    from termpress.mirror.subscription import Subscription
    from termpress.mirror.update import Fetch


@click.command("mirror")
@click.argument("names", nargs=-1, metavar="[PREFIX]...")
@click.option(
    "--from",
    "folder",
    metavar="DIR",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Read DIR/HOST/PATH, the layout of wget -x, and not the network.",
)
@click.option("--check", is_flag=True, help="Change nothing, and exit 1 if upstream has moved.")
@click.option("--allow-removals", is_flag=True, help="Accept a copy that has lost terms.")
@click.option("--allow-unreachable", is_flag=True, help="Only warn of a server that is down or busy.")
@click.option(
    "--timeout",
    metavar="SECONDS",
    type=click.FloatRange(0, 3600, min_open=True),
    default=15,
    show_default=True,
    help="How long a server may stay silent.",
)
@click.pass_obj
def command(
    root: Path,
    names: tuple[str, ...],
    folder: Path | None,
    check: bool,
    allow_removals: bool,
    allow_unreachable: bool,
    timeout: float,
) -> None:
    """Update the copies of upstream's files in mirror/, and say what changed."""
    from termpress.diff.upstream import upstream_changes
    from termpress.loader import read_project
    from termpress.mirror import report, store
    from termpress.mirror.selection import select
    from termpress.mirror.update import Update
    from termpress.progress import progress

    registry, problems = read_project(root, mirror=False)
    subscriptions, obstacles = select(registry, problems, names)
    with ExitStack() as stack:
        if not check:
            stack.enter_context(store.writing(root))
        fetch = _from_folder(folder) if folder else _from_web(timeout, stack)
        update = Update(root, fetch, write=not check, allow_removals=allow_removals)
        with progress("Fetching", sum(len(each.urls) for each in subscriptions)) as advance:
            results = list(update.run(subscriptions, advance))
    flaws = []
    for result in results:
        iri = result.subscription.settings.iri if result.subscription.settings else ""
        changes = upstream_changes(*result.copies, registry.prefixes, iri) if result.copies else []
        click.echo("\n".join(report.result_lines(result, changes, written=not check)))
        excused = result.unreachable if allow_unreachable else []
        obstacles += report.condensed([problem for problem in result.problems if problem not in excused])
        flaws += report.condensed([warning(each.location, each.code, each.message) for each in excused])
        flaws += report.condensed(result.warnings) if result.moved else []
    if obstacles or flaws:
        click.echo(as_text([*flaws, *obstacles]), err=True)
    if results or not obstacles:
        click.echo(report.summary(results, written=not check), err=True)
    if obstacles or (check and any(result.moved for result in results)):
        raise SystemExit(1)


def _from_folder(folder: Path) -> Fetch:
    from termpress.mirror.from_folder import fetch_from

    return lambda _subscription, url, held: fetch_from(folder, url, held)


def _from_web(timeout: float, stack: ExitStack) -> Fetch:
    from termpress.mirror.web import ACCEPT_HTML, ACCEPT_IMAGE, ACCEPT_RDF, Client

    client = Client(timeout)
    stack.callback(client.close)

    def fetch(subscription: Subscription, url: str, held: FetchedFile | None) -> FetchedFile:
        if url in subscription.figures:
            return client.fetch(url, held, ACCEPT_IMAGE)
        return client.fetch(url, held, ACCEPT_HTML if subscription.upstream.pages else ACCEPT_RDF)

    return fetch
