"""The Jinja environment of the theme's templates."""

from __future__ import annotations

import re
from collections.abc import Callable
from html import escape
from types import MethodType
from typing import Any, Protocol, cast

import jinja2
import markupsafe
from jinja2.bccache import Bucket
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import Context
from markupsafe import Markup

from termpress.cache import CacheEntry, code_of
from termpress.languages import direction, own_name
from termpress.theme import THEME

_HAS_MARKUP = re.compile("[&<>\"']").search


def escape_output(value: object) -> str:
    """Escape a value that a template prints. Jinja's own wraps each in a new `Markup`, which is slow."""
    if type(value) is Markup or (type(value) is str and not _HAS_MARKUP(value)):
        return value
    return markupsafe.escape(value)


class _Generator(CodeGenerator):
    def visit_Template(self, node: jinja2.nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escape_output as escape")


class _Context(Context):
    def call(self, callee: Any, /, *args: Any, **kwargs: Any) -> Any:
        # Jinja asks every callee whether it wants the context. No method of ours does, and the asking
        # is a tenth of a page's time.
        if type(callee) is MethodType and callee.__module__.startswith("termpress."):
            kwargs.pop("_block_vars", None)
            kwargs.pop("_loop_vars", None)
            return callee(*args, **kwargs)
        return super().call(callee, *args, **kwargs)


class _Environment(jinja2.Environment):
    code_generator_class = _Generator
    context_class = _Context


class _Compiled(jinja2.BytecodeCache):
    """Keeps compiled templates in the user's cache. Compiling them is a quarter of a small build."""

    def load_bytecode(self, bucket: Bucket) -> None:
        if code := self._entry(bucket).read():
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._entry(bucket).write(bucket.bytecode_to_string())

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        return name

    @staticmethod
    def _entry(bucket: Bucket) -> CacheEntry:
        # This module's source stands for its settings and its code generator.
        return CacheEntry(bucket.key, bucket.checksum, jinja2.__version__, code_of(__file__))


class Macros(Protocol):
    def __getattr__(self, name: str) -> Callable[..., Markup]: ...


class Templates:
    """The theme's templates by name. Those in the folder `overrides` replace them. All know `names`."""

    def __init__(self, overrides: str | None, **names: object) -> None:
        self._environment = _make_environment(overrides, names)
        self._loaded: dict[str, jinja2.Template] = {}
        self._macros: dict[str, Macros] = {}

    def __getitem__(self, name: str) -> jinja2.Template:
        if name not in self._loaded:
            template = self._loaded[name] = self._environment.get_template(name)
            template.globals = dict(template.globals)  # Each rendering copies these, and a chain is slow.
        return self._loaded[name]

    def macros(self, name: str) -> Macros:
        """A template's macros as attributes. Calling one is several times cheaper than a rendering."""
        if name not in self._macros:
            self._macros[name] = cast(Macros, self[name].module)
        return self._macros[name]


def _make_environment(overrides: str | None, names: dict[str, object]) -> jinja2.Environment:
    environment = _Environment(
        loader=jinja2.FileSystemLoader([*filter(None, [overrides]), THEME / "templates"]),
        autoescape=True,
        auto_reload=False,
        bytecode_cache=_Compiled(),
        optimized=False,  # Folding constants costs more than it saves.
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= names
    environment.filters |= {"own_name": own_name, "direction": direction, "size": _size}
    environment.filters |= {"text": _text, "escaped": _escaped}
    return environment


def _text(text: str) -> str:
    """Escape an element's content. Quotation marks stay, which keeps RDF and JSON short and legible."""
    return Markup(escape(text, quote=False)) if _HAS_MARKUP(text) else text


def _escaped(text: str) -> str:
    """Escape as `html.escape` does, which spells quotation marks otherwise than Jinja."""
    return Markup(escape(text)) if _HAS_MARKUP(text) else text


def _size(size: int) -> str:
    return f"{size / 1e6:.1f}\u00a0MB" if size >= 999_500 else f"{max(1, round(size / 1000))}\u00a0kB"
