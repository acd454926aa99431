"""YAML as a tree of text that remembers its lines. `no`, `1.10` and `010` stay what was typed."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Container
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from termpress import limits
from termpress.formats.reading import decode, read_bytes
from termpress.model.registry import FOLDER
from termpress.problems import InputError, Location, Problem, did_you_mean, error, quoted, warning
from termpress.sources.comments import is_cut_short
from termpress.sources.kept import Kept, Result
from termpress.sources.yaml_errors import CONTROL, LINE_BREAK, LOADER, TOO_DEEP, USE_QUOTES, mend

__all__ = ["LOADER", "Sources", "YamlNode", "list_of", "mapping_of", "parse_yaml", "text_of"]

_SURROGATE = re.compile(r"[\ud800-\udfff]")
# A YAML file with a wrong ending, or a translation file with no ending.
_MEANT_AS_YAML = re.compile(
    r"\.ya?ml(\.txt)?$|/translations/[a-z]{2,3}([-_][a-z]{2,4})*(\.txt)?$", re.IGNORECASE
)


@dataclass(slots=True)
class YamlNode:
    """A value in a source file. Each accessor reports a wrong shape and returns an empty value."""

    value: str | list[YamlNode] | dict[str, YamlNode]
    location: Location
    """For a value under a key, the line of the key."""
    problems: list[Problem]
    key: str = "this"
    repeats: list[Location] | None = None
    """Where its key is given again."""
    whole: bool = True
    """False for a file in which a mistake of syntax may have cost an entry."""

    def error(self, code: str, message: str, fix: str = "") -> None:
        self.problems.append(error(self.location, code, message, fix))

    def text(self) -> str:
        if isinstance(self.value, str):
            return self.value
        if isinstance(self.value, list):
            fix = f"Keep one. If the square brackets belong to the text: {USE_QUOTES.lower()}"
            self.error("wrong-shape", f"{self.key} takes one value, but this is a list.", fix)
        else:
            fix = f"Check the indentation. If a colon belongs to the text: {USE_QUOTES.lower()}"
            self.error("wrong-shape", f"{self.key} takes text, but this has keys of its own.", fix)
        return ""

    def choice(self, words: Collection[str]) -> str:
        word = self.text()
        if word not in words and isinstance(self.value, str):
            message = f"{self.key} is one of {', '.join(words)}; not {quoted(word)}."
            self.error("bad-value", message, did_you_mean(word, words))
            return ""
        return word

    def flag(self) -> bool:
        return self.choice(("true", "false", "yes", "no")) in ("true", "yes")

    def each(self) -> list[YamlNode]:
        """The items of a list. A single value is a list of one, and an empty value a list of none."""
        if isinstance(self.value, list):
            return self.value
        return [self] if self.value else []

    def mapping(
        self, allowed: Collection[str] | None = None, required: Collection[str] = ()
    ) -> dict[str, YamlNode]:
        """The keys and their values, less those that are not `allowed`."""
        if not isinstance(self.value, dict):
            if self.value:
                example = next(iter(required or allowed or ()), "key")
                fix = f'Write each on a line of its own, as "{example}: …", with a space after the colon.'
                fix += " A wide colon (：) does not count." if "：" in self.value else ""
                self.error("wrong-shape", f"{self.key} should have keys with values.", fix)
                return {}
            entries = {}
        else:
            entries = self.value
        if allowed is not None and any(key not in allowed for key in entries):
            opened = ""
            for key, node in entries.items():
                if key not in allowed:
                    fix = did_you_mean(key, allowed)
                    if not fix and opened:
                        fix = f"If it belongs under {opened}, indent it by two more spaces."
                    fix = fix or f"The keys here are {', '.join(allowed)}."
                    node.error("unknown-key", f"unknown key {quoted(key)}.", fix)
                else:
                    opened = "" if node.value else key
            entries = {key: node for key, node in entries.items() if key in allowed}
        for key in required:
            if (key not in entries and self.whole) or (key in entries and entries[key].value == ""):
                self.error("missing-key", f"{self.key} has no {key}.", f'Add a line "{key}: …".')
        return entries

    def entries(self, field_keys: Container[str]) -> dict[str, YamlNode]:
        """The entries at a file's margin. One of `field_keys` there, with a value, is not indented."""
        entries = dict(self.mapping())
        for key in [key for key in entries if key in field_keys]:
            if entries[key].value and not isinstance(entries[key].value, dict):
                entries.pop(key).report_unindented()
        return entries

    def report_unindented(self) -> None:
        """Report a field that stands at the margin, in every place where it does, and not as a duplicate."""
        places = {self.location, *(self.repeats or ())}
        self.problems[:] = [p for p in self.problems if p.location not in places or p.code != "duplicate-key"]
        message = f"{self.key} is not indented, so it belongs to no term."
        fix = "Indent it by two spaces, below its term."
        self.problems.extend(error(place, "wrong-shape", message, fix) for place in sorted(places))


