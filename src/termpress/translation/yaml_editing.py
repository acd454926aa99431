"""Changing values in a YAML file while every other byte, comments included, stays as it is."""

from __future__ import annotations

import re
from contextlib import suppress
from itertools import accumulate
from typing import Any

import yaml

from termpress.formats.yaml_writer import Tree, block_lines, flow, value_lines
from termpress.problems import InputError, Location, Problem, error, errors_in
from termpress.sources.yamlfile import LOADER, YamlNode, parse_yaml

_LINE = re.compile(r".*?(?:\r\n|[\r\n\x85\u2028\u2029]|\Z)", re.DOTALL)
_REST_OF_LINE = re.compile(r"[^\r\n]*")


def read_tree(text: str, name: str) -> Tree:
    """The file as plain values. Raises `InputError` if it has an error."""
    problems: list[Problem] = []
    document = parse_yaml(text, name, problems)
    if errors := errors_in(problems):
        raise InputError(*errors)
    return _plain(document)


def _plain(node: YamlNode) -> Tree:
    if isinstance(node.value, dict):
        return {key: _plain(value) for key, value in node.value.items()}
    return [_plain(item) for item in node.value] if isinstance(node.value, list) else node.value


def rewritten(text: str, name: str, wanted: Tree) -> str:
    """`text` changed to read as `wanted`. Keys may come and go, but those that stay keep their order.

    The result is read back, so a layout that defeats the editor gives an `InputError`, never a wrong file.
    """
    # A "|" block is the easier to read, but would swallow an indented comment below it.
    for blocks in (True, False):
        result = _Editor(text, blocks=blocks).result(wanted)
        with suppress(InputError):
            if read_tree(result, name) == wanted:
                return result
    message = "this file cannot be changed safely, because of its YAML anchors or its layout."
    raise InputError(error(Location(name), "layout", message, "Write each value out on a line of its own."))


def _stays(node: Any, wanted: dict[str, Tree] | list[Tree]) -> bool:
    """Whether a list or a mapping can be edited item by item. If not, it is written again as a whole."""
    if not node.value or not wanted:
        return False
    if isinstance(wanted, list):
        return not node.flow_style or len(wanted) >= len(node.value)
    return not node.flow_style or all(key.value in wanted for key, _ in node.value)


def _in_brackets(node: Any, wanted: Tree) -> bool:
    return bool(getattr(node, "flow_style", False) and node.value and not isinstance(wanted, str))


