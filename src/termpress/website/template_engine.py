"""Jinja, with less work for each value, call and macro, and with its compiled templates kept in the cache.

The results are the same. Calls are made directly only in the theme's own templates.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

import jinja2
import markupsafe
from jinja2 import nodes
from jinja2.bccache import Bucket
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import Macro
from markupsafe import Markup

from termpress.cache import CacheEntry, code_of
from termpress.theme import THEME

HAS_MARKUP = re.compile("[&<>\"']").search

_PLAIN_OBJECTS = ("view", "loop")
"""The variables whose attributes are never items of a mapping."""
_new_string = str.__new__


def escape_output(value: object) -> str:
    """Escape a value that a template prints. Jinja's own wraps each in a new `Markup`, which is slow."""
    if type(value) is str and not HAS_MARKUP(value):
        return value
    return markupsafe.escape(value)


class QuickMacro(Macro):
    """A macro that passes its arguments straight on, if it is given just those that it names."""

    def __init__(self, environment: jinja2.Environment, body: Callable[..., str], *rest: Any) -> None:
        super().__init__(environment, body, *rest)
        is_plain = not (self.catch_kwargs or self.catch_varargs or self.caller) and rest[-1] is True
        self._body, self._count = body, len(self.arguments) if is_plain else -1

    def __call__(self, *arguments: Any, **named: Any) -> str:
        if len(arguments) == self._count and not named:
            return _new_string(Markup, self._body(*arguments))
        return super().__call__(*arguments, **named)


class _Generator(CodeGenerator):
    @property
    def _is_theme(self) -> bool:
        return bool(self.filename and self.filename.startswith(str(THEME)))

    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escape_output as escape")
        if self._is_theme:
            self.writeline(f"from {__name__} import QuickMacro")
            self.writeline("Macro = QuickMacro")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        """Jinja asks every callee whether it wants the context. None that the theme calls does."""
        if not self._is_theme or forward_caller or node.dyn_args or node.dyn_kwargs:
            super().visit_Call(node, frame, forward_caller=forward_caller)
            return
        self.visit(node.node, frame)
        self.write("(")
        for argument in (*node.args, *node.kwargs):
            self.visit(argument, frame)
            self.write(", ")
        self.write(")")

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        if self._is_theme and isinstance(node.node, nodes.Name) and node.node.name in _PLAIN_OBJECTS:
            self.visit(node.node, frame)
            self.write(f".{node.attr}")
        else:
            super().visit_Getattr(node, frame)

    def _output_child_pre(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        self.write("(_value if type(_value := (")

    def _output_child_post(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        """Markup, which most values are, is printed without a call."""
        self.write(")) is Markup else ")
        super()._output_child_pre(node, frame, finalize)
        self.write("_value")
        super()._output_child_post(node, frame, finalize)
        self.write(")")


class _Compiled(jinja2.BytecodeCache):
    """Keeps compiled templates in the user's cache. Compiling them is a quarter of a small build."""

    def load_bytecode(self, bucket: Bucket) -> None:
        if code := self._entry(bucket).read():
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._entry(bucket).write(bucket.bytecode_to_string())

    @staticmethod
    def _entry(bucket: Bucket) -> CacheEntry:
        # This module's source stands for its settings and its code generator.
        return CacheEntry(bucket.key, bucket.checksum, jinja2.__version__, code_of(__file__))


class Engine(jinja2.Environment):
    """An environment that escapes everything, and reads each template of `folders` once."""

    code_generator_class = _Generator

    def __init__(self, folders: list[str]) -> None:
        super().__init__(
            loader=jinja2.FileSystemLoader(folders),
            autoescape=True,
            auto_reload=False,
            bytecode_cache=_Compiled(),
            optimized=False,  # Folding constants costs more than it saves.
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._loaded: dict[str | jinja2.Template, jinja2.Template] = {}

    def get_template(
        self, name: str | jinja2.Template, parent: str | None = None, globals: Any = None
    ) -> jinja2.Template:
        if (template := self._loaded.get(name)) is None:
            template = self._loaded[name] = super().get_template(name, parent, globals)
            template.globals = dict(template.globals)  # Each rendering copies these, and a chain is slow.
        return template
