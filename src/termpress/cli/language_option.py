"""The check of every option and argument that names a language."""

from __future__ import annotations

import click

from termpress.languages import intended_tag, parse_tag
from termpress.problems import printable, quoted


def language_tag(_context: click.Context, parameter: click.Parameter, text: str | None) -> str | None:
    """A click callback that gives the command a BCP 47 tag in its conventional case, if one was given."""
    if text is None or (not text and isinstance(parameter, click.Option)):
        return text
    if meant := intended_tag(text):
        advice = f"warning: {quoted(text)} is a MARC or ISO 639-2 code, not a tag. Did you mean {meant}?"
        click.echo(printable(advice), err=True)
    try:
        return parse_tag(text)
    except ValueError as fault:
        raise click.BadParameter(printable(f"{quoted(text)} {fault}")) from None
