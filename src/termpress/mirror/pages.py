"""What a page upstream says of its term, or of all that it lists, by the selectors in `vocabulary.yaml`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from bs4 import Tag
from bs4.element import PageElement

from termpress.layers.implied import default_kind
from termpress.mirror.downloads import FetchedFile
from termpress.mirror.html_tree import HEADINGS, collapsed, words
from termpress.mirror.page_reader import PageReader
from termpress.mirror.subscription import Subscription
from termpress.model import fields
from termpress.model.fields import Field, Shape
from termpress.model.namespaces import escape_iri
from termpress.model.statements import Literal, Node, Origin, Statement
from termpress.model.terms import Example
from termpress.problems import quoted


class TermPage(PageReader):
    """A page about one term or a list of them, read into `statements`, `examples` and `warnings`.

    Raises `InputError`.
    """

    def __init__(self, subscription: Subscription, download: FetchedFile) -> None:
        rules = subscription.upstream.pages
        assert rules
        expected = "the list of terms" if rules.terms else "an element page"
        super().__init__(subscription, download, rules.content, expected)
        self.statements: list[Statement] = []
        self.examples: dict[str, tuple[Example, ...]] = {}
        self._iri = self.settings.iri if rules.terms else subscription.pages[download.url]
        self._counts: Counter[tuple[str, Field]] = Counter()
        self._last_field = fields.GUIDANCE
        self._headings: list[PageElement] = []
        self._unread: list[str] = []

        self._listed = self.marked(rules.terms)
        self._fields = self._find(rules.fields, list(self._listed.values()) if rules.terms else self.contents)
        self._about = self._find(rules.about, self.contents)
        self.tidy(rules.ignore)
        for tag, found in self._about.values():
            for field in found:
                self._read_field(field, tag)
        for content in self.contents:
            self._read(content)
        self._unread += [words(tag) for tag in self._headings if isinstance(tag, Tag)]
        if unread := " ".join(self._unread):
            self.warn(
                f"no field takes the text {quoted(unread)}.", "Add a selector for it to fields or ignore."
            )

    def _find(
        self, selectors: Iterable[tuple[str, str]], within: Sequence[Tag]
    ) -> dict[int, tuple[Tag, list[Field]]]:
        """Each element that holds a value, by `id`, with the fields that it is a value of."""
        found: dict[int, tuple[Tag, list[Field]]] = {}
        for key, selector in selectors:
            for tag in self.select(selector, within):
                found.setdefault(id(tag), (tag, []))[1].append(fields.BY_KEY[key])
        return found

    def _read(self, node: PageElement) -> None:
        if not isinstance(node, Tag):
            self._unread += collapsed(str(node)).split()
        elif self._listed.pop(id(node), None):
            self._read_listed_term(node)
        elif id(node) in self._fields:
            for field in self._fields[id(node)][1]:
                self._read_field(field, node)
        elif id(node) in self._about:
            return
        elif id(node) in self.boxes:
            self._read_examples(node)
        elif node.name in HEADINGS:
            self._headings += [node] if words(node) else []
        else:
            for child in list(node.contents):
                self._read(child)

    def _read_listed_term(self, part: Tag) -> None:
        """Read one term of a list. It has no identifier there, so its label says which term it is."""
        found = (self._fields[id(tag)] for tag in (part, *part.find_all(True)) if id(tag) in self._fields)
        label = next((words(tag) for tag, held in found if fields.LABEL in held), "")
        if iri := self.subscription.term_named(label):
            outer, self._iri = self._iri, iri
            self._read(part)
            self._iri = outer
        elif label:
            message = (
                f"upstream lists {quoted(label)}, which is the label of no term here, so it is left out."
            )
            self.warn(message, f"Add the term to {self.settings.folder}/terms/.", "unlisted-term")
        else:
            self._unread += words(part).split()

    def _read_field(self, field: Field, tag: Tag) -> None:
        if field.shape is Shape.MARKDOWN:
            self._read_passage(field, tag)
        elif field.shape is Shape.REFERENCE:
            for iri in self._references(field, tag):
                self._add(field, iri)
        elif text := "\n\n".join(filter(None, map(words, _paragraphs(tag)))):
            self._add(field, Literal(text, self.settings.language if field.per_language else ""))

    def _read_passage(self, field: Field, tag: Tag) -> None:
        """Read one Markdown item, under any heading just passed. Text after its examples is the next item."""
        self._last_field = field
        waiting, self._headings = self._headings, []
        for child in list(tag.contents) if self._boxes_in(tag) and tag.name not in ("ul", "ol") else [tag]:
            boxes = [box.extract() for box in self._boxes_in(child)]
            waiting += [] if id(child) in self.boxes else [child]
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
            if id(node) in self.boxes
            else [b for child in node.contents for b in self._boxes_in(child)]
        )

    def _add_item(self, field: Field, nodes: list[PageElement]) -> None:
        if text := self.writer.write(nodes):
            self._add(field, Literal(text, self.settings.language))

    def _read_examples(self, box: Tag) -> None:
        """Read a box of examples, which illustrate the latest item."""
        position = self._counts[self._iri, self._last_field] - 1
        found = self.examples_in(box, self._last_field, position, self._iri)
        self.examples[self._iri] = (*self.examples.get(self._iri, ()), *found)

    def _references(self, field: Field, tag: Tag) -> list[str]:
        """The IRIs that an HTML element gives: the one that its words name, or else those of its links."""
        name, names = words(tag), {**field.keywords, **dict(self.rules.names)}
        if named := names.get(name) or names.get(name.lower()):
            return [named]
        found = [self.term_at(address) or escape_iri(address) for address in self.links(tag)]
        if name and not found:
            self.warn(f"the {field.key} {quoted(name)} stands for no IRI.", "Add it to names.")
        return found

    def _add(self, field: Field, value: Node) -> None:
        kind = default_kind(self.settings.kind)
        self.statements.append(Statement(self._iri, field.predicate_for(kind), value, Origin.UPSTREAM))
        self._counts[self._iri, field] += 1


def _paragraphs(tag: Tag) -> list[Tag]:
    """An element's child blocks, if they hold all its text; or else the element itself."""
    blocks = list(tag.find_all(("p", "div", "li"), recursive=False))
    return blocks if " ".join(map(words, blocks)).replace(" ", "") == words(tag).replace(" ", "") else [tag]
