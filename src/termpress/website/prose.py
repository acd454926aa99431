"""Markdown from the sources, and the hand-written pages of `site/`."""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

_LINK = re.compile(r'<a href="([^"]*)"[^>]*>(.*?)</a>', re.DOTALL)
_ADDRESS = re.compile(r'(<(?:a|img)\b[^>]*?\s(?:href|src)=")([^"]*)"')
_WIDE = re.compile(r"<(pre|table)>")


class WrittenPage(NamedTuple):
    """A page of `site/`, as MkDocs has rendered it."""

    address: str
    title: str
    nav_title: str
    """If set, the header links to the page."""
    html: str


@lru_cache(maxsize=4096)
def render_markdown(text: str) -> str:
    """Markdown as HTML. Its own HTML stays text, and images are off: a page asks no other host."""
    return focusable(_parser().render(text))


def focusable(markup: str) -> str:
    """Put tables and code blocks, which may scroll sideways, within reach of the keyboard."""
    return _WIDE.sub(r'<\1 tabindex="0">', markup)


def with_links(markup: str, resolve: Callable[[str], str]) -> str:
    """Rendered Markdown with each link's target resolved. One that resolves to nothing becomes text."""

    def link(match: re.Match[str]) -> str:
        target = resolve(html.unescape(match[1])) if match[2].strip() else ""
        return f'<a href="{html.escape(target)}">{match[2]}</a>' if target else match[2]

    return _LINK.sub(link, markup)


def with_addresses(markup: str, resolve: Callable[[str], str]) -> str:
    """A written page with the address of each link and image resolved."""
    return _ADDRESS.sub(lambda match: f'{match[1]}{html.escape(resolve(html.unescape(match[2])))}"', markup)


@cache
def _parser() -> MarkdownIt:
    from markdown_it import MarkdownIt

    return MarkdownIt("commonmark", {"html": False}).enable("table").disable(["image", "heading", "lheading"])
