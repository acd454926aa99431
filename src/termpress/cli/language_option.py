"""The check of every option and argument that names a language."""

from __future__ import annotations

import click

from termpress.languages import parse_tag
from termpress.problems import printable, quoted


def language_tag(_context: click.Context, parameter: click.Parameter, text: str | None) -> str | None:
    """A click callback that gives the command a BCP 47 tag in its conventional case, if one was given."""
    if text is None or (not text and isinstance(parameter, click.Option)):
        return text
    try:
        return parse_tag(text)
    except ValueError as fault:
        raise click.BadParameter(printable(f"{quoted(text)} {fault}")) from None
