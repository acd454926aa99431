"""`schemes.yaml`, beside the terms: the components and punctuation of aggregated statements."""

from __future__ import annotations

import re
from dataclasses import replace

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.registry import Registry
from termpress.model.schemes import Agreement, Component, EncodingScheme, Joining
from termpress.model.statements import Literal, Origin, Statement
from termpress.model.vocabulary import Vocabulary
from termpress.problems import quoted
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.json_schema import (
    FLAG,
    TEXT,
    TEXTS,
    Recursive,
    either,
    several,
    table,
)
from termpress.sources.value_reader import read_iri, read_language
from termpress.sources.yamlfile import Sources, YamlNode, text_of

FLAGS = (
    "required",
    "conditional",
    "repeatable",
    "per_language",
    "shared",
    "for_each",
    "whole_or_last",
    "enclose_each",
    "bare_if_first",
    "alternative",
    "heading",
    "translated",
    "capital",
)
_COMPONENTS = several(Recursive("component", lambda: either(TEXT, COMPONENT_KEYS.schema)))
AGREEMENT_KEYS = Keys(ending=Required(TEXT), after=Required(TEXTS))
EXCEPTION_KEYS = Keys(matches=Required(TEXT), before=TEXT, enclose=TEXT, insert_after=TEXT)
COMPONENT_KEYS: Keys = Keys(
    element=TEXT,
    group=_COMPONENTS,
    before=TEXT,
    repeat=TEXT,
    enclose=TEXT,
    insert_after=TEXT,
    unless=several(EXCEPTION_KEYS.schema),
    open_end=TEXT,
    details=TEXT,
    order=TEXTS,
    interrupted_by=TEXTS,
    parallel_to=TEXT,
    parallel_mark=TEXT,
    also=TEXTS,
    otherwise=TEXTS,
    agreement=table(AGREEMENT_KEYS.schema),
    **dict.fromkeys(FLAGS, FLAG),
)
SCHEME_KEYS = Keys(
    element=TEXT, components=Required(_COMPONENTS), example=table(TEXTS), keep_both=TEXTS, space_between=TEXTS
)
SCHEMES_FILE = FileKind("schemes", "**/schemes.yaml", table(SCHEME_KEYS.schema))


def read_schemes(sources: Sources, registry: Registry) -> tuple[EncodingScheme, ...]:
    schemes = []
    for vocabulary in registry.vocabularies.values():
        folder = sources.root / vocabulary.folder
        if not vocabulary.derived_from and (document := SCHEMES_FILE.document(sources, folder)):
            reader = _SchemeReader(registry, vocabulary)
            schemes += [reader.scheme(name, node) for name, node in document.mapping().items()]
    return tuple(scheme for scheme in schemes if scheme.iri)


