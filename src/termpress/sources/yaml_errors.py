"""What to tell someone whose YAML does not parse, and how to read on past the mistake."""

from __future__ import annotations

import json
import re
from typing import NamedTuple

import yaml

from termpress import limits
from termpress.problems import Location, Problem, counted, error, quoted

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
LINE_BREAK = re.compile(r"\r\n|[\r\n\x85\u2028\u2029]")
CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
TOO_DEEP = f"nesting is past the limit of {limits.YAML_DEPTH}."
USE_QUOTES = "Put the whole text in double quotation marks."

_MOST_MISTAKES = 50
_FALSE_SPACE = re.compile(r"[\xa0\u202f\u3000]")
_KEY = re.compile(r"(\s*(?:- +)?(?:[^\s\"'#\[{].*?|\".*?\"|'.*?'):)(?:\s+(.*))?")
_CLOSED = {'"': re.compile(r'"(?:[^"\\]|\\.)*"'), "'": re.compile(r"'(?:[^']|'')*'(?!')")}


class Mended(NamedTuple):
    """A text with its mistakes of syntax put right or taken out. Every line keeps its number."""

    text: str
    problems: list[Problem]
    whole: bool
    """False if an entry at the margin may have been lost."""


class _Mistake(NamedTuple):
    number: int
    """Of its line, from 0."""
    code: str
    message: str
    fix: str
    meant: str = ""
    """What the line was probably meant to be; "" to leave it out."""


class _Line(NamedTuple):
    depth: int
    key: str
    """With its indentation and colon; "" if the line has none."""
    value: str


def mend(text: str, name: str) -> Mended:
    """Find each mistake of syntax in turn, reading on from the entry that held the last."""
    lines = LINE_BREAK.split(text)
    problems = [*_mend_control_characters(lines, name), *_mend_tabs(lines, name), *_mend_fences(lines, name)]
    whole, start = True, 0
    tried: set[int] = set()
    while (failure := _first_failure(lines, start)) is not None:
        mistake = _explain(failure, lines, start)
        number = mistake.number
        where = Location(name, number + 1)
        if mistake.code == "too-deep" or len(tried) == _MOST_MISTAKES:
            if mistake.code != "too-deep":
                mistake = _Mistake(
                    number, "syntax", "the file is not read from here on.", "Mend those above."
                )
            problems.append(error(where, mistake.code, mistake.message, mistake.fix))
            return Mended("\n".join(lines[: _entry_start(lines, number)]), problems, whole=False)
        start = _entry_start(lines, number - 1)
        if number in tried:  # The guess was wrong, so the whole entry goes.
            first = _entry_start(lines, number)
            if not any(lines[first : number + 1]):
                return Mended("", problems, whole=False)
            _blank(lines, first, 0)
            lines[first : number + 1] = [""] * (number + 1 - first)
            whole = False
            continue
        tried.add(number)
        problems.append(error(where, mistake.code, mistake.message, mistake.fix))
        line = _parts(lines[number])
        meant = _parts(mistake.meant)
        # No entry is lost if a field was mended or left out, or if a bare key was mended.
        whole &= bool(meant.depth or not meant.value) if mistake.meant else bool(line.depth and line.value)
        if not mistake.meant or meant.value not in ("", line.value):
            _blank(lines, number, line.depth)
        lines[number] = mistake.meant
    return Mended("\n".join(lines), problems, whole)


def _mend_control_characters(lines: list[str], name: str) -> list[Problem]:
    problems = []
    for number, line in enumerate(lines):
        if control := CONTROL.search(line):
            message = f"there is an invisible control character, U+{ord(control[0]):04X}."
            problems.append(error(Location(name, number + 1), "syntax", message, "Retype the line."))
            lines[number] = CONTROL.sub("", line)
    return problems[:_MOST_MISTAKES]


