"""`profiles/`: one application profile to a file."""

from __future__ import annotations

from termpress.model.namespaces import PREFIX, Prefixes
from termpress.model.profiles import (
    ClassRule,
    EntityShape,
    Obligation,
    Profile,
    PropertyRule,
    Repeatability,
    ValueType,
)
from termpress.model.registry import Registry
from termpress.problems import Location, did_you_mean, error, quoted
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.json_schema import (
    FLAG,
    PREFIXES,
    TEXT,
    TEXTS,
    choice,
    either,
    table,
)
from termpress.sources.value_reader import read_iri, read_namespace, read_prefixes
from termpress.sources.yamlfile import Sources, YamlNode, list_of, mapping_of, text_of

CLASS_KEYS = Keys(obligation=choice(Obligation), note=TEXT)
PROPERTY_KEYS = Keys(
    obligation=choice(Obligation),
    when=TEXT,
    **{"or": TEXTS},
    repeatable=either(FLAG, choice(Repeatability)),
    value=choice(ValueType),
    datatype=TEXT,
    vocabulary=TEXTS,
    shape=TEXT,
    note=TEXT,
)
SHAPE_KEYS = Keys(
    label=TEXT,
    note=TEXT,
    iri_pattern=TEXT,
    scheme=TEXT,
    classes=table(CLASS_KEYS.schema),
    properties=Required(table(PROPERTY_KEYS.schema)),
)
_OPTIONAL_TEXTS = ("summary", "note", "credit", "source", "license")
PROFILE_KEYS = Keys(
    title=Required(TEXT),
    **dict.fromkeys(_OPTIONAL_TEXTS, TEXT),
    namespace=TEXT,
    prefixes=PREFIXES,
    shapes=Required(table(SHAPE_KEYS.schema)),
)
PROFILE_FILE = FileKind("profile", "profiles/*.yaml", PROFILE_KEYS.schema)

_NAME_ADVICE = "Begin with a letter, and use only a to z, digits, - and _."
_YES_NO = {"yes": "true", "no": "false"}


def read_profiles(sources: Sources, registry: Registry) -> tuple[Profile, ...]:
    profiles = []
    for path in PROFILE_FILE.paths(sources):
        if not PREFIX.fullmatch(path.stem):
            message = f"{quoted(path.stem)} cannot name a profile."
            sources.problems.append(error(Location(sources.name(path)), "file-name", message, _NAME_ADVICE))
        elif document := sources.read(path):
            profiles.append(_profile(path.stem, document, registry))
    return tuple(profiles)


def _profile(name: str, document: YamlNode, registry: Registry) -> Profile:
    keys = PROFILE_KEYS.read(document)
    prefixes = Prefixes({**registry.prefixes.namespaces, **read_prefixes(keys.get("prefixes"))})
    shapes = mapping_of(keys, "shapes")
    if "shapes" in keys and keys["shapes"].value in ({}, []):
        keys["shapes"].error("missing-key", "shapes is empty.", "Give at least one shape.")
    namespace = read_namespace(keys["namespace"]) if "namespace" in keys else ""
    return Profile(
        name=name,
        namespace=namespace or f"urn:termpress:profile:{name}:",
        prefixes=prefixes,
        shapes=tuple(_shape(key, node, prefixes) for key, node in shapes.items()),
        location=document.location,
        **{key: text_of(keys, key) for key in ("title", *_OPTIONAL_TEXTS)},
    )


def _shape(name: str, node: YamlNode, prefixes: Prefixes) -> EntityShape:
    if not PREFIX.fullmatch(name):
        node.error("bad-identifier", f"{quoted(name)} cannot name a shape.", _NAME_ADVICE)
    keys = SHAPE_KEYS.read(node)

    def rows(key: str) -> list[tuple[str, YamlNode]]:
        entries = mapping_of(keys, key)
        return [(iri, row) for name, row in entries.items() if (iri := read_iri(row, prefixes, "", name))]

    return EntityShape(
        name=name,
        label=text_of(keys, "label", name),
        note=text_of(keys, "note"),
        iri_pattern=text_of(keys, "iri_pattern"),
        scheme=_reference(keys, "scheme", prefixes),
        classes=tuple(_class(iri, row) for iri, row in rows("classes")),
        properties=tuple(_property(iri, row, prefixes) for iri, row in rows("properties")),
        location=node.location,
    )


def _class(iri: str, node: YamlNode) -> ClassRule:
    keys = CLASS_KEYS.read(node)
    return ClassRule(iri, _obligation(keys), text_of(keys, "note"), node.location)


def _property(iri: str, node: YamlNode, prefixes: Prefixes) -> PropertyRule:
    keys = PROPERTY_KEYS.read(node)
    repeatable = keys["repeatable"].choice([*Repeatability, *_YES_NO]) if "repeatable" in keys else ""
    return PropertyRule(
        iri=iri,
        obligation=_obligation(keys),
        repeatable=Repeatability(_YES_NO.get(repeatable, repeatable) or Repeatability.YES),
        value=_value_type(keys),
        note=text_of(keys, "note"),
        location=node.location,
        datatype=_reference(keys, "datatype", prefixes),
        vocabularies=tuple(
            filter(None, (_namespace(item, prefixes) for item in list_of(keys, "vocabulary")))
        ),
        shape=text_of(keys, "shape"),
        when=_reference(keys, "when", prefixes),
        alternatives=tuple(filter(None, (read_iri(item, prefixes, "") for item in list_of(keys, "or")))),
    )


def _obligation(keys: dict[str, YamlNode]) -> Obligation:
    implied = Obligation.CONDITIONAL if "when" in keys else Obligation.OPTIONAL
    word = keys["obligation"].choice(list(Obligation)) if "obligation" in keys else ""
    if "when" in keys and word not in ("", implied):
        keys["when"].error("bad-value", f"when goes with the obligation conditional, not {word}.")
    return Obligation(word or implied)


def _value_type(keys: dict[str, YamlNode]) -> ValueType:
    """A property's type of value: as `value` states it, or as `datatype`, `vocabulary` or `shape` implies."""
    word = keys["value"].choice(list(ValueType)) if "value" in keys else ""
    for key, fitting in (
        ("datatype", [ValueType.TEXT]),
        ("vocabulary", [ValueType.IRI]),
        ("shape", [ValueType.NODE, ValueType.IRI]),
    ):
        if key in keys and word and word not in fitting:
            keys[key].error("bad-value", f"{key} goes with the value {fitting[0]}, not {word}.")
        elif key in keys:
            word = word or fitting[0]
    return ValueType(word or ValueType.ANY)


def _reference(keys: dict[str, YamlNode], key: str, prefixes: Prefixes) -> str:
    return read_iri(keys[key], prefixes, "") if key in keys else ""


def _namespace(node: YamlNode, prefixes: Prefixes) -> str:
    """The namespace of a value vocabulary, which is named by its prefix or by that namespace."""
    text = node.text()
    if ":" in text:
        return read_iri(node, prefixes, "")
    if text and text not in prefixes.namespaces:
        fix = did_you_mean(text, prefixes.namespaces) or "Add it to prefixes, or write the namespace in full."
        node.error("unknown-prefix", f"{quoted(text)} is no known prefix.", fix)
    return prefixes.namespaces.get(text, "")
