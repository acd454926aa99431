"""Texts that hold XML, HTML or Markdown, and texts that an XML editor has wrapped.

A literal has markup if its datatype says so, or if it holds something that nobody types as plain text, such
as a whole link. A `*` or a `<b>` alone proves nothing, so such a text stays as typed. Nor does
`[[name]]`, unless the name is among `terms`, the identifiers of the text's own vocabulary.
"""

from __future__ import annotations

import html
import inspect
import re
from collections.abc import Container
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
_DEEP_INDENT = 6
_WIKI_LINK = re.compile(r"\[\[([^\W\d][\w.:-]{0,200}|\d+[^\W\d]\w{0,200})\]\]")
_SIGNS = re.compile(
    r"""\[[^\[\]]{1,300}\]\((?:https?://|[/\#])[^\s)]{1,2000}\)
    | <a\s[^<>]{0,300}href=["']?(?:https?://|[/\#])[^<>]{0,2000}>.{1,500}?</a>
    | [^\s<>]\s{0,20}</(?:p|li)> | <(?:code|sub|sup)>[^<>]{1,500}</(?:code|sub|sup)>
    | [.:>]\s?<br\s?/?> | \w<br\s?/?>\w | ```[^`]{1,2000}``` | &lt;[^&<>]{1,200}&gt;
    | \S&(?:\#x[0-9A-Fa-f]{2,5}|\#\d{2,5}|[mn]dash|nbsp);\w | \\n\\n | [.:]\s?\\n[*-]\s
    """,
    re.VERBOSE,
)
_IN_EVERY_SIGN = re.compile(r"[<\]\\`&]")
_OTHER_TAG = re.compile(rf"<(?!/?(?:{'|'.join(BLOCKS + INLINE)})(?:\s[^<>]*)?/?>|https?://)", re.IGNORECASE)
_CODE_SPAN = re.compile(r"(`[^`]*`)")
_SPELT_BREAKS = re.compile(r"(?:\\n){2,}|\\n(?![a-z])")
_STAR_IN_A_WORD = re.compile(r"(?<=\w)\*(?=\w)")
_NAMED_TAG = re.compile(r"(?<=\w )<(?!br)(\w+)>(?=[ ,.])")
_CDATA = re.compile(r"<!\[CDATA\[(.*?)(?:\]\]>|\Z)", re.DOTALL)
_XML_PREFIX = re.compile(r"(</?)[\w.-]+:")
_EMPTY_ELEMENT = re.compile(r"<(?!br|img)(\w+)\b([^<>]*)/>")
_UNSEEN = re.compile(r"<(script|style)\b.*?(?:</\1>|\Z)|<!--.*?(?:-->|\Z)", re.DOTALL | re.IGNORECASE)
_BREAK = re.compile(rf"</?(?:br|{'|'.join(BLOCKS)})\b[^<>]*>", re.IGNORECASE)
_TAG = re.compile(r"</?[A-Za-z][^<>]*>")
_LIST_ITEM = re.compile(r"(?:[-*•–]|\(?\w{1,2}[.)])\s")


def as_literal(value: Literal | Statement) -> Literal:
    node = value.object if isinstance(value, Statement) else value
    return node if isinstance(node, Literal) else Literal(node)


def has_markup(literal: Literal, terms: Container[str] = ()) -> bool:
    text = literal.text
    if literal.datatype in _HTML_TYPES:
        return True
    if len(text) > _LONGEST_GUESSED or not _IN_EVERY_SIGN.search(text):
        return False
    return bool(linked_terms(literal, terms) or _SIGNS.search(text))


def linked_terms(literal: Literal, terms: Container[str]) -> frozenset[str]:
    """Those of `terms` that a literal names as `[[name]]`."""
    return frozenset(name for name in _WIKI_LINK.findall(literal.text) if name in terms)


def plain_text(value: Literal | Statement, terms: Container[str] = ()) -> str:
    """A literal's text with no markup, for lists, search and other programs. A blank line parts paragraphs.

    >>> plain_text(Literal("An [[Oven]] [[sic]]; see [the guide](https://example.org/guide)."), {"Oven"})
    'An Oven [[sic]]; see the guide.'
    >>> plain_text(Literal("a *b* <c>"))
    'a *b* <c>'
    """
    literal = as_literal(value)
    if not has_markup(literal, terms):
        return unwrapped(literal.text)
    blocks = _BREAK.split(_UNSEEN.sub("", unsafe_html(literal, linked_terms(literal, terms))))
    paragraphs = (" ".join(html.unescape(_TAG.sub("", block)).split()) for block in blocks)
    return "\n\n".join(filter(None, paragraphs))


def unwrapped(text: str) -> str:
    """Plain text without the line breaks and indentation of an XML editor. Any other text stays as it is."""
    if "\n" not in text:
        return text.strip()
    first, *rest = text.strip().splitlines() or [""]
    indents = {line[: -len(line.lstrip())].expandtabs() for line in rest if line.strip()}
    # An editor indents every line, and deeply or alike. A writer indents an example, after a colon.
    least = min(map(len, indents), default=_DEEP_INDENT)
    if least < 2 or (least < _DEEP_INDENT and (len(indents) > 1 or first.rstrip().endswith(":"))):
        return text.strip()
    parts, after_blank = [first.strip()], False
    for line in map(str.strip, rest):
        if line:
            parts += ["\n\n" if after_blank else "\n" if _LIST_ITEM.match(line) else " ", line]
        after_blank = not line
    return "".join(parts)


@lru_cache(maxsize=1024)
def unsafe_html(literal: Literal, linked: frozenset[str]) -> str:
    """The HTML of a literal that `has_markup`. It must be sanitised before a page shows it."""
    if literal.datatype in _HTML_TYPES:
        text = _CDATA.sub(lambda match: html.escape(match[1]), literal.text)
        return _EMPTY_ELEMENT.sub(r"<\1\2></\1>", _XML_PREFIX.sub(r"\1", text))
    text = inspect.cleandoc(_SPELT_BREAKS.sub(lambda match: "\n" * (len(match[0]) // 2), literal.text))
    pieces = _CODE_SPAN.split(text)
    pieces[::2] = [_prepared(piece, text, linked) for piece in pieces[::2]]
    return str(_markdown().render("".join(pieces)))


def _prepared(piece: str, whole: str, linked: frozenset[str]) -> str:
    """A stretch of Markdown outside code. What only looks like markup, such as <title> or 2*3*4, is text."""
    piece = _NAMED_TAG.sub(lambda tag: tag[0] if f"</{tag[1]}>" in whole else html.escape(tag[0]), piece)
    piece = _STAR_IN_A_WORD.sub("&#42;", _OTHER_TAG.sub("&lt;", piece))
    return _WIKI_LINK.sub(lambda link: _term_link(link[1]) if link[1] in linked else link[0], piece)


def _term_link(name: str) -> str:
    return f"[{name}]({TERM_LINK}{quote(name)})"


@cache
def _markdown() -> MarkdownIt:
    from markdown_it import MarkdownIt

    # Without HTML blocks, Markdown is read inside <p> and <li> too.
    return MarkdownIt("commonmark").enable("table").disable(["code", "lheading", "html_block", "reference"])
