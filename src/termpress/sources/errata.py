"""`errata.yaml`: the upstream statements that are dropped or re-tagged, and why."""

from __future__ import annotations

from termpress.model import fields
from termpress.model.fields import Shape
from termpress.model.terms import Erratum
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.json_schema import (
    TEXT,
    choice,
    described,
    several,
)
from termpress.sources.value_reader import ValueReader, read_language
from termpress.sources.yamlfile import YamlNode, text_of

ERRATUM_KEYS = Keys(
    term=Required(TEXT),
    field=Required(choice(fields.BY_KEY)),
    begins=Required(described(TEXT, "The first words of upstream's text, or the term that it refers to.")),
    reason=Required(TEXT),
    language=TEXT,
    retag=described(TEXT, "The right language. Without this, the statement is dropped."),
)
ERRATA_FILE = FileKind("errata", "**/errata.yaml", several(ERRATUM_KEYS.schema), compared_in_model=True)


def read_errata(document: YamlNode, reader: ValueReader) -> list[Erratum]:
    errata = []
    for node in document.each():
        node.key = "this erratum"
        keys = ERRATUM_KEYS.read(node)
        term, begins, reason = (text_of(keys, key) for key in ("term", "begins", "reason"))
        field = fields.BY_KEY.get(keys["field"].choice(fields.BY_KEY)) if "field" in keys else None
        if not (term and field and begins and reason):
            continue
        language = read_language(keys["language"], lenient=True) if "language" in keys else ""
        retag = read_language(keys["retag"]) if "retag" in keys else ""
        if field.shape is Shape.REFERENCE:
            begins = field.keywords.get(begins) or reader.reference(keys["begins"])
            if retag:
                keys["retag"].error("bad-value", f"{field.key} has no language to change.", "Remove retag.")
                continue
        errata.append(Erratum(term, field, language, begins, retag, reason, node.location))
    return errata
