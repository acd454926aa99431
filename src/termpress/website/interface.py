"""The words of the site's interface, from gettext catalogues."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from termpress.cache import cached_json, code_of, version_of
from termpress.formats.reading import decode, read_bytes
from termpress.languages import primary, script
from termpress.limits import SOURCE_BYTES
from termpress.problems import InputError, Location, error, quoted
from termpress.theme import THEME

FOLDER = "locales"
"""In the theme, and in a project that adds a language or rewords one."""

_PLACEHOLDER = re.compile(r"%(?:\(\w+\)[sd])?")
_CHARSET = re.compile(r"charset=[\w-]+")


class Interface(NamedTuple):
    language: str
    """English where there is no catalogue for the language asked for."""
    messages: Mapping[str, str]
    model_translated: bool


def read_interface(root: Path, language: str) -> Interface:
    varieties = [primary(language)] if script(primary(language)) == script(language) else []
    messages: dict[str, str] = {}
    model_translated = False
    for base in (THEME, root.resolve()):
        for tag in dict.fromkeys([*varieties, language]):
            if (base / FOLDER / f"{tag}.po").is_file():
                found, by_model = _read(base, f"{FOLDER}/{tag}.po")
                messages |= found
                model_translated |= by_model
    return Interface(language if messages or primary(language) == "en" else "en", messages, model_translated)


def _read(base: Path, name: str) -> tuple[dict[str, str], bool]:
    text = decode(read_bytes(base / name, name, SOURCE_BYTES, inside=base), name)
    messages, by_model = cached_json(
        partial(_parse, text, name), text, version_of("babel"), code_of(__file__)
    )
    return messages, by_model


def _parse(text: str, name: str) -> tuple[dict[str, str], bool]:
    from babel.messages.pofile import PoFileError, read_po

    try:
        catalogue = read_po(io.StringIO(_CHARSET.sub("charset=utf-8", text, 1), None), abort_invalid=True)
    except (PoFileError, ValueError, IndexError) as failure:
        where = Location(name, getattr(failure, "lineno", -1) + 1)
        raise InputError(error(where, "syntax", "this is not a gettext catalogue from here on.")) from None
    messages = {}
    for message in catalogue:
        if isinstance(message.id, str) and isinstance(message.string, str) and message.id and message.string:
            if set(_PLACEHOLDER.findall(message.string)) != set(_PLACEHOLDER.findall(message.id)):
                where = Location(name, message.lineno or 0)
                cause = f"the translation of {quoted(message.id)} has other placeholders than the original."
                raise InputError(error(where, "placeholder", cause, "Copy each %(name)s as it is."))
            if not message.fuzzy:
                messages[message.id] = message.string
    return messages, "model-translated" in catalogue.last_translator