def text_of(entries: dict[str, YamlNode], key: str, default: str = "") -> str:
    """The text under an optional key."""
    return (entries[key].text() if key in entries else "") or default


def list_of(entries: dict[str, YamlNode], key: str) -> list[YamlNode]:
    """The items under an optional key."""
    return entries[key].each() if key in entries else []


def mapping_of(entries: dict[str, YamlNode], key: str) -> dict[str, YamlNode]:
    """The keys and values under an optional key."""
    return entries[key].mapping() if key in entries else {}


@dataclass
class Sources:
    """The files of a project's `registry/`, and the problems found in them so far."""

    root: Path
    problems: list[Problem] = field(default_factory=list)
    kept: Kept | None = None

    def __post_init__(self) -> None:
        self._inside = (self.root / FOLDER).resolve()
        if self.kept:
            self.problems = self.kept.problems
            self.problems.clear()

    def keep(self, step: str, folder: str, work: Callable[[], Result]) -> Result:
        """What `work` gives, or in a preview what it last gave: see `Kept.result`."""
        return self.kept.result(step, folder, self.problems, work) if self.kept else work()

    def name(self, path: Path) -> str:
        """A file's name in messages: its path from the project's root."""
        return path.relative_to(self.root).as_posix()

    def files(self, folder: Path) -> list[Path]:
        """The YAML files in a folder. One that would go unread because of its name is reported."""
        found = []
        for path in sorted(folder.iterdir()) if folder.is_dir() else ():
            if path.name.startswith("."):
                continue
            if path.suffix == ".yaml":
                found.append(path)
            elif _MEANT_AS_YAML.search(path.as_posix()) and path.is_file():
                fix = f"Rename it {path.name.partition('.')[0]}.yaml."
                message = "this file is not read, because its name does not end in .yaml."
                self.problems.append(error(Location(self.name(path)), "file-name", message, fix))
        return found

    def bytes(self, path: Path) -> bytes:
        """A file's content. `InputError` if it is too large, or is a link out of the registry."""
        return read_bytes(path, self.name(path), limits.SOURCE_BYTES, inside=self._inside)

    def read(self, path: Path) -> YamlNode | None:
        """The file's tree, as far as it can be read; None if it cannot at all. Its problems are reported."""
        name = self.name(path)
        return self.keep("parse", name, lambda: self._parse(path, name))

    def _parse(self, path: Path, name: str) -> YamlNode | None:
        try:
            return parse_yaml(decode(self.bytes(path), name), name, self.problems, lenient=True)
        except InputError as failure:
            self.problems.extend(failure.problems)
            return None


def parse_yaml(text: str, name: str, problems: list[Problem], *, lenient: bool = False) -> YamlNode:
    """The tree of a YAML text. `InputError` for bad syntax or past a limit; other faults go to `problems`.

    If `lenient`, mistakes of syntax go there too, and the tree is that of the rest of the text.
    """
    known = len(problems)
    try:
        if not CONTROL.search(text):
            with suppress(yaml.MarkedYAMLError):
                return _Composer(name, problems).compose(text)
        del problems[known:]
        mended = mend(text, name)
        if not lenient and mended.problems:
            raise InputError(*mended.problems)
        problems += mended.problems
        document = _Composer(name, problems).compose(mended.text)
    except (yaml.YAMLError, ValueError, OverflowError) as failure:
        raise InputError(error(Location(name), "syntax", f"this is not valid YAML: {failure}")) from None
    document.whole &= mended.whole
    return document


