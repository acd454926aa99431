"""`errata.yaml`: the upstream statements that are dropped or re-tagged, and why."""

from __future__ import annotations

from termpress.model import fields
from termpress.model.fields import Shape
from termpress.model.terms import Erratum
from termpress.sources.value_reader import ValueReader, read_language
from termpress.sources.yamlfile import Node, text_of

ERRATUM_REQUIRED = ("term", "field", "begins", "reason")
ERRATUM_KEYS = (*ERRATUM_REQUIRED, "language", "retag")


def read_errata(document: Node, reader: ValueReader) -> list[Erratum]:
    errata = []
    for node in document.each():
        node.key = "this erratum"
        keys = node.mapping(ERRATUM_KEYS, ERRATUM_REQUIRED)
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