class _SchemeReader:
    def __init__(self, registry: Registry, vocabulary: Vocabulary) -> None:
        self.registry, self.vocabulary = registry, vocabulary

    def scheme(self, name: str, node: YamlNode) -> EncodingScheme:
        keys = SCHEME_KEYS.read(node)
        iri = self._iri(node, name)
        element = self._iri(keys["element"]) if "element" in keys else self._element_of(iri)
        example = tuple(self._example(keys["example"])) if "example" in keys else ()
        components = self._components(keys.get("components"))
        return EncodingScheme(iri, element, components, example, node.location, _joining(keys))

    def _iri(self, node: YamlNode, name: str | None = None) -> str:
        return read_iri(node, self.vocabulary.prefixes, self.vocabulary.namespace, name)

    def _iris(self, node: YamlNode | None) -> tuple[str, ...]:
        return tuple(filter(None, map(self._iri, node.each() if node else ())))

    def _element_of(self, iri: str) -> str:
        """The element that a scheme encodes: the property whose range it is. A record's class has none."""
        if (term := self.registry.terms.get(iri)) and term.kind is Kind.PROPERTY:
            return iri
        terms = self.vocabulary.terms.values()
        if any(iri in each.references(fields.DOMAIN) for each in terms):
            return ""
        return next((each.iri for each in terms if iri in each.references(fields.RANGE)), "")

    def _components(self, node: YamlNode | None) -> tuple[Component, ...]:
        if node and node.value == []:
            node.error("missing-key", f"{node.key} is empty.", "List at least one element.")
        read = [self._component(item) for item in (node.each() if node else ())]
        return tuple(component for component in read if component.element or component.group)

    def _component(self, node: YamlNode) -> Component:
        if isinstance(node.value, str):
            return Component(node.location, self._iri(node))
        keys = COMPONENT_KEYS.read(node)
        if ("element" in keys) == ("group" in keys):
            node.error("wrong-shape", "a component is either an element or a group.", "Give one of the two.")
            return Component(node.location)
        flags = {key for key in FLAGS if key in keys and keys[key].flag()}
        component = Component(
            node.location,
            element=self._iri(keys["element"]) if "element" in keys else "",
            group=self._components(keys.get("group")),
            required="required" in flags,
            conditional="conditional" in flags,
            repeatable="repeatable" in flags,
            per_language="per_language" in flags,
            before=text_of(keys, "before"),
            repeat=text_of(keys, "repeat"),
            enclose=_brackets(keys, "enclose"),
            enclose_each="enclose_each" in flags,
            bare_if_first="bare_if_first" in flags,
            insert_after=_pattern(keys, "insert_after"),
            open_end=text_of(keys, "open_end"),
            details=_brackets(keys, "details"),
            order=self._iris(keys.get("order")),
            interrupted_by=self._iris(keys.get("interrupted_by")),
            shared="shared" in flags,
            for_each="for_each" in flags,
            alternative="alternative" in flags,
            parallel_to=self._iri(keys["parallel_to"]) if "parallel_to" in keys else "",
            parallel_mark=text_of(keys, "parallel_mark"),
            whole_or_last="whole_or_last" in flags,
            also=self._iris(keys.get("also")),
            otherwise=self._iris(keys.get("otherwise")),
            heading="heading" in flags,
            translated="translated" in flags,
            capital="capital" in flags,
            agreement=self._agreement(keys["agreement"]) if "agreement" in keys else {},
        )
        return _with_exceptions(component, keys["unless"]) if "unless" in keys else component

    def _agreement(self, node: YamlNode) -> dict[str, Agreement]:
        rules = {}
        for tag, rule in node.mapping().items():
            keys = AGREEMENT_KEYS.read(rule)
            rules[read_language(rule, tag)] = Agreement(
                text_of(keys, "ending"), self._iris(keys.get("after"))
            )
        return rules

    def _example(self, node: YamlNode) -> list[Statement]:
        """A scheme's example. An element with a value vocabulary takes concepts, and any other text."""
        statements = []
        for name, values in node.mapping().items():
            element = self._iri(values, name)
            term = self.registry.terms.get(element)
            controlled = term and term.values(fields.VALUE_VOCABULARY)
            for item in values.each() if element else ():
                if value := self._iri(item) if controlled else Literal(item.text()):
                    statements.append(Statement("_:example", element, value, Origin.LOCAL, item.location))
        return statements


def _with_exceptions(component: Component, node: YamlNode) -> Component:
    exceptions = []
    for item in node.each():
        keys = EXCEPTION_KEYS.read(item)
        variant = replace(
            component,
            before=text_of(keys, "before") or component.before,
            enclose=_brackets(keys, "enclose"),
            insert_after=_pattern(keys, "insert_after"),
        )
        if pattern := _pattern(keys, "matches"):
            exceptions.append((pattern, variant))
    return replace(component, unless=tuple(exceptions))


def _brackets(keys: dict[str, YamlNode], key: str) -> str:
    if len(brackets := text_of(keys, key)) not in (0, 2):
        message = f"{key} is an opening and a closing mark, not {quoted(brackets)}."
        keys[key].error("bad-value", message, 'Write "()" or "[]", with the quotation marks.')
    return brackets


def _pattern(keys: dict[str, YamlNode], key: str) -> re.Pattern[str] | None:
    try:
        return re.compile(text) if (text := text_of(keys, key)) else None
    except (re.error, OverflowError, RecursionError) as failure:
        message = f"{key} is not a regular expression: {failure}."
        keys[key].error("bad-value", message, "Put a backslash before a bracket that stands for itself.")
        return None


def _joining(keys: dict[str, YamlNode]) -> Joining:
    spaced = []
    for item in keys["space_between"].each() if "space_between" in keys else ():
        if len(pair := item.text().split()) == 2:
            spaced.append((pair[0], pair[1]))
        else:
            item.error(
                "bad-value", "space_between takes an ending, a space and a mark.", 'For example: "... ."'
            )
    kept = keys["keep_both"].each() if "keep_both" in keys else ()
    return Joining(tuple(item.text() for item in kept), tuple(spaced))
