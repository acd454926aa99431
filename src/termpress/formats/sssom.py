"""A set of mappings as SSSOM/TSV (https://w3id.org/sssom/spec) and as RDF statements."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterator

from termpress.formats.csv_dump import FORMULA_STARTS
from termpress.formats.rdf.syntaxes import Format
from termpress.model import fields
from termpress.model.mappings import MappingSet
from termpress.model.namespaces import OWL, RDF, RDFS, SKOS, Prefixes, split_iri
from termpress.model.registry import Registry
from termpress.model.statements import Literal, Statement
from termpress.problems import printable

SSSOM = Format("sssom.tsv", "SSSOM", "text/tab-separated-values")

_COLUMNS = (
    *("subject_id", "subject_label", "predicate_id", "object_id", "object_label"),
    *("mapping_justification", "comment"),
)
_NO_LICENCE = "https://w3id.org/sssom/license/unspecified"
# A file may not give these prefixes another meaning.
_BUILT_IN = {
    "owl": OWL,
    "rdf": RDF,
    "rdfs": RDFS,
    "semapv": "https://w3id.org/semapv/vocab/",
    "skos": SKOS,
    "sssom": "https://w3id.org/sssom/",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "linkml": "https://w3id.org/linkml/",
}


def mapping_statements(mapping_set: MappingSet, language: str) -> Iterator[Statement]:
    """The set's description, its mappings, and whatever else upstream's file says."""
    description = (
        (fields.TITLE, Literal(mapping_set.title, language)),
        (fields.DESCRIPTION, Literal(mapping_set.summary, language)),
        (fields.CREDIT, Literal(mapping_set.credit)),
        (fields.LICENSE, mapping_set.license),
        (fields.SOURCE, _source(mapping_set)),
    )
    stated = (Statement(mapping_set.iri, field.predicate, value) for field, value in description)
    yield from (statement for statement in stated if statement.text)
    yield from (Statement(*mapping.triple) for mapping in mapping_set.mappings)
    yield from mapping_set.others


def as_sssom(mapping_set: MappingSet, registry: Registry) -> bytes:
    curies = _Curies(mapping_set.prefixes)

    def label(iri: str) -> str:
        term = registry.terms.get(iri)
        return term.label().text if term else mapping_set.labels.get(iri, "")

    table = io.StringIO()
    writer = csv.writer(table, delimiter="\t", lineterminator="\n")
    writer.writerow(_COLUMNS)
    justification = curies.of(_BUILT_IN["semapv"] + mapping_set.justification)
    for mapping in mapping_set.mappings:
        subject, predicate, target = map(curies.of, mapping.triple)
        first, second, comment = _text_cells(label(mapping.subject), label(mapping.object), mapping.note)
        writer.writerow((subject, first, predicate, target, second, justification, comment))

    metadata = {
        "mapping_set_id": mapping_set.iri,
        "mapping_set_title": mapping_set.title,
        "mapping_set_description": mapping_set.summary,
        "license": mapping_set.license or _NO_LICENCE,
        "mapping_provider": _source(mapping_set),
        "comment": mapping_set.credit,
    }
    lines = ["curie_map:", *(f"  {_scalar(p)}: {_scalar(curies.used[p])}" for p in sorted(curies.used))]
    lines += [f"{key}: {_scalar(value)}" for key, value in metadata.items() if value]
    return ("".join(f"# {line}\n" for line in lines) + table.getvalue()).encode()


class _Curies:
    """SSSOM has no full IRIs, so a namespace that has no prefix is given one."""

    def __init__(self, prefixes: Prefixes) -> None:
        own = {
            prefix: namespace for prefix, namespace in prefixes.namespaces.items() if prefix not in _BUILT_IN
        }
        self._prefixes = Prefixes(own | _BUILT_IN)
        self.used: dict[str, str] = {}

    def of(self, iri: str) -> str:
        if self._prefixes.shorten(iri) == iri:
            known = self._prefixes.namespaces
            fresh = next(f"ns{n}" for n in range(1, len(known) + 2) if f"ns{n}" not in known)
            # The last character is kept back, so that the local name is never empty.
            self._prefixes = Prefixes({**known, fresh: split_iri(iri[:-1])[0] or iri[:-1]})
        prefix = self._prefixes.prefix_of(iri) or ""
        self.used[prefix] = namespace = self._prefixes.namespaces[prefix]
        return f"{prefix}:{iri.removeprefix(namespace)}"


def _source(mapping_set: MappingSet) -> str:
    return mapping_set.source or (mapping_set.upstream.url if mapping_set.upstream else "")


def _text_cells(subject_label: str, object_label: str, note: str) -> tuple[str, str, str]:
    """The two labels and the comment, none of which a spreadsheet would run as a formula.

    SSSOM has no escape for that: a reader keeps an apostrophe or a space as part of the label. But labels
    are optional, so such a text goes into the comment, after words that say what it is.
    """
    texts = {"Note": note, "Subject label": subject_label, "Object label": object_label}
    cells, moved = [], []
    for name, text in texts.items():
        line = _one_line(text)
        runs = line.startswith(FORMULA_STARTS)
        cells.append("" if runs else line)
        moved += [f"{name}: {line}"] if runs else []
    return cells[1], cells[2], "; ".join(filter(None, [cells[0], *moved]))


def _one_line(text: str) -> str:
    return printable(" ".join(text.split()))


def _scalar(text: str) -> str:
    """A JSON string is a YAML string too."""
    return json.dumps(_one_line(text), ensure_ascii=False)
