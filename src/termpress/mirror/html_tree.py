"""An HTML page as a tree that holds only what a reader would see."""

from __future__ import annotations

import re
import warnings
from typing import Any

from bs4 import BeautifulSoup, Tag, UnusualUsageWarning
from bs4.dammit import EncodingDetector
from bs4.element import NavigableString
from bs4.exceptions import ParserRejectedMarkup

from termpress import limits
from termpress.formats.reading import decode
from termpress.mirror.charsets import codec_for, served_text
from termpress.problems import InputError, Location, error

PAGE_BYTES = 2 * limits.MEGABYTE
PAGE_TAGS = 20_000
PAGE_DEPTH = 128

HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_UNSEEN = ("script", "style", "template", "noscript", "iframe", "object", "svg", "title", "select")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# HTML lets a writer leave out some end tags. For each start tag, the open elements that it ends.
_ENDS = {
    "li": {"p", "li"},
    "tr": {"p", "tr", "td", "th"},
    **{name: {"p", "td", "th"} for name in ("td", "th")},
    **{name: {"p", "dt", "dd"} for name in ("dt", "dd")},
    **{name: {"p"} for name in ("p", "div", "ul", "ol", "dl", "table", "aside", "section", "hr", *HEADINGS)},
}


class _Page(BeautifulSoup):
    """A tree that implies end tags and drops comments, neither of which Python's HTML parser does."""

    def handle_starttag(
        self, name: str, namespace: Any, nsprefix: Any, attrs: Any, *rest: Any, **named: Any
    ) -> Tag | None:
        while self.currentTag is not None and self.currentTag.name in _ENDS.get(name, ()):
            self.handle_endtag(self.currentTag.name)
        if len(self.tagStack) > PAGE_DEPTH:
            raise RecursionError
        if name == "br":
            self.handle_data(" ")
        return super().handle_starttag(name, namespace, nsprefix, attrs, *rest, **named)

    def endData(self, containerClass: type[NavigableString] | None = None) -> None:
        """Drop comments and declarations, the only text for which a class is given."""
        if containerClass is not None:
            self.current_data.clear()
        super().endData()


def parse_page(data: bytes, name: str, charset: str | None = None) -> BeautifulSoup:
    """Parse an HTML page, less its scripts and styles. `charset` is the one that the server named.

    Raises `InputError`, as for a page past the limits.
    """
    where = Location(name)
    if len(data) > PAGE_BYTES or data.count(b"<") > PAGE_TAGS:
        limit = f"{PAGE_BYTES // limits.MEGABYTE} MB or {PAGE_TAGS:,} tags"
        message = f"this page is larger than the limit of {limit}."
        raise InputError(error(where, "too-large", message))
    if codec := codec_for(charset):
        text = served_text(data, codec, name)
    else:
        declared = codec_for(EncodingDetector.find_declared_encoding(data, is_html=True))
        text = decode(data, name, declared, fix="The page must declare its charset.")
    # Browsers do without the semicolon here, even before a letter.
    text = re.sub(r"&quot(?!;)", "&quot;", _CONTROL.sub("", text))
    try:
        with warnings.catch_warnings(action="ignore", category=UnusualUsageWarning):
            page = _Page(text, "html.parser")
    except ParserRejectedMarkup:
        raise InputError(error(where, "wrong-page", "this cannot be read as HTML.")) from None
    except RecursionError:
        raise InputError(error(where, "too-deep", f"nesting is past the limit of {PAGE_DEPTH}.")) from None
    for tag in page.find_all((*_UNSEEN, "img")):
        tag.clear()
        if tag.name == "img":
            tag.string = str(tag.get("alt") or " ")
    return page


def words(tag: Tag) -> str:
    """An element's text, on one line."""
    return collapsed(tag.get_text()).strip()


def collapsed(text: str) -> str:
    """The text with each run of HTML's white space as one space. A no-break space is not white space."""
    return re.sub(r"[ \t\r\n\f\u2028\u2029]+", " ", _CONTROL.sub("", text))
