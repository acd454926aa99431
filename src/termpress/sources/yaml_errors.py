"""What to tell someone whose YAML does not parse."""

from __future__ import annotations

import re

import yaml

from termpress import limits
from termpress.problems import Location, Problem, error

LINE_BREAK = re.compile(r"\r\n|[\r\n\x85\u2028\u2029]")
TOO_DEEP = f"nesting is past the limit of {limits.YAML_DEPTH}."
USE_QUOTES = "Put the whole text in double quotation marks."


def explain(failure: yaml.MarkedYAMLError, text: str, name: str) -> Problem:
    """The parser's complaint in words that someone who is no programmer can act on."""
    cause, context = failure.problem or "", failure.context or ""
    # An unclosed quote, or a line with no colon, is noticed further down than it was made.
    begun_earlier = "quoted scalar" in context or "simple key" in context or "flow" in context
    mark = (failure.context_mark if begun_earlier else failure.problem_mark) or failure.problem_mark
    lines = LINE_BREAK.split(text)
    number = min(mark.line if mark else 0, len(lines) - 1)
    line, where = lines[number], Location(name, number + 1)
    indentation = line[: len(line) - len(line.lstrip())]
    value = line.partition(": ")[2].strip()
    if "nesting depth" in cause:
        return error(where, "too-deep", TOO_DEEP)
    if "\t" in indentation or "tab" in cause or "'\\t'" in cause:
        return error(where, "tab", "this line is indented with a tab.", "Use two spaces instead.")
    if line.lstrip().startswith("```"):
        return error(where, "syntax", "this is a Markdown fence, not YAML.", "Remove the lines with ```.")
    for near in range(max(number - 1, 0), number + 1):
        if re.match(r"[ ]*[\xa0\u202f\u3000]|[^:]*:[\xa0\u202f\u3000]", lines[near]):
            message = "there is a no-break or wide space in the indentation or after the colon."
            return error(Location(name, near + 1), "syntax", message, "Retype it as an ordinary space.")
    if "mapping values are not allowed" in cause and (": " in value or value.endswith(":")):
        return error(where, "unquoted-colon", "the text has a colon in it.", USE_QUOTES)
    if "end of stream" in cause or "document indicator" in cause:
        return error(where, "syntax", "the quotation mark opened here is never closed.", "Close it.")
    if "simple key" in context:
        return error(
            where, "syntax", "this line has no key.", 'Write "key: text", with a space after the colon.'
        )
    if value[:1] and value[0] in "\"'[{@`%*&!|>":
        fix = f'{USE_QUOTES} Write a quotation mark inside it as \\".'
        return error(where, "syntax", f"the text begins with {value[0]}, which YAML reads as markup.", fix)
    fix = "Line it up with its neighbours, and check that each colon has a space after it."
    return error(where, "syntax", f"this line does not fit the one above ({cause}).", fix)
