"""A fault in one of the project's own templates is a problem in the input, with its file and line."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from jinja2 import TemplateError, TemplateSyntaxError

from termpress.model.registry import CONFIG
from termpress.problems import InputError, Location, error


@contextmanager
def located_template_errors(root: Path) -> Iterator[None]:
    try:
        yield
    except TemplateError as failure:
        # Jinja puts each template's file and line in the traceback.
        places = [
            (frame.filename, frame.lineno or 0) for frame in traceback.extract_tb(failure.__traceback__)
        ]
        if isinstance(failure, TemplateSyntaxError) and failure.filename:
            places.append((failure.filename, failure.lineno))
        own = [
            Location(Path(file).resolve().relative_to(root.resolve()).as_posix(), line)
            for file, line in places
            if file.endswith(".html") and Path(file).resolve().is_relative_to(root.resolve())
        ]
        message = f"a template cannot be drawn: {str(failure.message or type(failure).__name__).rstrip('.')}."
        raise InputError(error(own[-1] if own else Location(CONFIG), "template", message)) from None
