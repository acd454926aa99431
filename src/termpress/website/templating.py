"""The theme's templates and their macros by name, and the filters that they use."""

from __future__ import annotations

from collections.abc import Callable
from html import escape
from typing import Protocol, cast

import jinja2
from markupsafe import Markup

from termpress.languages import direction, own_name
from termpress.theme import THEME
from termpress.website.template_engine import HAS_MARKUP, Engine


class Macros(Protocol):
    def __getattr__(self, name: str) -> Callable[..., Markup]: ...


class Templates:
    """The theme's templates by name. Those in the folder `overrides` replace them. All know `names`."""

    def __init__(self, overrides: str | None, **names: object) -> None:
        self._environment = _make_environment(overrides, names)
        self._macros: dict[str, Macros] = {}

    def __getitem__(self, name: str) -> jinja2.Template:
        return self._environment.get_template(name)

    def macros(self, name: str) -> Macros:
        """A template's macros as attributes. Calling one is several times cheaper than a rendering."""
        if name not in self._macros:
            self._macros[name] = cast(Macros, self[name].module)
        return self._macros[name]


def _make_environment(overrides: str | None, names: dict[str, object]) -> jinja2.Environment:
    environment = Engine([*filter(None, [overrides]), str(THEME / "templates")])
    environment.globals |= names
    environment.filters |= {"own_name": own_name, "direction": direction, "size": _size}
    environment.filters |= {"text": _text, "escaped": _escaped}
    return environment


def _text(text: str) -> str:
    """Escape an element's content. Quotation marks stay, which keeps RDF and JSON short and legible."""
    return Markup(escape(text, quote=False)) if HAS_MARKUP(text) else text


def _escaped(text: str) -> str:
    """Escape as `html.escape` does, which spells quotation marks otherwise than Jinja."""
    return Markup(escape(text)) if HAS_MARKUP(text) else text


def _size(size: int) -> str:
    return f"{size / 1e6:.1f}\u00a0MB" if size >= 999_500 else f"{max(1, round(size / 1000))}\u00a0kB"
