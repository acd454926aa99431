"""An HTML page as a tree that holds only what a reader would see."""

from __future__ import annotations

import re
import warnings

from bs4 import BeautifulSoup, Tag, UnusualUsageWarning
from bs4.dammit import EncodingDetector
from bs4.element import PreformattedString
from bs4.exceptions import ParserRejectedMarkup

from termpress import limits
from termpress.problems import InputError, Location, error
from termpress.storage.reading import decode

PAGE_BYTES = 2 * limits.MEGABYTE
PAGE_DEPTH = 128

_UNSEEN = {"script", "style", "template", "noscript", "iframe", "object", "svg", "title", "select"}
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
# HTML lets a writer leave out these end tags, and the parser then nests each element in the one before.
_ENDS = {
    "li": {"li"},
    "tr": {"tr", "td", "th"},
    **{name: {"td", "th"} for name in ("td", "th")},
    **{name: {"dt", "dd"} for name in ("dt", "dd")},
    **{name: set() for name in ("p", "div", "ul", "ol", "dl", "table", "h1", "h2", "h3", "h4", "h5", "h6")},
}


def parse_page(data: bytes, name: str) -> BeautifulSoup:
    """Raises `InputError`."""
    where = Location(name)
    if len(data) > PAGE_BYTES:
        message = f"this page is larger than the limit of {PAGE_BYTES // limits.MEGABYTE} MB."
        raise InputError(error(where, "too-large", message))
    text = decode(data, name, _declared_encoding(data), fix="The page must declare its charset.")
    # Browsers do without the semicolon here, even before a letter.
    text = re.sub(r"&quot(?!;)", "&quot;", _CONTROL.sub("", text))
    try:
        with warnings.catch_warnings(action="ignore", category=UnusualUsageWarning):
            page = BeautifulSoup(text, "html.parser")
    except ParserRejectedMarkup:
        raise InputError(error(where, "wrong-page", "this cannot be read as HTML.")) from None
    _tidy(page, where)
    return page


def words(tag: Tag) -> str:
    """An element's text, on one line."""
    return collapsed(tag.get_text()).strip()


def collapsed(text: str) -> str:
    """White space as HTML counts it: a no-break space is text."""
    return re.sub(r"[ \t\r\n\f\u2028\u2029]+", " ", _CONTROL.sub("", text))


def _declared_encoding(data: bytes) -> str | None:
    declared = EncodingDetector.find_declared_encoding(data, is_html=True)
    if declared and declared.startswith("utf-16"):
        return None  # The declaration could be read as ASCII, so it is wrong.
    return "cp1252" if declared in ("iso-8859-1", "latin1", "us-ascii", "windows-1252") else declared


def _tidy(page: BeautifulSoup, where: Location) -> None:
    pending: list[tuple[Tag, int]] = [(page, 0)]
    while pending:
        tag, depth = pending.pop()
        if depth > PAGE_DEPTH:
            raise InputError(error(where, "too-deep", f"nesting is past the limit of {PAGE_DEPTH}."))
        index = 0
        while index < len(tag.contents):
            child = tag.contents[index]
            if isinstance(child, PreformattedString) or (isinstance(child, Tag) and child.name in _UNSEEN):
                child.replace_with("")
            elif isinstance(child, Tag):
                _close(child, tag, index)
                if child.name == "br":
                    child.insert_after(" ")
                elif child.name == "img":
                    child.append(str(child.get("alt", "")))
                pending.append((child, depth + 1))
            index += 1


def _close(tag: Tag, parent: Tag, index: int) -> None:
    """Move out of `tag` all that follows the place where a browser would have ended it."""
    for position, child in enumerate(tag.contents if tag.name in _ENDS else ()):
        if isinstance(child, Tag) and child.name in _ENDS and tag.name in {"p", *_ENDS[child.name]}:
            parent.insert(index + 1, *tag.contents[position:])
            return
