"""The command line. Exit 0 is success, 1 is problems in the input, 2 is a wrong call.

Each command's module imports what it needs inside its function, so that `--help` stays quick.
"""

from __future__ import annotations

import importlib
import io
import sys
from pathlib import Path
from typing import Any

import click

from termpress.cli.project_folder import enclosing_project, project_to_import_into
from termpress.problems import InputError, as_text, did_you_mean, printable

_MODULES = {
    "init": "init",
    "check": "check",
    "build": "build",
    "serve": "serve",
    "mirror": "mirror",
    "import": "import_",
    "translate": "translate",
    "diff": "diff",
    "release": "release",
    "validate": "validate",
    "display": "display",
    "map": "map",
}


class _LazyGroup(click.Group):
    """Imports a command's module when it is asked for, and turns a failure into a message and exit 1."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = importlib.import_module(f"termpress.cli.{_MODULES[cmd_name]}").command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        unknown = args[0] not in _MODULES and not ctx.resilient_parsing
        if unknown and (suggestion := did_you_mean(args[0].lower(), _MODULES)):
            ctx.fail(printable(f"No such command '{args[0]}'. {suggestion}"))
        return super().resolve_command(ctx, args)

    def main(self, *args: Any, **kwargs: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as failure:
            click.echo(as_text(failure.problems), err=True)
        except BrokenPipeError:
            raise
        except OSError as failure:
            where = f"{failure.filename}: " if failure.filename else ""
            click.echo(printable(f"{where}error: {failure.strerror or failure}."), err=True)
        raise SystemExit(1)


@click.group(
    cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.option(
    "-C",
    "directory",
    metavar="DIR",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="The project's folder, if you are not in it. Other paths stay relative to where you are.",
)
@click.version_option(package_name="termpress")
@click.pass_context
def main(context: click.Context, directory: Path | None) -> None:
    """Mirror, check and publish vocabularies."""
    start = (directory or Path()).resolve()
    if context.invoked_subcommand != "import":
        context.obj = enclosing_project(start)
        return
    context.obj = project_to_import_into(start)
    if context.obj != start:
        click.echo(printable(f"Importing into the project in {context.obj}."), err=True)
    elif (above := enclosing_project(start)) != start:
        hint = f"This begins a new project here. To add to the one around it, give: -C {above}"
        click.echo(printable(hint), err=True)
