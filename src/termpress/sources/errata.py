"""`errata.yaml`: the upstream statements that are dropped, mended or doubted, and why."""

from __future__ import annotations

from termpress.model import fields
from termpress.model.fields import Shape
from termpress.model.terms import Erratum
from termpress.sources.declaration import FileKind, Keys, Required
from termpress.sources.json_schema import (
    FLAG,
    TEXT,
    choice,
    described,
    several,
    table,
)
from termpress.sources.value_reader import ValueReader, read_language
from termpress.sources.yamlfile import YamlNode, mapping_of, text_of

_TEXT_FIELDS = [key for key, field in fields.BY_KEY.items() if field.shape is Shape.TEXT]
_CORRECTIONS = ("retag", "move_to", "replace")
ERRATUM_KEYS = Keys(
    term=Required(TEXT),
    field=Required(choice(fields.BY_KEY)),
    begins=described(TEXT, "The first words of upstream's text, or the term that it refers to."),
    reason=Required(TEXT),
    language=TEXT,
    retag=described(TEXT, "The right language. With no correction, the statement is dropped."),
    move_to=described(choice(_TEXT_FIELDS), "The field that the text belongs in."),
    replace=described(table(TEXT), "Each misprint, with its correction."),
    doubt=described(FLAG, "The right value is not certain: show the reason, and change nothing."),
)
ERRATA_FILE = FileKind("errata", "**/errata.yaml", several(ERRATUM_KEYS.schema), compared_in_model=True)


def read_errata(document: YamlNode, reader: ValueReader) -> list[Erratum]:
    errata = []
    for node in document.each():
        node.key = "this erratum"
        keys = ERRATUM_KEYS.read(node)
        term, begins, reason = (text_of(keys, key) for key in ("term", "begins", "reason"))
        field = fields.BY_KEY.get(keys["field"].choice(fields.BY_KEY)) if "field" in keys else None
        doubt = "doubt" in keys and keys["doubt"].flag()
        if keys and "begins" not in keys and not doubt:
            node.error("missing-key", "this erratum has no begins.", "Give upstream's first words.")
        if not (term and field and (begins or doubt) and reason):
            continue
        language = read_language(keys["language"], lenient=True) if "language" in keys else ""
        retag = read_language(keys["retag"]) if "retag" in keys else ""
        if field.shape is Shape.REFERENCE and begins:
            begins = field.keywords.get(begins) or reader.reference(keys["begins"])
        correction = next((key for key in _CORRECTIONS if key in keys), "")
        if correction and (doubt or field.shape is Shape.REFERENCE):
            message = "a doubt changes nothing." if doubt else f"{field.key} has no text to change."
            keys[correction].error("bad-value", message, f"Remove {correction}.")
            continue
        move_to = fields.BY_KEY.get(keys["move_to"].choice(_TEXT_FIELDS)) if "move_to" in keys else None
        replace = tuple((wrong, right.text()) for wrong, right in mapping_of(keys, "replace").items())
        errata.append(
            Erratum(term, field, language, begins, retag, reason, node.location, move_to, replace, doubt)
        )
    return errata
