"""The two kinds of step that server rules are made of: a choice by regular expression, and a file test.

A template is text with `{name}` for a variable and `{1}` for a group of the pattern that matched.
Patterns match bytes, and keep to what PCRE and Python's `re` share.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_BYTES = [chr(b) if re.match(rb"[\w/-]", bytes([b])) else f"\\x{b:02x}" for b in range(256)]


class Case(NamedTuple):
    """One branch of a `Choice`."""

    pattern: str
    values: Mapping[str, str]
    """Templates, by variable. One holds groups or variables, never both: nginx works out a variable
    when it is first used, and forgets the groups in doing so."""


class Choice(NamedTuple):
    """Matches the template `subject` against each case, and sets the variables of the first that fits.

    The other cases' variables are empty. In nginx, no pattern matches an empty subject.
    """

    subject: str
    cases: Sequence[Case]

    @property
    def variables(self) -> list[str]:
        return list({name: None for case in self.cases for name in case.values})


class FileTest(NamedTuple):
    """Sets a variable to 1 if the site has a file at `path`, and otherwise to 0."""

    variable: str
    path: str
    or_folder: bool = False


Step = Choice | FileTest


def choice(variable: str, subject: str, *cases: tuple[str, str]) -> Choice:
    """A choice that sets one variable."""
    return Choice(subject, [Case(pattern, {variable: value}) for pattern, value in cases])


def fill(template: str, value_of: Callable[[str], str]) -> str:
    """`template` with each placeholder replaced by `value_of` its name."""
    return _PLACEHOLDER.sub(lambda placeholder: value_of(placeholder[1]), template)


def escape_pattern(text: bytes) -> str:
    """A pattern for exactly `text`, with no character that means anything in a server's configuration."""
    return "".join([_BYTES[byte] for byte in text])
