"""A translator's rows as a gettext catalogue (PO), as Weblate and Poedit take it, and back."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable
from typing import Any

from babel.messages.catalog import Catalog, Message
from babel.messages.pofile import PoFileError, PoFileParser, write_po

from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, error, quoted
from termpress.translation.coverage import UnitState
from termpress.translation.segments import check_language, segment_row, segments
from termpress.translation.sheet_columns import REVIEWED, UNREVIEWED, SheetRow

# The date is fixed, so that the same vocabulary gives the same bytes.
_HEADER = r"""msgid ""
msgstr ""
"Project-Id-Version: {prefix}\n"
"PO-Revision-Date: 1970-01-01 00:00+0000\n"
"Last-Translator: \n"
"Language-Team: \n"
"Language: {language}\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"X-Source-Language: {source}\n"

"""
_LINE = re.compile(r'(?:(msgctxt|msgid|msgstr) +)?"(?:[^"\\]|\\[\\abfnrtv"])*"')
_MAY_FOLLOW = {"": "msgctxt msgid", "msgctxt": "msgid", "msgid": "msgstr", "msgstr": "msgctxt msgid"}
_LANGUAGE = re.compile(r"^Language: *(\S+)", re.MULTILINE)
_CHARSET = re.compile(rb"Content-Type: *text/plain; *charset=(?!CHARSET|UTF-?8)([\w-]+)", re.IGNORECASE)
_SCRIPTS = {"@latin": "-Latn", "@cyrillic": "-Cyrl"}


def as_po(vocabulary: Vocabulary, language: str) -> bytes:
    """An entry for each text, named by its context. A stale one is fuzzy."""
    catalogue = Catalog()
    for segment in segments(vocabulary, language):
        comments = [*segment.notes, segment.stamp]
        message = catalogue.add(segment.source, segment.target, auto_comments=comments, context=segment.name)
        # Babel takes "50% of" for a format string, and msgfmt would then refuse the translation.
        message.flags = {"fuzzy"} if segment.state is UnitState.STALE else set()
    entries = io.BytesIO()
    write_po(entries, catalogue, omit_header=True)
    tags = {"language": language.replace("-", "_"), "source": vocabulary.language.replace("-", "_")}
    return _HEADER.format(prefix=vocabulary.prefix, **tags).encode() + entries.getvalue()


def declared_charset(data: bytes) -> str | None:
    """The encoding that a catalogue's header names, unless that is UTF-8."""
    match = _CHARSET.search(data)
    return match[1].decode() if match else None


def read_po_rows(text: str, name: str, language: str) -> list[SheetRow]:
    """A row for each entry. Raises `InputError`."""
    lines = [line.strip() for line in re.split(r"\r*\n|\r", text.rstrip("\x1a\0"))]
    _check_syntax(lines, name)
    entries = _Entries()
    try:
        PoFileParser(entries, ignore_obsolete=True, abort_invalid=True).parse(lines)
    except (PoFileError, ValueError, IndexError) as failure:
        raise _syntax_error(name, getattr(failure, "lineno", -1) + 1) from None
    rows = []
    for entry in entries.found:
        where, source, target = Location(name, entry.lineno or 0), str(entry.id), str(entry.string)
        if source or entry.context:
            context, comments = entry.context or "", [*entry.auto_comments, *entry.user_comments]
            rows.append(
                segment_row(
                    where, context, source, target, comments, state=UNREVIEWED if entry.fuzzy else REVIEWED
                )
            )
        elif stated := _LANGUAGE.search(target):
            code, at, variant = stated[1].partition("@")
            check_language(code + _SCRIPTS.get(at + variant, ""), language, where)
    return rows


class _Entries(Catalog):
    """Keeps every entry as it was read. A `Catalog` would silently merge two of one name."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[Message] = []

    def __setitem__(self, id: Any, message: Message) -> None:
        self.found.append(message)


def _check_syntax(lines: Iterable[str], name: str) -> None:
    """Babel reads a text with a quotation mark missing as a shorter text, and passes over a second msgstr."""
    keyword, last = "", 0
    for number, line in enumerate(lines, 1):
        if not line or line.startswith("#"):
            continue
        match, last = _LINE.fullmatch(line), number
        if not match or (match[1] and match[1] not in _MAY_FOLLOW[keyword].split()):
            raise _syntax_error(name, number, line)
        keyword = match[1] or keyword
    if keyword != "msgstr":
        raise _syntax_error(name, last)


def _syntax_error(name: str, line: int, text: str = "") -> InputError:
    message = f"{quoted(text)} does not belong here in a PO file." if text else "this is not a whole PO file."
    fix = r'An entry is msgctxt, msgid and msgstr, each with a "quoted text". Inside that, write \" and \\.'
    return InputError(error(Location(name, line), "syntax", message, fix))
