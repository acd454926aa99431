"""What an element page upstream says of its term, found by the CSS selectors in `vocabulary.yaml`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from urllib.parse import quote, urldefrag, urljoin

import soupsieve
from bs4 import Tag
from bs4.element import PageElement

from termpress.layers.implied import default_kind
from termpress.mirror.downloads import FetchedFile
from termpress.mirror.html_to_markdown import MarkdownWriter
from termpress.mirror.html_tree import HEADINGS, collapsed, parse_page, words
from termpress.mirror.subscription import Subscription
from termpress.model import fields
from termpress.model.fields import Field, Shape
from termpress.model.namespaces import escape_iri, is_web_address
from termpress.model.statements import Literal, Node, Origin, Statement
from termpress.model.terms import Example, ExampleValue
from termpress.problems import InputError, Location, Problem, error, quoted, warning


class ElementPage:
    """One term's page upstream, read into `statements`, `examples` and `warnings`. Raises `InputError`."""

    def __init__(self, subscription: Subscription, download: FetchedFile) -> None:
        assert subscription.settings and subscription.upstream.pages
        self._subscription, self._settings = subscription, subscription.settings
        self._rules = rules = subscription.upstream.pages
        self._url = download.url
        self.iri = subscription.pages[download.url]
        self.statements: list[Statement] = []
        self.examples: list[Example] = []
        self.warnings: list[Problem] = []
        self._counts: Counter[Field] = Counter()
        self._last_field = fields.GUIDANCE
        self._headings: list[PageElement] = []
        self._unread: list[str] = []

        page = parse_page(download.data, download.url)
        base = page.find("base", href=True)
        self._base = (base and _absolute(download.final_url, base)) or download.final_url
        matches = {id(tag): tag for tag in self._select([page], rules.content)}
        contents = [tag for tag in matches.values() if not any(id(above) in matches for above in tag.parents)]
        if not contents:
            message = f"this is not an element page: nothing on it matches {quoted(rules.content)}."
            raise InputError(error(Location(download.url), "wrong-page", message))
        # Every selector is run before any element is cleared, so that it may lean on an ignored one.
        self._fields: dict[int, list[Field]] = {}
        for key, selector in rules.fields:
            for tag in self._select(contents, selector):
                self._fields.setdefault(id(tag), []).append(fields.BY_KEY[key])
        self._boxes, self._properties, self._values, emphasis, strong = (
            {id(tag) for tag in self._select(contents, selector)}
            for selector in (
                rules.example,
                rules.example_property,
                rules.example_value,
                rules.emphasis,
                rules.strong,
            )
        )
        symbols, ignored = self._select(contents, rules.symbols), self._select(contents, rules.ignore)
        for tag in symbols:
            (tag.find("a") or tag).string = str(tag.get("title") or tag.get("aria-label") or words(tag))
        for tag in ignored:
            tag.clear()
        self._writer = MarkdownWriter(self._target, lambda t: id(t) in emphasis, lambda t: id(t) in strong)

        for content in contents:
            self._read(content)
        self._unread += [words(tag) for tag in self._headings if isinstance(tag, Tag)]
        if unread := " ".join(self._unread):
            self._warn(
                f"no field takes the text {quoted(unread)}.", "Add a selector for it to fields or ignore."
            )

    def _select(self, roots: list[Tag], selector: str) -> list[Tag]:
        try:
            if not selector.strip():
                return []
            compiled = soupsieve.compile(selector)
            return [tag for root in roots for tag in (*compiled.filter([root]), *compiled.select(root))]
        except (soupsieve.SelectorSyntaxError, NotImplementedError, ValueError, RecursionError) as failure:
            message = f"{quoted(selector)} is not a CSS selector: {str(failure).partition(chr(10))[0]}."
            raise InputError(error(self._subscription.upstream.location, "bad-selector", message)) from None

    def _read(self, node: PageElement) -> None:
        if not isinstance(node, Tag):
            self._unread += collapsed(str(node)).split()
        elif id(node) in self._fields:
            for field in self._fields[id(node)]:
                self._read_field(field, node)
        elif id(node) in self._boxes:
            self._read_examples(node)
        elif node.name in HEADINGS:
            self._headings += [node] if words(node) else []
        else:
            for child in list(node.contents):
                self._read(child)

    def _read_field(self, field: Field, tag: Tag) -> None:
        if field.shape is Shape.MARKDOWN:
            self._read_passage(field, tag)
        elif field.shape is Shape.REFERENCE:
            for iri in self._references(field, tag):
                self._add(field, iri)
        elif text := "\n\n".join(filter(None, map(words, _paragraphs(tag)))):
            self._add(field, Literal(text, self._settings.language if field.per_language else ""))

    def _read_passage(self, field: Field, tag: Tag) -> None:
        """Read one Markdown item, under any heading just passed. Text after its examples is the next item."""
        self._last_field = field
        waiting, self._headings = self._headings, []
        for child in list(tag.contents) if self._boxes_in(tag) and tag.name not in ("ul", "ol") else [tag]:
            boxes = [box.extract() for box in self._boxes_in(child)]
            waiting += [] if id(child) in self._boxes else [child]
            if boxes:
                self._add_item(field, waiting)
                waiting = []
            for box in boxes:
                self._read_examples(box)
        self._add_item(field, waiting)

    def _boxes_in(self, node: PageElement) -> list[Tag]:
        if not isinstance(node, Tag):
            return []
        return (
            [node]
            if id(node) in self._boxes
            else [b for child in node.contents for b in self._boxes_in(child)]
        )

    def _add_item(self, field: Field, nodes: list[PageElement]) -> None:
        if text := self._writer.write(nodes):
            self._add(field, Literal(text, self._settings.language))

    def _read_examples(self, box: Tag) -> None:
        """Read a box of examples, which illustrate the latest item. `<hr>` or a note ends an example."""
        values: list[ExampleValue] = []
        notes: list[PageElement] = []
        label, noted = "", False

        def finish() -> None:
            note = self._writer.write(notes)
            if values or note:
                position = self._counts[self._last_field] - 1
                self.examples.append(
                    Example(self._last_field, position, tuple(values), note, Origin.UPSTREAM)
                )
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
                values.append(ExampleValue("" if label else self.iri, words(node), label))
        finish()

    def _example_parts(self, tag: Tag) -> Iterator[PageElement]:
        for child in tag.contents:
            holds_parts = isinstance(child, Tag) and any(map(self._is_example_part, child.find_all(True)))
            if isinstance(child, Tag) and holds_parts and not self._is_example_part(child):
                yield from self._example_parts(child)
            else:
                yield child

    def _is_example_part(self, tag: Tag) -> bool:
        return tag.name == "hr" or id(tag) in self._properties or id(tag) in self._values

    def _references(self, field: Field, tag: Tag) -> list[str]:
        """The IRIs that an HTML element gives: the one that its words name, or else those of its links."""
        name, names = words(tag), {**field.keywords, **dict(self._rules.names)}
        if named := names.get(name) or names.get(name.lower()):
            return [named]
        addresses = [
            _absolute(self._base, link) for link in ([tag] if tag.name == "a" else tag.find_all("a"))
        ]
        found = [self._term_at(address) or escape_iri(address) for address in addresses if address]
        if name and not found:
            self._warn(f"the {field.key} {quoted(name)} stands for no IRI.", "Add it to names.")
        return found

    def _target(self, link: Tag) -> str:
        """A link's target in Markdown: the term's CURIE for a mirrored page, or else the absolute URL."""
        address = _absolute(self._base, link)
        if iri := self._term_at(address):
            identifier = iri.removeprefix(self._settings.namespace)
            address = iri if identifier == iri else f"{self._settings.prefix}:{identifier}"
        return quote(address, safe="%/:?#@!$&'*+,;=").replace("&", "&amp;")

    def _term_at(self, address: str) -> str:
        return self._subscription.pages.get(urldefrag(address).url, "")

    def _add(self, field: Field, value: Node) -> None:
        kind = default_kind(self._settings.kind)
        self.statements.append(Statement(self.iri, field.predicate_for(kind), value, Origin.UPSTREAM))
        self._counts[field] += 1

    def _warn(self, message: str, fix: str) -> None:
        self.warnings.append(warning(Location(self._url), "unread-text", message, fix))


def _absolute(base: str, link: Tag) -> str:
    """A link's absolute URL; empty for anything but a web address."""
    written = str(link.get("href", "")).strip()
    try:
        address = urljoin(base, written) if written else ""
    except ValueError:
        return ""
    return address if is_web_address(address) else ""


def _paragraphs(tag: Tag) -> list[Tag]:
    """An element's child blocks, if they hold all its text; or else the element itself."""
    blocks = list(tag.find_all(("p", "div", "li"), recursive=False))
    return blocks if " ".join(map(words, blocks)).replace(" ", "") == words(tag).replace(" ", "") else [tag]
