"""What a document upstream says, as a run of blocks, by the selectors in `documents.yaml`."""

from __future__ import annotations

from collections import Counter

from bs4 import Tag
from bs4.element import PageElement

from termpress.mirror.downloads import FetchedFile
from termpress.mirror.html_tree import HEADINGS, words
from termpress.mirror.page_reader import PageReader
from termpress.mirror.subscription import Subscription
from termpress.model import fields
from termpress.model.documents import (
    Block,
    Document,
    Figure,
    FullExample,
    Grid,
    GridRow,
    Heading,
    Prose,
    page_key,
)
from termpress.problems import quoted

_UNDIVIDED = ("ul", "ol", "table")
"""A list or table stays in one piece, so the examples and figures inside it come after it."""


class DocumentPage(PageReader):
    """One document, read into `document` and `warnings`. Text that no selector finds is prose."""

    def __init__(self, subscription: Subscription, download: FetchedFile) -> None:
        contents = subscription.upstream.contents
        assert contents
        rules = contents.rules
        super().__init__(subscription, download, rules.content, "a document")
        self._figures = {page_key(url): url for url in contents.figures}
        self._blocks: list[Block] = []
        self._waiting: list[PageElement] = []
        self._is_stipulation = False
        self._senses: Counter[str] = Counter()

        self._stipulations, self._records = self.marked(rules.stipulations), self.marked(rules.records)
        self._header_rows, self._headwords = self.marked(rules.header_rows), self.marked(rules.headwords)
        self._rows = self.marked(rules.rows) | self._header_rows
        dividers = self.marked(rules.passages) | self.marked(", ".join(HEADINGS))
        titles = self.select(rules.title)[:1]
        icons = [(tag, text) for selector, text in contents.icons for tag in self.select(selector)]
        ignored = self.tidy(rules.ignore)
        for tag, text in icons:
            tag.string = text
        title = "".join(map(words, titles))
        for tag in titles:
            tag.clear()
        for tag in (*ignored, *(tag for tag, _ in icons)):
            if tag.name == "img":
                tag.name = "span"  # An image that is ignored, or stands for text, is no figure.
        self._images = self.marked("img")
        self._insets = self.boxes | self._records | self._images | self.marked("figure:has(img)")

        # Only these and the elements around them are taken apart. Any other is written whole.
        dividers |= self._insets | self._rows | self._stipulations
        self._divided = {id(each) for tag in dividers.values() for each in (tag, *tag.parents)}
        for content in self.contents:
            self._read(content)
        self._end_passage()
        self.document = Document(title, tuple(self._blocks))
        for image in self._images.values():
            message = f"the image {quoted(self.address(image, 'src'))} is in a row or an example."
            self.warn(message, "Add it to icons in documents.yaml, or to ignore.", "unlisted-figure")

    def _read(self, node: PageElement) -> None:
        if not isinstance(node, Tag) or id(node) not in self._divided:
            self._waiting.append(node)
            return
        self._end_passage()
        outer = self._is_stipulation
        self._is_stipulation = outer or id(node) in self._stipulations
        if id(node) in self._insets:
            self._read_inset(node)
        elif id(node) in self._rows:
            self._read_row(node)
        elif node.name in HEADINGS:
            insets = self._take_insets(node)
            self._blocks += [Heading(words(node), int(node.name[1]))] if words(node) else []
            self._read_all(insets)
        elif node.name in _UNDIVIDED and not any(id(row) in self._rows for row in node.find_all(True)):
            insets = self._take_insets(node)
            self._waiting.append(node)
            self._read_all(insets)
        else:
            self._read_all(list(node.contents))
        self._end_passage()
        self._is_stipulation = outer

    def _read_all(self, nodes: list[PageElement]) -> None:
        for node in nodes:
            self._read(node)

    def _take_insets(self, tag: Tag) -> list[PageElement]:
        """Remove the examples and figures from an element, and give them in order."""
        taken: list[PageElement] = []
        for child in tag.find_all(True, recursive=False):
            taken += [child.extract()] if id(child) in self._insets else self._take_insets(child)
        return taken

    def _end_passage(self) -> None:
        if text := self.writer.write(self._waiting):
            self._blocks.append(Prose(text, self._is_stipulation))
        self._waiting = []

    def _read_inset(self, tag: Tag) -> None:
        if id(tag) in self._records or id(tag) in self.boxes:
            self._read_examples(tag)
            return
        images = [tag] if tag.name == "img" else [image.extract() for image in tag.find_all("img")]
        figures = list(map(self._figure, images))
        caption = "" if tag.name == "img" else self.writer.write(tag.contents)
        self._blocks += [*figures[:-1], *(last._replace(caption=caption) for last in figures[-1:])]

    def _read_examples(self, box: Tag) -> None:
        """Read a full example, or a box of examples that illustrate the passage before it."""
        if not (examples := tuple(self.examples_in(box, fields.GUIDANCE, 0))):
            return
        if id(box) in self._records:
            self._blocks.append(FullExample(examples))
        elif self._blocks and isinstance(last := self._blocks[-1], Prose) and not last.examples:
            self._blocks[-1] = last._replace(examples=examples)
        else:
            self._blocks.append(Prose("", self._is_stipulation, examples))

    def _figure(self, image: Tag) -> Figure:
        self._images.pop(id(image), None)
        address = self.address(image, "src")
        url = self._figures.get(page_key(address), "")
        if not url:
            message = f"the image {quoted(address or str(image.get('src', '')))} is left out."
            self.warn(message, "Add it to figures in documents.yaml, or to ignore.", "unlisted-figure")
        return Figure(url, words(image))

    def _read_row(self, row: Tag) -> None:
        """Add a row to the table before it, or begin one. Loose text between its cells is a cell too."""
        parts = [part for part in row.contents if isinstance(part, Tag) or part.get_text().strip()]
        cells = tuple(self.writer.write([part]) for part in parts)
        if not any(cells):
            return
        if id(row) in self._header_rows:
            self._blocks.append(Grid(cells, []))
            return
        if not self._blocks or not isinstance(grid := self._blocks[-1], Grid):
            self._blocks.append(grid := Grid((), []))
        headword = words(self._headwords[id(parts[0])]) if id(parts[0]) in self._headwords else ""
        grid.rows.append(GridRow(cells, headword, headword and self._anchor(headword)))

    def _anchor(self, headword: str) -> str:
        """An `id` made of the word. A glossary may have one word twice, in two senses."""
        name = "-".join(headword.split())
        self._senses[name] += 1
        return f"entry{self._senses[name] if self._senses[name] > 1 else ''}-{name}"
