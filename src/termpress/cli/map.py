"""`termpress map`."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.problems import as_text, counted


@click.command("map")
@click.argument("data", type=click.Path(path_type=Path))
@click.option("--to", "prefix", metavar="PREFIX", required=True, help="The vocabulary to write in.")
@click.option("--keep", is_flag=True, help="Copy statements that have no mapping, and do not leave them out.")
@click.option("--strict", is_flag=True, help="Fail if a statement has no mapping.")
@click.pass_obj
def command(root: Path, data: Path, prefix: str, keep: bool, strict: bool) -> None:
    """Rewrite records in another vocabulary, as Turtle.

    It follows sub-property chains, never from broader to narrower, and reports what had no mapping.
    """
    from termpress.formats.rdf.serialize import serialize
    from termpress.formats.rdf.syntaxes import TURTLE
    from termpress.loader import load_valid
    from termpress.records.record_file import read_records
    from termpress.records.rewriting import rewrite

    registry = load_valid(root)
    records = read_records(data, registry)
    result = rewrite(records, registry, prefix.removesuffix(":"), keep=keep)
    click.echo(serialize(result.statements, result.prefixes, TURTLE), nl=False, color=True)
    if warnings := [*records.warnings, *result.warnings]:
        click.echo(as_text(warnings), err=True)
    total = len(records.statements)
    click.echo(f"Mapped {total - result.unmapped:,} of {counted(total, 'statement')}.", err=True)
    if strict and result.unmapped:
        raise SystemExit(1)
