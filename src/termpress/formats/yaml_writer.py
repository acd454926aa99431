"""Text, lists and mappings laid out as YAML that a person would have typed.

PyYAML's emitter cannot do this: it folds or escapes text that needs neither, its C and Python versions
differ in their bytes, and it has no blank line between entries.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from typing import TypeAlias

import yaml

Tree: TypeAlias = "str | bool | list[Tree] | dict[str, Tree]"

_WIDTH = 100
_LONGEST_KEY = 200
# Controls, and the characters that YAML 1.1 takes for a line break or a byte-order mark.
_UNWRITABLE = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
# YAML 1.2, section 7.3.3.
_NOT_PLAIN = re.compile(r"""\A(\Z|\.\.\.|[-?:,\[\]{}#&*!|>'"%@`\s])|:\s|\s#|[:\s]\Z|\n""")
_NOT_PLAIN_IN_BRACKETS = re.compile(r"[,\[\]{}?]")
_NOT_A_BLOCK = re.compile(r"\A\s|\s\Z|[^\S\n]\n")
_RESOLVER = yaml.resolver.Resolver()


def as_yaml(entries: Mapping[str, Tree], *, spaced: bool = False) -> str:
    """With `spaced`, a blank line comes between the entries."""
    blocks = ("".join(f"{line}\n" for line in _entry(key, value, "")) for key, value in entries.items())
    return ("\n" if spaced else "").join(blocks)


def _entry(key: str, value: Tree, indent: str) -> Iterator[str]:
    name = _scalar(key)
    if len(name) > _LONGEST_KEY:
        # Parsers look only so far ahead for the colon.
        yield f"{indent}? {name}"
        name = ""
    yield from _value(f"{indent}{name}:", value, f"{indent}  ")


def _value(lead: str, value: Tree, indent: str) -> Iterator[str]:
    """The lines of `value`, the first of which begins with `lead`."""
    if isinstance(value, bool):
        yield f"{lead} {json.dumps(value)}"
    elif isinstance(value, str):
        if "\n" in value and not _UNWRITABLE.search(value) and not _NOT_A_BLOCK.search(value):
            yield f"{lead} |"
            yield from (line and indent + line for line in value.split("\n"))
        else:
            yield f"{lead} {_scalar(value)}"
    elif line := _bracketed(value):
        yield f"{lead} {line}"
    elif isinstance(value, list):
        yield lead
        for item in value:
            yield from _value(f"{indent}-", item, f"{indent}  ")
    else:
        lines = (line for key, item in value.items() for line in _entry(key, item, indent))
        yield f"{lead} {next(lines).lstrip(' ')}" if lead.endswith("-") else lead
        yield from lines


def _bracketed(value: list[Tree] | dict[str, Tree]) -> str:
    """One line for a short list of words or a value spelt out, such as {iri: P1}; otherwise empty."""
    items = list(value.values() if isinstance(value, dict) else value)
    texts = [item for item in items if isinstance(item, str) and "\n" not in item]
    if len(texts) < len(items):
        return ""
    scalars = [_scalar(text, bracketed=True) for text in texts]
    if isinstance(value, list):
        line = f"[{', '.join(scalars)}]"
        return line if len(line) <= _WIDTH and not any(" " in text for text in texts) else ""
    if value and "text" not in value and set(value) != {"iri"}:
        return ""
    pairs = (f"{_scalar(key, bracketed=True)}: {text}" for key, text in zip(value, scalars, strict=True))
    return f"{{{', '.join(pairs)}}}"


def _scalar(text: str, *, bracketed: bool = False) -> str:
    plain = not (
        _NOT_PLAIN.search(text)
        or _UNWRITABLE.search(text)
        or (bracketed and _NOT_PLAIN_IN_BRACKETS.search(text))
        # We read every scalar as text, but an editor's schema check takes `no` and `010` for other things.
        or any(pattern.match(text) for _, pattern in _RESOLVER.yaml_implicit_resolvers.get(text[0], ()))
    )
    if plain:
        return text
    return _UNWRITABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(text, ensure_ascii=False))
