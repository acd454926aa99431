"""The ways to write a value: text, a reference, a typed literal, a blank node or a list."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from termpress import languages
from termpress.model.namespaces import PREFIX, RDF, Prefixes, escape_iri, is_absolute
from termpress.model.statements import Literal, Node, Origin, Statement
from termpress.problems import did_you_mean, quoted
from termpress.sources.declaration import Keys
from termpress.sources.json_schema import (
    TEXT,
    Recursive,
    described,
    either,
    several,
    table,
)
from termpress.sources.yamlfile import YamlNode, text_of

VALUE = Recursive("value", lambda: either(TEXT, VALUE_KEYS.schema))
OTHER_STATEMENTS = described(table(several(VALUE)), "Predicates that have no field, each with its values.")
VALUE_KEYS: Keys = Keys(
    text=TEXT, language=TEXT, datatype=TEXT, iri=TEXT, list=several(VALUE), statements=OTHER_STATEMENTS
)
_BLANK_NODE = re.compile(r"_:[A-Za-z0-9_]+")


def read_iri(node: YamlNode, prefixes: Prefixes, namespace: str = "", text: str | None = None) -> str:
    """The IRI meant by a CURIE, a full IRI, or an identifier in `namespace`; "" after a problem.

    It reads `text`, such as the node's key, where given, and else the node's value.
    """
    name = (node.text() if text is None else text).strip(" \t\n")
    iri = prefixes.expand(name) if ":" in name else namespace and name and namespace + name
    if iri and iri == escape_iri(iri):
        return iri
    if iri:
        fix = "It has a space or another character that no IRI may hold. Write several values as [a, b]."
        node.error("bad-iri", f"{quoted(name)} cannot be an identifier or IRI.", fix)
    elif ":" in name:
        prefix = name.partition(":")[0]
        fix = did_you_mean(prefix, prefixes.namespaces) or "Add it to prefixes, or write the IRI as <…>."
        node.error("unknown-prefix", f"{quoted(name)} has an unknown prefix.", fix)
    elif text is not None or isinstance(node.value, str):
        node.error("bad-iri", f"{quoted(name)} is no IRI.", "Write prefix:name, or the full IRI.")
    return ""


def read_namespace(node: YamlNode) -> str:
    """An IRI that is written in full, such as a namespace or a licence; "" after a problem."""
    namespace = node.text()
    if namespace and (not is_absolute(namespace) or namespace != escape_iri(namespace)):
        node.error(
            "bad-iri", f"{quoted(namespace)} is no IRI.", "Write it in full, as https://example.org/ns/."
        )
        return ""
    return namespace


def read_prefix(node: YamlNode, text: str | None = None) -> str:
    prefix = node.text() if text is None else text
    if prefix and not PREFIX.fullmatch(prefix):
        fix = "Begin with a letter, and use only a to z, digits, - and _."
        node.error("bad-prefix", f"{quoted(prefix)} cannot be a prefix.", fix)
        return ""
    return prefix


def read_prefixes(node: YamlNode | None) -> dict[str, str]:
    entries = node.mapping() if node else {}
    pairs = [(read_prefix(value, key), read_namespace(value)) for key, value in entries.items()]
    return {prefix: namespace for prefix, namespace in pairs if prefix and namespace}


def read_language(node: YamlNode, text: str | None = None, *, lenient: bool = False) -> str:
    """A tag in canonical case; "" after a problem. With `lenient`, any tag that RDF can carry passes."""
    tag = node.text() if text is None else text
    if tag and not (languages.is_writable(tag) if lenient else languages.is_valid(tag)):
        node.error("bad-language", f"{quoted(tag)} is not a language tag.", languages.suggest_tag(tag))
        return ""
    return languages.canonical(tag)


@dataclass
class ValueReader:
    """Reads the values of one vocabulary, and gathers the statements about its blank nodes."""

    prefixes: Prefixes
    namespace: str
    outside: list[Statement] = field(default_factory=list)
    """Statements whose subject is no term: those about blank nodes and the cells of lists."""
    _blank_nodes: int = 0

    def reference(self, node: YamlNode, text: str | None = None) -> str:
        """The IRI or the named blank node (`_:a`) that the node, or else `text`, refers to."""
        name = node.value if text is None else text
        if isinstance(name, str) and _BLANK_NODE.fullmatch(name):
            # A letter for each source keeps these apart from nameless and from upstream blank nodes.
            return f"_:n{name[2:]}"
        return read_iri(node, self.prefixes, self.namespace, text)

    def explicit(self, node: YamlNode) -> Node | None:
        """A value written as a mapping, such as `{text: Farbe, language: de}`; None after a problem."""
        keys = VALUE_KEYS.read(node)
        if "text" in keys and set(keys) in ({"text"}, {"text", "language"}, {"text", "datatype"}):
            language = read_language(keys["language"], lenient=True) if "language" in keys else ""
            datatype = read_iri(keys["datatype"], self.prefixes, self.namespace) if "datatype" in keys else ""
            return Literal(text_of(keys, "text"), language, datatype)
        if set(keys) == {"iri"}:
            return self.reference(keys["iri"]) or None
        if set(keys) == {"list"}:
            return self._list(keys["list"])
        if set(keys) == {"statements"}:
            subject = self._new_blank_node()
            self.outside += self.statements(subject, keys["statements"])
            return subject
        if isinstance(node.value, dict) and len(keys) == len(node.value):
            fix = "Give text (with a language or a datatype, if any), or one of iri, list and statements."
            node.error("wrong-shape", "these keys do not make one value.", fix)
        return None

    def statements(self, subject: str, node: YamlNode) -> list[Statement]:
        """The statements about `subject` in a mapping of predicates, each with one value or several."""
        found = []
        for key, values in node.mapping().items():
            predicate = read_iri(values, self.prefixes, self.namespace, key)
            for item in values.each():
                value = self._statement_value(item)
                if predicate and value is not None:
                    found.append(Statement(subject, predicate, value, Origin.LOCAL, item.location))
        return found

    def _statement_value(self, node: YamlNode) -> Node | None:
        return self.explicit(node) if isinstance(node.value, dict) else Literal(node.text())

    def _list(self, node: YamlNode) -> str:
        members = [value for item in node.each() if (value := self._statement_value(item)) is not None]
        cells = [*(self._new_blank_node() for _ in members), RDF + "nil"]
        for cell, member, rest in zip(cells, members, cells[1:], strict=False):
            self.outside.append(Statement(cell, RDF + "first", member, Origin.LOCAL, node.location))
            self.outside.append(Statement(cell, RDF + "rest", rest, Origin.LOCAL, node.location))
        return cells[0]

    def _new_blank_node(self) -> str:
        self._blank_nodes += 1
        return f"_:a{self._blank_nodes}"
