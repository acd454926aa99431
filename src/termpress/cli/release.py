"""`termpress release`."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

import click

from termpress.cli.reporting import all_option, show_warnings
from termpress.problems import counted

_MOST_SHOWN = 20
_DOCUMENTS = {"mappings": ("set of mappings", "sets of mappings"), "profiles": ("profile", "profiles")}


@click.command("release")
@click.argument("version")
@all_option
@click.pass_obj
def command(root: Path, version: str, list_all: bool) -> None:
    """Freeze the dumps, mappings and profiles as a version, in versions/VERSION/.

    From then on its files stay as they are, and its terms can be deprecated but not removed.
    """
    from termpress.diff import text_report
    from termpress.diff.release import freeze
    from termpress.model.releases import is_version

    if not is_version(version):
        message = "it names a folder, so use letters, digits, full stops, - and _, as in 1.0 or 2030-01."
        raise click.BadParameter(message, param_hint="VERSION")
    release, changes, unmirrored, warnings = freeze(root, version)
    terms = counted(sum(len(vocabulary.terms) for vocabulary in release.vocabularies), "term")
    vocabularies = counted(len(release.vocabularies), "vocabulary", "vocabularies")
    kinds = Counter(document.path.partition("/")[0] for document in release.documents or ())
    others = [counted(kinds[folder], *nouns) for folder, nouns in _DOCUMENTS.items() if kinds[folder]]
    frozen = f"{terms} of {vocabularies}" + (f", with {' and '.join(others)}," if others else "")
    click.echo(f"Froze {frozen} in {release.folder}/. Commit that folder to publish it.")
    show_warnings(warnings, list_all=list_all)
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
