"""The Jinja environment of the theme's templates."""

from __future__ import annotations

from types import MethodType
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.runtime import Context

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


def make_environment(overrides: str | None, **names: object) -> jinja2.Environment:
    """Templates in the folder `overrides` replace the theme's. Every template knows `names`."""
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
    return environment


def _size(size: int) -> str:
    return f"{size / 1e6:.1f}\u00a0MB" if size >= 999_500 else f"{max(1, round(size / 1000))}\u00a0kB"
