"""A profile as a DC Tabular Application Profile (https://www.dublincore.org/specifications/dctap/)."""

from __future__ import annotations

import csv
import io

from termpress.formats.csv_dump import as_text_cell
from termpress.model.namespaces import RDF
from termpress.model.profiles import ClassRule, Obligation, Profile, PropertyRule, Repeatability, ValueType
from termpress.model.registry import Registry

COLUMNS = (
    *("shapeID", "shapeLabel", "propertyID", "propertyLabel", "mandatory", "repeatable", "valueNodeType"),
    *("valueDataType", "valueConstraint", "valueConstraintType", "valueShape", "note"),
)
_NODE_TYPES = {ValueType.TEXT: "literal", ValueType.IRI: "IRI"}


def as_dctap(profile: Profile, registry: Registry) -> bytes:
    """The profile as CSV. IRIs are written in full, since a TAP has no place for prefixes."""
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS, lineterminator="\n")
    writer.writeheader()
    for shape in profile.shapes:
        rows = [
            *map(_class, shape.classes),
            *(_property(rule, profile, registry) for rule in shape.properties),
        ]
        for row in rows:
            cells = {"shapeID": profile.namespace + shape.name, "shapeLabel": shape.label, **row}
            writer.writerow({column: as_text_cell(cell) for column, cell in cells.items()})
    return text.getvalue().encode()


def _class(rule: ClassRule) -> dict[str, str]:
    return {
        "propertyID": RDF + "type",
        "mandatory": _boolean(rule.obligation is Obligation.MANDATORY),
        "valueNodeType": "IRI",
        "valueConstraint": rule.iri,
        "note": rule.note,
    }


def _property(rule: PropertyRule, profile: Profile, registry: Registry) -> dict[str, str]:
    term = registry.terms.get(rule.iri)
    return {
        "propertyID": rule.iri,
        "propertyLabel": term.label().text if term else "",
        "mandatory": _boolean(rule.obligation is Obligation.MANDATORY),
        "repeatable": _boolean(rule.repeatable is not Repeatability.NO),
        "valueNodeType": _NODE_TYPES.get(rule.value, ""),
        "valueDataType": rule.datatype,
        "valueConstraint": " ".join(rule.vocabularies),
        "valueConstraintType": "IRIstem" if rule.vocabularies else "",
        "valueShape": rule.shape and profile.namespace + rule.shape,
        "note": " ".join(filter(None, (*_remarks(rule, profile), rule.note))),
    }


def _remarks(rule: PropertyRule, profile: Profile) -> list[str]:
    """Sentences for the note column, on the parts of a rule that DCTAP has no column for."""
    shorten, remarks = profile.prefixes.shorten, []
    if rule.when:
        remarks.append(f"Mandatory with {shorten(rule.when)}.")
    elif rule.obligation in (Obligation.CONDITIONAL, Obligation.RECOMMENDED):
        remarks.append(f"{rule.obligation.capitalize()}.")
    if rule.alternatives:
        remarks.append(f"Or one of: {', '.join(map(shorten, rule.alternatives))}.")
    if rule.repeatable is Repeatability.PER_LANGUAGE:
        remarks.append("Once per language.")
    return remarks


def _boolean(truth: bool) -> str:
    return "true" if truth else "false"
