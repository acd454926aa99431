"""What the readers of upstream's HTML pages share: selectors, links, Markdown and boxes of examples."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from urllib.parse import quote, urldefrag, urljoin

import soupsieve
from bs4 import Tag
from bs4.element import PageElement

from termpress.mirror.downloads import FetchedFile
from termpress.mirror.html_to_markdown import MarkdownWriter
from termpress.mirror.html_tree import parse_page, words
from termpress.mirror.subscription import Subscription
from termpress.model.fields import Field
from termpress.model.namespaces import is_web_address
from termpress.model.statements import Origin
from termpress.model.terms import Example, ExampleValue
from termpress.problems import InputError, Location, Problem, error, quoted, warning


class PageReader:
    """One parsed page. Its `contents` are the elements that the selector `content` finds.

    Raises `InputError`, which says that this is not `expected`, if there are none.
    """

    def __init__(
        self, subscription: Subscription, download: FetchedFile, content: str, expected: str
    ) -> None:
        assert subscription.settings and subscription.upstream.pages
        self.subscription, self.settings = subscription, subscription.settings
        self.rules = rules = subscription.upstream.pages
        self.url = download.url
        self.warnings: list[Problem] = []

        page = parse_page(download.data, download.url, download.charset)
        base = page.find("base", href=True)
        self._base = (base and _absolute(download.final_url, base.get("href"))) or download.final_url
        matches = {id(tag): tag for tag in self._select([page], content)}
        self.contents = [t for t in matches.values() if not any(id(above) in matches for above in t.parents)]
        if not self.contents:
            message = f"this is not {expected}: nothing on it matches {quoted(content)}."
            raise InputError(error(Location(download.url), "wrong-page", message))
        self.boxes = self.marked(rules.example)
        self._properties, self._values = self.marked(rules.example_property), self.marked(rules.example_value)
        emphasis, strong = self.marked(rules.emphasis), self.marked(rules.strong)
        self.writer = MarkdownWriter(self._target, lambda t: id(t) in emphasis, lambda t: id(t) in strong)

    def select(self, selector: str, within: Sequence[Tag] | None = None) -> list[Tag]:
        """The elements that a selector finds in `contents`, or `within` some of them."""
        return self._select(self.contents if within is None else within, selector)

    def marked(self, selector: str) -> dict[int, Tag]:
        """The elements that a selector finds, by `id`, since elements that look alike compare equal."""
        return {id(tag): tag for tag in self.select(selector)}

    def tidy(self, ignore: str) -> list[Tag]:
        """Spell out the symbols, and empty and give the ignored elements. Other selectors may lean on
        those, so they are run first."""
        symbols, ignored = self.select(self.rules.symbols), self.select(ignore)
        for tag in symbols:
            (tag.find("a") or tag).string = str(tag.get("title") or tag.get("aria-label") or words(tag))
        for tag in ignored:
            tag.clear()
        return ignored

    def examples_in(self, box: Tag, field: Field, position: int, owner: str = "") -> list[Example]:
        """The examples in a box, of which `<hr>` or a note ends each. A value alone is one of `owner`."""
        names = dict(self.rules.names)
        examples: list[Example] = []
        values: list[ExampleValue] = []
        notes: list[PageElement] = []
        label, noted = "", False

        def finish() -> None:
            note = self.writer.write(notes)
            if values or note:
                examples.append(Example(field, position, tuple(values), note, Origin.UPSTREAM))
            values.clear()
            notes.clear()

        for node in self._example_parts(box):
            if not isinstance(node, Tag) or not self._is_example_part(node):
                notes.append(node)
                noted = noted or bool(values and node.get_text().strip())
                continue
            if node.name == "hr" or noted:
                finish()
                label, noted = "", False
            if id(node) in self._properties:
                label = words(node)
            elif id(node) in self._values:
                link = "".join(self.links(node)[:1])
                values.append(
                    ExampleValue(names.get(label, "") if label else owner, words(node), label, link)
                )
        finish()
        return examples

    def links(self, tag: Tag) -> list[str]:
        """The absolute URLs of the web links that an element is or holds."""
        links = [tag] if tag.name == "a" else tag.find_all("a")
        return list(filter(None, (self.address(link, "href") for link in links)))

    def address(self, tag: Tag, attribute: str) -> str:
        """The absolute URL that an attribute gives; empty for anything but a web address."""
        return _absolute(self._base, tag.get(attribute))

    def term_at(self, address: str) -> str:
        """The IRI of the term whose page this is, if any."""
        return self.subscription.pages.get(urldefrag(address).url, "")

    def warn(self, message: str, fix: str, code: str = "unread-text") -> None:
        self.warnings.append(warning(Location(self.url), code, message, fix))

    def _select(self, roots: Sequence[Tag], selector: str) -> list[Tag]:
        try:
            if not selector.strip():
                return []
            compiled = soupsieve.compile(selector)
            return [tag for root in roots for tag in (*compiled.filter([root]), *compiled.select(root))]
        except (soupsieve.SelectorSyntaxError, NotImplementedError, ValueError, RecursionError) as failure:
            message = f"{quoted(selector)} is not a CSS selector: {str(failure).partition(chr(10))[0]}."
            upstream = self.subscription.upstream
            where = (upstream.contents and upstream.contents.written_at.get(selector)) or upstream.location
            raise InputError(error(where, "bad-selector", message)) from None

    def _example_parts(self, tag: Tag) -> Iterator[PageElement]:
        for child in tag.contents:
            holds_parts = isinstance(child, Tag) and any(map(self._is_example_part, child.find_all(True)))
            if isinstance(child, Tag) and holds_parts and not self._is_example_part(child):
                yield from self._example_parts(child)
            else:
                yield child

    def _is_example_part(self, tag: Tag) -> bool:
        return tag.name == "hr" or id(tag) in self._properties or id(tag) in self._values

    def _target(self, link: Tag) -> str:
        """A link's target in Markdown: the term's CURIE for a mirrored page, or else the absolute URL."""
        address = self.address(link, "href")
        if iri := self.term_at(address):
            identifier = iri.removeprefix(self.settings.namespace)
            address = iri if identifier == iri else f"{self.settings.prefix}:{identifier}"
        return quote(address, safe="%/:?#@!$&'*+,;=").replace("&", "&amp;")


def _absolute(base: str, attribute: object) -> str:
    written = str(attribute or "").strip()
    try:
        address = urljoin(base, written) if written else ""
    except ValueError:
        return ""
    return address if is_web_address(address) else ""
