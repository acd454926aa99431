"""Texts that hold XML, HTML or Markdown, and texts that an XML editor has wrapped.

A literal has markup if its datatype says so, or if it holds something that nobody types as plain text, such
as a whole link. A `*` or a `<b>` alone proves nothing, so such a text stays as typed.
"""

from __future__ import annotations

import html
import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING
from urllib.parse import quote

from termpress.model.namespaces import RDF
from termpress.model.statements import Literal, Statement

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

TERM_LINK = "term:"
"""How the address of a `[[name]]` link begins. The name is that of a term in the same vocabulary."""
# fmt: off
BLOCKS = ("p", "div", "ul", "ol", "li", "dl", "dt", "dd", "blockquote", "pre",
          "table", "thead", "tbody", "tr", "th", "td", "h1", "h2", "h3", "h4", "h5", "h6")
INLINE = ("a", "b", "strong", "i", "em", "code", "tt", "sub", "sup", "q", "cite", "abbr", "span", "br", "img")
# fmt: on

_HTML_TYPES = (RDF + "XMLLiteral", RDF + "HTML")
_LONGEST_GUESSED = 20_000
_WIKI_LINK = re.compile(r"\[\[([^\W\d][\w.:-]{0,200}|\d+[^\W\d]\w{0,200})\]\]")
_SIGNS = re.compile(
    rf"""{_WIKI_LINK.pattern}
    | \[[^\[\]]{{1,300}}\]\((?:https?://|[/\#])[^\s)]{{1,2000}}\)
    | <a\s[^<>]{{0,300}}href=["']?(?:https?://|[/\#])[^<>]{{0,2000}}>[^<>]{{1,500}}</a>
    | [^\s<>]\s{{0,20}}</(?:p|li)> | <code>[^<>]{{1,500}}</code> | [.:>]\s?<br\s?/?>
    | \\n\\n | [.:]\s?\\n[*-]\s
    """,
    re.VERBOSE,
)
_OTHER_TAG = re.compile(rf"<(?!/?(?:{'|'.join(BLOCKS + INLINE)})(?:\s[^<>]*)?/?>|https?://)", re.IGNORECASE)
_CODE_SPAN = re.compile(r"(`[^`]*`)")
_XML_PREFIX = re.compile(r"(</?)[\w.-]+:")
_EMPTY_ELEMENT = re.compile(r"<(?!br|img)(\w+)\b([^<>]*)/>")
_UNSEEN = re.compile(r"<(script|style)\b.*?(?:</\1>|\Z)|<!--.*?(?:-->|\Z)", re.DOTALL | re.IGNORECASE)
_BREAK = re.compile(rf"</?(?:br|{'|'.join(BLOCKS)})\b[^<>]*>", re.IGNORECASE)
_TAG = re.compile(r"</?[A-Za-z][^<>]*>")
_LIST_ITEM = re.compile(r"(?:[-*•–]|\(?\w{1,2}[.)])\s")


def as_literal(value: Literal | Statement) -> Literal:
    node = value.object if isinstance(value, Statement) else value
    return node if isinstance(node, Literal) else Literal(node)


def has_markup(literal: Literal) -> bool:
    text = literal.text
    if literal.datatype in _HTML_TYPES:
        return True
    could = ("<" in text or "]" in text or "\\" in text) and len(text) <= _LONGEST_GUESSED
    return could and _SIGNS.search(text) is not None


def plain_text(value: Literal | Statement) -> str:
    """A literal's text with no markup, for lists, search and other programs. A blank line parts paragraphs.

    >>> plain_text(Literal("Hotter than an [[Oven]]; see [the guide](https://example.org/guide)."))
    'Hotter than an Oven; see the guide.'
    >>> plain_text(Literal("a *b* <c>"))
    'a *b* <c>'
    """
    literal = as_literal(value)
    if not has_markup(literal):
        return unwrapped(literal.text)
    blocks = _BREAK.split(_UNSEEN.sub("", unsafe_html(literal)))
    paragraphs = (" ".join(html.unescape(_TAG.sub("", block)).split()) for block in blocks)
    return "\n\n".join(filter(None, paragraphs))


def unwrapped(text: str) -> str:
    """Plain text without the line breaks and indentation of an XML editor. Any other text stays as it is."""
    if "\n" not in text:
        return text.strip()
    first, *rest = text.strip().splitlines() or [""]
    if not all(line.startswith(("  ", "\t")) for line in rest if line.strip()):
        return text.strip()
    parts, after_blank = [first.strip()], False
    for line in map(str.strip, rest):
        if line:
            parts += ["\n\n" if after_blank else "\n" if _LIST_ITEM.match(line) else " ", line]
        after_blank = not line
    return "".join(parts)


@lru_cache(maxsize=1024)
def unsafe_html(literal: Literal) -> str:
    """The HTML of a literal that `has_markup`. It must be sanitised before a page shows it."""
    if literal.datatype in _HTML_TYPES:
        return _EMPTY_ELEMENT.sub(r"<\1\2></\1>", _XML_PREFIX.sub(r"\1", literal.text))
    pieces = _CODE_SPAN.split(literal.text.replace("\\n", "\n"))
    # Outside code, what only looks like an element, such as <title>, is text.
    pieces[::2] = [_WIKI_LINK.sub(_term_link, _OTHER_TAG.sub("&lt;", piece)) for piece in pieces[::2]]
    return str(_markdown().render("\n".join(line.strip() for line in "".join(pieces).splitlines())))


def _term_link(match: re.Match[str]) -> str:
    return f"[{match[1]}]({TERM_LINK}{quote(match[1])})"


@cache
def _markdown() -> MarkdownIt:
    from markdown_it import MarkdownIt

    # Without HTML blocks, Markdown is read inside <p> and <li> too.
    return MarkdownIt("commonmark").enable("table").disable(["lheading", "html_block", "reference"])
