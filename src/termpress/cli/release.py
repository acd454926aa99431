"""`termpress release`."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.problems import counted

_MOST_SHOWN = 20


@click.command("release")
@click.argument("version")
@click.pass_obj
def command(root: Path, version: str) -> None:
    """Freeze the dumps as a version, in versions/VERSION/.

    From then on its files stay as they are, and its terms can be deprecated but not removed.
    """
    from termpress.diff import text_report
    from termpress.diff.release import freeze
    from termpress.model.releases import is_version

    if not is_version(version):
        message = "it names a folder, so use letters, digits, full stops, - and _, as in 1.0 or 2030-01."
        raise click.BadParameter(message, param_hint="VERSION")
    release, changes, unmirrored = freeze(root, version)
    terms = counted(sum(len(vocabulary.terms) for vocabulary in release.vocabularies), "term")
    vocabularies = counted(len(release.vocabularies), "vocabulary", "vocabularies")
    click.echo(f"Froze {terms} of {vocabularies} in {release.folder}/. Commit that folder to publish it.")
    if release.previous:
        click.echo(f"Since {release.previous}: {text_report.tally(changes).lower()}.")
    if breaking := [change for change in changes if change.breaking]:
        click.echo(text_report.as_text(breaking, _MOST_SHOWN))
    if unmirrored:
        click.echo(
            f"Upstream's text is not included for {', '.join(unmirrored)}. To include it, remove that "
            "folder, run termpress mirror, and release again.",
            err=True,
        )
