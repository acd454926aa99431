"""The Jinja environment of the theme's templates."""

from __future__ import annotations

from html import escape
from types import MethodType
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.runtime import Context
from markupsafe import Markup

from termpress.languages import direction, own_name
from termpress.theme import THEME


class _Context(Context):
    def call(self, callee: Any, /, *args: Any, **kwargs: Any) -> Any:
        # Jinja asks every callee whether it wants the context. No method of ours does, and the asking
        # is a tenth of a page's time.
        if type(callee) is MethodType and callee.__module__.startswith("termpress."):
            kwargs.pop("_block_vars", None)
            kwargs.pop("_loop_vars", None)
            return callee(*args, **kwargs)
        return super().call(callee, *args, **kwargs)


class _Compiled(jinja2.BytecodeCache):
    """Keeps compiled templates for the next build in this process, as in a preview."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self._code:
            bucket.bytecode_from_string(self._code[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


class Templates:
    """The theme's templates by name. Those in the folder `overrides` replace them. All know `names`."""

    def __init__(self, overrides: str | None, **names: object) -> None:
        self._environment = _make_environment(overrides, names)
        self._loaded: dict[str, jinja2.Template] = {}

    def __getitem__(self, name: str) -> jinja2.Template:
        if name not in self._loaded:
            template = self._loaded[name] = self._environment.get_template(name)
            template.globals = dict(template.globals)  # Each rendering copies these, and a chain is slow.
        return self._loaded[name]

    def macros(self, name: str) -> Any:
        """A template's macros as attributes. Calling one is several times cheaper than a rendering."""
        return self[name].module


def _make_environment(overrides: str | None, names: dict[str, object]) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader([*filter(None, [overrides]), THEME / "templates"]),
        autoescape=True,
        auto_reload=False,
        bytecode_cache=_COMPILED,
        optimized=False,  # Folding constants costs more than it saves.
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.context_class = _Context
    environment.globals |= names
    environment.filters |= {"own_name": own_name, "direction": direction, "size": _size}
    environment.filters |= {"text": _text, "escaped": _escaped}
    return environment


def _text(text: str) -> Markup:
    """Escape an element's content. Quotation marks stay, which keeps RDF and JSON short and legible."""
    return Markup(escape(text, quote=False))


def _escaped(text: str) -> Markup:
    """Escape as `html.escape` does, which spells quotation marks otherwise than Jinja."""
    return Markup(escape(text))


def _size(size: int) -> str:
    return f"{size / 1e6:.1f}\u00a0MB" if size >= 999_500 else f"{max(1, round(size / 1000))}\u00a0kB"
