"""`termpress translate`: coverage, the files that go to translators and come back, and proposals."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.cli.language_option import language_tag
from termpress.cli.reporting import all_option, show_warnings
from termpress.problems import InputError, as_text, counted, errors_in, printable

_FILE = click.Path(dir_okay=False, path_type=Path)


@click.group("translate")
def command() -> None:
    """Show coverage, exchange files with translators, and fold in proposals."""


@command.command("status")
@click.argument("prefix", required=False)
@click.argument("language", metavar="[LANG]", required=False, callback=language_tag)
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@click.pass_obj
def status(root: Path, prefix: str | None, language: str | None, form: str) -> None:
    """Show what is translated, missing and stale. With LANG, list every missing text."""
    from termpress.loader import read_project
    from termpress.translation.coverage import coverage
    from termpress.translation.files import target_language
    from termpress.translation.status import as_json, as_table, details

    registry, problems = read_project(root)
    if errors := sorted(errors_in(problems)):
        raise InputError(*errors)
    vocabularies = registry.written
    if prefix:
        vocabularies = (registry[registry.vocabulary(prefix).derived_from or prefix],)
    tags = [target_language(vocabularies[0], language)] if language else registry.languages
    rows = [row for vocabulary in vocabularies for row in coverage(vocabulary, tags)]
    if form == "json":
        click.echo(as_json(rows))
    elif not rows:
        click.echo("Nothing is translated yet. To begin: termpress translate export PREFIX LANG FILE.xlsx")
    else:
        listed = "\n".join(details(rows, missing=bool(language)))
        click.echo(f"{as_table(rows)}\n\n{listed}".rstrip())
        if not language and any(row.missing for row in rows):
            click.echo("\nTo list what is missing: termpress translate status PREFIX LANG", err=True)


@command.command("export")
@click.argument("prefix")
@click.argument("language", metavar="LANG", callback=language_tag)
@click.argument("file", type=_FILE)
@click.option("--force", is_flag=True, help="Write over FILE even if it holds work that is not imported.")
@click.pass_obj
def export(root: Path, prefix: str, language: str, file: Path, force: bool) -> None:
    """Write a file to translate. FILE ends in .xlsx, .csv, .po or .xliff."""
    from termpress.formats.atomic import write_file
    from termpress.translation.exchange import EXPORT_ENDINGS, export_file, work_at_risk
    from termpress.translation.files import open_vocabulary, target_language
    from termpress.translation.sheet_export import export_rows

    if (ending := file.suffix.lower()) not in EXPORT_ENDINGS:
        raise click.BadParameter("its name must end in .xlsx or .csv, .po or .xliff.", param_hint="FILE")
    _, vocabulary = open_vocabulary(root, prefix)
    language = target_language(vocabulary, language)
    if not force and (risk := work_at_risk(file, vocabulary, language)):
        raise InputError(risk)
    write_file(file, export_file(vocabulary, language, ending))
    count = sum(1 for _ in export_rows(vocabulary, language))
    click.echo(printable(f"Wrote {counted(count, 'row')} to {file}."))
    if vocabulary.awaits_mirror:
        click.echo("Upstream's definitions and notes are not in it: run termpress mirror first.", err=True)


@command.command("import")
@click.argument("prefix")
@click.argument("language", metavar="LANG", callback=language_tag)
@click.argument("file", type=_FILE)
@click.option("--encoding", help="The file's code page, such as windows-1251, if its text does not tell.")
@all_option
@click.pass_obj
def import_(root: Path, prefix: str, language: str, file: Path, encoding: str | None, list_all: bool) -> None:
    """Read a translated sheet, PO or XLIFF file back. Any error leaves every file as it was."""
    from termpress.translation.sheet_import import import_sheet

    try:
        result = import_sheet(root, prefix, language, file, encoding)
    except InputError as failure:
        click.echo(f"{as_text(failure.problems)}\nNothing was changed.", err=True)
        raise SystemExit(1) from None
    show_warnings(result.warnings, list_all=list_all)
    confirmed = f", {result.confirmed:,} confirmed" if result.confirmed else ""
    if result.written or confirmed:
        click.echo(printable(f"{result.file}: {counted(result.written, 'text')} written{confirmed}."))
    else:
        click.echo("The sheet has nothing new, so nothing was changed.")


@command.command("merge")
@click.argument("prefix", required=False)
@click.pass_obj
def merge(root: Path, prefix: str | None) -> None:
    """Fold proposals into the language files and errata, and delete them."""
    from termpress.translation.proposal_merge import merge_proposals

    try:
        result = merge_proposals(root, prefix)
    except InputError as failure:
        click.echo(f"{as_text(failure.problems)}\nNothing was changed.", err=True)
        raise SystemExit(1) from None
    for name in result.changed:
        click.echo(printable(f"Changed {name}"))
    count = len(result.proposals)
    click.echo(f"Folded in and deleted {counted(count, 'proposal')}." if count else "There are no proposals.")


@command.command("stamp")
@click.argument("prefix")
@click.pass_obj
def stamp(root: Path, prefix: str) -> None:
    """Give translations that have no fingerprint that of today's source, so that they can become stale."""
    from termpress.translation.stamping import stamp_translations

    counts = stamp_translations(root, prefix)
    for name, count in counts.items():
        click.echo(printable(f"{name}: {counted(count, 'fingerprint')} written."))
    if not counts:
        click.echo("No translation lacks a fingerprint.")
