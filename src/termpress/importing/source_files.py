"""A graph as the files of a vocabulary's folder. This is the reverse of `sources.vocabulary`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

from termpress import languages
from termpress.collation import natural_key
from termpress.formats.yaml_writer import Tree, as_yaml
from termpress.importing.detection import DetectedVocabulary
from termpress.importing.value_writer import ValueWriter, one_or_many
from termpress.layers.implied import belonging_field, default_kind, default_type, implied_membership
from termpress.layers.membership import stated_kind
from termpress.layers.translation_predicates import predicates_of_sources
from termpress.model import fields
from termpress.model.blank_nodes import Described
from termpress.model.fields import Field, Kind, Shape
from termpress.model.namespaces import Prefixes
from termpress.model.statements import Literal, Node, Statement, is_blank
from termpress.model.terms import VOCABULARY_ID
from termpress.sources.entries import STATEMENTS

T = TypeVar("T")

_FILE_NAMES = {
    Kind.CLASS: "classes",
    Kind.PROPERTY: "properties",
    Kind.CONCEPT: "concepts",
    Kind.COLLECTION: "collections",
    Kind.OTHER: "others",
}
_IMPLIED = (fields.TYPE.predicate, fields.IN_SCHEME.predicate, fields.DEFINED_BY.predicate)
# A file stays small enough for an editor, and for GitHub to show.
_TERMS_PER_FILE = 1000


class FolderWriter:
    """Writes the YAML files of one vocabulary. Afterwards `used_prefixes` has the prefixes they need."""

    def __init__(self, subjects: Described, detected: DetectedVocabulary, prefixes: Prefixes) -> None:
        self._subjects, self._detected, self._prefixes = subjects, detected, prefixes
        self._values = ValueWriter(subjects, detected.namespace, prefixes)
        self._translations: dict[str, dict[str, Tree]] = {}
        self._default = default_kind(detected.kind)

    def editable(self) -> tuple[dict[str, Tree], dict[str, str]]:
        """The vocabulary's description, and the text of every file but `vocabulary.yaml`."""
        detected = self._detected
        description = self._entry(
            VOCABULARY_ID, detected.iri, Kind.VOCABULARY, {fields.TYPE.predicate: default_type(detected.kind)}
        )
        files = self._terms()
        described = {detected.iri, *detected.terms.values()}
        outside: dict[str, Tree] = {
            self._values.name(subject): self._values.statements(group)
            for subject, group in self._subjects.items()
            if subject not in described and not is_blank(subject)
        }
        outside.update(self._values.remaining_blank_nodes())
        if outside:
            comment = "# What the source says of things that are not terms of this vocabulary.\n\n"
            files["statements.yaml"] = comment + as_yaml(outside, spaced=True)
        for language, entries in self._translations.items():
            files[f"translations/{language}.yaml"] = as_yaml(entries, spaced=True)
        return description, files

    def mirrored(self) -> dict[str, str]:
        """The files of a mirrored vocabulary, which list only the terms that the mirror cannot find."""
        entries: dict[str, Tree] = {
            identifier: {"iri": self._values.name(iri), **self._membership(iri)[1]}
            for identifier, iri in self._detected.adopted.items()
        }
        comment = "# Terms that upstream's file describes outside the namespace.\n\n"
        return {"terms/others.yaml": comment + as_yaml(entries, spaced=True)} if entries else {}

    @property
    def used_prefixes(self) -> dict[str, str]:
        return {prefix: self._prefixes.namespaces[prefix] for prefix in sorted(self._values.used_prefixes)}

    def _terms(self) -> dict[str, str]:
        detected = self._detected
        by_kind: dict[Kind, list[tuple[str, Tree]]] = {}
        for identifier in sorted(
            detected.terms, key=lambda identifier: (natural_key(identifier), identifier)
        ):
            iri = detected.terms[identifier]
            kind = stated_kind(self._subjects[iri], self._default)
            implied, declined = self._membership(iri)
            # A property that is named like a class keeps its type, or `check` would ask for it.
            name = identifier[:2]
            if self._default is not Kind.PROPERTY or not (name[:1].isupper() and name[1:].islower()):
                implied[fields.TYPE.predicate] = fields.TYPES[self._default]
            entry: dict[str, Tree] = (
                {} if iri == detected.namespace + identifier else {"iri": self._values.name(iri)}
            )
            if not any(s.predicate == fields.TYPE.predicate for s in self._subjects[iri]):
                entry[fields.TYPE.key] = []
            by_kind.setdefault(kind, []).append(
                (identifier, entry | self._entry(identifier, iri, kind, implied) | declined)
            )
        files = {}
        for kind, entries in by_kind.items():
            for start in range(0, len(entries), _TERMS_PER_FILE):
                part = f"-{start // _TERMS_PER_FILE + 1}" if len(entries) > _TERMS_PER_FILE else ""
                text = as_yaml(dict(entries[start : start + _TERMS_PER_FILE]), spaced=True)
                files[f"terms/{_FILE_NAMES[kind]}{part}.yaml"] = text
        return files

    def _membership(self, iri: str) -> tuple[dict[str, str], dict[str, Tree]]:
        """The membership that loading implies for a term, or else the empty field that declines it."""
        detected, statements = self._detected, self._subjects[iri]
        kind = stated_kind(statements, self._default)
        field = belonging_field(kind, detected.kind)
        others = [statement for statement in statements if statement.predicate != field.predicate]
        if not implied_membership(iri, kind, others, detected.kind, detected.ownership):
            return {}, {}
        if len(others) == len(statements) and iri in detected.unattached:
            return {}, {field.key: []}
        return {field.predicate: detected.iri}, {}

    def _entry(self, identifier: str, iri: str, kind: Kind, implied: Mapping[str, str]) -> dict[str, Tree]:
        """The subject's fields, less what loading will imply. Text in other languages is set aside."""
        own: dict[str, list[Node]] = {}
        translated: dict[str, dict[str, list[str]]] = {}
        for statement in self._subjects.get(iri, ()):
            if self._is_translation(statement):
                texts = translated.setdefault(statement.language, {})
                texts.setdefault(statement.predicate, []).append(statement.text)
            else:
                own.setdefault(statement.predicate, []).append(statement.object)
        source, describe = self._subjects.get(iri, ()), lambda node: self._subjects.get(node, ())
        sources = predicates_of_sources(source, kind, self._detected.language, describe) if translated else {}
        for language, texts in translated.items():
            self._translations.setdefault(language, {})[identifier] = self._translation(kind, texts, sources)

        entry: dict[str, Tree] = {}
        own = {predicate: nodes for predicate, nodes in own.items() if nodes != [implied.get(predicate)]}
        for predicate, field in fields.by_predicate(kind).items():
            if predicate in own:
                # Text in the source language has first claim on a field that takes one value.
                nodes = sorted(own.pop(predicate), key=lambda node: not self._is_plain(field, node))
                taken, own[predicate] = _divide(field, nodes)
                entry[field.key] = one_or_many([self._field_value(field, node) for node in taken])
        rest = [Statement(iri, predicate, node) for predicate, nodes in own.items() for node in nodes]
        return entry | {STATEMENTS: self._values.statements(rest)} if rest else entry

    def _is_translation(self, statement: Statement) -> bool:
        language = statement.language
        return (
            language != self._detected.language
            and languages.is_valid(language)
            and bool(statement.text.strip())
            and statement.predicate not in _IMPLIED
        )

    def _translation(
        self, kind: Kind, texts: dict[str, list[str]], sources: Mapping[Field, list[str]]
    ) -> Tree:
        """A text goes under a field's key only if loading will give it back its predicate."""
        entry: dict[str, Tree] = {}
        for own, field in fields.by_predicate(kind).items():
            predicate, *others = sources.get(field, [own])
            fits = set(others) <= {predicate} and (field.many or predicate == own or not others)
            if texts.get(predicate) and field.per_language and fits:
                taken, texts[predicate] = _divide(field, texts[predicate])
                entry[field.key] = one_or_many([*taken])
        rest: dict[str, Tree] = {
            self._values.name(p): one_or_many([*each]) for p, each in texts.items() if each
        }
        return entry | {STATEMENTS: rest} if rest else entry

    def _is_plain(self, field: Field, node: Node) -> bool:
        """Whether the field, given a bare scalar, would read this node."""
        if field.shape is Shape.REFERENCE or not isinstance(node, Literal):
            return field.shape is Shape.REFERENCE and isinstance(node, str) and not is_blank(node)
        tag = self._detected.language if field.per_language and not self._detected.untagged else ""
        return bool(node.text) and node == Literal(node.text, tag)

    def _field_value(self, field: Field, node: Node) -> Tree:
        if not self._is_plain(field, node):
            return self._values.explicit(node)
        if isinstance(node, Literal):
            return node.text
        if field.keywords:
            return next(
                (word for word, iri in field.keywords.items() if iri == node), ""
            ) or self._values.name(node)
        return self._values.reference(node)


def _divide(field: Field, values: list[T]) -> tuple[list[T], list[T]]:
    """The values that the field takes, and the rest, which go under `statements`."""
    return (values, []) if field.many else (values[:1], values[1:])