def _mend_tabs(lines: list[str], name: str) -> list[Problem]:
    """An editor that indents with tabs does so throughout, so all such lines make one problem."""
    numbers = [number for number, line in enumerate(lines) if line.startswith("\t")]
    for number in numbers:
        lines[number] = _without_tabs(lines[number])
    if not numbers:
        return []
    others = f", like {counted(len(numbers) - 1, 'other')}" if numbers[1:] else ""
    message = f"this line is indented with a tab{others}."
    return [error(Location(name, numbers[0] + 1), "tab", message, "Use two spaces instead.")]


def _mend_fences(lines: list[str], name: str) -> list[Problem]:
    numbers = [number for number, line in enumerate(lines) if line.startswith("```")]
    for number in numbers:
        lines[number] = ""
    message, fix = "this is a Markdown fence, not YAML.", "Remove the lines with ```."
    return [error(Location(name, number + 1), "syntax", message, fix) for number in numbers[:1]]


def _first_failure(lines: list[str], start: int) -> yaml.MarkedYAMLError | None:
    depth = 0
    try:
        for event in yaml.parse("\n".join(lines[start:]), Loader=LOADER):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > limits.YAML_DEPTH:
                return None  # The reader refuses this, and the parser would take long to go on.
    except yaml.MarkedYAMLError as failure:
        return failure
    return None


def _explain(failure: yaml.MarkedYAMLError, lines: list[str], start: int) -> _Mistake:
    """The parser's complaint in words that someone who is no programmer can act on."""
    cause, context = failure.problem or "", failure.context or ""
    # An unclosed quote, or a line with no colon, is noticed further down than it was made.
    begun_earlier = "quoted scalar" in context or "simple key" in context or "flow" in context
    mark = (failure.context_mark if begun_earlier else failure.problem_mark) or failure.problem_mark
    number = min(start + (mark.line if mark else 0), len(lines) - 1)
    unclosed = _unclosed_quote(lines, start, number)
    number = number if unclosed is None else unclosed
    text, line = lines[number], _parts(lines[number])
    as_text = line.key and f"{line.key} {json.dumps(line.value, ensure_ascii=False)}"
    if "nesting depth" in cause:
        return _Mistake(number, "too-deep", TOO_DEEP, "")
    if unclosed is not None or "end of stream" in cause or "document indicator" in cause:
        message = "the quotation mark opened here is never closed."
        return _Mistake(number, "syntax", message, "Close it.", as_text)
    if "\t" in text[: line.depth] or "tab" in cause or "'\\t'" in cause:
        message = "this line is indented with a tab."
        return _Mistake(number, "tab", message, "Use two spaces instead.", _without_tabs(text))
    for near in range(max(number - 1, 0), number + 1):
        if re.match(r"[ ]*[\xa0\u202f\u3000]|[^:]*:[\xa0\u202f\u3000]", lines[near]):
            message = "there is a no-break or wide space in the indentation or after the colon."
            meant = _FALSE_SPACE.sub(" ", lines[near])
            return _Mistake(near, "syntax", message, "Retype it as an ordinary space.", meant)
    if "simple key" in context and not line.key:
        return _no_key(lines, number)
    if not begun_earlier and (misplaced := _indentation(lines, number, cause)):
        return misplaced
    if "mapping values are not allowed" in cause and (": " in line.value or line.value.endswith(":")):
        return _Mistake(number, "unquoted-colon", "the text has a colon in it.", USE_QUOTES, as_text)
    if line.value[:1] and line.value[0] in "\"'[{@`%*&!|>":
        message = f"the text begins with {line.value[0]}, which YAML reads as markup."
        return _Mistake(
            number, "syntax", message, f'{USE_QUOTES} Write a quotation mark inside it as \\".', as_text
        )
    fix = "Line it up with its neighbours, and check that each colon has a space after it."
    return _Mistake(number, "syntax", f"this line does not fit the one above ({cause}).", fix)


