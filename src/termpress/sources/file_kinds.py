"""The kinds of source file. Their keys are those of the readers in `sources`, so the two cannot part."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import NamedTuple

from termpress.model import fields
from termpress.model.fields import Kind
from termpress.model.profiles import Obligation, Repeatability, ValueType
from termpress.model.registry import FORMAT
from termpress.model.vocabulary import CONCEPTS, ELEMENTS
from termpress.sources import (
    entries,
    errata,
    examples,
    mappings,
    profiles,
    registry,
    schemes,
    settings,
    upstream,
)
from termpress.sources.schema_entries import DEFINITIONS, OTHER_STATEMENTS, field_shapes, translation
from termpress.sources.schema_parts import (
    FLAG,
    PREFIXES,
    TEXT,
    TEXTS,
    Schema,
    choice,
    described,
    either,
    named,
    record,
    several,
    table,
)


class FileKind(NamedTuple):
    name: str
    pattern: str
    """Matches its files, from the project's root. Of two that match, the earlier kind holds."""
    shape: Callable[[], Schema]

    def schema(self) -> Schema:
        shape = self.shape()
        used = {name: each for name, each in DEFINITIONS.items() if named(name)["$ref"] in json.dumps(shape)}
        definitions = {**used, **shape.pop("definitions", {})}
        return {
            "$schema": "http://json-schema.org/draft-07/schema#",
            "title": f"termpress: {self.pattern}",
            **shape,
            **({"definitions": definitions} if definitions else {}),
        }


def _registry() -> Schema:
    return record(
        registry.REGISTRY_KEYS,
        registry.REGISTRY_REQUIRED,
        format={"enum": [int(FORMAT), FORMAT]},
        repo_url=described(TEXT, "The repository, for links to translation files."),
        prefixes=PREFIXES,
    )


def _upstream() -> Schema:
    pages = record(
        upstream.PAGES_KEYS,
        upstream.PAGES_REQUIRED,
        fields=record(fields.by_key(Kind.OTHER)),
        names=table(TEXT),
        examples=record(upstream.PAGE_EXAMPLE_KEYS, ["box", "value"]),
    )
    options = record(upstream.UPSTREAM_KEYS, url=TEXTS, file=TEXTS, omit=TEXTS, pages=pages)
    return described(either(TEXTS, options), "What is mirrored: one URL or several, alone or with options.")


def _vocabulary() -> Schema:
    shared = {
        **field_shapes(Kind.VOCABULARY),
        "prefix": described(TEXT, "Commands and CURIEs name the vocabulary by this."),
        "namespace": described(TEXT, "What the IRIs of its terms begin with."),
        "path": described(TEXT, "Its place in the site, if not the namespace's path."),
        "aliases": described(TEXTS, "Other spellings of the namespace, which redirect."),
    }
    twin = record(settings.UNCONSTRAINED_KEYS, ["prefix", "namespace"], **shared)
    return record(
        settings.VOCABULARY_KEYS,
        settings.VOCABULARY_REQUIRED,
        **shared,
        kind=choice([ELEMENTS, CONCEPTS]),
        language=described(TEXT, "The language of terms/."),
        prefixes=PREFIXES,
        upstream=_upstream(),
        reference=described(FLAG, "It serves links and checks, and is not published."),
        untagged=described(FLAG, "Text in its own language is published with no language tag."),
        unconstrained=described(twin, "Derives a twin set with no domain or range."),
    )


def _errata() -> Schema:
    return several(
        record(
            errata.ERRATUM_KEYS,
            errata.ERRATUM_REQUIRED,
            field=choice(fields.BY_KEY),
            begins=described(TEXT, "The first words of upstream's text, or the term that it refers to."),
            retag=described(TEXT, "The right language. Without this, the statement is dropped."),
        )
    )


def _schemes() -> Schema:
    components = several(named("component"))
    component = record(
        schemes.COMPONENT_KEYS,
        **dict.fromkeys(schemes.FLAGS, FLAG),
        group=components,
        also=TEXTS,
        otherwise=TEXTS,
        agreement=table(record(schemes.AGREEMENT_KEYS, schemes.AGREEMENT_KEYS, after=TEXTS)),
    )
    scheme = record(schemes.SCHEME_KEYS, ["components"], components=components, example=table(TEXTS))
    return {**table(scheme), "definitions": {"component": either(TEXT, component)}}


def _profile() -> Schema:
    obligation = choice(Obligation)
    rule = record(
        profiles.PROPERTY_KEYS,
        obligation=obligation,
        repeatable=either(FLAG, choice(Repeatability)),
        value=choice(ValueType),
        vocabulary=TEXTS,
        **{"or": TEXTS},
    )
    classes = table(record(profiles.CLASS_KEYS, obligation=obligation))
    shape = record(profiles.SHAPE_KEYS, ["properties"], classes=classes, properties=table(rule))
    return record(profiles.PROFILE_KEYS, ["title", "shapes"], prefixes=PREFIXES, shapes=table(shape))


def _mappings() -> Schema:
    targets = several(either(TEXT, record(mappings.TARGET_KEYS, ["term"])))
    row = record([*mappings.RELATION_KEYS, "note"], **dict.fromkeys(mappings.RELATION_KEYS, targets))
    erratum = record(mappings.MAPPING_ERRATUM_KEYS, ["reason"], rename=table(TEXTS), drop=table(TEXTS))
    return record(
        mappings.MAPPING_SET_KEYS,
        mappings.MAPPING_SET_REQUIRED,
        justification=choice(mappings.JUSTIFICATIONS),
        prefixes=PREFIXES,
        labels=table(TEXT),
        upstream=_upstream(),
        errata=several(erratum),
        mappings=table({**row, "patternProperties": {":": targets}}),
    )


FILE_KINDS = (
    FileKind("registry", "registry/registry.yaml", _registry),
    FileKind("vocabulary", "registry/**/vocabulary.yaml", _vocabulary),
    FileKind(
        "terms",
        "registry/**/terms/*.yaml",
        lambda: table(record(entries.TERM_KEYS, **field_shapes(Kind.OTHER))),
    ),
    FileKind("translation", "registry/**/translations/*.yaml", translation),
    FileKind(
        "areas", "registry/**/areas.yaml", lambda: table(record(entries.AREA_KEYS, **field_shapes(Kind.AREA)))
    ),
    FileKind("errata", "registry/**/errata.yaml", _errata),
    FileKind("statements", "registry/**/statements.yaml", lambda: table(OTHER_STATEMENTS)),
    FileKind("schemes", "registry/**/schemes.yaml", _schemes),
    FileKind(
        "examples", "registry/examples/examples.yaml", lambda: table(record(examples.RECORD_KEYS, ["title"]))
    ),
    FileKind("profile", "registry/profiles/*.yaml", _profile),
    FileKind("mappings", "registry/mappings/*.yaml", _mappings),
)
