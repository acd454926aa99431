"""What a request leads to, by the same steps that nginx and Apache are given."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Callable
from http import HTTPStatus
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote, unquote

from termpress.website.rules.decision import BASE, HEADERS, steps
from termpress.website.rules.routes import STAND_IN, Routes
from termpress.website.rules.steps import Choice, FileTest, fill

# Rules match bytes. In this encoding, which http.server also uses, a character is a byte.
_BYTES = "latin-1"
_ORIGIN = re.compile(r"^https?://[^/?]*", re.IGNORECASE)


class Answer(NamedTuple):
    status: HTTPStatus
    file: Path | None = None
    location: str = ""
    vary: str = ""


class Resolver:
    """For the site in `folder`. Each address is given to `write` before it is looked for."""

    def __init__(self, folder: Path, routes: Routes, write: Callable[[str], None]) -> None:
        self._folder, self._routes, self._write = folder.resolve(), routes, write
        self._steps = [BASE, *steps(self._routes.places)]
        patterns = (case.pattern for step in self._steps if isinstance(step, Choice) for case in step.cases)
        self._patterns = {pattern: re.compile(pattern, re.ASCII) for pattern in patterns}

    def answer(self, target: str, header: Callable[[str], str]) -> Answer:
        """`target` is the path and query as they were sent, and `header` gives a header's value."""
        sent, mark, query = _ORIGIN.sub("", target).partition("?")
        path = re.sub(r"/(\.?/)+", "/", unquote(sent or "/", _BYTES))
        if not path.startswith("/") or "\0" in path or ".." in path.split("/"):
            return Answer(HTTPStatus.BAD_REQUEST)
        found = defaultdict(str, path=path, uri=path, request=f"GET {target} HTTP/1.1")
        found.update({name: header(field) for name, field in HEADERS.items()})
        for step in self._steps:
            found.update(self._test(step, found) if isinstance(step, FileTest) else self._choose(step, found))

        unknown = found["unknown"].encode(_BYTES).decode(errors="replace")[1:].removesuffix("/")
        if found["unknown"] and unknown in self._routes.terms:
            found["see_other"] = f"/{quote(self._routes.terms[unknown])}{found['ending']}"
        elif found["unknown"] and unknown in self._routes.aliases:
            found["moved"] = f"/{quote(self._routes.aliases[unknown])}"
        elif found["is_page"] == "1" and not path.endswith("/") and not found["hidden"]:
            found["moved"] = quote(f"{path}/", encoding=_BYTES) + mark + quote(query, "%=&+", _BYTES)

        vary = found["vary"]
        if found["see_other"]:
            return Answer(HTTPStatus.SEE_OTHER, location=found["see_other"], vary=vary)
        if found["moved"]:
            return Answer(HTTPStatus.MOVED_PERMANENTLY, location=found["moved"], vary=vary)
        if not found["hidden"] and (file := self._find(path) or self._find(f"{path}/index.html")):
            return Answer(HTTPStatus.OK, file, vary=vary)
        return Answer(HTTPStatus.NOT_FOUND, self._find("/404.html"), vary=vary)

    def _test(self, step: FileTest, found: defaultdict[str, str]) -> dict[str, str]:
        if found["is_file"] == "1":  # That settles the answer, and looking further would write more.
            return {step.variable: "0"}
        if step.path.endswith(STAND_IN):  # Only a build writes those.
            return {step.variable: "0"}
        exists = self._find(fill(step.path, found.__getitem__), or_folder=step.or_folder)
        return {step.variable: "1" if exists else "0"}

    def _choose(self, step: Choice, found: defaultdict[str, str]) -> dict[str, str]:
        subject = fill(step.subject, found.__getitem__)
        for case in step.cases:
            if match := self._patterns[case.pattern].search(subject):
                known = found | {str(number): text for number, text in enumerate(match.groups(""), 1)}
                return {name: fill(template, known.__getitem__) for name, template in case.values.items()}
        return {}

    def _find(self, path: str, *, or_folder: bool = False) -> Path | None:
        try:
            self._write(path.strip("/").encode(_BYTES).decode())
        except UnicodeError:
            return None
        try:
            file = (self._folder / os.fsdecode(path.lstrip("/").encode(_BYTES))).resolve()
            exists = (file.is_file() and not path.endswith("/")) or (or_folder and file.is_dir())
        except (OSError, ValueError):  # No file can have such a name.
            return None
        return file if exists and file.is_relative_to(self._folder) else None
