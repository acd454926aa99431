"""A literal on a page: its markup as clean paragraphs and links, and any other text as typed."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import accumulate
from urllib.parse import unquote, urljoin

from markupsafe import Markup

from termpress.model.markup import (
    BLOCKS,
    INLINE,
    TERM_LINK,
    has_markup,
    linked_terms,
    plain_text,
    unsafe_html,
    unwrapped,
)
from termpress.model.namespaces import is_absolute, is_web_address
from termpress.model.statements import Literal
from termpress.model.vocabulary import Vocabulary
from termpress.website.gloss import shortened
from termpress.website.prose import focusable, with_links
from termpress.website.view import View

_HEADING = re.compile(r"<(/?)h[1-6]>")
_BLOCK = re.compile(rf"<(?:{'|'.join(BLOCKS)})\b")
_EMPTY = re.compile(r"<(p|th)>\s*</\1>")
_IMAGE = re.compile(r'<img(?: alt="([^"<>]*)")?[^<>]*>')
_BARE_ANCHOR = re.compile(r"<a>(.*?)</a>", re.DOTALL)
_NESTING = re.compile(r"<(/?)(?!(?:br|hr|img|p|li)\b)[A-Za-z]")
# An address ends before the punctuation of its sentence, and before a bracket that it did not open.
_WEB_ADDRESS = re.compile(
    r"""\b(https?://(?:[\w.,;:!?'/#@$&*+=~%-]|\([\w.,%-]{0,200}\)){1,2000}(?<![.,;:!?'*]))"""
)
_DEEPEST = 500
_LONG, _OPENING = 2000, 200


def rich_text(literal: Literal, vocabulary: Vocabulary, view: View, *, fold: bool = False) -> Markup:
    """One of a vocabulary's literals, sanitised. With `fold`, a long one shows only its opening at first."""
    macros = view.templates.macros("term/cells.html")
    terms = vocabulary.terms
    if has_markup(literal, terms):
        clean = _clean(literal, linked_terms(literal, terms))
        markup = with_links(clean, lambda address: _target(address, vocabulary, view))
        drawn = macros.rich(Markup(markup), view.attributes(literal.language), bool(_BLOCK.search(markup)))
    elif "://" in literal.text:
        pieces = _WEB_ADDRESS.split(unwrapped(literal.text))
        drawn = macros.typed_with_links(pieces, view.attributes(literal.language))
    else:
        drawn = macros.typed(view.text(Literal(unwrapped(literal.text), literal.language)))
    if fold and len(literal.text) > _LONG and len(text := plain_text(literal, terms)) > _LONG:
        return macros.folded(view.text(Literal(shortened(text, _OPENING), literal.language)), drawn)
    return drawn


@lru_cache(maxsize=1024)
def _clean(literal: Literal, linked: frozenset[str]) -> str:
    """HTML that can neither run nor load anything. An image gives way to its text, and a heading to bold."""
    import nh3

    unsafe = unsafe_html(literal, linked)
    # An HTML parser takes quadratic time on elements that nest without end.
    if max(accumulate(-1 if end else 1 for end in _NESTING.findall(unsafe)), default=0) > _DEEPEST:
        return str(Markup.escape(plain_text(literal, linked)))
    markup = nh3.clean(
        unsafe,
        tags={*BLOCKS, *INLINE} - {"span"},
        attributes={"*": set(), "a": {"href"}, "img": {"alt"}, **{tag: {"colspan"} for tag in ("td", "th")}},
        url_schemes={"http", "https", TERM_LINK.rstrip(":")},
        link_rel=None,
    )
    markup = _HEADING.sub(lambda match: "</strong></p>" if match[1] else "<p><strong>", markup)
    markup = _EMPTY.sub(lambda match: "<td></td>" if match[1] == "th" else "", _IMAGE.sub(r"\1", markup))
    markup = _BARE_ANCHOR.sub(r"\1", markup).strip()
    if markup.startswith("<p>") and markup.endswith("</p>") and not _BLOCK.search(markup, 1):
        return markup[3:-4]
    return focusable(markup)


def _target(address: str, vocabulary: Vocabulary, view: View) -> str:
    """Where a link in a literal leads. A relative one was written for the publisher's own site."""
    if address.startswith((TERM_LINK, "#")):
        name = unquote(address.removeprefix(TERM_LINK).removeprefix("#"))
        term = vocabulary.terms.get(name) or view.registry.term(name)
        return view.target(term.iri) if term else ""
    try:
        iri = address if is_absolute(address) else urljoin(vocabulary.namespace, address)
    except ValueError:
        return ""
    return view.target(iri) if is_web_address(iri) else ""