def _no_key(lines: list[str], number: int) -> _Mistake:
    word = lines[number].rstrip()
    following = next((line for line in lines[number + 1 : number + 20] if line.strip()), "")
    if len(word.split()) == 1 and _parts(following).depth > _parts(word).depth:
        return _Mistake(
            number, "syntax", f"{quoted(word.strip())} has no colon after it.", "Add one.", f"{word}:"
        )
    fix = 'Write "key: text", with a space after the colon.'
    return _Mistake(number, "syntax", "this line has no key.", fix)


def _unclosed_quote(lines: list[str], start: int, number: int) -> int | None:
    """The line of a quotation mark that stays open to the next key, and so pairs with a later one."""
    for earlier in range(number - 1, start - 1, -1):
        if '"' not in lines[earlier] and "'" not in lines[earlier]:
            continue
        line = _parts(lines[earlier])
        if line.value[:1] in _CLOSED and not _CLOSED[line.value[0]].match(line.value):
            following = next((_parts(text) for text in lines[earlier + 1 : number + 1] if text.strip()), line)
            return earlier if following.key and following.depth <= line.depth else None
    return None


def _indentation(lines: list[str], number: int, cause: str) -> _Mistake | None:
    """A line that is out of line with those above it, which may be the line before the parser's."""
    above = (n for n in range(number - 1, -1, -1) if lines[n].strip()[:1] not in ("", "#"))
    previous, earlier = next(above, None), next(above, None)
    line = _parts(lines[number])
    if previous is None or not line.key or line.key.lstrip().startswith("- "):
        return None
    before = _parts(lines[previous])
    runs_on = "mapping values are not allowed" in cause
    if runs_on and not before.key and before.depth <= line.depth:
        return _no_key(lines, previous)
    if not before.key or before.key.lstrip().startswith("- "):
        return None
    if line.depth > before.depth and before.value:
        first = _parts(lines[earlier]) if earlier is not None else before
        if first.depth == line.depth or (first.depth == before.depth and not first.value):
            return _reindented(lines, previous, line.depth)
        if runs_on and " " in line.key.strip():
            return _Mistake(number, "unquoted-colon", "the text has a colon in it.", USE_QUOTES)
        return _reindented(lines, number, before.depth)
    if 0 < line.depth < before.depth and "did not find expected" in cause:
        parent = next(
            (p for n in range(previous, -1, -1) if (p := _parts(lines[n])).key and p.depth <= line.depth),
            line,
        )
        if parent.depth != line.depth:
            return _reindented(lines, number, before.depth if line.value else parent.depth)
    return None


def _reindented(lines: list[str], number: int, depth: int) -> _Mistake:
    line = _parts(lines[number])
    how = f"is indented by {counted(line.depth, 'space')}" if line.depth else "is not indented"
    message = f"{quoted(line.key.strip()[:-1])} {how}, so it is out of line with its neighbours."
    fix = f"Indent it by {counted(depth, 'space')}." if depth else "Move it to the margin."
    return _Mistake(number, "indentation", message, fix, " " * depth + lines[number].lstrip())


def _parts(text: str) -> _Line:
    match = _KEY.fullmatch(text[:10_000].rstrip())
    key, value = (match[1], match[2] or "") if match else ("", text.strip())
    return _Line(len(text) - len(text.lstrip()), key, "" if value.startswith("#") else value)


def _without_tabs(text: str) -> str:
    return text[: len(text) - len(text.lstrip())].replace("\t", "  ") + text.lstrip()


def _entry_start(lines: list[str], number: int) -> int:
    """The last line, up to this one, that begins at the margin."""
    return next((n for n in range(number, 0, -1) if lines[n][:1].strip("# \t")), 0)


def _blank(lines: list[str], number: int, depth: int) -> None:
    """Empty a line, and those after it that are indented by more than `depth`."""
    lines[number] = ""
    for following in range(number + 1, len(lines)):
        if lines[following].strip() and _parts(lines[following]).depth <= depth:
            break
        lines[following] = ""
