"""`termpress import`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from termpress.cli.language_option import language_tag
from termpress.cli.reporting import all_option, show_warnings
from termpress.model.namespaces import PREFIX, escape_iri, is_absolute
from termpress.model.vocabulary import CONCEPTS, ELEMENTS
from termpress.problems import counted, printable, quoted

if TYPE_CHECKING:
    from termpress.model.vocabulary import Vocabulary


def _prefix(_context: click.Context, _option: click.Parameter, text: str) -> str:
    if text and not PREFIX.fullmatch(text):
        raise click.BadParameter("begin with a letter, and use only a to z, digits, - and _.")
    return text


def _iri(_context: click.Context, _option: click.Parameter, text: str) -> str:
    if text and not (is_absolute(text) and text == escape_iri(text) and text.isprintable()):
        raise click.BadParameter(f"{printable(quoted(text))} is no IRI. Write it in full, with https://.")
    return text


def _columns(_context: click.Context, option: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    pairs = {left.strip(): right.strip() for left, _, right in (text.partition("=") for text in texts)}
    if not all(pairs) or not all(pairs.values()):
        raise click.BadParameter(f"write it as {option.metavar}.")
    return pairs


def _definitions(context: click.Context, option: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    return {name: _iri(context, option, iri) for name, iri in _columns(context, option, texts).items()}


@click.command("import")
@click.argument("sources", nargs=-1, required=True, metavar="SOURCE...")
@click.option(
    "--prefix",
    default="",
    metavar="P",
    callback=_prefix,
    help="The vocabulary's prefix; for several, what each begins with.",
)
@click.option("--mirror", is_flag=True, help="Follow the source as it is, and write no terms.")
@click.option("--reference", is_flag=True, help="Mirror it for links and checks, and give it no pages.")
@click.option(
    "--namespace", default="", metavar="IRI", callback=_iri, help="What the terms' IRIs begin with."
)
@click.option("--kind", type=click.Choice([ELEMENTS, CONCEPTS]), help="An element set or a concept scheme.")
@click.option(
    "--language",
    default="",
    metavar="TAG",
    callback=language_tag,
    help="The source language; text in others becomes translations.",
)
@click.option("--title", default="", help="A title, for a source that has none.")
@click.option("--base", default="", metavar="IRI", callback=_iri, help="The base of relative IRIs in RDF.")
@click.option(
    "--from",
    "copies",
    metavar="DIR",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Read URLs from DIR/HOST/PATH, and not the network.",
)
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="HEADING=FIELD",
    callback=_columns,
    help="Read a sheet's column as id, a field or a predicate.",
)
@click.option(
    "--define",
    "definitions",
    multiple=True,
    metavar="NAME=IRI",
    callback=_definitions,
    help="What a prefix or a name in a sheet stands for.",
)
@click.option("--id-prefix", default="", metavar="TEXT", help="Put this before each identifier in a sheet.")
@click.option("--encoding", metavar="NAME", help="The code page of a CSV file that is not Unicode.")
@all_option
@click.pass_obj
def command(root: Path, /, sources: tuple[str, ...], list_all: bool, **given: Any) -> None:
    """Make RDF or a spreadsheet into editable YAML, or a mirror.

    A SOURCE is a file or URL in Turtle, RDF/XML, JSON-LD, N-Triples, TriG, N-Quads, N3, CSV or XLSX, and
    may be gzipped. Sources that share a namespace make one vocabulary. Nothing is overwritten, and the
    last lines say what was kept, added and left out.
    """
    from termpress.importing.importer import import_sources
    from termpress.importing.options import ImportOptions

    given |= {"kind": given["kind"] or "", "mirror": given["mirror"] or given["reference"]}
    result = import_sources(root, sources, ImportOptions(**given))
    for vocabulary, statements in result.vocabularies:
        click.echo(printable(_summary(vocabulary, statements)))
    # Apart, since a sheet and the YAML made of it may earn warnings with one code.
    show_warnings(result.warnings, list_all=list_all)
    show_warnings(result.flaws, list_all=list_all)
    if result.vocabularies:
        click.echo("\n".join(result.report.lines(result.warnings)), err=True)
    done = counted(len(result.vocabularies), "vocabulary", "vocabularies")
    click.echo(f"Imported {done}. To see the site, run: termpress serve", err=True)


def _summary(vocabulary: Vocabulary, statements: int) -> str:
    kind = "element set" if vocabulary.kind == ELEMENTS else "concept scheme"
    return (
        f"{vocabulary.prefix}: {kind} {vocabulary.namespace}, {counted(len(vocabulary.terms), 'term')}, "
        f"{counted(statements, 'statement')} ({' '.join(vocabulary.languages)}) in {vocabulary.folder}/"
    )