class _Editor:
    def __init__(self, text: str, *, blocks: bool) -> None:
        self._text, self._blocks = text, blocks
        self._starts = [0, *accumulate(map(len, _LINE.findall(text)))]
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._step = 2
        self._spaced = self._newline * 2 in text
        self._splices: list[tuple[int, int, str]] = []

    def result(self, wanted: Tree) -> str:
        text = self._text
        root = next((n for n in yaml.compose_all(text, Loader=LOADER) if n.value), None)
        if isinstance(wanted, list):
            return self._with_more_items(root, wanted)
        assert isinstance(wanted, dict)
        if isinstance(root, yaml.MappingNode):
            nested = (v for _, v in root.value if isinstance(v, yaml.MappingNode) and not v.flow_style)
            self._step = next((v.start_mark.column - root.start_mark.column for v in nested), 2)
            self._mapping(root, wanted, spaced=True)
        else:
            text = re.sub(r"^\{ *\}", "", text, flags=re.MULTILINE).rstrip()
            parts = [text, *("\n".join(self._lines(key, value, 0)) for key, value in wanted.items())]
            return re.sub(r"\r?\n", self._newline, "\n\n".join(filter(None, parts)) + "\n")
        pieces, done = [], 0
        # The sort is stable, so of two insertions at one place the inner, which was made first, comes first.
        for start, end, new in sorted(self._splices, key=lambda splice: splice[0]):
            pieces += [text[done:start], new.replace("\n", self._newline)]
            done = max(done, end)
        return "".join([*pieces, text[done:]])

    def _with_more_items(self, root: Any, wanted: list[Tree]) -> str:
        """A file that is one list, as the errata are, with the items of `wanted` that follow its own."""
        text, column, count = self._text, 0, 0
        if isinstance(root, yaml.SequenceNode):
            column, count = root.start_mark.column, len(root.value)
        elif root:  # One item, written without its dash.
            first, count = self._starts[root.start_mark.line], 1
            text = f"{text[:first]}- " + re.sub(r"(?<=\n)(?=[^\r\n])", "  ", text[first:])
        else:
            text = re.sub(r"^\[ *\]", "", text, flags=re.MULTILINE)
        items = [
            "\n".join(value_lines([each], column - 2, 2, blocks=self._blocks)[1:]) for each in wanted[count:]
        ]
        gap = "\n\n" if self._spaced or count < 2 else "\n"
        return re.sub(r"\r?\n", self._newline, gap.join(filter(None, [text.rstrip(), *items])) + "\n")

    def _mapping(self, node: Any, wanted: dict[str, Tree], *, spaced: bool = False) -> None:
        pairs = {key.value: (key, value) for key, value in node.value}
        column = node.value[0][0].start_mark.column
        gap = "\n\n" if spaced and (len(pairs) == 1 or self._spaced) else "\n"
        # New keys follow the first one if that is to be removed, since its line is no place to insert at.
        previous = None if node.value[0][0].value in wanted else node.value[0]
        for key, value in (pair for name, pair in pairs.items() if name not in wanted):
            self._remove(key, value)
        for name, value in wanted.items():
            if name in pairs:
                previous = pairs[name]
                self._value(*previous, value, column, inline=bool(node.flow_style))
            elif node.flow_style:
                self._insert(self._end(node.value[-1][1]), f", {flow(name)}: {flow(value)}")
            elif previous:
                lines = self._lines(name, value, column)
                self._insert(self._line_end(self._end(previous[1])), gap + "\n".join(lines))
            else:
                self._insert(self._above(node.value[0][0]), "\n".join(self._lines(name, value, column)) + gap)

    def _value(self, key: Any, node: Any, wanted: Tree, column: int, *, inline: bool) -> None:
        if isinstance(node, yaml.MappingNode) and isinstance(wanted, dict) and _stays(node, wanted):
            self._mapping(node, wanted)
        elif isinstance(node, yaml.SequenceNode) and isinstance(wanted, list) and _stays(node, wanted):
            self._sequence(node, wanted)
        elif not self._holds(node, wanted):
            below_comment = "#" in self._text[self._end(key) : self._start(node)]
            self._replace(node, wanted, column, inline=inline or below_comment or _in_brackets(node, wanted))

    def _sequence(self, node: Any, wanted: list[Tree]) -> None:
        column = node.start_mark.column
        items = list(node.value)
        gone = [item for item in items if not any(self._holds(item, value) for value in wanted)]
        for item in [*gone, *(item for item in items[::-1] if item not in gone)][
            : max(0, len(items) - len(wanted))
        ]:
            self._remove(item, item)
            items.remove(item)
        for item, value in zip(items, wanted, strict=False):
            if not self._holds(item, value):
                self._replace(item, value, column, inline=bool(node.flow_style))
        end = self._end(node.value[-1])
        for value in wanted[len(node.value) :]:
            if node.flow_style:
                self._insert(end, f", {flow(value)}")
            else:
                lines = value_lines(value, column, self._step, blocks=self._blocks)
                self._insert(self._line_end(end), f"\n{' ' * column}-" + "\n".join(lines))

    def _replace(self, node: Any, wanted: Tree, column: int, *, inline: bool) -> None:
        """Write `wanted` in place of `node`. A comment on its line stays on that line."""
        start, end = self._start(node), self._end(node)
        if inline:
            self._splices.append((start, end, flow(wanted)))
            return
        is_block = getattr(node, "style", None) in ("|", ">")
        comment = self._text[end : self._line_end(end)]
        if is_block:
            comment = self._text[start : self._line_end(start)].lstrip("|>+-0123456789")
        while self._text[start - 1] in " \t\r\n":
            start -= 1
        first, *rest = value_lines(wanted, column, self._step, blocks=self._blocks)
        self._splices.append((start, self._line_end(end), "\n".join([first + comment, *rest])))

    def _remove(self, first: Any, last: Any) -> None:
        """Delete the lines from one node to another."""
        start = self._starts[first.start_mark.line]
        before = len(self._text[:start].removesuffix("\n").removesuffix("\r"))
        self._splices.append((before, self._line_end(self._end(last)), ""))

    def _holds(self, node: Any, wanted: Tree) -> bool:
        if isinstance(node, yaml.ScalarNode):
            return bool(wanted == (node.value.removesuffix("\n") if node.style in ("|", ">") else node.value))
        return not node.value and not wanted

    def _lines(self, key: str, value: Tree, column: int) -> list[str]:
        return block_lines(key, value, column, self._step, blocks=self._blocks)

    def _insert(self, offset: int, text: str) -> None:
        self._splices.append((offset, offset, text))

    def _start(self, node: Any) -> int:
        return int(self._starts[node.start_mark.line] + node.start_mark.column)

    def _end(self, node: Any) -> int:
        """Just after its last visible character. The parser's own mark may lie past later comments."""
        while not isinstance(node, yaml.ScalarNode) and not node.flow_style:
            node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        start, end = self._start(node), self._starts[node.end_mark.line] + node.end_mark.column
        return start + len(self._text[start:end].rstrip(" \t\r\n"))

    def _line_end(self, offset: int) -> int:
        match = _REST_OF_LINE.match(self._text, offset)
        return match.end() if match else offset

    def _above(self, key: Any) -> int:
        """The start of the key's line, or of the comment directly above, unless that heads the file."""
        line = top = int(key.start_mark.line)
        while top and self._text[self._starts[top - 1] : self._starts[top]].lstrip().startswith("#"):
            top -= 1
        return self._starts[top or line]
