"""`termpress display`."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import TYPE_CHECKING

import click

from termpress.cli.language_option import language_tag
from termpress.model.statements import is_blank
from termpress.problems import InputError, Location, as_text, error, printable

if TYPE_CHECKING:
    from termpress.records.description import Description


@click.command("display")
@click.argument("data", type=click.Path(path_type=Path))
@click.option(
    "--lang",
    "language",
    metavar="L",
    default="",
    callback=language_tag,
    help="The language of controlled terms; by default the registry's.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(["areas", "paragraph", "json"]),
    default="areas",
    show_default=True,
    help="An area on each line, a record on each line, or JSON.",
)
@click.pass_obj
def command(root: Path, data: Path, language: str, form: str) -> None:
    """Show records as punctuated descriptions.

    DATA is Turtle, N-Triples, RDF/XML or JSON-LD. Each value that is left out is named on standard error.
    """
    from termpress.loader import load_valid
    from termpress.records.description import describe
    from termpress.records.marks import as_text as joined
    from termpress.records.record_file import read_records
    from termpress.records.record_graph import RecordGraph
    from termpress.records.scheme_tree import SchemeTree

    registry = load_valid(root)
    if not registry.schemes:
        message = "the registry has no encoding schemes, so it cannot punctuate a record."
        fix = "Add a schemes.yaml beside the element set's vocabulary.yaml."
        raise InputError(error(Location("registry"), "no-schemes", message, fix))
    file = read_records(data, registry, numbered=True)
    graph = RecordGraph(file.as_written, SchemeTree(registry), file.prefixes, language)
    descriptions = [describe(graph, record) for record in graph.records]
    warnings = [*file.warnings, *(warning for each in descriptions for warning in each.warnings)]
    if not any(description.areas for description in descriptions):
        namespaces = {v.namespace for s in registry.schemes if (v := registry.vocabulary_of(s.iri))}
        message = f"nothing here has an element of {' or '.join(sorted(namespaces))} to show."
        fix = "Check the file's namespaces, or run termpress validate on it."
        raise InputError(*warnings, error(Location(file.name), "no-records", message, fix))

    if form == "json":
        click.echo(json.dumps(list(map(_as_json, descriptions)), ensure_ascii=False, indent=2))
    elif form == "paragraph":
        click.echo("\n".join(_line(joined(each.paragraph)) for each in descriptions))
    else:
        blocks = []
        for number, each in enumerate(descriptions, 1):
            name = f"record {number}" if is_blank(each.record) else file.prefixes.shorten(each.record)
            heading = [f"# {name}"] if len(descriptions) > 1 else []
            blocks.append("\n".join(map(_line, (*heading, *(area.text for area in each.areas)))))
        click.echo("\n\n".join(blocks))
    if warnings:
        click.echo(as_text(warnings), err=True)


def _line(text: str) -> str:
    """Nothing that a terminal would act on, except the marks of direction that mixed scripts need."""
    return re.sub("[^\u202a-\u202c\u2066-\u2069]+", lambda match: printable(match[0]), text)


def _as_json(description: Description) -> dict[str, object]:
    return {
        "record": description.record,
        "text": "".join(piece.text for piece in description.paragraph),
        "areas": [{"element": area.slot.element, "text": area.text} for area in description.areas],
        "left_out": [{"property": s.predicate, "value": s.text} for s in description.left_out],
    }
