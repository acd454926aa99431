"""The YAML writer: text, lists and mappings laid out as a person would have typed them.

PyYAML's emitter cannot do this: it folds or escapes text that needs neither, its C and Python versions
differ in their bytes, and it has no blank line between entries.
"""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import TypeAlias

Tree: TypeAlias = "str | bool | list[Tree] | dict[str, Tree]"

_WIDTH = 100
_LONGEST_KEY = 200
# Controls, and the characters that YAML 1.1 takes for a line break or a byte-order mark.
_UNWRITABLE = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
# YAML 1.2, section 7.3.3.
_NOT_PLAIN = re.compile(r"""\A(\Z|[-?:,\[\]{}#&*!|>'"%@`\s])|:\s|\s#|[:\s]\Z|\n""")
# termpress reads every scalar as text, but an editor's schema check takes `no` and `010` for other things.
_NOT_TEXT = re.compile(
    r"[~=<+.]|(\d[\d\s_.:+tz-]*(e[-+]?\d+)?|0[box][\da-f_]+|y|n|yes|no|on|off|true|false|null)\Z",
    re.IGNORECASE,
)
_NOT_PLAIN_IN_BRACKETS = re.compile(r"[,\[\]{}?]")
_NOT_A_BLOCK = re.compile(r"\A\s|\s\Z|[^\S\n]\n")


def as_yaml(entries: Mapping[str, Tree], *, spaced: bool = False) -> str:
    r"""A whole YAML file. With `spaced`, a blank line comes between the entries.

    >>> as_yaml({"P1": {"label": "no", "broader": ["P2", "P3"]}})
    'P1:\n  label: "no"\n  broader: [P2, P3]\n'
    """
    texts = ("\n".join(block_lines(key, value, brackets=True)) + "\n" for key, value in entries.items())
    return ("\n" if spaced else "").join(texts)


def scalar(text: str) -> str:
    """`text` on one line, in quotation marks unless every YAML reader takes it for text without them."""
    is_plain = not (_NOT_PLAIN.search(text) or _NOT_TEXT.match(text) or _UNWRITABLE.search(text))
    return text if is_plain else _quoted(text)


def flow(value: Tree) -> str:
    """`value` on one line in YAML's flow style, fit to stand inside square or curly brackets."""
    if isinstance(value, bool):
        return json.dumps(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(flow, value))}]"
    return _quoted(value) if _NOT_PLAIN_IN_BRACKETS.search(value) else scalar(value)


def block_lines(
    key: str, value: Tree, column: int = 0, step: int = 2, *, blocks: bool = True, brackets: bool = False
) -> list[str]:
    """The lines of `key: value`, beginning at `column`, with each deeper level indented by `step`.

    With `blocks`, text of several lines goes under a "|". With `brackets`, a short list or a value that
    is spelt out, such as {iri: P1}, stays on one line.
    """
    indent, name = " " * column, scalar(key)
    first, *rest = value_lines(value, column, step, blocks=blocks, brackets=brackets)
    if len(name) > _LONGEST_KEY:
        # Parsers look only so far ahead for the colon.
        return [f"{indent}? {name}", f"{indent}:{first}", *rest]
    return [f"{indent}{name}:{first}", *rest]


def value_lines(value: Tree, column: int, step: int, *, blocks: bool, brackets: bool = False) -> list[str]:
    """What follows the colon or dash of a line that begins at `column`, and then any further lines."""
    inner = column + step
    if isinstance(value, str):
        if blocks and "\n" in value and not _UNWRITABLE.search(value) and not _NOT_A_BLOCK.search(value):
            return [" |-", *(line and " " * inner + line for line in value.split("\n"))]
        return [f" {scalar(value)}"]
    if isinstance(value, bool) or not value or (brackets and _fits_brackets(value)):
        return [f" {flow(value)}"]
    lines = [""]
    if isinstance(value, dict):
        for key, item in value.items():
            lines += block_lines(key, item, inner, step, blocks=blocks, brackets=brackets)
        return lines
    for item in value:
        first, *rest = value_lines(item, inner, step, blocks=blocks, brackets=brackets)
        if isinstance(item, dict) and not first and step > 1:
            first = rest.pop(0)[inner + 1 :]  # The first key shares the line of the dash.
        lines += [f"{' ' * inner}-{first}", *rest]
    return lines


def _fits_brackets(value: list[Tree] | dict[str, Tree]) -> bool:
    items = list(value.values() if isinstance(value, dict) else value)
    texts = [item for item in items if isinstance(item, str) and "\n" not in item]
    if len(texts) < len(items):
        return False
    if isinstance(value, dict):
        return "text" in value or set(value) == {"iri"}
    return not any(" " in text for text in texts) and len(flow(value)) <= _WIDTH


def _quoted(text: str) -> str:
    return _UNWRITABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(text, ensure_ascii=False))