class _Composer:
    """Builds the tree from parser events without recursion, so that the limits bite before memory does."""

    def __init__(self, name: str, problems: list[Problem]) -> None:
        self.name = name
        self.problems = problems
        self.anchors: dict[str, tuple[YamlNode, int, int]] = {}
        self.unused: dict[str, Location] = {}
        """The anchors, on text, that no alias has named so far."""
        self.count = 0
        self.aliased = 0
        self.lines: list[str] = []

    def compose(self, text: str) -> YamlNode:
        if re.search(r"\S #", text):
            self.lines = LINE_BREAK.split(text)
        documents: list[YamlNode] = []
        parent = YamlNode(documents, Location(self.name, 1), self.problems, "this file")
        stack: list[tuple[YamlNode, str | None, int]] = []
        key: YamlNode | None = None
        odd_keys: list[YamlNode] = []  # Lists and mappings that stand where a key belongs.
        deepest, whole = 0, True
        event: Any
        for event in yaml.parse(text, Loader=LOADER):
            if isinstance(event, yaml.CollectionEndEvent):
                finished, (parent, anchor, count) = parent, stack.pop()
                if odd_keys and finished is odd_keys[-1]:
                    key = odd_keys.pop()
                if anchor:
                    self.anchors[anchor] = finished, self.count - count, deepest - len(stack)
                continue
            if not isinstance(event, yaml.NodeEvent):
                continue
            node, height = self._node(event, key.value if key and isinstance(key.value, str) else parent.key)
            deepest = max(deepest, len(stack) + height)
            if deepest > limits.YAML_DEPTH:
                raise self._refusal(node, "too-deep", TOO_DEEP)
            if isinstance(parent.value, list):
                parent.value.append(node)
            elif key is None:
                if not isinstance(node.value, str):
                    node.error("syntax", "a key must be plain text.", USE_QUOTES)
                    whole = False
                if not isinstance(event, yaml.CollectionStartEvent):
                    key = node
                    continue
                odd_keys.append(node)
            else:
                self._put(parent, key, node)
                key = None
            if isinstance(event, yaml.CollectionStartEvent):
                stack.append((parent, event.anchor, self.count - 1))
                parent = node
        for anchor, where in self.unused.items():
            message = f"&{anchor} is not read, because & begins a YAML anchor."
            self.problems.append(warning(where, "cut-at-anchor", message, USE_QUOTES))
        documents = [document for document in documents if document.value]
        if len(documents) > 1:
            documents[1].error("syntax", "a second YAML document begins here.", 'Remove the "---" above.')
        first = documents[0] if documents else YamlNode({}, parent.location, self.problems, "this file")
        first.whole = whole
        return first

    def _node(self, event: Any, key: str) -> tuple[YamlNode, int]:
        node = YamlNode("", Location(self.name, event.start_mark.line + 1), self.problems, key)
        self.count += 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                node.error("syntax", "text cannot begin with * unless quoted.", USE_QUOTES)
                node.value = f"*{event.anchor}"
                return node, 0
            self.unused.pop(event.anchor, None)
            target, size, height = self.anchors[event.anchor]
            self.count += size
            self.aliased += size
            if self.aliased > limits.YAML_ALIAS_VALUES:
                message = f"aliases expand past the limit of {limits.YAML_ALIAS_VALUES:,} values."
                raise self._refusal(node, "too-large", message)
            node.value = target.value
            return node, height
        if event.tag:
            node.error("syntax", "text cannot begin with ! unless quoted.", USE_QUOTES)
        if not isinstance(event, yaml.ScalarEvent):
            node.value = {} if isinstance(event, yaml.MappingStartEvent) else []
            return node, 1
        if event.style == '"' and _SURROGATE.search(event.value):
            raise self._refusal(node, "syntax", "this \\u escape is half a character.")
        if not event.style and self.lines:
            self._warn_of_comment(node, event)
        # The line break that closes a "|" or ">" block is layout, not text.
        node.value = event.value.removesuffix("\n") if event.style in ("|", ">") else event.value
        # A long text counts as many values, or aliases to it would get round the limit.
        extra = len(event.value) // 100
        self.count += extra
        if event.anchor:
            self.anchors[event.anchor] = node, 1 + extra, 0
            self.unused[event.anchor] = node.location
        return node, 0

    def _warn_of_comment(self, node: YamlNode, event: Any) -> None:
        rest = "".join(self.lines[event.end_mark.line : event.end_mark.line + 1])[event.end_mark.column :]
        if is_cut_short(node.key, event.value, rest):
            message = f"{quoted(rest.strip())} is not read, because # begins a comment."
            fix = f'{USE_QUOTES} If it is a comment, put two spaces before the "#".'
            self.problems.append(warning(node.location, "cut-at-comment", message, fix))

    @staticmethod
    def _put(parent: YamlNode, key: YamlNode, node: YamlNode) -> None:
        assert isinstance(parent.value, dict)
        if not isinstance(key.value, str):
            return
        node.key, node.location = key.value, key.location
        first = parent.value.setdefault(key.value, node)
        if first is not node:
            first.repeats = first.repeats or []
            first.repeats.append(node.location)
            message = f"{key.value} is already given on line {first.location.line}."
            node.error("duplicate-key", message, "Merge the two, or remove one.")

    @staticmethod
    def _refusal(node: YamlNode, code: str, message: str, fix: str = "") -> InputError:
        return InputError(error(node.location, code, message, fix))
