"""Text as it is spelt in a translation file: unquoted wherever every YAML reader takes it for text."""

from __future__ import annotations

import re

Tree = str | list["Tree"] | dict[str, "Tree"]

_UNSEEN = r"\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff"
_NEEDS_QUOTES = re.compile(
    rf"""\A(\Z|[-?:,\[\]{{}}#&*!|>'"%@`~=<+.\s])|[:\s]\Z|:\s|\s#|[\n{_UNSEEN}]"""
    r"|\A(\d[\d\s_.:+tz-]*(e[-+]?\d+)?|0[box][\da-f_]+|y|n|yes|no|on|off|true|false|null)\Z",
    re.IGNORECASE,
)
_UNFIT_FOR_BLOCK = re.compile(rf"\A\s|\s\Z|[ ]\n|[{_UNSEEN}]")
_ESCAPED = re.compile(rf'["\\\n{_UNSEEN}]')
_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t"}


def scalar(text: str) -> str:
    """On one line."""
    return _quoted(text) if _NEEDS_QUOTES.search(text) else text


def flow(value: Tree) -> str:
    """For use inside square or curly brackets."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(flow, value))}]"
    return _quoted(value) if re.search(r"[,:?\[\]{}]", value) else scalar(value)


def block_lines(key: str, value: Tree, column: int = 0, step: int = 2, *, blocks: bool = True) -> list[str]:
    """`key: value`, beginning at `column`. With `blocks`, text of several lines goes under a "|"."""
    first, *rest = value_lines(value, column, step, blocks=blocks)
    return [f"{' ' * column}{scalar(key)}:{first}", *rest]


def value_lines(value: Tree, column: int, step: int, *, blocks: bool) -> list[str]:
    """What follows the colon or dash of a line that begins at `column`, and then any further lines."""
    inner = column + step
    lines = [""]
    if isinstance(value, dict):
        for key, each in value.items():
            lines += block_lines(key, each, inner, step, blocks=blocks)
    elif isinstance(value, list):
        for item in value:
            first, *rest = value_lines(item, inner, step, blocks=blocks)
            lines += [f"{' ' * inner}-{first}", *rest]
    elif blocks and "\n" in value and not _UNFIT_FOR_BLOCK.search(value):
        lines = [" |-", *(line and " " * inner + line for line in value.split("\n"))]
    else:
        lines = [f" {scalar(value)}"]
    return lines


def _quoted(text: str) -> str:
    return '"' + _ESCAPED.sub(lambda match: _ESCAPES.get(match[0], f"\\u{ord(match[0]):04x}"), text) + '"'
