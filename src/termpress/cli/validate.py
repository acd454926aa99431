"""`termpress validate`."""

from __future__ import annotations

from pathlib import Path

import click

from termpress.cli.language_option import language_tag
from termpress.cli.reporting import format_option, report
from termpress.problems import (
    InputError,
    Location,
    Problem,
    counted,
    did_you_mean,
    error,
    warning,
)


@click.command("validate")
@click.argument("data", type=click.Path(path_type=Path))
@click.option("--profile", "name", metavar="NAME", help="Also run the SHACL shapes of this profile.")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--lang", "language", metavar="L", default="", callback=language_tag, help="For labels.")
@format_option
@click.pass_obj
def command(root: Path, data: Path, name: str | None, strict: bool, language: str, form: str) -> None:
    """Report what is wrong in records.

    DATA is Turtle, N-Triples, RDF/XML or JSON-LD.
    """
    try:
        problems, records = _validate(root, data, name, language)
    except InputError as failure:
        problems, records = list(failure.problems), 0
    report(problems, form, strict=strict, scope=f" in {counted(records, 'record')}" if records else "")


def _validate(root: Path, data: Path, name: str | None, language: str) -> tuple[list[Problem], int]:
    """The problems, record by record, and the number of records."""
    from termpress.loader import load_valid
    from termpress.records.record_file import read_records
    from termpress.records.record_graph import RecordGraph
    from termpress.records.scheme_tree import SchemeTree
    from termpress.records.validation import validate

    registry = load_valid(root)
    profiles = {profile.name: profile for profile in registry.profiles}
    if name is not None and name not in profiles:
        fix = did_you_mean(name, profiles) or f"It has {', '.join(profiles) or 'none'}."
        message = f"the registry has no profile {name}."
        raise InputError(error(Location("registry/profiles"), "unknown-profile", message, fix))
    file = read_records(data, registry, numbered=True)
    graph = RecordGraph(file.statements, SchemeTree(registry), file.prefixes, language)
    problems, records = validate(file, graph), graph.records
    if name is not None:
        from termpress.records.profile_validation import validate_against_profile

        found, records = validate_against_profile(file, graph, profiles[name])
        problems = sorted((*problems, *found), key=lambda problem: problem.line)
    elif not any(
        registry.vocabulary_of(n) for s in file.statements for n in s.triple[1:] if isinstance(n, str)
    ):
        message = "nothing here uses a vocabulary of the registry, so there was little to check."
        problems.append(warning(Location(file.name), "no-records", message, "Check the file's namespaces."))
    return problems, len(records)
