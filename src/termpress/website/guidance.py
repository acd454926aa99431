"""Additional information and stipulations, with their examples, kept apart by who wrote them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from termpress.model import fields
from termpress.model.fields import Field
from termpress.model.statements import Origin, Statement
from termpress.model.terms import Example, Term, best_for
from termpress.model.vocabulary import Vocabulary
from termpress.website.mirrored_links import MirroredText
from termpress.website.rows import stale_mark
from termpress.website.view import View


class Item(NamedTuple):
    """One paragraph of guidance or one stipulation, with its examples."""

    attributes: Markup
    text: Markup
    examples: list[Example]


class Passage(NamedTuple):
    """The items of one field that have one author: upstream, or this registry."""

    origin: Origin
    translated: bool
    """Whether it is this registry's translation of upstream's text."""
    items: list[Item]


def draw_guidance(entry: Term, vocabulary: Vocabulary, view: View) -> Markup:
    parts = [
        view.render(
            "term/guidance.html",
            entry=entry,
            vocabulary=vocabulary,
            field=field,
            passages=passages,
            mirrored=MirroredText(view),
            stale=stale_mark(entry, field, view.language, view),
            upstream_page=next(filter(None, map(view.target, entry.references(fields.PAGE))), ""),
            publisher=vocabulary.about.code(fields.PUBLISHER),
        )
        for field in (fields.GUIDANCE, fields.STIPULATIONS)
        if (entry.values(field) or entry.examples) and (passages := list(_passages(entry, field, view)))
    ]
    return Markup("".join(parts))


def _passages(entry: Term, field: Field, view: View) -> Iterator[Passage]:
    theirs = [s for s in entry.values(field) if s.origin is Origin.UPSTREAM]
    ours = [s for s in entry.values(field) if s.origin is not Origin.UPSTREAM]
    if theirs and not any(s.language in ("", entry.language) for s in ours):
        theirs, ours = theirs + ours, []
    for origin, statements in ((Origin.UPSTREAM, theirs), (Origin.LOCAL, ours)):
        chosen = best_for(statements, view.language, entry.language)
        # A translation with fewer items than its source must not hide the rest.
        chosen += best_for(statements, entry.language, entry.language)[len(chosen) :]
        examples = [e for e in entry.examples if e.field is field and e.origin is origin]
        items = [
            _item(statement, [e for e in examples if e.position == position], view)
            for position, statement in enumerate(chosen)
        ]
        if unplaced := [example for example in examples if not 0 <= example.position < len(chosen)]:
            items.append(Item(Markup(), Markup(), unplaced))
        if items:
            yield Passage(origin, any(statement.origin is not origin for statement in chosen), items)


def _item(statement: Statement, examples: list[Example], view: View) -> Item:
    return Item(view.attributes(statement.language), MirroredText(view).markdown(statement.text), examples)
