"""Putting revisions in their places among the values of a translation file."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from termpress.formats.yaml_writer import Tree
from termpress.model import fields
from termpress.model.statements import Origin
from termpress.model.vocabulary import Vocabulary
from termpress.problems import Problem, error, quoted, warning
from termpress.sources.proposals import PROPOSALS
from termpress.sources.translations import FINGERPRINTS, translation_keys
from termpress.translation.sheet_changes import Revision, TextEdit


class FileUpdate:
    """A translation file's values as revised. Old entries keep their places; new ones follow term order."""

    def __init__(
        self, tree: dict[str, Tree], vocabulary: Vocabulary, language: str, problems: list[Problem]
    ) -> None:
        self._old, self._vocabulary, self._language, self._problems = tree, vocabulary, language, problems
        self._new: dict[str, Tree] = {}

    def add(self, revision: Revision) -> bool:
        """Apply `revision`, and say whether it changed anything."""
        term, field = revision.unit
        before = as_mapping(self._new.get(term.id) or self._old.get(term.id))
        places = [s.location for s in term.values(field) if s.location and s.language == self._language]
        if proposed := [place for place in places if f"/{PROPOSALS}/" in place.file]:
            message = f"the {field.key} of {term.id} comes from a proposal, {proposed[0]}."
            self._problems.append(
                error(revision.location, "elsewhere", message, "Run translate merge first.")
            )
            return False
        key = self._key(before, revision)
        changes: dict[str, Tree] = {}
        if revision.edits:
            changes[key] = self._value(before.get(key, ""), revision)
        if revision.fingerprint and (changes or before.get(key)):
            changes[FINGERPRINTS] = {**as_mapping(before.get(FINGERPRINTS)), key: revision.fingerprint}
        after = merged_in_order(before, changes, translation_keys(term.kind))
        if after != before:
            self._new[term.id] = after
        return after != before

    def tree(self) -> dict[str, Tree]:
        return merged_in_order(self._old, self._new, (entry.id for entry in self._vocabulary.entries))

    def _key(self, entry: dict[str, Tree], revision: Revision) -> str:
        """The key under which a field's text is written. A definition may have been written as a comment."""
        term, field = revision.unit
        table = fields.by_predicate(term.kind)
        read = [table.get(s.predicate, field).key for s in term.values(field) if s.language == self._language]
        return next((key for key in (field.key, *read) if key in entry), field.key)

    def _value(self, written: Tree, revision: Revision) -> Tree:
        term, field = revision.unit
        current = [s for s in term.values(field) if s.language == self._language]
        items = as_list(written)
        places: dict[str, list[int]] = {}
        for index, item in enumerate(items):
            places.setdefault(str(item).strip(), []).append(index)
        # A text that the file does not have in this field comes from upstream, or from another file.
        indexes = {n: found.pop(0) for n, s in enumerate(current) if (found := places.get(s.text.strip()))}
        for edit in revision.edits:
            if edit.position in indexes:
                items[indexes[edit.position]] = edit.text
                continue
            if edit.position < len(current):
                self._report_elsewhere(revision, edit)
            items.append(edit.text)
        return items if isinstance(written, list) or len(items) > 1 else items[0]

    def _report_elsewhere(self, revision: Revision, edit: TextEdit) -> None:
        term, field = revision.unit
        statements = [s for s in term.values(field) if s.language == self._language]
        old = statements[edit.position]
        name = f"the {field.key} {quoted(old.text, 40)}"
        if old.origin is Origin.UPSTREAM and (field.many or not edit.position):
            effect = "stays beside this one" if field.many else "gives way to this one, and check will warn"
            message = f"{name} is upstream's: it {effect}."
            self._problems.append(warning(edit.location, "disagrees", message, "Drop it in errata.yaml."))
        else:
            place = "upstream" if old.origin is Origin.UPSTREAM else f"at {old.location}"
            message = f"{name} is written {place}, out of a sheet's reach."
            self._problems.append(error(edit.location, "elsewhere", message, "Empty this cell."))


def as_mapping(value: Tree | None) -> dict[str, Tree]:
    return value if isinstance(value, dict) else {}


def as_list(value: Tree | None) -> list[Tree]:
    """The items of a list. A single value is a list of one, and an empty value a list of none."""
    return list(value) if isinstance(value, list) else [value] if value else []


def merged_in_order(old: dict[str, Tree], new: dict[str, Tree], order: Iterable[str]) -> dict[str, Tree]:
    """`old` updated with `new`. Each added key follows the nearest key before it in `order`."""
    following = _followers(old, new, order)
    keys = [*following.get(None, ()), *(each for key in old for each in (key, *following.get(key, ())))]
    return {key: new[key] if key in new else old[key] for key in keys}


def _followers(
    old: Collection[str], new: Collection[str], order: Iterable[str]
) -> dict[str | None, list[str]]:
    following: dict[str | None, list[str]] = {}
    previous = None
    for key in order:
        if key in old:
            previous = key
        elif key in new:
            following.setdefault(previous, []).append(key)
    return following
